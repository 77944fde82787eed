/** The context of the term being simplified, from the inside out: what will be done with its value. */
import { type Case, make, type Span, type Type, type TypeArgument } from "@whittle/core-ir";
import type { Label } from "./known.ts";
import { type Coercion, type Operand, operand, type Scope } from "./scope.ts";

export type Continuation = Stop | Apply | Coerce | Select;

/**
 * `entered`: it has been moved inside a binding or a `case`, which is asked for only once, because a jump relies on
 * having the same continuation as its join point. `duplicable`: it is simplified and small, and may be used many times.
 */
export type Status = "new" | "entered" | "duplicable";

export interface Stop {
  readonly kind: "stop";
  /** `pattern`: an argument in which a rule or a method may find what it looks for. */
  readonly place: "result" | "argument" | "binding" | "pattern";
}

export interface Apply {
  readonly kind: "apply";
  readonly next: Continuation;
  status: Status;
  /** A type is already substituted. */
  readonly argument: Operand | TypeArgument;
  readonly span: Span | null;
}

export interface Coerce {
  readonly kind: "coerce";
  readonly next: Continuation;
  status: Status;
  readonly cast: Coercion;
}

/** The branches of `node`. Its scrutinee is not looked at. */
export interface Select {
  readonly kind: "select";
  readonly next: Continuation;
  status: Status;
  readonly node: Case;
  readonly scope: Scope;
  /** A join point that makes this same choice, for scrutinees that gain nothing from a copy of many branches. */
  readonly shared: Label | null;
}

export const RESULT: Stop = { kind: "stop", place: "result" };
export const ARGUMENT: Stop = { kind: "stop", place: "argument" };
export const BINDING: Stop = { kind: "stop", place: "binding" };
export const PATTERN: Stop = { kind: "stop", place: "pattern" };

export function applying(argument: Operand | TypeArgument, span: Span | null, next: Continuation): Apply {
  return { kind: "apply", next, status: "new", argument, span };
}

export function coercing(cast: Coercion, next: Continuation): Coerce {
  return { kind: "coerce", next, status: "new", cast };
}

export function selecting(node: Case, scope: Scope, next: Continuation, shared: Label | null = null): Select {
  return { kind: "select", next, status: "new", node, scope, shared };
}

/** Applies to arguments of the input under `scope`, or to simplified ones if that is null. */
export function applyingAll(
  values: readonly (Operand["expression"] | TypeArgument)[],
  scope: Scope | null,
  span: Span | null,
  next: Continuation,
): Continuation {
  let continuation = next;
  for (let index = values.length - 1; index >= 0; index--) {
    const value = values[index];
    const argument = value.kind === "type" ? typeOperand(value, scope) : operand(value, scope);
    continuation = applying(argument, span, continuation);
  }
  return continuation;
}

function typeOperand(argument: TypeArgument, scope: Scope | null): TypeArgument {
  const type: Type = scope ? scope.type(argument.type) : argument.type;
  return type === argument.type ? argument : make.typeArgument(type);
}

export function valueArgumentCount(continuation: Continuation): number {
  let count = 0;
  for (let rest = continuation; rest.kind === "apply"; rest = rest.next) if (rest.argument.kind !== "type") count++;
  return count;
}

export function afterArguments(continuation: Continuation): Exclude<Continuation, Apply> {
  let rest = continuation;
  while (rest.kind === "apply") rest = rest.next;
  return rest;
}

/** What is done with the value itself: casts and type arguments do nothing at run time. */
export function realUse(continuation: Continuation): Stop | Apply | Select {
  let rest = continuation;
  while (rest.kind === "coerce" || (rest.kind === "apply" && rest.argument.kind === "type")) rest = rest.next;
  return rest;
}
