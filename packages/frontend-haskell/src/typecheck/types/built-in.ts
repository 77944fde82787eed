/** The types and kinds that the checker itself has to name. */
import { builtInTypes, isSumName, isTupleName, type Name, tupleName } from "@whittle/core-ir";
import { boxedTupleName, knownTypes } from "../../known-names.ts";
import { constructorType, type Kind, resolve, type Type, type TypeVariable } from "./type.ts";

export const typeKind = constructorType(knownTypes.Type);
export const constraintKind = constructorType(knownTypes.Constraint);
/** Holds every type that has values, lifted or not. */
export const openKind = constructorType(knownTypes.OpenKind);
export const UNLIFTED_KIND = "Unlifted#";
export const unliftedKind = constructorType(UNLIFTED_KIND);

export const boolType = constructorType(knownTypes.Bool);
export const charType = constructorType(knownTypes.Char);
export const integerType = constructorType(knownTypes.Integer);
export const doubleType = constructorType(knownTypes.Double);
export const stringType = listType(charType);

/** The type of the evidence that a GADT constructor holds. */
export const PRIMITIVE_EQUALITY = "Equal#";

/** Starts the name of a promoted constructor, which may otherwise be that of a real type. */
export const PROMOTION_MARK = "'";

export function listType(element: Type): Type {
  return constructorType(knownTypes.List, [element]);
}

export function tupleType(components: readonly Type[]): Type {
  return constructorType(boxedTupleName(components.length), components);
}

export function unboxedTupleType(components: readonly Type[]): Type {
  return constructorType(tupleName(components.length), components);
}

export function unboxedSumType(alternatives: readonly Type[]): Type {
  return constructorType(`Sum#${alternatives.length}`, alternatives);
}

export function isConstructor(type: Type, name: Name): boolean {
  const head = resolve(type);
  return head.kind === "constructor" && head.name === name;
}

export function isOpenKind(kind: Kind): boolean {
  return isConstructor(kind, knownTypes.OpenKind);
}

export function hasOpenKind(variable: TypeVariable): boolean {
  return isOpenKind(variable.ownKind);
}

export function isUnliftedName(name: Name): boolean {
  const known = builtInTypes.get(name);
  return known ? known.representation !== "lifted" : isTupleName(name) || isSumName(name);
}

export function isUnlifted(type: Type): boolean {
  const head = resolve(type);
  return head.kind === "constructor" ? isUnliftedName(head.name) : head.kind === "forall" && isUnlifted(head.body);
}
