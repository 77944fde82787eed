/** Primops on `Double#` and `Float#`, by IEEE 754. The functions of libm are never folded. */
import { CALL_COST, comparisons, family, pure, signed } from "./primop.ts";

const DOUBLE_1 = "Double# -> Double#";
const DOUBLE_2 = "Double# -> Double# -> Double#";
const FLOAT_1 = "Float# -> Float#";
const FLOAT_2 = "Float# -> Float# -> Float#";

const TRANSCENDENTAL = [
  ...(["exp", "expm1", "log", "log1p", "sin", "cos", "tan", "asin", "acos", "atan"] as const),
  ...(["sinh", "cosh", "tanh", "asinh", "acosh", "atanh"] as const),
];

/** Rounds towards zero. A value that does not fit, or NaN, gives the least `Int#`. */
const truncate = (a: number): bigint => (Math.abs(a) < 2 ** 63 ? BigInt(Math.trunc(a)) : -(2n ** 63n));

/** Rounds once: going through a double would round twice. Dropped bits leave a sticky bit behind. */
function integerToFloat(a: bigint): number {
  if (a < 0n) return -integerToFloat(-a);
  if (a < 2n ** 53n) return Math.fround(Number(a));
  return Math.fround(Number((a >> 11n) | (a & 2047n ? 1n : 0n)) * 2048);
}

const view = (): DataView => new DataView(new ArrayBuffer(8));
// JavaScript does not keep the bits of a NaN, so these leave it to the machine.
const unlessNaN = (a: number): number | null => (Number.isNaN(a) ? null : a);

export const floatingPrimops = {
  "+##": pure(DOUBLE_2, 2, (a: number, b: number) => a + b),
  "-##": pure(DOUBLE_2, 2, (a: number, b: number) => a - b),
  "*##": pure(DOUBLE_2, 2, (a: number, b: number) => a * b),
  "/##": pure(DOUBLE_2, 8, (a: number, b: number) => a / b),
  "**##": pure(DOUBLE_2, CALL_COST),
  "negateDouble#": pure(DOUBLE_1, 1, (a: number) => -a),
  "fabsDouble#": pure(DOUBLE_1, 1, Math.abs),
  "sqrtDouble#": pure(DOUBLE_1, 12, Math.sqrt),
  ...family("", TRANSCENDENTAL, "Double#", () => pure(DOUBLE_1, CALL_COST)),
  ...comparisons("Double#", ["==##", "/=##", "<##", "<=##", ">##", ">=##"]),

  "plusFloat#": pure(FLOAT_2, 2, (a: number, b: number) => Math.fround(a + b)),
  "minusFloat#": pure(FLOAT_2, 2, (a: number, b: number) => Math.fround(a - b)),
  "timesFloat#": pure(FLOAT_2, 2, (a: number, b: number) => Math.fround(a * b)),
  "divideFloat#": pure(FLOAT_2, 8, (a: number, b: number) => Math.fround(a / b)),
  "powerFloat#": pure(FLOAT_2, CALL_COST),
  "negateFloat#": pure(FLOAT_1, 1, (a: number) => -a),
  "fabsFloat#": pure(FLOAT_1, 1, Math.abs),
  "sqrtFloat#": pure(FLOAT_1, 12, (a: number) => Math.fround(Math.sqrt(a))),
  ...family("", TRANSCENDENTAL, "Float#", () => pure(FLOAT_1, CALL_COST)),
  ...comparisons("Float#", ["eqFloat#", "neFloat#", "ltFloat#", "leFloat#", "gtFloat#", "geFloat#"]),

  "int2Double#": pure("Int# -> Double#", 2, (a: bigint) => Number(a)),
  "int2Float#": pure("Int# -> Float#", 2, integerToFloat),
  "word2Double#": pure("Word# -> Double#", 6, (a: bigint) => Number(a)),
  "word2Float#": pure("Word# -> Float#", 6, integerToFloat),
  "double2Int#": pure("Double# -> Int#", 2, truncate),
  "float2Int#": pure("Float# -> Int#", 2, truncate),
  "double2Float#": pure("Double# -> Float#", 2, Math.fround),
  "float2Double#": pure("Float# -> Double#", 2, (a: number) => a),
  "doubleToBits#": pure("Double# -> Word#", 1, (a: number) => {
    const bytes = view();
    bytes.setFloat64(0, a);
    return Number.isNaN(a) ? null : bytes.getBigUint64(0);
  }),
  "bitsToDouble#": pure("Word# -> Double#", 1, (a: bigint) => {
    const bytes = view();
    bytes.setBigInt64(0, signed(a));
    return unlessNaN(bytes.getFloat64(0));
  }),
  "floatToBits#": pure("Float# -> Word#", 1, (a: number) => {
    const bytes = view();
    bytes.setFloat32(0, a);
    return Number.isNaN(a) ? null : BigInt(bytes.getUint32(0));
  }),
  "bitsToFloat#": pure("Word# -> Float#", 1, (a: bigint) => {
    const bytes = view();
    bytes.setUint32(0, Number(BigInt.asUintN(32, a)));
    return unlessNaN(bytes.getFloat32(0));
  }),
};
