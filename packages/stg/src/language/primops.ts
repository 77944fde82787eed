/** What STG needs to know of a primop, beyond Core's table. */
import { type PrimopName, primopSignature, primops, type Type } from "@whittle/core-ir";
import { kindOf } from "./atoms.ts";
import type { Atom, PrimopCall } from "./terms.ts";

export function isIntegerType(type: Type): boolean {
  return type.kind === "typeConstructor" && type.name === "Integer";
}

/** Whether the argument at this position must be evaluated. Only the last argument of a primop can be void. */
export function needsValue(name: PrimopName, position: number): boolean {
  return primopSignature(name).strict[position];
}

const ON_SMALL_INTEGERS =
  /^(?:(?:add|subtract|multiply|negate|quot|rem|div|mod|and|or|xor|eq|ne|lt|le|gt|ge)Integer|integerTo(?:Int|Word))#$/;
const WORD_DIVISION = /^(?:quot|rem|quotRem)(?:Int|Word)#$/;

/**
 * Whether it may run ahead of its time, on operands that may be rubbish. One on `Integer` may only if the back end
 * gives up on a big operand, and on a divisor that is not positive.
 */
export function canBeTried({ name, arguments: operands }: PrimopCall): boolean {
  if (ON_SMALL_INTEGERS.test(name)) return true;
  const divisor = operands[1];
  if (WORD_DIVISION.test(name)) return divisor.kind === "literal" && BigInt.asIntN(64, divisor.value as bigint) > 0n;
  return primops[name].effect === "pure" && operands.every(isScalar);
}

export const isScalar = (atom: Atom): boolean => kindOf(atom) !== "lifted" && kindOf(atom) !== "pointer";

export function isDroppable(name: PrimopName): boolean {
  const { effect } = primops[name];
  return effect === "pure" || effect === "canFail" || effect === "reads";
}
