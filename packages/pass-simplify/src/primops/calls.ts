/** Simplifies a primop: folds it if it can, and carries out those that are hints to the optimiser. */
import {
  type Expression,
  foldPrimop,
  isSpeculatable,
  make,
  type PrimopCall,
  primopSignature,
  primops,
  stateType,
  stripCasts,
  stripErased,
  worldTokenType,
} from "@whittle/core-ir";
import { isEvaluated } from "../binding/values.ts";
import { isAtom } from "../engine/atoms.ts";
import { ARGUMENT, applying, applyingAll, type Continuation } from "../engine/continuation.ts";
import { caseFloat } from "../engine/floats.ts";
import { resume, simplifyLazily, simplifyStrictly } from "../engine/operands.ts";
import { operand, type Scope } from "../engine/scope.ts";
import type { Simplifier, Step } from "../engine/simplifier.ts";
import { rebuild } from "../engine/step.ts";
import { abandon, evaluateFirst } from "../inline/arguments.ts";
import { inline } from "../inline/calls.ts";
import { bestUnfolding } from "../inline/decide.ts";
import { byIdentity } from "./identities.ts";
import { onKnownData } from "./known-data.ts";

export function simplifyPrimop(
  simplifier: Simplifier,
  term: PrimopCall,
  scope: Scope,
  continuation: Continuation,
): Step {
  const { name } = term;
  if (name === "runRW#" && !makesToken(term) && simplifier.hasReached(1) && simplifier.permits("run-state", null)) {
    return runState(simplifier, term.arguments[0], scope, continuation);
  }
  const { strict } = primopSignature(name);
  const values: Expression[] = [];
  for (let index = 0; index < term.arguments.length; index++) {
    const value = term.arguments[index];
    if (strict[index]) values.push(simplifyStrictly(simplifier, operand(value, scope), ARGUMENT));
    else values.push(simplifyLazily(simplifier, value, scope, ARGUMENT));
  }
  if (name === "inline#" && simplifier.mode === "normal" && simplifier.permits("inline-hint", null)) {
    return inlineOnRequest(simplifier, values[0], scope, continuation);
  }
  const types = scope.types(term.typeArguments);
  const call = make.primop(name, types, values);
  const folded = fold(simplifier, call);
  if (folded && simplifier.permits("fold-primop", null, name))
    return resume(simplifier, operand(folded, null), scope, continuation);
  if (primops[name].effect === "diverges") return abandon(simplifier, call, continuation);
  if (!strict.includes(true)) return rebuild(simplifier, call, continuation);
  const isThunk = (value: Expression, index: number) => strict[index] && !isAtom(value) && !isSpeculatable(value);
  const evaluated = values.map((value, index) => (isThunk(value, index) ? evaluateFirst(simplifier, value) : value));
  return rebuild(simplifier, make.primop(name, types, evaluated), continuation);
}

function fold(simplifier: Simplifier, call: PrimopCall): Expression | null {
  const { name, typeArguments: types, arguments: values } = call;
  if (name !== "seq#") return foldPrimop(name, values) ?? byIdentity(simplifier, call) ?? onKnownData(simplifier, call);
  return isEvaluated(simplifier, values[0])
    ? make.tuple([stateType(types[1]), types[0]], [values[1], values[0]])
    : null;
}

function makesToken({ arguments: [action] }: PrimopCall): boolean {
  if (action.kind !== "lambda" || action.body.kind !== "variable") return false;
  return action.parameters.length === 1 && action.parameters[0].name === action.body.name;
}

/**
 *   runRW# (\s -> body)  ==>  case runRW# (\t -> t) of s -> body
 *
 * What is left of the primop only makes a token that no other run shares. The body is out from under the lambda, so the
 * code that uses its result can move into it, join points included, and the analyses see what it returns.
 */
function runState(simplifier: Simplifier, action: Expression, scope: Scope, continuation: Continuation): Step {
  const [given, token] = ["world", "token"].map((stem) =>
    simplifier.declare(simplifier.context.fresh(stem, worldTokenType)),
  );
  const maker = make.primop("runRW#", [worldTokenType], [make.lambda([given.binder], given.term)]);
  simplifier.floats.push(caseFloat(maker, token.binder));
  return simplifier.continueWith(action, scope, applying(operand(token.term, null), null, continuation));
}

function inlineOnRequest(simplifier: Simplifier, value: Expression, scope: Scope, continuation: Continuation): Step {
  const callee = value.kind === "apply" ? value.callee : value;
  const known = callee.kind === "variable" || callee.kind === "global" ? simplifier.known(callee) : null;
  const isAllowed = known && known.arity > 0 && known.binder.pragmas?.inline?.mode !== "noinline" && !known.loopBreaker;
  const unfolding = isAllowed ? bestUnfolding(simplifier, known) : null;
  if (!known || !unfolding) return resume(simplifier, operand(value, null), scope, continuation);
  const call = value.kind === "apply" ? applyingAll(value.arguments, null, value.span, continuation) : continuation;
  return inline(simplifier, known, { unfolding, why: "it is the argument of `inline`" }, scope, call);
}

/** They give back an argument, or call one, so they do whatever that does. */
const TRANSPARENT: ReadonlySet<string> = new Set(["lazy#", "noinline#", "inline#", "runRW#"]);

/** If its result is not used, it need not be run. */
export function isDiscardable(simplifier: Simplifier, call: PrimopCall): boolean {
  const { effect } = primops[call.name];
  if (TRANSPARENT.has(call.name)) return call.name === "runRW#" && makesToken(call);
  if (effect !== "pure" && effect !== "canFail") return false;
  const { strict } = primopSignature(call.name);
  return call.arguments.every((value, index) => {
    const inner = stripErased(value);
    return (
      !strict[index] || (inner.kind === "primop" ? isDiscardable(simplifier, inner) : isEvaluated(simplifier, value))
    );
  });
}

/** The components of its result are lifted, but never thunks. */
export function returnsEvaluatedFields(scrutinee: Expression): boolean {
  const call = stripCasts(scrutinee);
  return (
    call.kind === "primop" &&
    (call.name === "seq#" || call.name === "quotRemInteger#" || call.name === "divModInteger#")
  );
}
