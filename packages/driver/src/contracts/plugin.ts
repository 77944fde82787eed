/** The contract of a plugin: it taps the driver's hooks. */
import type { Pass } from "@whittle/core-ir";
import type { SyncHook, SyncWaterfallHook } from "tapable";
import type { Backend } from "./backend.ts";
import type { Diagnostic } from "./diagnostic.ts";
import type { BuildSummary, ModuleOutcome, PassEvent, PassOutcome, Progress, RemarkEvent } from "./events.ts";
import type { Frontend } from "./frontend.ts";
import type { Step } from "./pipeline.ts";

/** The newest `apiVersion` that this driver serves. */
export const API_VERSION = 1;

export interface Registry<Entry> {
  add(entry: Entry): void;
}

/** A pass of any stage, with any options. */
export type AnyPass = Omit<Pass, "run"> & { run(module: never, context: never): unknown };

export interface Hooks {
  readonly passes: SyncHook<[Registry<AnyPass>]>;
  readonly frontends: SyncHook<[Registry<Frontend>]>;
  readonly backends: SyncHook<[Registry<Backend>]>;
  /** Given the Core steps for one module, returns the steps to take. */
  readonly pipeline: SyncWaterfallHook<[readonly Step[], { readonly module: string }]>;
  /** Around each run of a Core pass. */
  readonly beforePass: SyncHook<[PassEvent]>;
  readonly afterPass: SyncHook<[PassOutcome]>;
  /** Around each run of a pass of a later stage, whose `module` has the form of that stage. */
  readonly beforeBackendPass: SyncHook<[PassEvent<unknown>]>;
  readonly afterBackendPass: SyncHook<[PassOutcome<unknown>]>;
  /** Each rewrite that was made or missed. Reasons are only worked out if this is tapped. */
  readonly remark: SyncHook<[RemarkEvent]>;
  readonly diagnostic: SyncHook<[Diagnostic]>;
  /** A module is about to be compiled. */
  readonly beforeModule: SyncHook<[Progress]>;
  /** A module has been compiled or reused, or has failed. */
  readonly afterModule: SyncHook<[ModuleOutcome]>;
  /** All modules of a build are ready. */
  readonly done: SyncHook<[BuildSummary]>;
}

export interface PluginHost {
  readonly hooks: Hooks;
}

export interface Plugin {
  readonly name: string;
  readonly apiVersion?: number;
  /**
   * For a plugin that is given as an object: a text that changes whenever its behaviour does. Without it, nothing
   * that an earlier session compiled is reused. A plugin loaded by name is known by the contents of its files.
   */
  readonly fingerprint?: string;
  apply(driver: PluginHost, options?: unknown): void;
}
