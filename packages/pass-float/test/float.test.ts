import { lint, parseCore, printCore, runPass } from "@whittle/core-ir";
import { describe, expect, test } from "vitest";
import { callArity, exitify, floatIn, floatOut } from "../src/index.ts";

const PRELUDE = `
data List a = Nil | Cons a (List a)
data Box = Box Integer
import g :: Integer -> Integer
import h :: Integer -> Integer -> Integer
import each :: (Integer -> Integer) -> Integer
import empty :: forall a. Integer -> List a
`;

function optimise(pass, text) {
  const result = runPass(pass, parseCore(PRELUDE + text));
  expect(lint(result)).toEqual([]);
  return printCore(result).replace(/\s+/g, " ");
}

function expectUnchanged(pass, text) {
  const module = parseCore(PRELUDE + text);
  expect(runPass(pass, module)).toBe(module);
}

describe("float-out", () => {
  test("work leaves a lambda that it does not depend on", () => {
    expect(optimise(floatOut, "f :: Integer -> Integer = \\n -> each (\\i -> h (g n) i)")).toContain(
      "let shared :: Integer = g n in each (\\(i :: Integer) -> h shared i)",
    );
  });

  test("work leaves a loop of join points", () => {
    const text = "f :: Integer -> Integer = \\n -> joinrec { go (i :: Integer) = jump go (h (g n) i) } in jump go n";
    expect(optimise(floatOut, text)).toContain("let shared :: Integer = g n in joinrec");
  });

  test("work takes along the case that opened a box, but not one that made a choice", () => {
    const text = "f :: Box -> Integer = \\box -> each (\\i -> case box of { Box n -> h (g n) i })";
    expect(optimise(floatOut, text)).toContain("let shared :: Integer = case box of { Box n -> g n } in each");
    expectUnchanged(
      floatOut,
      "f :: List Integer -> Integer = \\xs -> each (\\i -> case xs of { Nil -> i; Cons n _ -> h (g n) i })",
    );
  });

  test("what runs only on the way out of a loop stays there", () => {
    const loop = "joinrec { go (i :: Int#) = case i of { 0# -> g n; _ -> jump go (-# i 1#) } } in jump go 9#";
    expectUnchanged(floatOut, `f :: Integer -> Integer = \\n -> ${loop}`);
  });

  test("what mentions its own recursive group joins the group", () => {
    const text = "f :: Integer -> Integer = \\n -> letrec { go :: Integer -> Integer = \\i -> h (go n) i } in each go";
    expect(optimise(floatOut, text)).toContain("letrec { shared :: Integer = go n; go");
  });

  test("a constant goes to the top level, polymorphic if need be", () => {
    expect(optimise(floatOut, "f :: forall a. a -> List a = \\@a x -> Cons x (empty @a 1)")).toContain(
      "f$shared :: forall a. List a = \\@a -> empty @a 1",
    );
  });

  test("nothing leaves a lambda that is entered once, or that it depends on", () => {
    expectUnchanged(floatOut, "f :: Integer -> Integer = \\n -> each (\\(i :: Integer [oneShot]) -> h (g n) i)");
    expectUnchanged(floatOut, "f :: Integer -> Integer = \\n -> each (\\i -> h (g i) n)");
  });
});

describe("float-in", () => {
  test("a let enters the one branch that needs it, with what it needs", () => {
    const text = "f :: Int# -> Integer = \\c -> let a = g 1 in let b = h a a in case c of { 0# -> h b b; _ -> 0 }";
    expect(optimise(floatIn, text)).toContain("0# -> let b :: Integer = let a :: Integer = g 1 in h a a in h b b");
  });

  test("a small let is copied into a join point and its scope, unless one path meets both", () => {
    const around = (branch) => `f :: Integer -> Int# -> Integer = \\n k -> let t = g n in
      join done (m :: Integer) = h t m in case k of { 0# -> jump done n; 1# -> n; _ -> ${branch} }`;
    expect(optimise(floatIn, around("h t t")).match(/= g n in/g)).toHaveLength(2);
    expectUnchanged(floatIn, around("jump done t"));
  });

  test("a let enters no lambda and no loop", () => {
    expectUnchanged(floatIn, "f :: Integer -> Integer = \\n -> let a = g n in each (\\i -> h a i)");
    expectUnchanged(
      floatIn,
      "f :: Integer -> Integer = \\n -> let a = g n in joinrec { go (i :: Integer) = jump go (h a i) } in jump go n",
    );
  });
});

describe("exitify", () => {
  const loop = (exit) => `f :: Integer -> Integer = \\n -> let t = g n in
    joinrec { go (i :: Int#) = case i of { 0# -> ${exit}; _ -> jump go (-# i 1#) } } in jump go 9#`;

  test("an exit that needs a thunk moves out of the loop", () => {
    expect(optimise(exitify, loop("h t (intToInteger# i)"))).toMatch(
      /join exit \(i :: Int#\) .* in joinrec .* 0# -> jump exit i/,
    );
  });

  test("any other exit stays", () => expectUnchanged(exitify, loop("g n")));
});

describe("call-arity", () => {
  const fold = (use) => `f :: Integer -> Integer = \\n -> letrec { go :: Int# -> Integer -> Integer = \\i ->
    let next = go (-# i 1#) in case i of { 0# -> g; 1# -> next; _ -> \\total -> ${use} } } in go 9# n`;

  test("a loop that is always given its accumulator takes it", () => {
    expect(optimise(callArity, fold("next (g total)"))).toContain("\\(i :: Int#) (argument :: Integer) ->");
  });

  test("a thunk that is called twice keeps its work shared", () =>
    expectUnchanged(callArity, fold("next (next total)")));
});
