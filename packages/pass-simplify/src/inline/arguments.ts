/** Simplifies the arguments of a call, and finishes a call that is not inlined. */
import { type Argument, type Expression, isLifted, make, primops, type Signature } from "@whittle/core-ir";
import { isValue } from "../binding/values.ts";
import {
  ARGUMENT,
  afterArguments,
  applying,
  type Continuation,
  PATTERN,
  valueArgumentCount,
} from "../engine/continuation.ts";
import { caseFloat } from "../engine/floats.ts";
import type { Known } from "../engine/known.ts";
import { simplifyOperand, simplifyStrictly } from "../engine/operands.ts";
import { type Operand, operand, resolve } from "../engine/scope.ts";
import type { Simplifier, Step } from "../engine/simplifier.ts";
import { rebuild } from "../engine/step.ts";
import { resultType, typeOfOutput } from "../engine/types.ts";
import { callInBranches } from "./branching-argument.ts";

/** The callee's signature, if it says anything about this call. An argument of `error` is best left a thunk. */
export function signatureAt({ signature }: Known, call: Continuation): Signature | null {
  return signature && !signature.diverges && valueArgumentCount(call) >= signature.arguments.length ? signature : null;
}

/** The same continuation with the value arguments at these positions simplified, for a rule or a method to look at. */
export function simplifyArguments(
  simplifier: Simplifier,
  call: Continuation,
  positions: readonly number[],
  signature: Signature | null,
  position = 0,
): Continuation {
  if (call.kind !== "apply" || positions.every((wanted) => wanted < position)) return call;
  let { argument } = call;
  if (argument.kind !== "type" && positions.includes(position)) {
    const simplify = signature?.arguments[position]?.strict ? simplifyStrictly : simplifyOperand;
    argument = operand(simplify(simplifier, argument, PATTERN), null);
  }
  const next = position + (argument.kind === "type" ? 0 : 1);
  return applying(argument, call.span, simplifyArguments(simplifier, call.next, positions, signature, next));
}

/** Until phase 1 a call stays in one piece, which a rule can match and `float-out` can share. */
export function keepCall(simplifier: Simplifier, known: Known, call: Continuation): Step {
  if (call.kind !== "apply" && !known.diverges) return rebuild(simplifier, known.term, call);
  const signature = signatureAt(known, call);
  const stop = known.rules.length > 0 ? PATTERN : ARGUMENT;
  const diverges = known.diverges && valueArgumentCount(call) >= known.arity;
  const values: Argument[] = [];
  let rest = call;
  let choice = -1;
  for (let position = 0; rest.kind === "apply"; rest = rest.next) {
    const { argument } = rest;
    if (argument.kind === "type") {
      values.push(argument);
      continue;
    }
    if (diverges && position === known.arity) break;
    const isStrict = signature?.arguments[position]?.strict && !isPlain(argument) && simplifier.hasReached(1);
    const value = (isStrict ? simplifyStrictly : simplifyOperand)(simplifier, argument, stop);
    if (value.kind === "case" && signature?.arguments[position]?.strict) choice = values.length;
    values.push(isStrict ? evaluateLate(simplifier, value, call) : value);
    position++;
  }
  const inBranches = choice >= 0 && simplifier.mode === "normal" && callInBranches(simplifier, known, values, choice);
  if (inBranches) return rebuild(simplifier, inBranches, rest);
  const term = make.apply(known.term, values, call.kind === "apply" ? call.span : null);
  return diverges ? abandon(simplifier, term, rest) : rebuild(simplifier, term, rest);
}

/** Nothing can be taken out of it, whatever the phase. */
function isPlain(argument: Operand): boolean {
  const { expression, scope } = resolve(argument);
  return expression.kind === "variable" && scope?.meaning(expression.name)?.kind !== "operand";
}

/** In the last phase no rule is left that wants to see a strict argument in place, so it is computed first. */
function evaluateLate(simplifier: Simplifier, argument: Expression, call: Continuation): Expression {
  const outer = afterArguments(call);
  if (isValue(simplifier, argument) || (outer.kind === "stop" && outer.place === "pattern")) return argument;
  const isWord = argument.kind !== "apply" && !isLifted(typeOfOutput(simplifier, argument));
  return !isWord && simplifier.hasReached(0) ? evaluateFirst(simplifier, argument) : argument;
}

/** Evaluates a simplified term before the call that it is an argument of, and returns its name. */
export function evaluateFirst(simplifier: Simplifier, argument: Expression): Expression {
  if (!simplifier.permits("strict-argument", null)) return argument;
  const known = simplifier.declare(simplifier.context.fresh("value", typeOfOutput(simplifier, argument)));
  known.evaluated = true;
  simplifier.floats.push(caseFloat(argument, known.binder));
  return known.term;
}

/** Throws away the continuation of a term that never returns. */
export function abandon(simplifier: Simplifier, term: Expression, continuation: Continuation): Step {
  if (continuation.kind === "stop") return term;
  const isPrimop = term.kind === "primop" && primops[term.name].effect === "diverges";
  const isBare = continuation.kind === "select" && !continuation.node.fallback && !continuation.node.alternatives[0];
  if ((isBare && !isPrimop) || !simplifier.permits("never-returns", null))
    return rebuild(simplifier, term, continuation);
  const own = typeOfOutput(simplifier, term);
  const type = resultType(own, null, continuation);
  if (isPrimop) return make.primop(term.name, [...term.typeArguments.slice(0, -1), type], term.arguments);
  return make.caseOf(term, simplifier.context.fresh("never", own), [], null, type);
}
