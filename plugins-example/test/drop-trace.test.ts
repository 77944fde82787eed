import { parseCore, runPass } from "@whittle/core-ir";
import { coreMatchers } from "@whittle/testkit";
import { expect, test } from "vitest";
import { dropTrace } from "../src/drop-trace.ts";

expect.extend(coreMatchers);

const TRACE = "import Debug.Trace.trace :: forall a. Integer -> a -> a\n";

test("a call gives way to its value", () => {
  const before = parseCore(`${TRACE}f :: Integer -> Integer = \\x -> Debug.Trace.trace @Integer 0 x`);
  expect(runPass(dropTrace, before)).toEqualCore(`${TRACE}f :: Integer -> Integer = \\y -> y`);
});

test("a partial application stays", () => {
  const before = parseCore(`${TRACE}f :: Integer -> Integer = Debug.Trace.trace @Integer 0`);
  expect(runPass(dropTrace, before)).toBe(before);
});
