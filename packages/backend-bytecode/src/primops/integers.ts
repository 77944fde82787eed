/** Primops on `Integer`. */
import { viewOf, type Whole, whole, word } from "../machine/values.ts";
import { arithmetic } from "./arithmetic.ts";
import { DOUBLE, encode, FLOAT } from "./float-formats.ts";
import { allByFolder, comparisons, SIGNED } from "./forms.ts";

export function integerPrimops() {
  const { add, subtract, multiply, negate, quotient, remainder, and, or, xor, shiftLeft, shiftRight } =
    arithmetic(whole);
  const absolute = (a: Whole) => (a < 0 ? negate(a) : a);
  const modulo = (a: Whole, b: Whole) => {
    const rest = remainder(a, b);
    return rest !== 0 && rest < 0 !== b < 0 ? add(rest, b) : rest;
  };
  const floorDivide = (a: Whole, b: Whole) => quotient(a < 0 === b < 0 ? a : subtract(a, modulo(a, b)), b);
  const toWord = (a: Whole) => (typeof a === "number" ? a : word(a));
  return {
    "addInteger#": add,
    "subtractInteger#": subtract,
    "multiplyInteger#": multiply,
    "negateInteger#": negate,
    "quotInteger#": quotient,
    "remInteger#": remainder,
    "divInteger#": floorDivide,
    "modInteger#": modulo,
    "quotRemInteger#": (a: Whole, b: Whole) => [quotient(a, b), remainder(a, b)],
    "divModInteger#": (a: Whole, b: Whole) => [floorDivide(a, b), modulo(a, b)],
    "gcdInteger#": (a: Whole, b: Whole) => {
      let [larger, smaller] = [a, b];
      while (smaller !== 0) [larger, smaller] = [smaller, remainder(larger, smaller)];
      return absolute(larger);
    },
    "andInteger#": and,
    "orInteger#": or,
    "xorInteger#": xor,
    "shiftLeftInteger#": shiftLeft,
    "shiftRightInteger#": shiftRight,
    ...allByFolder(["bitLengthInteger#", "popCountInteger#"]),
    ...comparisons("Integer#", SIGNED),
    "intToInteger#": (a: Whole) => a,
    "wordToInteger#": (a: Whole) => (a < 0 ? BigInt.asUintN(64, BigInt(a)) : a),
    "integerToInt#": toWord,
    "integerToWord#": toWord,
    "encodeDouble#": (a: Whole, exponent: Whole) =>
      exponent === 0 && typeof a === "number" ? a : encode(BigInt(a), Number(exponent), DOUBLE),
    "encodeFloat#": (a: Whole, exponent: Whole) => Math.fround(encode(BigInt(a), Number(exponent), FLOAT)),
    "integerDigits#": (a: Whole) => viewOf(new TextEncoder().encode(String(absolute(a)))),
  };
}
