/**
 * Where strictness must stop. An action may print, exit or throw a precise exception, and an argument that is only
 * needed after it may not be evaluated before it:
 *
 *   f x y s = case check x s of (# s, _ #) -> case y of …        is lazy in y
 */
import { stripErased } from "../analysis/shape.ts";
import { isTupleName, worldTokenType } from "../language/built-in-types.ts";
import type { Case } from "../language/terms.ts";
import type { Type } from "../language/types.ts";
import { primopSignature } from "../primops/signature.ts";
import { primops } from "../primops/table.ts";
import { equalTypes } from "../typing/compare.ts";

function carriesWorld(type: Type): boolean {
  if (type.kind !== "typeConstructor") return false;
  return isTupleName(type.name) ? type.arguments.some(carriesWorld) : equalTypes(type, worldTokenType);
}

/** Primops on memory, which work in any state thread, have no effect that an exception could tell from the outside. */
export function scrutinisesAction({ scrutinee, binder }: Case): boolean {
  if (!carriesWorld(binder.type)) return false;
  const action = stripErased(scrutinee);
  if (action.kind !== "primop") return action.kind !== "variable" && action.kind !== "construct";
  if (action.name === "seq#") return true;
  if (action.name === "runRW#" || action.name === "touch#") return false;
  return primops[action.name].effect === "writes" && carriesWorld(primopSignature(action.name).result);
}
