/** Says how two modules differ: in their text, in what they do, or not at all. */
import { type RunResult, type RunSettings, runModule } from "@whittle/backend-bytecode";
import { type Environment, equalExpressions, equalTypes, lint, type Module, printBinding } from "@whittle/core-ir";

/** Enough for any test, and over in about a second. */
const MAX_STEPS = 5_000_000;

/** Null if it passes Lint. */
export function lintReport(module: Module, environment?: Environment): string | null {
  const problems = lint(module, environment);
  return problems.length === 0 ? null : problems.map(({ binding, message }) => `${binding}: ${message}`).join("\n");
}

/** Null if the modules have the same bindings, in any order, up to the names of local variables. */
export function coreDifference(actual: Module, expected: Module): string | null {
  const unmatched = new Map(actual.bindings.map((binding) => [binding.binder.name, binding]));
  for (const wanted of expected.bindings) {
    const { name, type } = wanted.binder;
    const found = unmatched.get(name);
    if (!found) return `There is no binding ${name}.`;
    if (!equalTypes(found.binder.type, type) || !equalExpressions(found.value, wanted.value)) {
      return `Expected\n${printBinding(wanted, expected.name)}\nbut found\n${printBinding(found, actual.name)}`;
    }
    unmatched.delete(name);
  }
  const [extra] = unmatched.values();
  return extra ? `There is one binding too many:\n${printBinding(extra, actual.name)}` : null;
}

function run(module: Module, settings: RunSettings): RunResult {
  return runModule(module, { maxSteps: MAX_STEPS, ...settings });
}

const behaviourOf = ({ outcome, stdout, stderr }: RunResult): string => JSON.stringify({ ...outcome, stdout, stderr });

/** Null if both programs print the same and end in the same way. Throws if the first does not end. */
export function meaningDifference(before: Module, after: Module, settings: RunSettings = {}): string | null {
  const expected = run(before, settings);
  if (expected.outcome.kind === "stepLimit")
    throw new Error("The program to compare with did not end within maxSteps.");
  const [was, is] = [behaviourOf(expected), behaviourOf(run(after, settings))];
  return was === is ? null : `The program gave\n  ${was}\nbut now gives\n  ${is}`;
}

/** What a run of the program allocates as bytecode. That ranks programs as native code does, but is not its count. */
export function bytesAllocated(module: Module, settings: RunSettings = {}): number {
  const { outcome, bytesAllocated: bytes } = run(module, settings);
  if (outcome.kind === "stepLimit") throw new Error("The program did not end within maxSteps.");
  return bytes;
}
