/** Types, kinds and constraints as a programmer writes them. All three share one grammar. */
import type { Name, Span } from "@whittle/core-ir";

/** A name with its place. */
export interface Located {
  readonly name: Name;
  readonly span: Span;
}

export type Type =
  | TypeName
  | TypeApplication
  | FunctionType
  | ForallType
  | QualifiedType
  | CompoundType
  | ListType
  | TypeLiteral
  | KindedType
  | WildcardType
  | TypeOperators;

/** A type constructor may also be a class, synonym, family or `~`. A promoted one names a data constructor. */
export interface TypeName {
  readonly kind: "typeVariable" | "typeConstructor" | "promotedConstructor";
  readonly span: Span;
  readonly name: Name;
}

/** After renaming the head is never an application itself. */
export interface TypeApplication {
  readonly kind: "typeApplication";
  readonly span: Span;
  readonly head: Type;
  readonly arguments: readonly Type[];
}

export interface FunctionType {
  readonly kind: "functionType";
  readonly span: Span;
  readonly parameter: Type;
  readonly result: Type;
}

export interface TypeBinder {
  readonly name: Name;
  readonly span: Span;
  /** Its kind, where that is written. */
  readonly annotation: Type | null;
}

/**
 * The renamer puts an `implicit` one around each signature with free variables, which it lists from left to right.
 * It has also settled which variables scope over a body, so a checker may simply bind them all.
 */
export interface ForallType {
  readonly kind: "forallType";
  readonly span: Span;
  readonly variables: readonly TypeBinder[];
  readonly body: Type;
  readonly implicit: boolean;
}

export interface QualifiedType {
  readonly kind: "qualifiedType";
  readonly span: Span;
  readonly context: readonly Type[];
  readonly body: Type;
}

/** `(a, b)` and `()`, which may also be constraints; `(# a, b #)`; `(# a | b #)`; `'(a, b)`; `'[a, b]`. */
export interface CompoundType {
  readonly kind: "tupleType" | "unboxedTupleType" | "unboxedSumType" | "promotedTuple" | "promotedList";
  readonly span: Span;
  readonly components: readonly Type[];
}

export interface ListType {
  readonly kind: "listType";
  readonly span: Span;
  readonly element: Type;
}

export interface TypeLiteral {
  readonly kind: "typeLiteral";
  readonly span: Span;
  readonly value: bigint | string;
}

/** `(type :: annotation)`. */
export interface KindedType {
  readonly kind: "kindedType";
  readonly span: Span;
  readonly type: Type;
  readonly annotation: Type;
}

/** `_` in a type argument or a pattern's signature. In a family's equation the renamer makes it a fresh variable. */
export interface WildcardType {
  readonly kind: "wildcardType";
  readonly span: Span;
}

/** Parser only: operands with an operator between each two. The renamer makes applications of them. */
export interface TypeOperators {
  readonly kind: "typeOperators";
  readonly span: Span;
  readonly operands: readonly Type[];
  readonly operators: readonly TypeName[];
}
