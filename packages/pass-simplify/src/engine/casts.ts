/**
 * Keeps casts out of the way of other rewrites: neighbours merge or cancel, and a cast on a function moves onto its
 * argument and result.
 *
 *   (f |> (a -> b) ~ (c -> d)) x  ==>  f (x |> c ~ a) |> b ~ d
 */
import {
  type Cast,
  type CastReason,
  type Expression,
  equalTypes,
  make,
  type Name,
  representationOf,
  type Type,
} from "@whittle/core-ir";
import { type Apply, applying, type Continuation, coercing } from "./continuation.ts";
import type { Coercion, Operand, Scope } from "./scope.ts";
import type { Simplifier } from "./simplifier.ts";
import { instantiate } from "./types.ts";

const TRUST: Readonly<Record<CastReason, number>> = { newtype: 0, equality: 1, unsafe: 2 };

export function coercion(from: Type, to: Type, reason: CastReason, evidence: readonly Name[]): Coercion {
  return { from, to, reason, evidence };
}

/** A cast between parts of the types of `whole`, for the same reason. Null if there is nothing to cast. */
export function partOf(whole: Coercion, from: Type, to: Type): Coercion | null {
  return equalTypes(from, to) ? null : coercion(from, to, whole.reason, whole.evidence);
}

export function reversed({ from, to, reason, evidence }: Coercion): Coercion {
  return coercion(to, from, reason, evidence);
}

/** One after the other. Null if they cancel. */
export function compose(first: Coercion | null, second: Coercion | null): Coercion | null {
  if (!first || !second) return first ?? second;
  if (equalTypes(first.from, second.to)) return null;
  const reason = TRUST[first.reason] > TRUST[second.reason] ? first.reason : second.reason;
  const more = second.evidence.filter((name) => !first.evidence.includes(name));
  return coercion(first.from, second.to, reason, more.length === 0 ? first.evidence : [...first.evidence, ...more]);
}

export function applyCast(term: Expression, cast: Coercion | null): Expression {
  if (!cast) return term;
  if (term.kind === "cast") return applyCast(term.expression, compose(term, cast));
  return make.cast(term, cast.from, cast.to, cast.reason, cast.evidence);
}

export function castOperand(operand: Operand, cast: Coercion | null): Operand {
  if (!cast) return operand;
  const { expression, scope, shared } = operand;
  return { kind: "operand", expression, scope, cast: compose(operand.cast, cast), shared };
}

export function coercionOf(cast: Cast, scope: Scope): Coercion {
  const evidence = cast.evidence.length === 0 ? cast.evidence : cast.evidence.flatMap((name) => witnesses(name, scope));
  return coercion(scope.type(cast.from), scope.type(cast.to), cast.reason, evidence);
}

/** The output's variables behind a piece of evidence, which may itself have been cast. */
function witnesses(name: Name, scope: Scope): Name[] {
  const meaning = scope.meaning(name);
  if (meaning?.kind === "known") return [meaning.term.name];
  if (meaning?.kind !== "operand") return [name];
  const names: Name[] = [];
  let term = meaning.expression;
  for (; term.kind === "cast"; term = term.expression) names.push(...term.evidence);
  return term.kind === "variable" ? [term.name, ...names] : names;
}

/** The continuation that first casts, and then goes on as `next` does. */
export function pushCast(simplifier: Simplifier, cast: Coercion | null, next: Continuation): Continuation {
  if (!cast) return next;
  if (next.kind === "coerce" && simplifier.permits("merge-casts", null)) {
    return pushCast(simplifier, compose(cast, next.cast), next.next);
  }
  if (equalTypes(cast.from, cast.to) && simplifier.permits("merge-casts", null)) return next;
  return (next.kind === "apply" && pushThroughArgument(simplifier, cast, next)) || coercing(cast, next);
}

function pushThroughArgument(simplifier: Simplifier, cast: Coercion, call: Apply): Continuation | null {
  const { from, to } = cast;
  const { argument, span, next } = call;
  if (argument.kind === "type") {
    if (from.kind !== "forall" || to.kind !== "forall" || !simplifier.permits("push-cast", null)) return null;
    const result = partOf(cast, instantiate(from, argument.type), instantiate(to, argument.type));
    return applying(argument, span, pushCast(simplifier, result, next));
  }
  if (from.kind !== "functionType" || to.kind !== "functionType") return null;
  if (!heldAlike(from.parameter, to.parameter) || !heldAlike(from.result, to.result)) return null;
  if (!simplifier.permits("push-cast", null)) return null;
  const result = pushCast(simplifier, partOf(cast, from.result, to.result), next);
  return applying(castOperand(argument, partOf(cast, to.parameter, from.parameter)), span, result);
}

/** An unsafe cast between function or data types need not hold between their parts. */
export function heldAlike(left: Type, right: Type): boolean {
  return left === right || representationOf(left) === representationOf(right);
}
