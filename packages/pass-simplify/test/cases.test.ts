import { describe, expect, test } from "vitest";
import { expectBecomes, expectUnchanged, moduleOf, run, textOf } from "./core-text.ts";

describe("known constructor", () => {
  test("takes the branch", () => {
    expectBecomes(
      String.raw`f :: Int -> Int = \x -> case Just @Int (work x) of { Nothing -> x; Just y -> work y }`,
      String.raw`\x -> work (work x)`,
    );
  });

  test("knows what an outer case found", () => {
    expectBecomes(
      String.raw`f :: Maybe Int -> Int = \m -> case m of { Nothing -> I# 0#; Just y -> case m of { Nothing -> y; Just z -> work z } }`,
      String.raw`\m -> case m of { Nothing -> I# 0#; Just y -> work y }`,
    );
  });

  test("sees through a cast", () => {
    expectBecomes(
      String.raw`f :: Int -> Age = \x -> case (Just @Int x |> Maybe Age) of { Nothing -> unknown @Age (x |> Age); Just y -> y }`,
      String.raw`\x -> x |> Age`,
    );
  });

  test("a variable that is scrutinised through a cast is known afterwards", () => {
    expectBecomes(
      String.raw`f :: Age -> Int# = \x -> case (x |> Int) of { I# a -> case (x |> Int) of { I# b -> *# a b } }`,
      String.raw`\x -> case (x |> Int) of { I# a -> *# a a }`,
    );
  });

  test("a one-method dictionary is not swapped for the case binder", () => {
    expectUnchanged(String.raw`
      class newtype Flag = Bool
      f :: Flag -> Int = \d -> case (d |> Bool) of { False -> I# 0#; True -> use @Flag @Flag d d }`);
  });
});

describe("case of case", () => {
  test("cancels constructors against branches", () => {
    expectBecomes(
      String.raw`f :: Bool -> Int -> Int = \b x -> case (case b of { False -> True; True -> False }) of { False -> x; True -> work x }`,
      String.raw`\b x -> case b of { False -> work x; True -> x }`,
    );
  });

  test("shares a large branch as a join point", () => {
    const large = "use @Int @Int (work y) (work (work y))";
    expectBecomes(
      String.raw`f :: Colour -> Int -> Int = \c x -> case (case c of { Red -> Just @Int x; Green -> Nothing @Int; Blue -> Just @Int (work x) }) of { Nothing -> x; Just y -> ${large} }`,
      String.raw`\c x -> join j (y :: Int) = ${large} in case c of { Red -> jump j x; Green -> x; Blue -> jump j (work x) }`,
    );
  });

  test("throws away the context of a branch that never returns", () => {
    expectBecomes(
      String.raw`f :: Bool -> Int -> Int# = \b x -> case (case b of { False -> raise# @Int @Int x; True -> x }) of { I# n -> n }`,
      String.raw`\b x -> case b of { False -> raise# @Int @Int# x; True -> case x of { I# n -> n } }`,
    );
  });

  test("forty nested conditions stay small", () => {
    let term = "b";
    for (let depth = 0; depth < 40; depth++) term = `case (${term}) of { False -> test x; True -> test (work x) }`;
    const { module } = run(moduleOf(String.raw`f :: Bool -> Int -> Bool = \b x -> ${term}`));
    expect(textOf(module).match(/test/g)?.length).toBeLessThan(200);
  });
});

describe("the case itself", () => {
  test("a chain of comparisons becomes one switch", () => {
    expectBecomes(
      String.raw`f :: Int# -> Colour = \n -> case tagToEnum# @Bool (==# n 1#) of { True -> Red; False -> case tagToEnum# @Bool (==# n 2#) of { True -> Green; False -> Blue } }`,
      String.raw`\n -> case n of { 1# -> Red; 2# -> Green; _ -> Blue }`,
    );
  });

  test("a tag is compared by looking at the constructor", () => {
    expectBecomes(
      String.raw`f :: Colour -> Bool = \c -> case dataToTag# @Colour c of { 1# -> True; _ -> False }`,
      String.raw`\c -> case c of { Green -> True; _ -> False }`,
    );
  });

  test("an impossible branch goes", () => {
    expectBecomes(
      String.raw`f :: Colour -> Int -> Int = \c x -> case c of { Red -> x; _ -> work (case c of { Red -> I# 1#; Green -> I# 2#; Blue -> I# 3# }) }`,
      String.raw`\c x -> case c as d of { Red -> x; _ -> work (case d of { Green -> I# 2#; Blue -> I# 3# }) }`,
    );
  });

  test("identical branches merge, but the scrutinee is still evaluated", () => {
    expectBecomes(
      String.raw`f :: Colour -> Int -> Int = \c x -> case c of { Red -> x; Green -> x; Blue -> x }`,
      String.raw`\c x -> case c of { _ -> x }`,
    );
  });

  test("a case that rebuilds its scrutinee is that scrutinee", () => {
    expectBecomes(
      String.raw`f :: Maybe Int -> Maybe Int = \m -> case unknown @(Maybe Int) m of { Nothing -> Nothing; Just x -> Just x }`,
      String.raw`\m -> unknown @(Maybe Int) m`,
    );
  });

  test("a strict field is not evaluated again", () => {
    expectBecomes(
      String.raw`
      data Box = Box !Colour
      f :: Box -> Int = \b -> case b of { Box c -> case c of { _ -> I# 1# } }`,
      String.raw`\b -> case b of { Box c -> I# 1# }`,
    );
  });

  test("the result of seq# is not evaluated again", () => {
    const evaluate = String.raw`\c s -> case seq# @Colour @RealWorld c s of { (# t, d #) ->`;
    expectBecomes(
      `f :: Colour -> State# RealWorld -> (# State# RealWorld, Maybe Colour #) = ${evaluate} case d as e of { _ -> (# t, Just e #) } }`,
      `${evaluate} (# t, Just d #) }`,
    );
  });

  test("a division is not moved into an argument", () => {
    expectUnchanged(String.raw`f :: Int# -> Int# -> Int = \a b -> case quotInt# a b as q of { _ -> I# q }`);
  });

  test("a write stays although its token is unused", () => {
    expectUnchanged(
      String.raw`f :: MutVar# RealWorld Int -> Int -> State# RealWorld -> Int = \v x s -> case writeMutVar# @RealWorld @Int v x s of { _ -> x }`,
    );
  });
});
