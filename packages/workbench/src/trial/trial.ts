/** One compilation and run of a program, under chosen steps and fuel, with a record of the passes that ran. */
import type { Module, Options } from "@whittle/core-ir";
import type { Input, PassOutcome, PassStep, RemarkEvent } from "@whittle/driver";
import { type Bench, withDriver } from "../bench.ts";
import { execute, type Outcome } from "./execute.ts";

export interface PassRun {
  readonly name: string;
  readonly plugin: string;
  readonly options: Options;
  readonly moduleName: string;
  /** Null for a pass of a later stage. */
  readonly core: { readonly before: Module; readonly after: Module } | null;
  /** The fuel that the build had spent when the pass started. */
  readonly spentBefore: number;
  readonly rewrites: readonly RemarkEvent[];
}

export interface Trial {
  readonly outcome: Outcome;
  readonly runs: readonly PassRun[];
}

export interface Conditions {
  /** Replaces the Core passes of every module by those of its own among these. */
  readonly only?: readonly Pick<PassRun, "name" | "options" | "moduleName">[];
  readonly fuel?: number;
}

export const UNOPTIMISED: Conditions = { only: [], fuel: 0 };

export function runTrial(bench: Bench, input: Input, { only, fuel }: Conditions = {}): Promise<Trial> {
  return withDriver(bench, fuel === undefined ? {} : { fuel }, async (driver) => {
    const runs: PassRun[] = [];
    let rewrites: RemarkEvent[] = [];
    let spent = 0;
    const record = ({ pass, plugin, options, moduleName }: PassOutcome<unknown>, core: PassRun["core"]): void => {
      const own = pass.required ? [] : rewrites;
      runs.push({ name: pass.name, plugin, options, moduleName, core, spentBefore: spent, rewrites: own });
      spent += own.length;
      rewrites = [];
    };
    driver.hooks.remark.tap("workbench", (remark) => void (remark.outcome === "done" && rewrites.push(remark)));
    driver.hooks.afterPass.tap("workbench", (event) => record(event, { before: event.before, after: event.module }));
    driver.hooks.afterBackendPass.tap("workbench", (event) => record(event, null));
    if (only) {
      driver.hooks.pipeline.tap({ name: "workbench", stage: Number.MAX_SAFE_INTEGER }, (_, { module }) =>
        only.flatMap(({ name, options, moduleName }): PassStep[] =>
          moduleName === module ? [{ kind: "pass", name, options }] : [],
        ),
      );
    }
    const build = await driver.compile(input, { root: "always" });
    return { outcome: await execute(bench, driver, build), runs };
  });
}
