import { expect, test } from "vitest";
import { integerType, lint, make, parseCore } from "../src/index.ts";

const PRELUDE = "data Int = I# Int#\ndata Bool = False | True\nimport g :: Int# -> Int#\n";

test.each([
  ["type", "f :: Int = 1"],
  ["type", "f :: Int -> Int = \\x -> x x"],
  ["saturation", "f :: Int = I#"],
  ["saturation", "f :: Int = join j (x :: Int) = x in jump j"],
  ["speculation", "f :: Int = I# (g 1#)"],
  ["speculation", "f :: Int# -> Int = \\n -> I# (quotInt# 1# n)"],
  ["representation", "f :: Int = let n :: Int# = 1# in I# n"],
  ["representation", "id :: forall a. a -> a = \\@a x -> x\nf :: Int# -> Int# = id @Int#"],
  ["join-point", "f :: Int = join j = I# 1# in case (jump j :: Int) of { _ -> I# 2# }"],
  ["case", "f :: Bool -> Int = \\b -> case b of { True -> I# 1#; True -> I# 2# }"],
  ["case", "f :: Int -> Int = \\b -> case b of { True -> b }"],
  ["cast", "f :: Int = True |> Int"],
  ["cast", "f :: Int = 1# |> unsafe Int"],
  ["literal", "f :: Int = I# 9223372036854775808#"],
  ["duplicate", "f :: Int = f\nf :: Int = f"],
  ["scope", "export missing"],
])("the rule %s catches %j", (rule, text) => {
  expect(lint(parseCore(PRELUDE + text)).map((problem) => problem.rule)).toEqual([rule]);
});

test("a name that is bound twice, or not at all, is caught", () => {
  const one = make.binding(make.binder("x", integerType), make.literal("integer", 1n));
  const rules = (value) =>
    lint(make.module("Main", { bindings: [make.binding(make.binder("Main.f", integerType), value)] })).map(
      ({ rule }) => rule,
    );
  expect(rules(make.letIn(one, make.variable("x")))).toEqual([]);
  expect(rules(make.letIn(one, make.letIn(one, make.variable("x"))))).toEqual(["shadowing"]);
  expect(rules(make.variable("x"))).toEqual(["scope"]);
  expect(rules(undefined)).toEqual(["shape"]);
});
