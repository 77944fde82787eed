/** Reads numeric literals. */
import { type Extensions, needsExtension } from "../extensions.ts";
import type { Literal } from "../tree.ts";

/** A fraction is held exactly, so its exponent costs memory. Double itself ends near 1e308. */
const LARGEST_EXPONENT = 100_000;
/** Bringing a fraction to lowest terms takes quadratic time in its digits. */
const MOST_DIGITS = 10_000;

const digits = (digit: string): string => `${digit}(?:_*${digit})*`;
const DECIMAL = digits("\\d");
const NUMBER = new RegExp(
  `(0x_*${digits("[\\da-f]")}|0o_*${digits("[0-7]")}|0b_*${digits("[01]")})` +
    `|(${DECIMAL})(?:\\.(${DECIMAL}))?(?:_*e([-+]?${DECIMAL}))?`,
  "iy",
);

export interface ReadLiteral {
  readonly literal: Literal;
  readonly end: number;
}

/** Ends reading with a message about a position of the text. */
export type Refuse = (position: number, message: string) => never;

export function readNumber(text: string, start: number, extensions: Extensions, refuse: Refuse): ReadLiteral {
  NUMBER.lastIndex = start;
  const match = NUMBER.exec(text) ?? refuse(start, "This number cannot be read.");
  const separated = match[0].includes("_");
  if (separated && !extensions.has("NumericUnderscores")) {
    refuse(start, needsExtension("An underscore in a number", "NumericUnderscores"));
  }
  const [, based, whole, fraction, exponent] = separated ? match.map((part) => part?.replaceAll("_", "")) : match;
  if (based && /^0b/i.test(based) && !extensions.has("BinaryLiterals")) {
    refuse(start, needsExtension("A binary literal", "BinaryLiterals"));
  }
  let end = start + match[0].length;
  let hashes = 0;
  while (hashes < 2 && text[end + hashes] === "#" && extensions.has("MagicHash")) hashes++;
  end += hashes;
  if (fraction === undefined && exponent === undefined) {
    return { literal: { sort: (["integer", "int#", "word#"] as const)[hashes], value: BigInt(based ?? whole) }, end };
  }
  if (Math.abs(Number(exponent ?? 0)) > LARGEST_EXPONENT) {
    refuse(start, `The exponent of a literal may be at most ${LARGEST_EXPONENT}.`);
  }
  if (whole.length + (fraction?.length ?? 0) > MOST_DIGITS) {
    refuse(start, `A fractional literal may have at most ${MOST_DIGITS} digits.`);
  }
  const scale = Number(exponent ?? 0) - (fraction?.length ?? 0);
  let numerator = BigInt(whole + (fraction ?? "")) * 10n ** BigInt(Math.max(scale, 0));
  let denominator = 10n ** BigInt(Math.max(-scale, 0));
  for (const factor of [2n, 5n]) {
    while (denominator % factor === 0n && numerator % factor === 0n) {
      numerator /= factor;
      denominator /= factor;
    }
  }
  return { literal: { sort: (["rational", "float#", "double#"] as const)[hashes], numerator, denominator }, end };
}

/** Null for a literal that is no number. */
export function negateLiteral(literal: Literal): Literal | null {
  if ("numerator" in literal) return { ...literal, numerator: -literal.numerator };
  const { sort } = literal;
  return sort === "integer" || sort === "int#" || sort === "word#" ? { sort, value: -literal.value } : null;
}
