/**
 * The terms of Core. They are immutable plain objects: make them with the functions of `build/terms.ts`, which give
 * each kind one shape.
 *
 * Lint holds these rules, and every pass may rely on them:
 * - A local name (value, join point or type variable) is bound once in its top-level binding.
 * - `let`, `letrec` and top-level bindings are lifted, or string literals. `case` binds everything else.
 * - Constructors, primops and jumps are saturated, and jumps stand in tail position of their `join`.
 * - A lifted argument is lazy. An unlifted argument is computed before the call and must be speculatable:
 *   `I# (x +# 1#)` is fine, `I# (f x)` must be `case f x of y -> I# y`.
 */
import type { PrimopName } from "../primops/table.ts";
import type { Name, Span } from "./names.ts";
import type { Pragmas } from "./pragmas.ts";
import type { Type, TypeVariable } from "./types.ts";

export type Expression =
  Variable | Global | Literal | Lambda | Apply | Construct | PrimopCall | Let | Letrec | Join | Jump | Case | Cast;

/** Where a value gets its name. It holds only what the programmer said, never the result of an analysis. */
export interface Binder {
  readonly kind: "binder";
  readonly name: Name;
  readonly type: Type;
  readonly span: Span | null;
  readonly pragmas: Pragmas | null;
}

export interface Binding {
  readonly binder: Binder;
  readonly value: Expression;
}

export type Parameter = Binder | TypeVariable;
export type Argument = Expression | TypeArgument;

export interface TypeArgument {
  readonly kind: "type";
  readonly type: Type;
}

/** An occurrence of a local value. */
export interface Variable {
  readonly kind: "variable";
  readonly name: Name;
}

/** An occurrence of a top-level value, of this module or another. */
export interface Global {
  readonly kind: "global";
  readonly name: Name;
}

/**
 * `int` (signed), `word` and `char` are `Int#`, `Word#` and `Char#`. `integer` is the lifted `Integer`, always
 * evaluated. `string` is the `Addr#` of static bytes with a zero after them; each character of `value` is one byte.
 */
export type Literal =
  | { readonly kind: "literal"; readonly sort: "int" | "word" | "char" | "integer"; readonly value: bigint }
  | { readonly kind: "literal"; readonly sort: "double" | "float"; readonly value: number }
  | { readonly kind: "literal"; readonly sort: "string"; readonly value: string };

/** One or more value and type parameters. Type parameters are erased: with only those, this is just its body. */
export interface Lambda {
  readonly kind: "lambda";
  readonly parameters: readonly Parameter[];
  readonly body: Expression;
}

export interface Apply {
  readonly kind: "apply";
  readonly callee: Expression;
  readonly arguments: readonly Argument[];
  /** Where the call stands in the source. */
  readonly span: Span | null;
}

/**
 * A constructor's worker, unboxed tuples and sums included. The type arguments are those of the type, then the
 * constructor's existential ones. Whoever builds it has evaluated the arguments of its strict fields.
 */
export interface Construct {
  readonly kind: "construct";
  readonly name: Name;
  readonly typeArguments: readonly Type[];
  readonly arguments: readonly Expression[];
}

export interface PrimopCall {
  readonly kind: "primop";
  readonly name: PrimopName;
  readonly typeArguments: readonly Type[];
  readonly arguments: readonly Expression[];
}

export interface Let {
  readonly kind: "let";
  readonly binding: Binding;
  readonly body: Expression;
}

export interface Letrec {
  readonly kind: "letrec";
  readonly bindings: readonly Binding[];
  readonly body: Expression;
}

/** A label with parameters. Its body has the type of the whole `join`, which may not mention its type parameters. */
export interface JoinPoint {
  readonly name: Name;
  readonly parameters: readonly Parameter[];
  readonly body: Expression;
  readonly span: Span | null;
  /** Only `inline` has a meaning here. */
  readonly pragmas: Pragmas | null;
}

/** The points may jump to each other only if `recursive` is set; otherwise there is exactly one. */
export interface Join {
  readonly kind: "join";
  readonly recursive: boolean;
  readonly points: readonly JoinPoint[];
  readonly body: Expression;
}

/**
 * Tail position means the body of a `let`, `letrec`, `join` or join point, or a branch of a `case`: not under a
 * lambda or a cast, and not a scrutinee, callee or argument.
 */
export interface Jump {
  readonly kind: "jump";
  readonly target: Name;
  readonly arguments: readonly Argument[];
  /** The type of the `join` that it jumps to. */
  readonly type: Type;
}

/**
 * Evaluates the scrutinee, names its value, and takes the alternative that matches, or else the fallback. A value
 * that no branch covers cannot occur: a case with no branch at all says that the scrutinee never returns.
 */
export interface Case {
  readonly kind: "case";
  readonly scrutinee: Expression;
  readonly binder: Binder;
  readonly alternatives: readonly Alternative[];
  readonly fallback: Expression | null;
  /** The type of every branch. */
  readonly type: Type;
}

export type Alternative = ConstructorAlternative | LiteralAlternative;

export interface ConstructorAlternative {
  readonly kind: "constructorAlternative";
  readonly name: Name;
  /** The constructor's existential types. */
  readonly typeVariables: readonly TypeVariable[];
  readonly fields: readonly Binder[];
  readonly body: Expression;
}

/** Only `int`, `word` and `char` literals can be matched. The others are compared by primops. */
export interface LiteralAlternative {
  readonly kind: "literalAlternative";
  readonly literal: Literal;
  readonly body: Expression;
}

export type CastReason = "newtype" | "equality" | "unsafe";

/** Changes a type and nothing else. Both types have the same representation. */
export interface Cast {
  readonly kind: "cast";
  readonly expression: Expression;
  readonly from: Type;
  readonly to: Type;
  readonly reason: CastReason;
  /** The `Equal#` variables that make it true. They count as free variables, so it stays inside their scope. */
  readonly evidence: readonly Name[];
}
