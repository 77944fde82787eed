import { describe, expect, test } from "vitest";
import { prepare } from "./prepare.ts";

describe("speculate-thunks", () => {
  const keeping = (value: string) =>
    prepare(
      `f :: Int# -> Pair Int Int -> Pair Int Int -> Int = \\n lazy p ->
        case p of { _ -> Other.keep @Int (${value}) }`,
      ["speculate-thunks"],
    ).text;

  test.each(["case +# n 1# as m of { _ -> I# m }", "case p of { Pair a _ -> a }"])("runs %s at once", (value) => {
    expect(keeping(value)).not.toContain("thunk");
  });

  test.each([
    "case quotInt# 1# n as m of { _ -> I# m }",
    "case lazy of { Pair a _ -> a }",
    "case p of { Pair a _ -> case a of { I# m -> I# (+# m 1#) } }",
    "case double2Int# (sinDouble# (int2Double# n)) as m of { _ -> I# m }",
  ])("leaves %s for later", (value) => {
    expect(keeping(value)).toContain("thunk");
  });
});

describe("eager-thunks", () => {
  const isEager = (value: string) =>
    prepare(`f :: Int -> List Int -> Int = \\x xs -> let late = Other.unknown x in Other.keep @Int (${value})`, [
      "eager-thunks",
    ]).text.includes("eager thunk");

  test.each([
    "case x of { I# n -> I# (+# n 1#) }",
    "case x of { I# n -> case remInt# n 7# as m of { _ -> I# m } }",
    "case xs of { Nil -> Other.unknown x; Cons first _ -> first }",
  ])("marks %s", (value) => {
    expect(isEager(value)).toBe(true);
  });

  test.each([
    "case x of { I# n -> case remInt# 7# n as m of { _ -> I# m } }",
    "case late of { I# n -> I# (+# n 1#) }",
    "case xs of { Nil -> x; Cons first _ -> Other.unknown first }",
  ])("leaves %s", (value) => {
    expect(isEager(value)).toBe(false);
  });
});

test.each(["speculate-thunks", "eager-thunks"])("neither %s nor the collector reads a value cast on trust", (pass) => {
  const { text } = prepare(
    `f :: Int -> Int = \\x -> case x as y of { _ -> Other.keep @Int (
      case unsafeEvidence# @Int @(Pair Int Int) (# #) as trust of { _ ->
      case y |> unsafe [trust] Pair Int Int of { Pair _ second -> second } }) }`,
    [pass],
  );
  expect(text).toContain("thunk");
  expect(text).not.toMatch(/eager|selector/);
});

describe("lift-lambdas", () => {
  const lifting = (use: string) =>
    prepare(
      `f :: Int# -> Int# -> List Int -> Int = \\a b xs ->
        letrec { go :: List Int -> Int = \\ys -> case ys of { Nil -> I# (+# a b); Cons _ r -> Other.unknown (go r) } } in
        ${use}`,
      ["lift-lambdas"],
    ).text;
  const strictly = (use: string) =>
    prepare(
      `f :: Int# -> List Int -> Int = \\a xs ->
        letrec { go :: List Int -> Int# = \\ys -> case ys of { Nil -> a; Cons _ r -> case go r as n of { _ -> +# n 1# } } } in
        ${use}`,
      ["lift-lambdas"],
    ).text;

  test("saves the closure of a function that is only called", () => {
    expect(strictly("case go xs as n of { _ -> I# n }")).toMatchInlineSnapshot(`
      "export f = function a:word xs:
        n:word = call f/go.1 xs a
        allocate !result = I# n
        return result

      f/go.1 = function ys a:word:
        !ys%1 = evaluate ys
        when ys%1 is Nil:
          return a
        when ys%1 is Cons _ r:
          n:word = call f/go.1 r a
          result:word = +# n 1#
          return result"
    `);
  });

  test("leaves a function that escapes", () => {
    expect(strictly("Other.keep @(List Int -> Int#) go")).toContain("allocate recursive !go");
  });

  test("leaves a function whose callers would each capture more", () => {
    expect(lifting("go xs")).toContain("allocate recursive !go");
  });
});

describe("single-entry-thunks", () => {
  const entering = (use: string) =>
    prepare(
      `once :: Int -> Int# = \\x -> case x of { I# n -> n }
    twice :: Int -> Int# = \\x -> case once x of { _ -> once x }
    f :: Int -> Int# = \\y -> let t = Other.unknown y in ${use}`,
      ["single-entry-thunks"],
    ).text.includes("allocate t = single-entry");

  test("spares the update of a thunk that is needed once", () => {
    expect(entering("once t")).toBe(true);
  });

  test.each([
    "twice t",
    "joinrec { go (n :: Int#) = case once t as m of { 0# -> n; _ -> jump go m } } in jump go 0#",
    "case Other.keep @(Int -> Int#) (\\(_ :: Int) -> once t) of { I# n -> n }",
    "case Other.keep @(List Int) (Cons @Int t (Nil @Int)) of { I# n -> n }",
  ])("keeps it for %s", (use) => {
    expect(entering(use)).toBe(false);
  });
});

describe("call-by-value", () => {
  const strictIn = (body: string) => {
    const { facts } = prepare(`f :: Int -> Int -> World -> World = \\x y s -> ${body}`, ["call-by-value"]);
    return (facts.get("M.f") as { strict: number[] }).strict;
  };

  test("keeps the order of evaluation", () => {
    expect(strictIn("case y of { _ -> case x of { _ -> s } }")).toEqual([1, 0]);
  });

  test("stops at an effect, and where branches differ", () => {
    expect(strictIn("case x of { I# n -> case writeByte# 1# n s of { (# s, _ #) -> case y of { _ -> s } } }")).toEqual([
      0,
    ]);
    expect(strictIn("case x of { I# n -> case n of { 0# -> s; _ -> case y of { _ -> s } } }")).toEqual([0]);
  });

  test("gives an exported function a second entry, which a caller with a value takes", () => {
    const { text } = prepare(
      `f :: Int -> Int# = \\x -> case x of { I# n -> n }
    g :: Int -> Int# = \\y -> case f (I# 1#) of { _ -> f y }`,
      ["call-by-value"],
    );
    expect(text).toMatchInlineSnapshot(`
      "export f = function x:
        !x%1 = evaluate x
        tail call f/strict x%1

      export f/strict = function !x:
        I# n:word = x
        return n

      g/data.1 = I# 1#

      export g = function y:
        _:word = call f/strict g/data.1
        tail call f y"
    `);
  });
});
