/** Patterns, and the literals that they share with expressions. */
import type { Name, Span } from "@whittle/core-ir";
import type { Expression } from "./expressions.ts";
import type { Located, Type, TypeBinder } from "./types.ts";

/**
 * The sorts that end in `#` are those of MagicHash. A character is its code point. In a pattern, and for the `#`
 * sorts anywhere, a number may be negative. A fraction is in lowest terms.
 */
export type Literal =
  | { readonly sort: "integer" | "int#" | "word#"; readonly value: bigint }
  | { readonly sort: "rational" | "double#" | "float#"; readonly numerator: bigint; readonly denominator: bigint }
  | { readonly sort: "char" | "char#"; readonly value: number }
  | { readonly sort: "string" | "string#"; readonly value: readonly number[] };

export type Pattern =
  | VariablePattern
  | WildcardPattern
  | LiteralPattern
  | ConstructorPattern
  | RecordPattern
  | CompoundPattern
  | SumPattern
  | AsPattern
  | StrictnessPattern
  | ViewPattern
  | SuccessorPattern
  | AnnotatedPattern
  | PatternOperators;

export interface VariablePattern {
  readonly kind: "variablePattern";
  readonly span: Span;
  readonly name: Name;
}

export interface WildcardPattern {
  readonly kind: "wildcardPattern";
  readonly span: Span;
}

export interface LiteralPattern {
  readonly kind: "literalPattern";
  readonly span: Span;
  readonly literal: Literal;
}

/** Also `x : xs`, `[]` and `()`. The number of arguments has not been checked. */
export interface ConstructorPattern {
  readonly kind: "constructorPattern";
  readonly span: Span;
  readonly name: Name;
  readonly arguments: readonly Pattern[];
}

/** `label = value` in a record. After renaming the label is the selector's name, and occurs once. */
export interface Field<Value> {
  readonly label: Located;
  readonly value: Value;
}

/** After renaming, each label is one of the constructor's, and puns and `..` are written out. */
export interface RecordPattern {
  readonly kind: "recordPattern";
  readonly span: Span;
  readonly name: Name;
  readonly fields: readonly Field<Pattern>[];
  /** Parser only: where `..` stands. */
  readonly wildcard: Span | null;
}

/** A boxed tuple has at least two components, and a list at least one. */
export interface CompoundPattern {
  readonly kind: "tuplePattern" | "unboxedTuplePattern" | "listPattern";
  readonly span: Span;
  readonly components: readonly Pattern[];
}

/** `(# | p | #)` has index 1 and size 3. */
export interface SumPattern {
  readonly kind: "sumPattern";
  readonly span: Span;
  readonly index: number;
  readonly size: number;
  readonly pattern: Pattern;
}

export interface AsPattern {
  readonly kind: "asPattern";
  readonly span: Span;
  readonly name: Name;
  readonly pattern: Pattern;
}

/** `~p` and `!p`. Under the extension Strict, the renamer has added the bangs and taken off the `~` that stop them. */
export interface StrictnessPattern {
  readonly kind: "lazyPattern" | "bangPattern";
  readonly span: Span;
  readonly pattern: Pattern;
}

/** The view may mention the variables that are bound to its left. */
export interface ViewPattern {
  readonly kind: "viewPattern";
  readonly span: Span;
  readonly view: Expression;
  readonly pattern: Pattern;
}

/** `n + k`. */
export interface SuccessorPattern {
  readonly kind: "successorPattern";
  readonly span: Span;
  readonly name: Name;
  readonly offset: bigint;
}

export interface AnnotatedPattern {
  readonly kind: "annotatedPattern";
  readonly span: Span;
  readonly pattern: Pattern;
  readonly type: Type;
  /** Renamer: the type variables that it brings into scope. Each stands for whatever type it meets. */
  readonly binds: readonly TypeBinder[];
}

/** Parser only: operands with a constructor between each two. */
export interface PatternOperators {
  readonly kind: "patternOperators";
  readonly span: Span;
  readonly operands: readonly Pattern[];
  readonly operators: readonly Located[];
}
