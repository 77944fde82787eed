/** What the collector must keep, and what it must let go. */
import { expect, test } from "vitest";
import { compile, DEBUG_HEAP, LISTS, program, run } from "./native.ts";

const triangle = (n: bigint): bigint => (n * (n + 1n)) / 2n;
const SMALL_NURSERY = { WHITTLE_NURSERY: "4k" };

test("a deep stack and the list that it builds survive, also when marks cut the scan short", async () => {
  const compiled = await compile(
    program(`${LISTS}
copy :: List Int -> List Int = \\xs ->
  case xs of { Nil -> Nil @Int; Cons x rest -> case copy rest as r of { _ -> Cons @Int x r } }
main :: World -> World = \\s -> case total 0# (copy (copy (upTo 1# 300000#))) as n of { _ -> say n s }`),
  );
  for (const environment of [{}, SMALL_NURSERY]) {
    expect(run(compiled, environment)).toMatchObject({ status: 0, said: [triangle(300000n)] });
  }
});

test("young values that only an old array or variable holds survive", async () => {
  const source = (length: number) => `${LISTS}
main :: World -> World = \\s ->
  case newArray# @(List Int) @RealWorld ${length}# (Nil @Int) s of { (# s, array #) ->
  case newMutVar# @(List Int) @RealWorld (Nil @Int) s of { (# s, variable #) ->
  joinrec {
    fill (i :: Int#) (s :: World) = case ==# i ${length}# of {
      1# -> jump check 0# 0# s;
      _ -> case writeArray# @RealWorld @(List Int) array i (upTo i (+# i 1#)) s as s of { _ ->
           case readMutVar# @RealWorld @(List Int) variable s of { (# s, old #) ->
           case writeMutVar# @RealWorld @(List Int) variable (Cons @Int (I# i) old) s as s of { _ -> jump fill (+# i 1#) s } } } };
    check (i :: Int#) (sum :: Int#) (s :: World) = case ==# i ${length}# of {
      1# -> case readMutVar# @RealWorld @(List Int) variable s of { (# s, all #) ->
            case total 0# all as n of { _ -> case say sum s as s of { _ -> say n s } } };
      _ -> case readArray# @RealWorld @(List Int) array i s of { (# s, xs #) ->
           case total sum xs as sum of { _ -> jump check (+# i 1#) sum s } } } } in
  jump fill 0# s } }`;
  expect(run(await compile(program(source(100))), DEBUG_HEAP)).toMatchObject({
    stderr: "",
    said: [10000n, triangle(99n)],
  });
  const large = await compile(program(source(100000)));
  expect(run(large, SMALL_NURSERY)).toMatchObject({ stderr: "", said: [100000n ** 2n, triangle(99999n)] });
});

test("a top-level list is freed behind its last reader, and kept for a later one", async () => {
  const source = (after: string) => `${LISTS}
numbers :: List Int = upTo 1# 3000000#
main :: World -> World = \\s -> case total 0# numbers as n of { _ -> case say n s as s of { _ -> ${after} } }`;
  const freed = run(await compile(program(source("say 0# s"))));
  expect(freed.said).toEqual([triangle(3000000n), 0n]);
  expect(freed.statistics.maximumLiveBytes).toBeLessThan(1e6);
  const kept = run(await compile(program(source("case total 0# numbers as n of { _ -> say n s }"))));
  expect(kept.statistics.maximumLiveBytes).toBeGreaterThan(1e7);
  expect(kept.statistics.bytesAllocated).toBeLessThan(freed.statistics.bytesAllocated * 1.01);
});

test("a waiting selector does not keep the other half of its pair", async () => {
  const source = (length: number) => `${LISTS}
split :: Int# -> Pair (List Int) Int = \\n -> case n of {
  0# -> Pair @(List Int) @Int (Nil @Int) (I# 7#);
  _ -> let rest :: Pair (List Int) Int = split (-# n 1#) in
       let first :: List Int = case rest of { Pair a _ -> a } in
       let second :: Int = case rest of { Pair _ b -> b } in
       Pair @(List Int) @Int (Cons @Int (I# n) first) second }
main :: World -> World = \\s -> case split ${length}# of { Pair xs last ->
  case total 0# xs as n of { _ -> case say n s as s of { _ -> sayBoxed last s } } }`;
  const { said, statistics } = run(await compile(program(source(3000000))));
  expect(said).toEqual([triangle(3000000n), 7n]);
  expect(statistics.maximumLiveBytes).toBeLessThan(1e6);
  expect(run(await compile(program(source(200))), DEBUG_HEAP)).toMatchObject({
    stderr: "",
    said: [triangle(200n), 7n],
  });
});

test("large arrays are counted, and freed when they die", async () => {
  const compiled = await compile(
    program(`main :: World -> World = \\s -> joinrec { go (n :: Int#) (s :: World) = case n of { 0# -> s;
  _ -> case newByteArray# @RealWorld 1000000# s of { (# s, bytes #) ->
       case setByteArray# @RealWorld bytes 0# 1000000# n s as s of { _ -> jump go (-# n 1#) s } } } } in jump go 500# s`),
  );
  const { status, statistics } = run(compiled, { WHITTLE_MAX_HEAP: "8m" });
  expect(status).toBe(0);
  expect(statistics.bytesAllocated).toBeGreaterThanOrEqual(500 * 1e6);
});

test("a thunk at the very start of a space can be called", async () => {
  const compiled = await compile(
    program(`choose :: Int# -> World -> World = \\n -> case n of { 0# -> say 1#; _ -> say 2# }
twice :: (World -> World) -> World -> World = \\action s -> case action s as s of { _ -> action s }
start :: Int# -> World -> World = \\n s -> twice (choose n) s
main :: World -> World = \\s -> start 0# s`),
  );
  expect(run(compiled)).toMatchObject({ status: 0, said: [1n, 1n] });
});
