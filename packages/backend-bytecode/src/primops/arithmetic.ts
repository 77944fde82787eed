/**
 * What words and Integers share: arithmetic on numbers where that is exact, and on bigints where it is not. Adding
 * zero turns JavaScript's negative zero into zero.
 */
import { Fault } from "../machine/outcome.ts";
import { isExact, type Whole } from "../machine/values.ts";

const isInt32 = (a: Whole): a is number => typeof a === "number" && (a | 0) === a;
const TWO_TO_32 = 2 ** 32;
const upper = (a: number): number => Math.floor(a / TWO_TO_32);

/** `fit` gives the exact result the form that it is to have. */
export function arithmetic(fit: (exact: bigint) => Whole) {
  const remainder = (a: Whole, b: Whole): Whole => {
    if (b === 0) throw new Fault("a primop was asked to divide by zero");
    return typeof a === "number" && typeof b === "number" ? (a % b) + 0 : fit(BigInt(a) % BigInt(b));
  };
  return {
    add: (a: Whole, b: Whole): Whole =>
      typeof a === "number" && typeof b === "number" && isExact(a + b) ? a + b : fit(BigInt(a) + BigInt(b)),
    subtract: (a: Whole, b: Whole): Whole =>
      typeof a === "number" && typeof b === "number" && isExact(a - b) ? a - b : fit(BigInt(a) - BigInt(b)),
    multiply: (a: Whole, b: Whole): Whole =>
      typeof a === "number" && typeof b === "number" && isExact(a * b) ? a * b + 0 : fit(BigInt(a) * BigInt(b)),
    negate: (a: Whole): Whole => (typeof a === "number" ? 0 - a : fit(-a)),
    remainder,
    quotient: (a: Whole, b: Whole): Whole => {
      if (b === 0) return remainder(a, b);
      return typeof a === "number" && typeof b === "number" ? (a - (a % b)) / b + 0 : fit(BigInt(a) / BigInt(b));
    },
    and: (a: Whole, b: Whole): Whole => {
      if (isInt32(a) && isInt32(b)) return a & b;
      const halves = typeof a === "number" && typeof b === "number" && (a >= 0 || b >= 0);
      return halves ? (upper(a) & upper(b)) * TWO_TO_32 + ((a & b) >>> 0) : fit(BigInt(a) & BigInt(b));
    },
    or: (a: Whole, b: Whole): Whole => (isInt32(a) && isInt32(b) ? a | b : fit(BigInt(a) | BigInt(b))),
    xor: (a: Whole, b: Whole): Whole => (isInt32(a) && isInt32(b) ? a ^ b : fit(BigInt(a) ^ BigInt(b))),
    shiftLeft: (a: Whole, count: Whole): Whole =>
      typeof a === "number" && count < 64 && isExact(a * 2 ** Number(count))
        ? a * 2 ** Number(count)
        : fit(BigInt(a) << BigInt(count)),
    shiftRight: (a: Whole, count: Whole): Whole =>
      typeof a === "number" && count < 64 ? Math.floor(a / 2 ** Number(count)) : fit(BigInt(a) >> BigInt(count)),
  };
}
