/** Eager thunks, which are computed where they are made if their inputs are evaluated. */
import { expect, test } from "vitest";
import { compile, DEBUG_HEAP, inSequence, program, run } from "./native.ts";

test("a lazy accumulator that starts as a value allocates nothing, and one that starts as a thunk stays lazy", async () => {
  const compiled = await compile(
    program(`
count :: Int# -> Int -> Pair Int Int = \\n total -> case n of {
  0# -> Pair @Int @Int total (I# 7#);
  _ -> count (-# n 1#) (case total of { I# t -> I# (+# t n) }) }
failing :: Int = raise# @Int @Int (I# 0#)
sayFirst :: Pair Int Int -> World -> World = \\p s -> case p of { Pair a _ -> sayBoxed a s }
saySecond :: Pair Int Int -> World -> World = \\p s -> case p of { Pair _ b -> sayBoxed b s }
main :: World -> World = \\s -> ${inSequence([
      "sayFirst (count 100000# (I# 0#))",
      "saySecond (count 3# failing)",
      "sayFirst (count 3# (I# 1152921504606846972#))",
    ])}`),
  );
  const { said, statistics } = run(compiled, DEBUG_HEAP);
  expect(said).toEqual([5000050000n, 7n, 2n ** 60n + 2n]);
  expect(statistics.bytesAllocated).toBeLessThan(1000);
});

test("a trial reads no field of an absent value", async () => {
  const compiled = await compile(
    program(`
heads :: Pair Int Int -> List Int -> Pair Int Int = \\p xs ->
  Pair @Int @Int (case p of { Pair a _ -> a }) (case xs of { Cons x _ -> x })
main :: World -> World = \\s -> case heads (absent# @(Pair Int Int)) (absent# @(List Int)) of { _ -> say 1# s }`),
  );
  expect(compiled.dumps.get("stg")?.().match(/eager/g)).toHaveLength(2);
  expect(run(compiled)).toMatchObject({ status: 0, said: [1n] });
});
