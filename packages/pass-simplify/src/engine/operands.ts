/**
 * Simplifies arguments and right-hand sides, and decides which of their bindings float out of them.
 *
 *   f (let x = e in Just x)              ==>  let x = e in f (Just x)           the argument is no longer a thunk
 *   f (case e of I# n -> g n), f strict  ==>  case e of I# n -> f (g n)
 */
import type { Expression } from "@whittle/core-ir";
import { isValue } from "../binding/values.ts";
import { NO_OCCURRENCES } from "../occurrence/occurrence.ts";
import { areAtoms, isAtom } from "./atoms.ts";
import { applyCast, pushCast } from "./casts.ts";
import type { Continuation, Stop } from "./continuation.ts";
import { areLazyFloats, closeFloats } from "./floats.ts";
import { type Operand, Scope } from "./scope.ts";
import type { Simplifier, Step } from "./simplifier.ts";
import { rebuild } from "./step.ts";

/** Goes on with an operand at the place where it is used. `origin` is the scope of that place. */
export function resume(simplifier: Simplifier, operand: Operand, origin: Scope, outer: Continuation): Step {
  const { expression, scope, cast, shared } = operand;
  const continuation = cast ? pushCast(simplifier, cast, outer) : outer;
  if (scope) return simplifier.continueWith(expression, scope, continuation);
  if (isAtom(expression)) {
    const plain = origin.inlining ? new Scope(NO_OCCURRENCES, true, origin.inlining) : simplifier.emptyScope;
    return simplifier.continueWith(expression, plain, continuation);
  }
  // Simplifying a term a second time pays only if it has come to stand in a context that says something.
  const isData = expression.kind === "construct" || expression.kind === "primop" || expression.kind === "literal";
  const bindsNothing = isData && (expression.kind === "literal" || areAtoms(expression.arguments));
  if (shared ? bindsNothing : isData || continuation.kind === "stop") {
    return rebuild(simplifier, expression, continuation);
  }
  return simplifier.continueWith(expression, simplifier.scopeFor(expression, shared, origin.inlining), continuation);
}

/** Simplifies a term that may never be evaluated. */
export function simplifyLazily(simplifier: Simplifier, term: Expression, scope: Scope, stop: Stop): Expression {
  const mark = simplifier.floats.length;
  return settleLazily(simplifier, mark, simplifier.run(term, scope, stop));
}

export function simplifyOperand(simplifier: Simplifier, operand: Operand, stop: Stop): Expression {
  const { expression, scope, cast } = operand;
  if (!scope && !operand.shared) return cast ? applyCast(expression, cast) : expression;
  const mark = simplifier.floats.length;
  const result = simplifier.finish(resume(simplifier, operand, simplifier.emptyScope, stop));
  return settleLazily(simplifier, mark, result);
}

function settleLazily(simplifier: Simplifier, mark: number, result: Expression): Expression {
  const { floats } = simplifier;
  if (floats.length === mark) return result;
  const movable = isValue(simplifier, result) && areLazyFloats(simplifier, mark);
  return movable && simplifier.permits("float-binding", null) ? result : closeFloats(simplifier, mark, result);
}

/** Simplifies a term that is certain to be evaluated, so that what it evaluates first may be evaluated outside it. */
export function simplifyStrictly(simplifier: Simplifier, operand: Operand, stop: Stop): Expression {
  const { floats } = simplifier;
  const mark = floats.length;
  if (!operand.scope) return simplifyOperand(simplifier, operand, stop);
  const result = simplifier.finish(resume(simplifier, operand, simplifier.emptyScope, stop));
  // A join point stays inside: its jumps would no longer be in tail position.
  let end = mark;
  while (end < floats.length && floats[end].kind !== "join") end++;
  if (end > mark && !simplifier.permits("strict-argument", null)) end = mark;
  return closeFloats(simplifier, end, result);
}
