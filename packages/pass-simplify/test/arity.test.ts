import { manifestArity } from "@whittle/core-ir";
import { describe, expect, test } from "vitest";
import { bindingOf, expectBecomes, expectUnchanged, moduleOf, run, textOf } from "./core-text.ts";

const WORLD = "State# RealWorld";

describe("eta expansion", () => {
  test("moves a lambda out past a cheap case", () => {
    expectBecomes(
      String.raw`f :: Bool -> Int -> Int = \b -> case b of { False -> \x -> x; True -> \y -> work y }`,
      String.raw`\b x -> case b of { False -> x; True -> work x }`,
    );
  });

  test("does not move one past real work", () => {
    expectUnchanged(
      String.raw`f :: Int -> Int -> Int = \n -> case test n of { False -> \x -> x; True -> \y -> work y }`,
    );
  });

  test("finds the arity of a recursive function", () => {
    expectBecomes(
      String.raw`f :: List Int -> Int -> Int = \xs -> case xs of { Nil -> \a -> a; Cons x rest -> let k = f rest in \b -> k (use @Int @Int x b) }`,
      String.raw`\xs a -> case xs of { Nil -> a; Cons x rest -> f rest (use @Int @Int x a) }`,
    );
  });

  test("finds the arities of functions that call each other, unless one of them does work first", () => {
    const pair = (test: string) => String.raw`
      f :: List Int -> Int -> Int [noinline never] = \xs -> case xs of { Nil -> \a -> a; Cons x rest -> let k = g rest in \b -> k (work b) }
      g :: List Int -> Int -> Int [noinline never] = \xs -> case ${test} of { Nil -> \a -> a; Cons x rest -> let k = f rest in \b -> k x }`;
    const arities = (text: string) => run(moduleOf(text)).module.bindings.map(({ value }) => manifestArity(value));
    expect(arities(pair("xs"))).toEqual([2, 2]);
    expect(arities(pair("unknown @(List Int) xs"))).toEqual([1, 1]);
  });

  test("gives an action the state token past any work, through its newtype", () => {
    const action = (result: string) => String.raw`(\(s :: ${WORLD}) -> (# s, ${result} #)) |> IO Int`;
    const { module } = run(
      moduleOf(String.raw`f :: Int -> IO Int = \n -> case test n of { False -> ${action("n")}; True -> f (work n) }`),
    );
    expect(manifestArity(bindingOf(module, "f$cast").value)).toBe(2);
    expect(textOf(module, "f$cast")).not.toContain("|>");
  });

  test("leaves a thunk that `seq` could tell from a function", () => {
    expectUnchanged(
      String.raw`
      b :: Bool = test (unknown @Int a)
      a :: Int = I# 1#
      f :: Int -> Int = case b of { False -> \x -> x; True -> \y -> work y }`,
      { phase: 2 },
    );
  });
});

describe("eta reduction", () => {
  test("drops a lambda around a known function", () => {
    expectBecomes(
      String.raw`
      g :: List Int -> Int = \xs -> case xs of { Nil -> I# 0#; Cons _ rest -> work (g rest) }
      f :: List Int -> Int = unknown @(List Int -> Int) (\xs -> g xs)`,
      "unknown @(List Int -> Int) g",
    );
  });

  test("keeps one around a function that may be undefined", () => {
    expectUnchanged(String.raw`f :: (Int -> Int) -> Int -> Int = \k -> unknown @(Int -> Int) (\x -> k x)`);
  });
});

describe("casts", () => {
  test("a cast and its inverse cancel", () => {
    expectBecomes(String.raw`f :: Int -> Int = \x -> (work x |> Age) |> Int`, String.raw`\x -> work x`);
  });

  test("a cast on a function moves to its argument and result", () => {
    expectBecomes(
      String.raw`f :: Age -> Age = \x -> (work |> (Age -> Age)) x`,
      String.raw`\x -> work (x |> Int) |> Age`,
    );
  });

  test("evidence follows the variable that it is bound to", () => {
    expectBecomes(
      String.raw`
      data Is a = Is (Equal# a Int)
      f :: forall a. Is a -> a -> Int = \@a w x -> case w of { Is p -> case w of { Is q -> x |> equality [q] Int } }`,
      String.raw`\@a w x -> case w of { Is p -> x |> equality [p] Int }`,
    );
  });
});

describe("runRW#", () => {
  const stateful = String.raw`f :: Int -> Int = \x -> case runRW# @(# ${WORLD}, Int #) (\s -> case newMutVar# @Int @RealWorld x s of { (# t, v #) -> (# t, x #) }) of { (# _, r #) -> work r }`;

  test("lets its context in, and keeps a token of its own", () => {
    expectBecomes(
      stateful,
      String.raw`\x -> case runRW# @(${WORLD}) (\t -> t) as s of { _ -> case newMutVar# @Int @RealWorld x s of { (# t, v #) -> work x } }`,
    );
  });

  test("stays whole in the gentle phase", () => {
    expectUnchanged(stateful, { phase: "gentle" });
  });
});
