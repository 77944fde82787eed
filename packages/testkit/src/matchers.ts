/** Matchers for `expect.extend`, in Vitest or Jest. Wherever they take a module, they take Core text too. */
import type { RunSettings } from "@whittle/backend-bytecode";
import { type Environment, type Module, parseCore } from "@whittle/core-ir";
import { bytesAllocated, coreDifference, lintReport, meaningDifference } from "./compare.ts";

type Core = Module | string;

/** For a test runner's types: `interface Matchers<T> extends CoreMatchers<T> {}`. */
export interface CoreMatchers<Result = void> {
  toPassLint(environment?: Environment): Result;
  /** The same bindings, up to their order and the names of local variables. */
  toEqualCore(expected: Core): Result;
  /** Prints the same and ends in the same way. */
  toMeanTheSameAs(before: Core, settings?: RunSettings): Result;
  toAllocateLessThan(before: Core, settings?: RunSettings): Result;
}

const read = (core: Core): Module => (typeof core === "string" ? parseCore(core) : core);

function verdict(difference: string | null, ifNegated: string) {
  return { pass: difference === null, message: () => difference ?? ifNegated };
}

export const coreMatchers = {
  toPassLint: (actual: Core, environment?: Environment) =>
    verdict(lintReport(read(actual), environment), "The module passes Lint."),
  toEqualCore: (actual: Core, expected: Core) =>
    verdict(coreDifference(read(actual), read(expected)), "The modules are equal up to renaming."),
  toMeanTheSameAs: (actual: Core, before: Core, settings?: RunSettings) =>
    verdict(meaningDifference(read(before), read(actual), settings), "The programs do the same."),
  toAllocateLessThan(actual: Core, before: Core, settings?: RunSettings) {
    const [now, was] = [actual, before].map((core) => bytesAllocated(read(core), settings));
    return { pass: now < was, message: () => `The program allocates ${now} bytes, and allocated ${was} before.` };
  },
};
