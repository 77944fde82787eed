/** Tests a pass on random programs. */
import { createPassRunner, type Module, type Options, type Pass } from "@whittle/core-ir";
import { assert, pre, property } from "fast-check";
import { lintReport, meaningDifference } from "./compare.ts";
import { evaluateProgram } from "./evaluator/evaluate.ts";
import { type ProgramSettings, programs } from "./programs/arbitrary.ts";

export interface CheckSettings extends ProgramSettings {
  readonly runs?: number;
  /** The same seed gives the same programs. */
  readonly seed?: number;
  readonly options?: Options;
}

/**
 * Throws, with the smallest program that it can find, if the pass breaks Lint or changes what a program does. Gives
 * the number of programs that the pass changed: if that is 0, the check has shown nothing.
 */
export function checkPass<PassOptions>(pass: Pass<PassOptions>, settings: CheckSettings = {}): number {
  const { runs = 200, seed = 1, options } = settings;
  let changed = 0;
  const holds = (before: Module): void => {
    const after = createPassRunner().run(pass, before, options);
    if (after === before) return;
    changed++;
    const broken = lintReport(after);
    if (broken) throw new Error(`${pass.name} broke Core.\n${broken}`);
    pre(evaluateProgram(before).ending !== "stepLimit");
    const difference = meaningDifference(before, after);
    if (difference) throw new Error(`${pass.name} changed the meaning of a program.\n${difference}`);
  };
  assert(property(programs(settings), holds), { numRuns: runs, seed, includeErrorInReport: true });
  return changed;
}
