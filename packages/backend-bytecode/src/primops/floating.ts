/** Primops on `Double#` and `Float#`. A `Float#` is a number that `Math.fround` leaves as it is. */
import { isExact, type Whole, word } from "../machine/values.ts";
import { DOUBLE, FLOAT, shortestDigits } from "./float-formats.ts";
import { allByFolder, byFolder, comparisonOperators, comparisons, family, SIGNED } from "./forms.ts";

const TRANSCENDENTAL = [
  ...(["exp", "expm1", "log", "log1p", "sin", "cos", "tan", "asin", "acos", "atan"] as const),
  ...(["sinh", "cosh", "tanh", "asinh", "acosh", "atanh"] as const),
];

/** C gives 1 for these, where JavaScript gives NaN. */
const power = (a: number, b: number): number => (a === 1 || (a === -1 && Math.abs(b) === Infinity) ? 1 : a ** b);

export function floatingPrimops() {
  const { fround } = Math;
  const bits = new DataView(new ArrayBuffer(8));
  const doubleToBits = (a: number): bigint => {
    bits.setFloat64(0, a);
    return bits.getBigInt64(0);
  };
  const floatToBits = (a: number): number => {
    bits.setFloat32(0, a);
    return bits.getUint32(0);
  };
  const [truncateWide, wideToFloat] = [byFolder("double2Int#"), byFolder("int2Float#")];
  const truncate = (a: number) => (isExact(a) ? Math.trunc(a) + 0 : truncateWide(a));
  return {
    "+##": (a: number, b: number) => a + b,
    "-##": (a: number, b: number) => a - b,
    "*##": (a: number, b: number) => a * b,
    "/##": (a: number, b: number) => a / b,
    "**##": power,
    "negateDouble#": (a: number) => -a,
    "fabsDouble#": Math.abs,
    "sqrtDouble#": Math.sqrt,
    ...family("", TRANSCENDENTAL, "Double#", (name) => Math[name]),
    ...comparisonOperators("##"),

    "plusFloat#": (a: number, b: number) => fround(a + b),
    "minusFloat#": (a: number, b: number) => fround(a - b),
    "timesFloat#": (a: number, b: number) => fround(a * b),
    "divideFloat#": (a: number, b: number) => fround(a / b),
    "powerFloat#": (a: number, b: number) => fround(power(a, b)),
    "negateFloat#": (a: number) => -a,
    "fabsFloat#": Math.abs,
    "sqrtFloat#": (a: number) => fround(Math.sqrt(a)),
    ...family("", TRANSCENDENTAL, "Float#", (name) => (a: number) => fround(Math[name](a))),
    ...comparisons("Float#", SIGNED),

    "int2Double#": (a: Whole) => Number(a),
    "int2Float#": (a: Whole) => (typeof a === "number" ? fround(a) : wideToFloat(a)),
    ...allByFolder(["word2Double#", "word2Float#"]),
    "double2Int#": truncate,
    "float2Int#": truncate,
    "double2Float#": fround,
    "float2Double#": (a: number) => a,
    "doubleToBits#": (a: number) => word(doubleToBits(a)),
    "bitsToDouble#": (a: Whole) => {
      bits.setBigInt64(0, BigInt(a));
      return bits.getFloat64(0);
    },
    "floatToBits#": floatToBits,
    "bitsToFloat#": (a: Whole) => {
      bits.setBigInt64(0, BigInt(a));
      return bits.getFloat32(4);
    },
    "shortestDouble#": (a: number) => shortestDigits(doubleToBits(a), DOUBLE),
    "shortestFloat#": (a: number) => shortestDigits(BigInt(floatToBits(a)), FLOAT),
  };
}
