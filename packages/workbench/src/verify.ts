import { type Input, WhittleError } from "@whittle/driver";
import type { Bench } from "./bench.ts";
import { differenceBetween, type Outcome } from "./trial/execute.ts";
import { runTrial, UNOPTIMISED } from "./trial/trial.ts";

export interface Verdict {
  readonly unoptimised: Outcome;
  readonly optimised: Outcome;
  /** In words. Null if they agree. */
  readonly difference: string | null;
}

/** What the program does with no optimisation at all: the measure for everything else. */
export async function expectedOutcome(bench: Bench, input: Input): Promise<Outcome> {
  const { outcome } = await runTrial(bench, input, UNOPTIMISED);
  if (!outcome.ending.startsWith("no end")) return outcome;
  throw new WhittleError(
    "usage",
    "Unoptimised, the program does not end in time. Give it a smaller input, or more --seconds.",
  );
}

/** Runs the program with the empty pipeline and with the given one, and compares output and exit status. */
export async function verify(input: Input, bench: Bench = {}): Promise<Verdict> {
  const unoptimised = await expectedOutcome(bench, input);
  const { outcome: optimised } = await runTrial(bench, input);
  return { unoptimised, optimised, difference: differenceBetween(unoptimised, optimised) };
}
