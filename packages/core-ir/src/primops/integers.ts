/** Primops on `Integer`, which has no bounds. Their cost is that of the inline path for small values. */
import { CALL_COST, canFail, comparisons, pure, signed, unsigned } from "./primop.ts";

const INTEGER_1 = "Integer -> Integer";
const INTEGER_2 = "Integer -> Integer -> Integer";
const INTEGER_PAIR = "Integer -> Integer -> (# Integer, Integer #)";
const INTEGER_SHIFT = "Integer -> Int# -> Integer";

/** Folding beyond this many bits would trade run time for unbounded compile time and code size. */
const FOLDED_BITS = 4096;

const bounded = (a: bigint): bigint | null => (BigInt.asIntN(FOLDED_BITS, a) === a ? a : null);
const absolute = (a: bigint): bigint => (a < 0n ? -a : a);
const modulo = (a: bigint, b: bigint): bigint => ((a % b) + b) % b;
const floorDivide = (a: bigint, b: bigint): bigint => (a - modulo(a, b)) / b;

function greatestCommonDivisor(a: bigint, b: bigint): bigint {
  let [larger, smaller] = [absolute(a), absolute(b)];
  while (smaller !== 0n) [larger, smaller] = [smaller, larger % smaller];
  return larger;
}

const division = (signature: string, divide: (a: bigint, b: bigint) => bigint | bigint[]) =>
  canFail(signature, CALL_COST, (a: bigint, b: bigint) => (b === 0n ? null : divide(a, b)));

export const integerPrimops = {
  "addInteger#": pure(INTEGER_2, 5, (a: bigint, b: bigint) => a + b),
  "subtractInteger#": pure(INTEGER_2, 5, (a: bigint, b: bigint) => a - b),
  "multiplyInteger#": pure(INTEGER_2, CALL_COST, (a: bigint, b: bigint) => bounded(a * b)),
  "negateInteger#": pure(INTEGER_1, 5, (a: bigint) => -a),
  "quotInteger#": division(INTEGER_2, (a, b) => a / b),
  "remInteger#": division(INTEGER_2, (a, b) => a % b),
  "divInteger#": division(INTEGER_2, floorDivide),
  "modInteger#": division(INTEGER_2, modulo),
  "quotRemInteger#": division(INTEGER_PAIR, (a, b) => [a / b, a % b]),
  "divModInteger#": division(INTEGER_PAIR, (a, b) => [floorDivide(a, b), modulo(a, b)]),
  "gcdInteger#": pure(INTEGER_2, CALL_COST, greatestCommonDivisor),
  "andInteger#": pure(INTEGER_2, 5, (a: bigint, b: bigint) => a & b),
  "orInteger#": pure(INTEGER_2, 5, (a: bigint, b: bigint) => a | b),
  "xorInteger#": pure(INTEGER_2, 5, (a: bigint, b: bigint) => a ^ b),
  // The count of a shift is not negative. A right shift rounds down.
  "shiftLeftInteger#": canFail(INTEGER_SHIFT, CALL_COST, (a: bigint, count: bigint) =>
    count < 0n || count > FOLDED_BITS ? null : bounded(a << count),
  ),
  "shiftRightInteger#": canFail(INTEGER_SHIFT, CALL_COST, (a: bigint, count: bigint) =>
    count < 0n ? null : a >> count,
  ),
  // Both look at the absolute value.
  "bitLengthInteger#": pure("Integer -> Int#", CALL_COST, (a: bigint) =>
    a === 0n ? 0n : BigInt(absolute(a).toString(2).length),
  ),
  "popCountInteger#": pure("Integer -> Int#", CALL_COST, (a: bigint) =>
    BigInt(absolute(a).toString(2).replaceAll("0", "").length),
  ),
  ...comparisons("Integer", ["eqInteger#", "neInteger#", "ltInteger#", "leInteger#", "gtInteger#", "geInteger#"], 4),
  "intToInteger#": pure("Int# -> Integer", 3, (a: bigint) => a),
  "wordToInteger#": pure("Word# -> Integer", 3, (a: bigint) => a),
  "integerToInt#": pure("Integer -> Int#", 3, signed),
  "integerToWord#": pure("Integer -> Word#", 3, unsigned),
  // The nearest value, ties to even, to `mantissa * 2 ^ exponent`. As under GHC, a mantissa of more than 64 bits first
  // loses all but its highest 53.
  "encodeDouble#": pure("Integer -> Int# -> Double#", CALL_COST, (a: bigint, exponent: bigint) =>
    exponent === 0n && absolute(a) < 2n ** 64n ? Number(a) : null,
  ),
  "encodeFloat#": pure("Integer -> Int# -> Float#", CALL_COST, (a: bigint, exponent: bigint) =>
    exponent === 0n && absolute(a) <= 2n ** 53n ? Math.fround(Number(a)) : null,
  ),
  // The decimal digits of the absolute value, in ASCII.
  "integerDigits#": pure("Integer -> ByteArray#", CALL_COST),
};
