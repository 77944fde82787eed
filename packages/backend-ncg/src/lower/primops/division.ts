/**
 * Division by a constant, as a multiplication by its reciprocal (Granlund and Montgomery). With m = floor(2^k / d) + 1,
 * floor(n * m / 2^k) is the quotient as long as the excess m * d - 2^k, times the largest n, stays below 2^k.
 */
import type { Operand } from "../../cfg/instructions.ts";
import type { Builder } from "../builder.ts";

const bitLength = (value: bigint): bigint => BigInt(value.toString(2).length);
const isPowerOfTwo = (value: bigint): boolean => (value & (value - 1n)) === 0n;
const asWord = (value: bigint): bigint => BigInt.asIntN(64, value);

/** For dividends of at most 2 ^ bits in size. The shift is what remains after taking the high half. */
function reciprocal(divisor: bigint, bits: bigint): { multiplier: bigint; shift: bigint } {
  for (let shift = 0n; ; shift++) {
    const power = 1n << (64n + shift);
    const multiplier = power / divisor + 1n;
    if ((multiplier * divisor - power) << bits <= power) return { multiplier, shift };
  }
}

function signedQuotient(builder: Builder, dividend: Operand, divisor: bigint): Operand {
  if (divisor === 1n) return dividend;
  const sign = builder.compute("shiftRightSigned", [dividend, 63n]);
  if (isPowerOfTwo(divisor)) {
    const bits = bitLength(divisor) - 1n;
    const bias = builder.compute("shiftRight", [sign, 64n - bits]);
    return builder.compute("shiftRightSigned", [builder.compute("add", [bias, dividend]), bits]);
  }
  const { multiplier, shift } = reciprocal(divisor, 63n);
  let [high] = builder.computePair("multiplyWideSigned", [dividend, asWord(multiplier)]);
  if (asWord(multiplier) < 0n) high = builder.compute("add", [high, dividend]);
  if (shift > 0n) high = builder.compute("shiftRightSigned", [high, shift]);
  return builder.compute("subtract", [high, sign]);
}

function unsignedQuotient(builder: Builder, dividend: Operand, divisor: bigint): Operand {
  const { multiplier, shift } = reciprocal(divisor, 64n);
  const [high] = builder.computePair("multiplyWide", [dividend, asWord(multiplier)]);
  if (multiplier >> 64n === 0n) return builder.compute("shiftRight", [high, shift]);
  // The multiplier has 65 bits, so the dividend is to be added once more, without overflow.
  const half = builder.compute("shiftRight", [builder.compute("subtract", [dividend, high]), 1n]);
  return builder.compute("shiftRight", [builder.compute("add", [half, high]), shift - 1n]);
}

function withRemainder(builder: Builder, dividend: Operand, divisor: bigint, quotient: Operand): readonly Operand[] {
  return [quotient, builder.compute("subtract", [dividend, builder.compute("multiply", [quotient, divisor])])];
}

/** These give the quotient, rounded towards zero, and the remainder. What is not used is removed later. */
export function divideSigned(builder: Builder, [dividend, divisor]: readonly Operand[]): readonly Operand[] {
  if (typeof divisor !== "bigint" || divisor === 0n || divisor === -(2n ** 63n)) {
    return builder.computePair("divideSigned", [dividend, divisor]);
  }
  const quotient = signedQuotient(builder, dividend, divisor < 0n ? -divisor : divisor);
  return withRemainder(builder, dividend, divisor, divisor < 0n ? builder.compute("negate", [quotient]) : quotient);
}

export function divideUnsigned(builder: Builder, [dividend, divisor]: readonly Operand[]): readonly Operand[] {
  if (typeof divisor !== "bigint" || divisor <= 0n) return builder.computePair("divide", [dividend, divisor]);
  if (!isPowerOfTwo(divisor))
    return withRemainder(builder, dividend, divisor, unsignedQuotient(builder, dividend, divisor));
  return [
    builder.compute("shiftRight", [dividend, bitLength(divisor) - 1n]),
    builder.compute("and", [dividend, divisor - 1n]),
  ];
}
