/** Primops on `Int#`, `Word#` and `Char#`. Arithmetic wraps at 64 bits; a comparison gives 0 or 1. */
import { canFail, comparisons, family, pure, signed, truth, unsigned } from "./primop.ts";

const INT_1 = "Int# -> Int#";
const INT_2 = "Int# -> Int# -> Int#";
const INT_PAIR = "Int# -> Int# -> (# Int#, Int# #)";
const WORD_1 = "Word# -> Word#";
const WORD_2 = "Word# -> Word# -> Word#";
const WORD_PAIR = "Word# -> Word# -> (# Word#, Word# #)";
const WORD_SHIFT = "Word# -> Int# -> Word#";
const DIVISION_COST = 12;
const WIDTHS = ["8", "16", "32"] as const;

/** Division is undefined for a zero divisor, and for the least `Int#` divided by -1. */
const divides = (a: bigint, b: bigint): boolean => b !== 0n && !(b === -1n && a === -(2n ** 63n));
const withOverflow = (exact: bigint): bigint[] => [signed(exact), truth(signed(exact) !== exact)];
const bitLength = (a: bigint): number => (a === 0n ? 0 : a.toString(2).length);
const swapBytes = (a: bigint): bigint =>
  BigInt(`0x${(a.toString(16).padStart(16, "0").match(/../g) ?? []).reverse().join("")}`);

export const wordPrimops = {
  "+#": pure(INT_2, 1, (a: bigint, b: bigint) => signed(a + b)),
  "-#": pure(INT_2, 1, (a: bigint, b: bigint) => signed(a - b)),
  "*#": pure(INT_2, 2, (a: bigint, b: bigint) => signed(a * b)),
  "negateInt#": pure(INT_1, 1, (a: bigint) => signed(-a)),
  "quotInt#": canFail(INT_2, DIVISION_COST, (a: bigint, b: bigint) => (divides(a, b) ? a / b : null)),
  "remInt#": canFail(INT_2, DIVISION_COST, (a: bigint, b: bigint) => (divides(a, b) ? a % b : null)),
  "quotRemInt#": canFail(INT_PAIR, DIVISION_COST, (a: bigint, b: bigint) => (divides(a, b) ? [a / b, a % b] : null)),
  "addIntC#": pure(INT_PAIR, 2, (a: bigint, b: bigint) => withOverflow(a + b)),
  "subIntC#": pure(INT_PAIR, 2, (a: bigint, b: bigint) => withOverflow(a - b)),
  "mulIntMayOflo#": pure(INT_2, 3, (a: bigint, b: bigint) => withOverflow(a * b)[1]),
  "andI#": pure(INT_2, 1, (a: bigint, b: bigint) => a & b),
  "orI#": pure(INT_2, 1, (a: bigint, b: bigint) => a | b),
  "xorI#": pure(INT_2, 1, (a: bigint, b: bigint) => a ^ b),
  "notI#": pure(INT_1, 1, (a: bigint) => ~a),
  // A shift uses the low six bits of its count.
  "uncheckedIShiftL#": pure(INT_2, 1, (a: bigint, count: bigint) => signed(a << (count & 63n))),
  "uncheckedIShiftRA#": pure(INT_2, 1, (a: bigint, count: bigint) => a >> (count & 63n)),
  "uncheckedIShiftRL#": pure(INT_2, 1, (a: bigint, count: bigint) => signed(unsigned(a) >> (count & 63n))),
  ...comparisons("Int#", ["==#", "/=#", "<#", "<=#", ">#", ">=#"]),
  ...family("narrow", WIDTHS, "Int#", (width) => pure(INT_1, 1, (a: bigint) => BigInt.asIntN(Number(width), a))),

  "plusWord#": pure(WORD_2, 1, (a: bigint, b: bigint) => unsigned(a + b)),
  "minusWord#": pure(WORD_2, 1, (a: bigint, b: bigint) => unsigned(a - b)),
  "timesWord#": pure(WORD_2, 2, (a: bigint, b: bigint) => unsigned(a * b)),
  // The high half, then the low half.
  "timesWord2#": pure(WORD_PAIR, 3, (a: bigint, b: bigint) => [(a * b) >> 64n, unsigned(a * b)]),
  "plusWord2#": pure(WORD_PAIR, 3, (a: bigint, b: bigint) => [(a + b) >> 64n, unsigned(a + b)]),
  "quotWord#": canFail(WORD_2, DIVISION_COST, (a: bigint, b: bigint) => (b === 0n ? null : a / b)),
  "remWord#": canFail(WORD_2, DIVISION_COST, (a: bigint, b: bigint) => (b === 0n ? null : a % b)),
  "quotRemWord#": canFail(WORD_PAIR, DIVISION_COST, (a: bigint, b: bigint) => (b === 0n ? null : [a / b, a % b])),
  "and#": pure(WORD_2, 1, (a: bigint, b: bigint) => a & b),
  "or#": pure(WORD_2, 1, (a: bigint, b: bigint) => a | b),
  "xor#": pure(WORD_2, 1, (a: bigint, b: bigint) => a ^ b),
  "not#": pure(WORD_1, 1, (a: bigint) => unsigned(~a)),
  "uncheckedShiftL#": pure(WORD_SHIFT, 1, (a: bigint, count: bigint) => unsigned(a << (count & 63n))),
  "uncheckedShiftRL#": pure(WORD_SHIFT, 1, (a: bigint, count: bigint) => a >> (count & 63n)),
  "popCnt#": pure(WORD_1, 2, (a: bigint) => BigInt(a.toString(2).replaceAll("0", "").length)),
  "clz#": pure(WORD_1, 3, (a: bigint) => BigInt(64 - bitLength(a))),
  "ctz#": pure(WORD_1, 3, (a: bigint) => BigInt(a === 0n ? 64 : bitLength(a & -a) - 1)),
  "byteSwap#": pure(WORD_1, 1, swapBytes),
  ...comparisons("Word#", ["eqWord#", "neWord#", "ltWord#", "leWord#", "gtWord#", "geWord#"]),
  ...family("narrow", WIDTHS, "Word#", (width) => pure(WORD_1, 1, (a: bigint) => BigInt.asUintN(Number(width), a))),

  "int2Word#": pure("Int# -> Word#", 0, unsigned),
  "word2Int#": pure("Word# -> Int#", 0, signed),
  "ord#": pure("Char# -> Int#", 0, signed),
  "chr#": pure("Int# -> Char#", 0, unsigned),
  ...comparisons("Char#", ["eqChar#", "neChar#", "ltChar#", "leChar#", "gtChar#", "geChar#"]),
};
