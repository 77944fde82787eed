/** Quick questions about the outside of a term. Casts and types cost nothing at run time, so all look through them. */
import type { Expression, Parameter, PrimopCall } from "../language/terms.ts";
import { primopSignature } from "../primops/signature.ts";
import { primops } from "../primops/table.ts";
import { walk } from "../traverse/walk.ts";

export function stripCasts(expression: Expression): Expression {
  let term = expression;
  while (term.kind === "cast") term = term.expression;
  return term;
}

export function countValues(items: readonly { readonly kind: string }[]): number {
  let count = 0;
  for (const { kind } of items) if (kind !== "type" && kind !== "typeVariable") count++;
  return count;
}

/** What is left outermost once casts, type lambdas and type applications are erased. */
export function stripErased(expression: Expression): Expression {
  for (let term = expression; ; ) {
    if (term.kind === "cast") term = term.expression;
    else if (term.kind === "apply" && countValues(term.arguments) === 0) term = term.callee;
    else if (term.kind === "lambda" && countValues(term.parameters) === 0) term = term.body;
    else return term;
  }
}

/** Integers of this many bits need no heap in any back end. */
const SMALL_INTEGER_BITS = 53;

/** Free to repeat: a name, a small literal or a primop without arguments. A constructor is not, even without fields. */
export function isTrivial(expression: Expression): boolean {
  const term = stripErased(expression);
  if (term.kind === "primop") return term.arguments.length === 0;
  if (term.kind !== "literal") return term.kind === "variable" || term.kind === "global";
  return term.sort === "integer"
    ? BigInt.asIntN(SMALL_INTEGER_BITS, term.value) === term.value
    : term.sort !== "string";
}

/** A function, a constructor or a literal: evaluating it does nothing. */
export function isValue(expression: Expression): boolean {
  const { kind } = stripErased(expression);
  return kind === "lambda" || kind === "construct" || kind === "literal";
}

const WORD_DIVISION = /^(quot|rem|quotRem)(Int|Word)#$/;

function cannotFail(call: PrimopCall): boolean {
  const { effect } = primops[call.name];
  if (effect !== "canFail") return effect === "pure";
  const divisor = call.arguments[1];
  return divisor?.kind === "literal" && divisor.value !== 0n && divisor.value !== -1n && WORD_DIVISION.test(call.name);
}

/**
 * Of an unlifted expression: it surely ends, without effect or failure, so it may be computed early or stand as an
 * argument. It may still be costly: see the primop table.
 */
export function isSpeculatable(expression: Expression): boolean {
  const term = stripErased(expression);
  if (term.kind !== "primop") return term.kind === "variable" || term.kind === "global" || isValue(term);
  if (!cannotFail(term)) return false;
  const { strict } = primopSignature(term.name);
  return term.arguments.every((value, index) =>
    strict[index] ? isValue(value) : value.kind !== "primop" || isSpeculatable(value) || !isUnliftedAt(term, index),
  );
}

function isUnliftedAt(call: PrimopCall, index: number): boolean {
  return primopSignature(call.name).parameters[index].kind === "typeConstructor";
}

/** The parameters of the leading lambdas, and what is under them. Stops at a cast. */
export function splitLambda(expression: Expression): { parameters: readonly Parameter[]; body: Expression } {
  if (expression.kind !== "lambda") return { parameters: [], body: expression };
  let { parameters, body } = expression;
  for (; body.kind === "lambda"; body = body.body) parameters = [...parameters, ...body.parameters];
  return { parameters, body };
}

/** The number of value parameters of the leading lambdas. */
export function manifestArity(expression: Expression): number {
  let arity = 0;
  for (let term = stripErased(expression); term.kind === "lambda"; term = stripErased(term.body)) {
    arity += countValues(term.parameters);
  }
  return arity;
}

/** The number of nodes, without casts and types. Counting stops soon after `limit`. */
export function termSize(expression: Expression, limit = Number.POSITIVE_INFINITY): number {
  let size = 0;
  walk(expression, (term) => {
    if (term.kind !== "cast" && (term.kind !== "apply" || countValues(term.arguments) > 0)) size++;
    return size <= limit;
  });
  return size;
}
