/** Finds what changed a program's result: first the run of a pass, by cutting the pipeline short, then by fuel the rewrite. */
import { stemOf } from "@whittle/core-ir";
import type { Input, RemarkEvent } from "@whittle/driver";
import type { Bench } from "./bench.ts";
import { type Change, changedBindings, diffLines } from "./changes.ts";
import { differenceBetween } from "./trial/execute.ts";
import { type Conditions, type PassRun, runTrial } from "./trial/trial.ts";
import { expectedOutcome } from "./verify.ts";

export interface Culprit {
  readonly difference: string;
  readonly run: PassRun;
  /** Null if the pass does harm without asking `context.rewrite`. */
  readonly rewrite: RemarkEvent | null;
  /** The least `--fuel` that makes this rewrite. */
  readonly fuel: number | null;
  readonly changes: readonly Change[];
}

/** The least number in `(good, bad]` that fails. */
async function firstFailing(good: number, bad: number, fails: (count: number) => Promise<boolean>): Promise<number> {
  let [low, high] = [good, bad];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (await fails(middle)) high = middle;
    else low = middle;
  }
  return high;
}

/** Null if the pipeline does not change the result. */
export async function bisect(input: Input, bench: Bench = {}): Promise<Culprit | null> {
  const expected = await expectedOutcome(bench, input);
  const whole = await runTrial(bench, input);
  const difference = differenceBetween(expected, whole.outcome);
  if (difference === null) return null;
  const fails = async (conditions: Conditions): Promise<boolean> =>
    differenceBetween(expected, (await runTrial(bench, input, conditions)).outcome) !== null;

  const coreRuns = whole.runs.filter(({ core }) => core);
  const count = await firstFailing(-1, coreRuns.length, (length) => fails({ only: coreRuns.slice(0, length) }));
  const only = coreRuns.slice(0, count);
  const { runs } = await runTrial(bench, input, { only });
  const spentBy = ({ spentBefore, rewrites }: PassRun): number => spentBefore + rewrites.length;
  const last = runs.findLast(({ core }) => core);
  const start = last?.spentBefore ?? 0;
  if (last?.core && (await fails({ only, fuel: start }))) {
    return {
      difference,
      run: last,
      rewrite: null,
      fuel: null,
      changes: changedBindings(last.core.before, last.core.after),
    };
  }
  // The fault may yet be in a later stage, which only this Core brings out.
  const fuel = await firstFailing(start, Math.max(start + 1, ...runs.map(spentBy)), (amount) =>
    fails({ only, fuel: amount }),
  );
  const position = runs.findIndex((each) => spentBy(each) >= fuel);
  const run = runs[position];
  const moduleAt = async (amount: number) =>
    (await runTrial(bench, input, { only, fuel: amount })).runs[position].core?.after;
  const [before, after] = run.core ? [await moduleAt(fuel - 1), await moduleAt(fuel)] : [];
  const changes = before && after ? changedBindings(before, after) : [];
  return { difference, run, rewrite: run.rewrites[fuel - run.spentBefore - 1], fuel, changes };
}

const MOST_CHANGES_SHOWN = 5;

export function describeCulprit({ difference, run, rewrite, fuel, changes }: Culprit): string {
  const lines = [
    difference,
    "",
    `The pass ${run.name} (plugin ${run.plugin}) changes the result, in the module ${run.moduleName}.`,
  ];
  if (rewrite && fuel !== null) {
    const { kind, subject, why, file } = rewrite;
    const place = subject?.span ? ` at ${file}:${subject.span.line}:${subject.span.column}` : "";
    const what = `${kind}${subject ? ` of ${stemOf(subject.name)}` : ""}${place}${why ? ` (${why})` : ""}`;
    lines.push(`It is its rewrite ${fuel - run.spentBefore} of ${run.rewrites.length}: ${what}.`);
  } else lines.push("It does so without asking context.rewrite, so no single rewrite can be named.");
  for (const change of changes.slice(0, MOST_CHANGES_SHOWN))
    lines.push("", `In ${change.binding}:`, ...diffLines(change, 3));
  if (changes.length > MOST_CHANGES_SHOWN)
    lines.push("", `… and ${changes.length - MOST_CHANGES_SHOWN} more bindings.`);
  return `${lines.join("\n")}\n`;
}
