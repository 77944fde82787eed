/** Rounds an exact fraction to a floating-point number in one step. Going by way of a double would round a float twice. */
import type { Fraction } from "../../typecheck/output/tree.ts";

const formats = {
  double: { digits: 53, leastExponent: -1074 },
  float: { digits: 24, leastExponent: -149 },
} as const;

const bitLength = (value: bigint): number => value.toString(2).length;

/** The nearest value, and of two the even one. */
export function nearestFloating(sort: "double" | "float", { numerator, denominator }: Fraction): number {
  if (numerator === 0n) return 0;
  if (numerator < 0n) return -nearestFloating(sort, { numerator: -numerator, denominator });
  const { digits, leastExponent } = formats[sort];
  const scaled = (exponent: number): [bigint, bigint] =>
    exponent < 0 ? [numerator << BigInt(-exponent), denominator] : [numerator, denominator << BigInt(exponent)];

  const estimate = bitLength(numerator) - bitLength(denominator) - digits;
  const [top, bottom] = scaled(estimate);
  const exponent = Math.max(leastExponent, top / bottom < 1n << BigInt(digits) ? estimate : estimate + 1);
  const [dividend, divisor] = scaled(exponent);
  const mantissa = dividend / divisor;
  const excess = 2n * (dividend % divisor) - divisor;
  const rounded = excess > 0n || (excess === 0n && mantissa % 2n === 1n) ? mantissa + 1n : mantissa;
  // Two exact steps, since a power of two at either end of the range may not be one itself.
  const half = Math.trunc(exponent / 2);
  const value = Number(rounded) * powerOfTwo(half) * powerOfTwo(exponent - half);
  return sort === "float" ? Math.fround(value) : value;
}

function powerOfTwo(exponent: number): number {
  return exponent < 0 ? 1 / Number(1n << BigInt(-exponent)) : Number(1n << BigInt(exponent));
}
