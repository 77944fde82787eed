import { lint, parseCore, printCore, runPass } from "@whittle/core-ir";
import { expect, test } from "vitest";
import { cse } from "../src/index.ts";

const PRELUDE = `
data List = Nil | Cons Integer List
import g :: Integer -> Integer
import h :: Integer -> Integer -> Integer
import apply :: (Integer -> Integer) -> Integer
`;

function optimise(text) {
  const result = runPass(cse, parseCore(PRELUDE + text));
  expect(lint(result)).toEqual([]);
  return printCore(result).replace(/\s+/g, " ");
}

function expectUnchanged(text) {
  const module = parseCore(PRELUDE + text);
  expect(runPass(cse, module)).toBe(module);
}

test("a named value is used again", () => {
  expect(optimise("f :: Integer -> Integer = \\x -> let a = g x in h a (g x)")).toContain("h a a");
});

test("bound names do not matter", () => {
  expect(
    optimise("f :: Integer -> Integer = \\x -> let a = apply (\\y -> h x y) in h a (apply (\\z -> h x z))"),
  ).toContain("h a a");
  expectUnchanged("f :: Integer -> Integer = \\x -> let a = apply (\\y -> h x y) in h a (apply (\\z -> h z x))");
});

test("equal arguments get a name", () => {
  expect(optimise("f :: Integer -> Integer = \\x -> h (g x) (g x)")).toContain("h shared shared");
});

test("a constructor that was just taken apart is not built again", () => {
  expect(optimise("f :: List -> List = \\xs -> case xs as ys of { Cons y rest -> Cons y rest; Nil -> Nil }")).toContain(
    "-> ys;",
  );
});

test("nothing is shared between branches", () => {
  expectUnchanged("f :: Int# -> Integer = \\c -> case c of { 0# -> let a = g 1 in h a a; _ -> g 1 }");
});

test("two equal actions stay two", () => {
  expectUnchanged(`f :: Integer -> Int# = \\x -> case newMutVar# @Integer @RealWorld x realWorld# of { (# _, a #) ->
    case newMutVar# @Integer @RealWorld x realWorld# of { (# _, b #) -> sameMutVar# @RealWorld @Integer a b } }`);
});

test("equal top-level bindings merge, unless they have a pragma", () => {
  expect(optimise("a :: Integer = g 1\nb :: Integer = g 1")).toContain("b :: Integer = a");
  expectUnchanged("a :: Integer [noinline never] = g 1\nb :: Integer [noinline never] = g 1");
});
