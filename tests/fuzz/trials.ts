/**
 * A random program goes through a random pipeline, with Lint after each pass. The reference evaluator must give the
 * same output before and after, and so must bytecode and native code. What fails is shrunk.
 */
import fc from "fast-check";
import { runModule } from "../../packages/backend-bytecode/src/index.ts";
import {
  createPassRunner,
  lint,
  type Module,
  type Options,
  type Pass,
  printCore,
} from "../../packages/core-ir/src/index.ts";
import { cse } from "../../packages/pass-cse/src/index.ts";
import { callArity, exitify, floatIn, floatOut } from "../../packages/pass-float/src/index.ts";
import { simplify } from "../../packages/pass-simplify/src/index.ts";
import { specConstr } from "../../packages/pass-spec-constr/src/index.ts";
import { specialise } from "../../packages/pass-specialise/src/index.ts";
import { workerWrapper } from "../../packages/pass-worker-wrapper/src/index.ts";
import { evaluateProgram, programs } from "../../packages/testkit/src/index.ts";
import { type NativeSettings, optionalBackendPasses, runBatch } from "./native.ts";

interface Step {
  readonly pass: Pass<never>;
  readonly options: Options;
}

interface Trial {
  readonly program: Module;
  readonly steps: readonly Step[];
  /** A pass that runs out of fuel must still leave a correct program. */
  readonly fuel: number | undefined;
}

export interface Campaign {
  readonly firstSeed: number;
  readonly count: number;
  readonly size: number;
  /** The run ends early once it has this many. */
  readonly maxFailures: number;
  readonly shrink: boolean;
}

export interface Report {
  /** The programs whose outputs were all compared. The others took the evaluator too long. */
  compared: number;
  readonly failures: string[];
}

/** How many programs share an executable. */
const BATCH = 100;
const SHRINK_MILLISECONDS = 60_000;

const simplifyStep = fc
  .record({
    phase: fc.constantFrom<"gentle" | number>(0, 1, 2, "gentle"),
    inlineThreshold: fc.constantFrom(90, 0, 400),
  })
  .map((options): Step => ({ pass: simplify, options }));
const otherStep = fc
  .constantFrom<Pass<never>>(
    workerWrapper,
    workerWrapper,
    specialise,
    cse,
    floatIn,
    floatOut,
    exitify,
    callArity,
    specConstr,
  )
  .map((pass): Step => ({ pass, options: {} }));

const trials = (size: number): fc.Arbitrary<Trial> =>
  fc.record({
    program: programs({ size }),
    steps: fc.array(fc.oneof(simplifyStep, otherStep, otherStep), { maxLength: 7 }),
    fuel: fc.oneof({ weight: 5, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary: fc.nat(60) }),
  });

function nativeSettings(seed: number): NativeSettings {
  const [left] = fc.sample(fc.subarray(optionalBackendPasses), { seed, numRuns: 1, unbiased: true });
  const batch = Math.floor(seed / BATCH);
  return { without: batch % 3 === 2 ? left : [], debugHeap: batch % 2 === 0 };
}

function expectOutput(who: string, output: string, expected: string): void {
  if (output !== expected) throw new Error(`${who} gives "${output}" where the program means "${expected}".`);
}

/** Throws if anything but native code goes wrong. Null if the program takes too long to tell. */
function optimiseAndInterpret({ program, steps, fuel }: Trial): { optimised: Module; expected: string } | null {
  const { ending, stdout: expected } = evaluateProgram(program, { maxSteps: 50_000 });
  if (ending === "stepLimit") return null;
  const runner = createPassRunner({ fuel });
  const optimised = steps.reduce((module, { pass, options }) => {
    const result = runner.run(pass, module, options);
    const [problem] = result === module ? [] : lint(result);
    if (problem) throw new Error(`${pass.name} breaks Lint in ${problem.binding}: ${problem.message}`);
    return result;
  }, program);
  if (optimised !== program)
    expectOutput("The optimised Core", evaluateProgram(optimised, { maxSteps: 2_000_000 }).stdout, expected);
  expectOutput("Bytecode", runModule(optimised, { maxSteps: 2_000_000 }).stdout, expected);
  return { optimised, expected };
}

async function shrink(seed: number, size: number, native: NativeSettings | null): Promise<string> {
  const holds = fc.asyncProperty(trials(size), async (trial) => {
    const result = optimiseAndInterpret(trial);
    if (result && native) expectOutput("Native code", (await runBatch([result.optimised], native))[0], result.expected);
  });
  const found = await fc.check(holds, {
    seed,
    numRuns: 1,
    unbiased: true,
    interruptAfterTimeLimit: SHRINK_MILLISECONDS,
  });
  if (!found.counterexample) return "It does not fail alone.";
  const [{ program, steps, fuel }] = found.counterexample;
  const pipeline = JSON.stringify({
    pipeline: steps.map(({ pass, options }) => ({ [pass.name]: options })),
    fuel,
    ...native,
  });
  return `${(found.errorInstance as Error).stack?.split("\n").slice(0, 4).join("\n")}\n${pipeline}\n${printCore(program)}`;
}

export async function runTrials({ firstSeed, count, size, maxFailures, ...campaign }: Campaign): Promise<Report> {
  const report: Report = { compared: 0, failures: [] };
  const arbitrary = trials(size);
  const fail = async (seed: number, error: unknown, native: NativeSettings | null): Promise<void> => {
    if (report.failures.length >= maxFailures) return;
    const smallest = campaign.shrink ? `\nShrunk: ${await shrink(seed, size, native)}` : "";
    report.failures.push(`Seed ${seed}: ${(error as Error).message}${smallest}`);
  };
  for (let start = firstSeed; start < firstSeed + count && report.failures.length < maxFailures; start += BATCH) {
    const batch: { seed: number; optimised: Module; expected: string }[] = [];
    for (let seed = start; seed < Math.min(start + BATCH, firstSeed + count); seed++) {
      try {
        const result = optimiseAndInterpret(fc.sample(arbitrary, { seed, numRuns: 1, unbiased: true })[0]);
        if (result) batch.push({ seed, ...result });
      } catch (error) {
        await fail(seed, error, null);
      }
    }
    const native = nativeSettings(start);
    const outputs = await runBatch(
      batch.map(({ optimised }) => optimised),
      native,
    );
    for (const [index, { seed, expected }] of batch.entries()) {
      try {
        expectOutput("Native code", outputs[index], expected);
        report.compared++;
      } catch (error) {
        await fail(seed, error, native);
      }
    }
  }
  return report;
}
