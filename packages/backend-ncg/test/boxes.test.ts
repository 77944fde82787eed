/** Boxes of one unboxed value keep every bit, and the usual values need no heap. */
import { expect, test } from "vitest";
import { compile, DEBUG_HEAP, inSequence, program, run } from "./native.ts";

const bitsOf = (number: number): bigint => new BigInt64Array(Float64Array.of(number).buffer)[0];

async function roundTrip(words: readonly bigint[], doubles: readonly number[]) {
  const definitions = `data Double = D# Double#
boxInt :: Int# -> Int = \\n -> I# n
boxDouble :: Int# -> Double = \\n -> D# (bitsToDouble# (int2Word# n))
sayDouble :: Double -> World -> World = \\boxed s -> case boxed of { D# x -> say (word2Int# (doubleToBits# x)) s }
viaInt :: Int# -> World -> World = \\n s -> case boxInt n as boxed of { _ -> sayBoxed boxed s }
viaDouble :: Int# -> World -> World = \\n s -> case boxDouble n as boxed of { _ -> sayDouble boxed s }`;
  const actions = [
    ...words.flatMap((word) => [`viaInt ${word}#`, `sayBoxed (I# ${word}#)`]),
    ...doubles.flatMap((number) => [`viaDouble ${bitsOf(number)}#`, `sayDouble (D# ${number.toExponential()}##)`]),
  ];
  const compiled = await compile(program(`${definitions}\nmain :: World -> World = \\s -> ${inSequence(actions)}`));
  const { said, statistics } = run(compiled, DEBUG_HEAP);
  expect(said).toEqual([...words, ...doubles.map(bitsOf)].flatMap((word) => [word, word]));
  return statistics.bytesAllocated;
}

test("usual values are immediates", async () => {
  expect(await roundTrip([0n, -1n, 2n ** 60n - 1n, -(2n ** 60n)], [0, 1, -2.5, 1e-18, -1e19])).toBe(0);
});

test("the others are two words in the heap", async () => {
  expect(await roundTrip([2n ** 60n, -(2n ** 63n)], [1e-30, -1e100])).toBe(4 * 16);
});
