/** Primops on `Int#`, `Word#` and `Char#`, which are all held as signed numbers. */
import { type Whole, word } from "../machine/values.ts";
import { arithmetic } from "./arithmetic.ts";
import { allByFolder, byFolder, comparisonOperators, comparisons, family, UNSIGNED } from "./forms.ts";

const WIDTHS = ["8", "16", "32"] as const;

/** The low 32 bits, signed. */
const low = (a: Whole): number => (typeof a === "number" ? a | 0 : Number(BigInt.asIntN(32, a)));
const identity = (a: Whole): Whole => a;

export function wordPrimops() {
  const { add, subtract, multiply, negate, quotient, remainder, and, or, xor, shiftLeft, shiftRight } =
    arithmetic(word);
  const not = (a: Whole) => subtract(-1, a);
  const left = (a: Whole, count: Whole) => shiftLeft(a, low(count) & 63);
  const logicalRight = (a: Whole, count: Whole) =>
    a >= 0 ? shiftRight(a, low(count) & 63) : word(BigInt.asUintN(64, BigInt(a)) >> BigInt(low(count) & 63));
  const [wideQuotient, wideRemainder, mayOverflow] = (["quotWord#", "remWord#", "mulIntMayOflo#"] as const).map(
    byFolder,
  );
  const unsignedQuotient = (a: Whole, b: Whole) => (a >= 0 && b >= 0 ? quotient(a, b) : wideQuotient(a, b));
  const unsignedRemainder = (a: Whole, b: Whole) => (a >= 0 && b >= 0 ? remainder(a, b) : wideRemainder(a, b));
  return {
    "+#": add,
    "-#": subtract,
    "*#": multiply,
    "negateInt#": negate,
    "quotInt#": quotient,
    "remInt#": remainder,
    "quotRemInt#": (a: Whole, b: Whole) => [quotient(a, b), remainder(a, b)],
    "mulIntMayOflo#": (a: Whole, b: Whole) => (Math.abs(Number(a) * Number(b)) < 2 ** 62 ? 0 : mayOverflow(a, b)),
    "andI#": and,
    "orI#": or,
    "xorI#": xor,
    "notI#": not,
    "uncheckedIShiftL#": left,
    "uncheckedIShiftRA#": (a: Whole, count: Whole) => shiftRight(a, low(count) & 63),
    "uncheckedIShiftRL#": logicalRight,
    ...comparisonOperators("#"),
    ...family("narrow", WIDTHS, "Int#", (width) => (a: Whole) => (low(a) << (32 - +width)) >> (32 - +width)),

    "plusWord#": add,
    "minusWord#": subtract,
    "timesWord#": multiply,
    "quotWord#": unsignedQuotient,
    "remWord#": unsignedRemainder,
    "quotRemWord#": (a: Whole, b: Whole) => [unsignedQuotient(a, b), unsignedRemainder(a, b)],
    "and#": and,
    "or#": or,
    "xor#": xor,
    "not#": not,
    "uncheckedShiftL#": left,
    "uncheckedShiftRL#": logicalRight,
    ...comparisons("Word#", UNSIGNED),
    ...family("narrow", WIDTHS, "Word#", (width) => (a: Whole) => (low(a) << (32 - +width)) >>> (32 - +width)),
    ...allByFolder(["addIntC#", "subIntC#", "timesWord2#", "plusWord2#", "popCnt#", "clz#", "ctz#", "byteSwap#"]),

    ...family("", ["int2Word", "word2Int", "ord", "chr", "addr2Int", "int2Addr"] as const, "#", () => identity),
    ...comparisons("Char#", UNSIGNED),
    ...comparisons("Addr#", UNSIGNED),
    "nullAddr#": () => 0,
    "plusAddr#": add,
    "minusAddr#": subtract,
  };
}
