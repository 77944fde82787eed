/** Expressions, statements and clauses. Parentheses leave no node. */
import type { Name, Span } from "@whittle/core-ir";
import type { Bindings } from "./bindings.ts";
import type { Field, Literal, Pattern } from "./patterns.ts";
import type { Type } from "./types.ts";

export type Expression =
  | Reference
  | LiteralExpression
  | Apply
  | Negate
  | Section
  | Lambda
  | Case
  | If
  | MultiWayIf
  | Let
  | Do
  | Tuple
  | Sum
  | List
  | Range
  | RecordConstruction
  | RecordUpdate
  | Annotated
  | CostCentre
  | Hole
  | Operators;

/** `[]`, `()`, `(:)` and `(,)` are constructors like any other. */
export interface Reference {
  readonly kind: "variable" | "constructor";
  readonly span: Span;
  readonly name: Name;
}

export interface LiteralExpression {
  readonly kind: "literal";
  readonly span: Span;
  readonly literal: Literal;
}

/** `@type`. */
export interface TypeArgument {
  readonly kind: "typeArgument";
  readonly span: Span;
  readonly type: Type;
}

/** After renaming, `a + b` is `(+) a b` with `infix` set. In `(f a) b` the callee is an application itself. */
export interface Apply {
  readonly kind: "apply";
  readonly span: Span;
  readonly callee: Expression;
  readonly arguments: readonly (Expression | TypeArgument)[];
  readonly infix: boolean;
}

export interface Negate {
  readonly kind: "negate";
  readonly span: Span;
  readonly operand: Expression;
}

/** `(operand +)` is a left section, and `(+ operand)` a right one. */
export interface Section {
  readonly kind: "leftSection" | "rightSection";
  readonly span: Span;
  readonly operator: Reference;
  readonly operand: Expression;
}

/** An equation of a function, an alternative of a `case`, or a lambda. */
export interface Clause {
  readonly span: Span;
  readonly patterns: readonly Pattern[];
  readonly rightSide: RightSide;
}

export interface RightSide {
  /** Without guards there is exactly one, whose `guards` are empty. */
  readonly branches: readonly Branch[];
  readonly where: Bindings | null;
}

export interface Branch {
  readonly span: Span;
  readonly guards: readonly Statement[];
  readonly body: Expression;
}

/** A lambda has one clause. A `\case` has any number, of one pattern each. */
export interface Lambda {
  readonly kind: "lambda" | "lambdaCase";
  readonly span: Span;
  readonly clauses: readonly Clause[];
}

export interface Case {
  readonly kind: "case";
  readonly span: Span;
  readonly scrutinee: Expression;
  readonly clauses: readonly Clause[];
}

export interface If {
  readonly kind: "if";
  readonly span: Span;
  readonly condition: Expression;
  readonly whenTrue: Expression;
  readonly whenFalse: Expression;
}

export interface MultiWayIf {
  readonly kind: "multiWayIf";
  readonly span: Span;
  readonly branches: readonly Branch[];
}

export interface Let {
  readonly kind: "let";
  readonly span: Span;
  readonly bindings: Bindings;
  readonly body: Expression;
}

/** `do { statements; result }` and `[result | statements]`. */
export interface Do {
  readonly kind: "do" | "comprehension";
  readonly span: Span;
  readonly statements: readonly Statement[];
  readonly result: Expression;
}

/** In a `do` block, a comprehension or a guard. */
export type Statement =
  | { readonly kind: "bindStatement"; readonly span: Span; readonly pattern: Pattern; readonly expression: Expression }
  | { readonly kind: "letStatement"; readonly span: Span; readonly bindings: Bindings }
  | { readonly kind: "expressionStatement"; readonly span: Span; readonly expression: Expression };

/** A boxed one has at least two components. The renamer makes a lambda of a tuple section. */
export interface Tuple {
  readonly kind: "tuple" | "unboxedTuple";
  readonly span: Span;
  readonly components: readonly Expression[];
}

/** `(# | e | #)` has index 1 and size 3. */
export interface Sum {
  readonly kind: "sum";
  readonly span: Span;
  readonly index: number;
  readonly size: number;
  readonly value: Expression;
}

/** At least one element. */
export interface List {
  readonly kind: "list";
  readonly span: Span;
  readonly elements: readonly Expression[];
}

/** `[from, next .. to]`. */
export interface Range {
  readonly kind: "range";
  readonly span: Span;
  readonly from: Expression;
  readonly next: Expression | null;
  readonly to: Expression | null;
}

/** After renaming, each label is one of the constructor's, and puns and `..` are written out. Some may be missing. */
export interface RecordConstruction {
  readonly kind: "recordConstruction";
  readonly span: Span;
  readonly name: Name;
  readonly fields: readonly Field<Expression>[];
  /** Parser only: where `..` stands. */
  readonly wildcard: Span | null;
}

/** At least one field. The renamer has checked that each label is a field, but not that they belong together. */
export interface RecordUpdate {
  readonly kind: "recordUpdate";
  readonly span: Span;
  readonly record: Expression;
  readonly fields: readonly Field<Expression>[];
}

export interface Annotated {
  readonly kind: "annotated";
  readonly span: Span;
  readonly expression: Expression;
  readonly type: Type;
}

/** `{-# SCC label #-} expression`. */
export interface CostCentre {
  readonly kind: "costCentre";
  readonly span: Span;
  readonly label: string;
  readonly expression: Expression;
}

/** Parser only: what a tuple section leaves out. */
export interface Hole {
  readonly kind: "hole";
  readonly span: Span;
}

/** Parser only: operands with an operator between each two, before fixities are known. */
export interface Operators {
  readonly kind: "operators";
  readonly span: Span;
  readonly operands: readonly Expression[];
  readonly operators: readonly Reference[];
  /** For each operand, the minus sign before it. Null if there is none at all. */
  readonly signs: readonly (Span | null)[] | null;
  readonly parenthesised: boolean;
}
