/** The types that Core knows without a declaration, and how a value of each type is held at run time. */
import type { Name } from "./names.ts";
import { ARROW, type Type, typeConstructor } from "./types.ts";

/**
 * `lifted` may be a thunk; `pointer` is a heap object that never is; `word` is any 64 bits that the collector
 * ignores; `void` takes no space; `tuple` and `sum` are several values at once; `any` is not known.
 */
export type Representation = "lifted" | "pointer" | "word" | "double" | "float" | "void" | "tuple" | "sum" | "any";

export interface BuiltInType {
  readonly parameters: number;
  readonly representation: Representation;
}

const builtIn = (parameters: number, representation: Representation): BuiltInType => ({ parameters, representation });

/** Beside these there are `Tuple#n` and `Sum#n` for every n. */
export const builtInTypes: ReadonlyMap<Name, BuiltInType> = new Map([
  ["Int#", builtIn(0, "word")],
  ["Word#", builtIn(0, "word")],
  ["Char#", builtIn(0, "word")],
  ["Addr#", builtIn(0, "word")],
  ["Double#", builtIn(0, "double")],
  ["Float#", builtIn(0, "float")],
  ["State#", builtIn(1, "void")],
  ["Equal#", builtIn(2, "void")],
  ["Array#", builtIn(1, "pointer")],
  ["MutableArray#", builtIn(2, "pointer")],
  ["ByteArray#", builtIn(0, "pointer")],
  ["MutableByteArray#", builtIn(1, "pointer")],
  ["MutVar#", builtIn(2, "pointer")],
  ["Integer", builtIn(0, "lifted")],
  ["RealWorld", builtIn(0, "lifted")],
  ["Any", builtIn(0, "lifted")],
  [ARROW, builtIn(2, "lifted")],
]);

export const intType = typeConstructor("Int#");
export const wordType = typeConstructor("Word#");
export const charType = typeConstructor("Char#");
export const addressType = typeConstructor("Addr#");
export const doubleType = typeConstructor("Double#");
export const floatType = typeConstructor("Float#");
export const integerType = typeConstructor("Integer");
/** A lifted value about which nothing is known. */
export const anyType = typeConstructor("Any");
export const realWorldType = typeConstructor("RealWorld");
/** The token that a program's entry takes and returns. */
export const worldTokenType = stateType(realWorldType);

export function stateType(thread: Type): Type {
  return typeConstructor("State#", [thread]);
}

/** The type of zero-width evidence that two types are equal. */
export function evidenceType(left: Type, right: Type): Type {
  return typeConstructor("Equal#", [left, right]);
}

/** The name of both the type and the constructor of unboxed tuples of this size. */
export function tupleName(size: number): Name {
  return `Tuple#${size}`;
}

/** The constructor for one alternative (from 0) of the unboxed sum `Sum#size`. */
export function sumConstructorName(size: number, index: number): Name {
  return `Sum#${size}_${index}`;
}

export function isTupleName(name: Name): boolean {
  return name.charCodeAt(5) === 35 && name.startsWith("Tuple#");
}

export function isSumName(name: Name): boolean {
  return name.charCodeAt(3) === 35 && name.startsWith("Sum#");
}

export function tupleType(components: readonly Type[]): Type {
  return typeConstructor(tupleName(components.length), components);
}

export function sumType(alternatives: readonly Type[]): Type {
  return typeConstructor(`Sum#${alternatives.length}`, alternatives);
}

/** Declared types are all lifted, so this needs no environment. */
export function representationOf(type: Type): Representation {
  switch (type.kind) {
    case "typeVariable":
      return type.representation;
    case "typeConstructor": {
      const known = builtInTypes.get(type.name);
      if (known) return known.representation;
      return isTupleName(type.name) ? "tuple" : isSumName(type.name) ? "sum" : "lifted";
    }
    case "forall":
      return representationOf(type.body);
    default:
      return "lifted";
  }
}

export function isLifted(type: Type): boolean {
  return representationOf(type) === "lifted";
}

export function isStateToken(type: Type): boolean {
  return type.kind === "typeConstructor" && type.name === "State#";
}
