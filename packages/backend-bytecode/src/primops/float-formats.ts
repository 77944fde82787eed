/** Exact conversions between floating-point numbers and whole ones, in binary and in decimal. */
import { type Whole, whole } from "../machine/values.ts";

export interface Format {
  readonly precision: number;
  /** Of the last place of the smallest numbers. */
  readonly leastExponent: number;
}

export const DOUBLE: Format = { precision: 53, leastExponent: -1074 };
export const FLOAT: Format = { precision: 24, leastExponent: -149 };

/** The number of this format that is nearest to `mantissa * 2 ^ exponent`, ties to even, if it does not overflow. */
export function encode(mantissa: bigint, exponent: number, format: Format): number {
  if (mantissa <= 0n) return mantissa === 0n ? 0 : -encode(-mantissa, exponent, format);
  const length = mantissa.toString(2).length;
  const cut = length > 64 ? length - DOUBLE.precision : 0;
  if (cut > 0) return encode(mantissa >> BigInt(cut), exponent + cut, format);
  const dropped = Math.max(0, length - format.precision, format.leastExponent - exponent);
  if (dropped > length) return 0;
  const kept = mantissa >> BigInt(dropped);
  const excess = 2n * (mantissa - (kept << BigInt(dropped))) - (1n << BigInt(dropped));
  const rounded = Number(excess > 0n || (excess === 0n && kept % 2n === 1n) ? kept + 1n : kept);
  return rounded === 0 ? 0 : rounded * powerOfTwo(exponent + dropped);
}

/** V8's `**` is not exact for every power of two. */
function powerOfTwo(exponent: number): number {
  if (exponent > 1023) return Number.POSITIVE_INFINITY;
  const bits = new DataView(new ArrayBuffer(8));
  bits.setBigUint64(0, exponent < -1022 ? 1n << BigInt(exponent + 1074) : BigInt(exponent + 1023) << 52n);
  return bits.getFloat64(0);
}

/**
 * The shortest digits, and their power of ten, that lie strictly between the halfway points to the neighbours of the
 * positive number with these bits. JavaScript's own digits may lie on a halfway point, as those of 1e23 do.
 */
export function shortestDigits(bits: bigint, { precision, leastExponent }: Format): [Whole, number] {
  const hidden = 1n << BigInt(precision - 1);
  const [biased, fraction] = [Number(bits / hidden), bits % hidden];
  const quarters = 4n * (biased === 0 ? fraction : hidden + fraction);
  const twos = leastExponent + Math.max(biased - 1, 0) - 2;
  let tens = Math.floor(twos * Math.log10(2)) - 1;
  const numerator = 2n ** BigInt(Math.max(twos, 0)) * 10n ** BigInt(Math.max(-tens, 0));
  const denominator = 2n ** BigInt(Math.max(-twos, 0)) * 10n ** BigInt(Math.max(tens, 0));
  let least = ((quarters - (fraction === 0n && biased > 1 ? 1n : 2n)) * numerator) / denominator + 1n;
  let most = ((quarters + 2n) * numerator - 1n) / denominator;
  let unit = denominator;
  for (; (least + 9n) / 10n <= most / 10n; tens++) [least, most, unit] = [(least + 9n) / 10n, most / 10n, unit * 10n];
  const nearest = (2n * quarters * numerator + unit) / (2n * unit);
  return [whole(nearest < least ? least : nearest > most ? most : nearest), tens];
}
