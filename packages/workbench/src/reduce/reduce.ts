/** Shrinks the Core on which a pass fails, or which it gets wrong, for as long as that stays so. */
import { dirname } from "node:path";
import { DeclarationTable, declareImports, lint, type Module } from "@whittle/core-ir";
import { type Input, type PassEvent, WhittleError, type WrittenStep } from "@whittle/driver";
import { type Bench, withDriver } from "../bench.ts";
import { bisect } from "../bisect.ts";
import { differenceBetween, hasEnded } from "../trial/execute.ts";
import { type Conditions, runTrial, UNOPTIMISED } from "../trial/trial.ts";
import { candidates, sizeOf } from "./candidates.ts";

export interface Reduction {
  readonly module: Module;
  /** `fails`: it throws, returns no module or breaks Lint. */
  readonly fault: "fails" | "changes the result";
  readonly pass: string;
  /** The one step that shows the fault on the module. Null if it takes the whole pipeline. */
  readonly step: WrittenStep | null;
  readonly sizeBefore: number;
  readonly sizeAfter: number;
}

export interface ReduceSettings extends Bench {
  /** After this long, the smallest module so far is the result. 300 by default. */
  readonly totalSeconds?: number;
}

const DEFAULT_TOTAL_SECONDS = 300;
/** A candidate may well loop. It gets this long at most. */
const CANDIDATE_SECONDS = 5;

async function shrink(
  start: Module,
  mustRun: boolean,
  settings: ReduceSettings,
  showsFault: (module: Module) => Promise<boolean>,
): Promise<Module> {
  const deadline = Date.now() + (settings.totalSeconds ?? DEFAULT_TOTAL_SECONDS) * 1000;
  let best = start;
  // After a success the search resumes at the same position, since what failed before it will mostly fail again.
  for (let resume = 0, improved = false; ; ) {
    let [position, found] = [0, false];
    for (const build of candidates(best, new DeclarationTable(best), mustRun)) {
      if (position++ < resume) continue;
      if (Date.now() > deadline) return best;
      const candidate = build();
      if (sizeOf(candidate) >= sizeOf(best) || lint(candidate).length > 0) continue;
      const declared = declareImports(candidate);
      if (!(await showsFault(declared))) continue;
      [best, resume, found, improved] = [declared, position - 1, true, true];
      break;
    }
    if (found) continue;
    if (!improved) return best;
    [resume, improved] = [0, false];
  }
}

function failureOf(work: Promise<unknown>): Promise<WhittleError | null> {
  return work.then(
    () => null,
    (error) => (error instanceof WhittleError ? error : Promise.reject(error)),
  );
}

/** What stays the same of a message while the module shrinks: how the pass failed, and which rule it broke. */
const natureOf = ({ message }: WhittleError): string =>
  /broke Core.*?(the rule "[^"]*")|returned no module|failed/s.exec(message)?.findLast(Boolean) ?? message;

function reduceFailure(input: Input, bench: ReduceSettings): Promise<Reduction | null> {
  return withDriver(bench, { lint: true }, async (driver) => {
    const running: PassEvent[] = [];
    driver.hooks.beforePass.tap("workbench", (event) => void running.splice(0, 1, event));
    driver.hooks.afterPass.tap("workbench", () => void running.pop());
    const failure = await failureOf(driver.optimise(input));
    if (!failure) return null;
    if (failure.blame !== "internal" || running.length === 0) throw failure;
    const [{ pass, options, module: start }] = running;
    const step = { [pass.name]: options };
    const module = await shrink(start, false, bench, async (candidate) => {
      const again = await failureOf(driver.optimise(candidate, [step]));
      return again?.blame === "internal" && natureOf(again) === natureOf(failure);
    });
    return { module, fault: "fails", pass: pass.name, step, sizeBefore: sizeOf(start), sizeAfter: sizeOf(module) };
  });
}

async function reduceWrongResult(input: Input, bench: ReduceSettings): Promise<Reduction | null> {
  const culprit = await bisect(input, bench);
  if (!culprit) return null;
  const { run } = culprit;
  const isAlone = run.core !== null && run.core.before.entry !== null;
  const start = isAlone
    ? run.core.before
    : (await runTrial(bench, input)).runs.find(({ core }) => core?.before.entry)?.core?.before;
  if (!start) throw new WhittleError("usage", "The pipeline has no Core pass, so there is no Core to reduce.");
  const conditions: Conditions = isAlone ? { only: [run] } : {};
  const quick = { ...bench, seconds: Math.min(bench.seconds ?? CANDIDATE_SECONDS, CANDIDATE_SECONDS) };
  const module = await shrink(start, true, bench, async (candidate) => {
    const { outcome } = await runTrial(quick, candidate, UNOPTIMISED);
    return (
      hasEnded(outcome) && differenceBetween(outcome, (await runTrial(quick, candidate, conditions)).outcome) !== null
    );
  });
  const step = isAlone ? { [run.name]: run.options } : null;
  return {
    module,
    fault: "changes the result",
    pass: run.name,
    step,
    sizeBefore: sizeOf(start),
    sizeAfter: sizeOf(module),
  };
}

/** Null if no pass fails on the program or changes its result. */
export async function reduce(input: Input, settings: ReduceSettings = {}): Promise<Reduction | null> {
  // A candidate stands in memory, and its imports are still where the program's are.
  const searchFolders = [
    ...(typeof input === "string" ? [dirname(input)] : []),
    ...(settings.settings?.searchFolders ?? []),
  ];
  const bench = { ...settings, settings: { ...settings.settings, searchFolders } };
  return (await reduceFailure(input, bench)) ?? reduceWrongResult(input, bench);
}
