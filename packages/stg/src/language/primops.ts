/** What STG needs to know of a primop, beyond Core's table. */
import { type PrimopName, primopSignature, primops, type Type } from "@whittle/core-ir";

export function isIntegerType(type: Type): boolean {
  return type.kind === "typeConstructor" && type.name === "Integer";
}

/** Whether the argument at this position must be evaluated. Only the last argument of a primop can be void. */
export function needsValue(name: PrimopName, position: number): boolean {
  return primopSignature(name).strict[position];
}

export function isDroppable(name: PrimopName): boolean {
  const { effect } = primops[name];
  return effect === "pure" || effect === "canFail" || effect === "reads";
}
