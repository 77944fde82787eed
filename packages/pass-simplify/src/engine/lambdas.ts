/**
 * Beta reduction, and lambdas that stay.
 *
 *   (\x -> body) argument  ==>  let x = argument in body
 */
import { type Lambda, make, type Parameter } from "@whittle/core-ir";
import { buildLambda } from "../arity/eta.ts";
import { bindOperand } from "../binding/lets.ts";
import { type Occurrence, UNKNOWN_OCCURRENCE } from "../occurrence/occurrence.ts";
import { isOneShot } from "./atoms.ts";
import { type Continuation, RESULT } from "./continuation.ts";
import type { Scope } from "./scope.ts";
import type { Simplifier, Step } from "./simplifier.ts";
import { rebuild } from "./step.ts";

export function simplifyLambda(simplifier: Simplifier, lambda: Lambda, scope: Scope, continuation: Continuation): Step {
  const { parameters, body } = lambda;
  let supplied = 0;
  let rest = continuation;
  for (; supplied < parameters.length && rest.kind === "apply"; rest = rest.next) supplied++;
  if (supplied === 0 || !simplifier.permits("beta", null)) {
    const kept: Parameter[] = [];
    for (const parameter of parameters) kept.push(simplifier.keepParameter(parameter, scope));
    return rebuild(simplifier, buildLambda(simplifier, kept, simplifier.simplify(body, scope, RESULT)), continuation);
  }
  // The analysis saw all the parameters arrive together. Those that come early are used inside the rest of the lambda.
  let underLambda = false;
  for (let index = supplied; index < parameters.length; index++) {
    const parameter = parameters[index];
    if (parameter.kind === "binder" && !isOneShot(parameter, isRunAtOnce(rest))) underLambda = true;
  }
  let call = continuation;
  for (let index = 0; index < supplied && call.kind === "apply"; index++, call = call.next) {
    const parameter = parameters[index];
    const { argument } = call;
    if (argument.kind === "type") scope.defineType(parameter.name, argument.type);
    else if (parameter.kind === "binder") {
      const occurrence = scope.occurrence(parameter.name);
      bindOperand(simplifier, parameter, scope, argument, underLambda ? insideLambda(occurrence) : occurrence);
    }
  }
  const remaining = supplied === parameters.length ? body : make.lambda(parameters.slice(supplied), body);
  return simplifier.continueWith(remaining, scope, rest);
}

/** An action that is named or passed on may be run many times, so the state hack is not trusted with its arguments. */
function isRunAtOnce(continuation: Continuation): boolean {
  let rest = continuation;
  while (rest.kind === "coerce") rest = rest.next;
  return rest.kind !== "stop" || rest.place === "result";
}

function insideLambda(occurrence: Readonly<Occurrence>): Readonly<Occurrence> {
  if (occurrence.count === 0 || occurrence.insideLambda) return occurrence;
  return occurrence.count === 1 ? { ...occurrence, insideLambda: true } : UNKNOWN_OCCURRENCE;
}
