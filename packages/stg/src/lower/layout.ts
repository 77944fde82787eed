/**
 * Unarising: the values that stand for one Core value at run time.
 *
 *   (# State# s, a, Double# #)   ==>  lifted, double
 *   (# Int# | (# a, Int# #) #)   ==>  word (the tag), lifted, word
 *
 * The alternatives of a sum share slots of the same kind, so the collector never meets a word where it expects a
 * pointer.
 */
import { type DataDeclaration, type Declarations, type Name, representationOf, type Type } from "@whittle/core-ir";
import type { Constructor, Kind } from "../language/terms.ts";

const KINDS: readonly Kind[] = ["lifted", "pointer", "word", "double", "float"];
const SINGLE = {
  lifted: ["lifted"],
  pointer: ["pointer"],
  word: ["word"],
  double: ["double"],
  float: ["float"],
} as const;

/** The components of an unboxed tuple type, or the alternatives of a sum type. */
export function componentsOf(type: Type): readonly Type[] {
  if (type.kind === "forall") return componentsOf(type.body);
  return type.kind === "typeConstructor" ? type.arguments : [];
}

export function layoutOf(type: Type): readonly Kind[] {
  const representation = representationOf(type);
  switch (representation) {
    case "void":
    case "any":
      return [];
    case "tuple":
      return componentsOf(type).flatMap(layoutOf);
    case "sum":
      return sumLayout(componentsOf(type));
    default:
      return SINGLE[representation];
  }
}

export function sumLayout(alternatives: readonly Type[]): Kind[] {
  const layouts = alternatives.map(layoutOf);
  const slots = KINDS.flatMap((kind) => {
    const needed = layouts.map((layout) => layout.filter((each) => each === kind).length);
    return new Array<Kind>(Math.max(0, ...needed)).fill(kind);
  });
  return ["word", ...slots];
}

/** Where in a sum's layout the values of one alternative go. */
export function slotsInSum(sum: readonly Kind[], alternative: readonly Kind[]): number[] {
  const lastTaken = new Map<Kind, number>();
  return alternative.map((kind) => {
    const slot = sum.indexOf(kind, (lastTaken.get(kind) ?? 0) + 1);
    lastTaken.set(kind, slot);
    return slot;
  });
}

export type TypeLookup = Pick<Declarations, "lookupType" | "lookupConstructor">;

/** Gives one object for each constructor. */
export class ConstructorTable {
  readonly #declarations: TypeLookup;
  readonly #known = new Map<Name, Constructor>();

  constructor(declarations: TypeLookup) {
    this.#declarations = declarations;
  }

  get(name: Name): Constructor {
    const known = this.#known.get(name);
    if (known) return known;
    const { declaration, tag, type } = this.#declarations.lookupConstructor(name);
    const fields = declaration.fields.flatMap((field) => layoutOf(field.type));
    const strict = declaration.fields.flatMap((field) =>
      layoutOf(field.type).map(() => field.strict && representationOf(field.type) === "lifted"),
    );
    const made = { name, tag, familySize: type.constructors.length, fields, strict };
    this.#known.set(name, made);
    return made;
  }

  #dataType(type: Type): DataDeclaration | undefined {
    const declaration = type.kind === "typeConstructor" ? this.#declarations.lookupType(type.name) : undefined;
    return declaration?.kind === "data" ? declaration : undefined;
  }

  isProduct(type: Type): boolean {
    return this.#dataType(type)?.constructors.length === 1;
  }

  ofEnumeration(type: Type): Constructor[] {
    const declaration = this.#dataType(type);
    if (!declaration) throw new Error("tagToEnum# is used at a type that is not a data type.");
    return declaration.constructors.map(({ name }) => this.get(name));
  }
}
