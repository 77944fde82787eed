/** What the driver tells those who tap its hooks. */
import type { Module, Options, Remark } from "@whittle/core-ir";
import type { AnyPass } from "./plugin.ts";

export interface PassEvent<Program = Module> {
  readonly pass: AnyPass;
  /** What the pass is given, or after it what it returned. */
  readonly module: Program;
  readonly moduleName: string;
  /** The plugin that registered the pass. */
  readonly plugin: string;
  readonly options: Options;
}

export interface PassOutcome<Program = Module> extends PassEvent<Program> {
  readonly before: Program;
  readonly changed: boolean;
  readonly milliseconds: number;
  /** How many rewrites of each kind this run made. */
  readonly statistics: ReadonlyMap<string, number>;
}

export interface RemarkEvent extends Remark {
  readonly moduleName: string;
  /** The source that the subject's span refers to, as the user would name it. */
  readonly file: string;
}

export interface Progress {
  readonly name: string;
  readonly reason: string;
  /** How many of the build's modules are finished, and how many it has. */
  readonly finished: number;
  readonly total: number;
}

export interface ModuleOutcome {
  readonly name: string;
  /** `skipped`: something that it imports has failed. */
  readonly status: "compiled" | "reused" | "failed" | "skipped";
  readonly reason: string;
}

export interface BuildSummary {
  /** The user's modules, each after its imports. */
  readonly modules: readonly ModuleOutcome[];
}
