import { describe, expect, test } from "vitest";
import { expectBecomes, expectUnchanged, moduleOf, run, textOf } from "./core-text.ts";

describe("let", () => {
  test("a dead binding goes, and so does what only it used", () => {
    expectBecomes(
      String.raw`f :: Int -> Int = \x -> let a = work x in let b = use @Int @Int a a in x`,
      String.raw`\x -> x`,
    );
  });

  test("a binding that is used once moves to its use", () => {
    expectBecomes(String.raw`f :: Int -> Int = \x -> let a = work x in work a`, String.raw`\x -> work (work x)`);
  });

  test("a thunk does not move under a lambda", () => {
    expectUnchanged(String.raw`f :: Int -> Int -> Int = \x -> let a = work x in \y -> use @Int @Int a y`);
  });

  test("a thunk moves under a one-shot lambda", () => {
    expectBecomes(
      String.raw`f :: Int -> Int -> Int = \x -> let a = work x in \(y :: Int [oneShot]) -> use @Int @Int a y`,
      String.raw`\x (y :: Int [oneShot]) -> use @Int @Int (work x) y`,
    );
  });

  test("a thunk moves under a lambda that its receiver calls at most once", () => {
    const program = (body: string) => String.raw`
      g :: (Int -> Int) -> Int [noinline never] = \k -> ${body}
      f :: Int -> Int = \x -> let y = work x in g (\z -> use @Int @Int y z)`;
    expectBecomes(program("work (k (I# 1#))"), String.raw`\x -> g (\z -> use @Int @Int (work x) z)`);
    expectUnchanged(program("k (k (I# 1#))"));
  });

  test("a thunk that is used twice stays", () => {
    expectUnchanged(String.raw`f :: Int -> Int = \x -> let a = work x in use @Int @Int a a`);
  });

  test("a small binding is copied into the branches that use it once each", () => {
    expectBecomes(
      String.raw`f :: Int -> Colour -> Int = \x c -> let a = work x in case c of { Red -> work a; Green -> x; Blue -> unknown @Int a }`,
      String.raw`\x c -> case c of { Red -> work (work x); Green -> x; Blue -> unknown @Int (work x) }`,
    );
  });

  test("the argument of a partial application stays shared", () => {
    expectBecomes(
      String.raw`f :: Int -> Int = \x -> use @Int @(Int -> Int) x ((\(a :: Int) (b :: Int) -> use @Int @Int a b) (work x))`,
      String.raw`\x -> let a = work x in use @Int @(Int -> Int) x (\(b :: Int) -> use @Int @Int a b)`,
    );
  });

  test("a let that is forced at once becomes a case", () => {
    expectBecomes(
      String.raw`f :: Int -> Int = \x -> let a = work x in case a of { I# n -> use @Int @Int a a }`,
      String.raw`\x -> case work x as a of { I# n -> use @Int @Int a a }`,
    );
  });

  test("the fields of a bound constructor get names, so that a case can pick them", () => {
    expectBecomes(
      String.raw`f :: Int -> Int = \x -> let p = Pair @Int @Int (work x) x in use @(Pair Int Int) @Int p (case p of { Pair a _ -> a })`,
      String.raw`\x -> let a = work x in use @(Pair Int Int) @Int (Pair a x) a`,
    );
  });
});

describe("recursive groups and join points", () => {
  const count = (exit: string) => String.raw`go :: Int# -> Int = \n -> case n of { 0# -> ${exit}; _ -> go (-# n 1#) }`;

  test("a function that is only tail called becomes a join point", () => {
    expectBecomes(
      String.raw`f :: Int -> Int = \x -> letrec { ${count("x")} } in go 9#`,
      String.raw`\x -> joinrec { go (n :: Int#) = case n of { 0# -> x; _ -> jump go (-# n 1#) } } in jump go 9#`,
    );
  });

  test("a loop with one entry becomes a join point there, and takes its context along", () => {
    expectBecomes(
      String.raw`f :: Int -> Int# = \x -> letrec { ${count("I# 7#")} } in case go 9# of { I# r -> r }`,
      String.raw`\x -> joinrec { go (n :: Int#) = case n of { 0# -> 7#; _ -> jump go (-# n 1#) } } in jump go 9#`,
    );
  });

  test("a function that escapes stays a function", () => {
    expectUnchanged(String.raw`f :: Int -> Int = \x -> letrec { ${count("x")} } in use @(Int# -> Int) @Int go (go 9#)`);
  });

  test("a call that is not a tail call keeps it a function", () => {
    expectUnchanged(
      String.raw`f :: Int -> Int = \x -> letrec { go :: Int# -> Int = \n -> case n of { 0# -> x; _ -> work (go (-# n 1#)) } } in go 9#`,
    );
  });

  test("one loop breaker is enough for two functions that call each other", () => {
    const { module } = run(
      moduleOf(String.raw`
        f :: List Int -> Int = \xs -> case xs of { Nil -> I# 0#; Cons _ rest -> work (g rest) }
        g :: List Int -> Int = \xs -> case xs of { Nil -> I# 1#; Cons _ rest -> unknown @Int (f rest) }`),
    );
    expect(module.bindings).toHaveLength(1);
    expect(textOf(module).match(/Nil/g)).toHaveLength(2);
  });

  test("a join point loses a parameter that it does not use", () => {
    const body = "use @Int @Int (work x) (work (work x))";
    expectBecomes(
      String.raw`f :: Int -> Bool -> Int = \x b -> join j (y :: Int) (z :: Int) = use @Int @Int z (${body}) in case b of { False -> jump j x x; True -> jump j x (work x) }`,
      String.raw`\x b -> join j (z :: Int) = use @Int @Int z (${body}) in case b of { False -> jump j x; True -> jump j (work x) }`,
    );
  });

  test("bindings that are their own definition are left in peace", () => {
    const { warnings } = run(moduleOf("f :: Pair Int Int = Pair a c\na :: Int = b\nb :: Int = a\nc :: Int = c"));
    expect(warnings).toEqual([]);
  });
});

describe("the top level", () => {
  test("a binding that nothing reaches goes", () => {
    expect(run(moduleOf("f :: Bool = True\ng :: Bool = False")).module.bindings).toHaveLength(1);
  });

  test("the parts of a value become constants", () => {
    const { module } = run(moduleOf("f :: Pair Int Int = let a = work (I# 1#) in Pair a a"));
    expect(textOf(module)).toContain("f$part f$part");
  });

  test("a long list stays one binding", () => {
    const list = Array.from({ length: 200 }, (_, index) => `(Cons (I# ${index}#) `).join("");
    expectUnchanged(`f :: List Int = ${list} Nil${")".repeat(200)}`);
  });
});
