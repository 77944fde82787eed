import {
  definePass,
  type Expression,
  lint,
  type Module,
  make,
  printCore,
  termSize,
  transformModule,
  walk,
} from "@whittle/core-ir";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { type CoreMatchers, checkPass, coreMatchers, evaluateProgram, programs, randomProgram } from "../src/index.ts";

declare module "vitest" {
  interface Matchers<T> extends CoreMatchers<T> {}
}
expect.extend(coreMatchers);

const printing = (definitions: string, byte: string) => `module Main
entry main
data Int = I# Int#
${definitions}
main :: State# RealWorld -> State# RealWorld = \\s ->
  case ${byte} of { I# n -> case writeByte# 1# n s of { (# s, _ #) -> s } }`;

describe("matchers", () => {
  const first = (body: string) => `module M\nf :: Integer -> Integer -> Integer = ${body}`;

  test("compare Core up to renaming", () => {
    expect(first("\\x y -> x")).toEqualCore(first("\\a b -> a"));
    expect(() => expect(first("\\x y -> x")).toEqualCore(first("\\a b -> b"))).toThrow(/Expected\n.*-> b\nbut found/s);
    expect(`${first("\\x y -> x")}\ng :: Integer = 1`).not.toEqualCore(first("\\x y -> x"));
  });

  test("run Lint", () => {
    expect(first("\\x y -> x")).toPassLint();
    expect(first("\\x y -> 1#")).not.toPassLint();
  });

  test("compare what programs do and allocate", () => {
    const boxed = printing("next :: Int# -> Int = \\n -> I# (+# n 1#)", "next 64#");
    expect(printing("", "I# 65#")).toMeanTheSameAs(boxed);
    expect(printing("", "I# 66#")).not.toMeanTheSameAs(boxed);
    expect(printing("", "I# 65#")).toAllocateLessThan(boxed);
    expect(boxed).not.toAllocateLessThan(boxed);
  });
});

describe("random programs", () => {
  const sample = Array.from({ length: 40 }, (_, seed) => randomProgram(seed));

  test("pass Lint, end, and print", () => {
    expect(sample.flatMap((module) => lint(module))).toEqual([]);
    expect(sample.map((module) => evaluateProgram(module))).toEqual(
      sample.map(() => ({ ending: "exit", stdout: expect.stringMatching(/^(\S+ )+$/) })),
    );
  });

  test("use every kind of term", () => {
    const kinds = new Set<string>();
    for (const { value } of sample.flatMap(({ bindings }) => bindings)) walk(value, ({ kind }) => void kinds.add(kind));
    expect(kinds.size).toBe(13);
  });

  test("depend on their seed alone", () => {
    expect(printCore(randomProgram(7))).toBe(printCore(sample[7]));
  });

  test("shrink", () => {
    const size = ({ bindings }: Module) => bindings.reduce((total, { value }) => total + termSize(value), 0);
    const hasNoLoop = (module: Module) => !printCore(module).includes("joinrec");
    const [whole, shrunk] = [true, false].map((endOnFailure) => {
      const { counterexample } = fc.check(fc.property(programs(), hasNoLoop), { seed: 1, endOnFailure });
      return size((counterexample as [Module])[0]);
    });
    expect(shrunk).toBeLessThan(whole / 2);
  });
});

describe("checkPass", () => {
  const swapping = (name: string) =>
    definePass({
      name: "swap",
      summary: "Swaps the operands of a primop.",
      run: (module) =>
        transformModule(module, (term: Expression) =>
          term.kind === "primop" && term.name === name ? make.primop(term.name, [], term.arguments.toReversed()) : term,
        ),
    });

  test("accepts a sound pass, and says how often it did something", () => {
    expect(checkPass(swapping("+#"), { runs: 20 })).toBe(20);
  });

  test("shows a program whose meaning an unsound one changes", () => {
    expect(() => checkPass(swapping("<#"), { size: 8 })).toThrow(/module Main.*swap changed the meaning/s);
  });

  test("tells when a pass breaks Lint", () => {
    expect(() => checkPass(swapping("writeByte#"), { size: 4 })).toThrow("swap broke Core");
  });
});
