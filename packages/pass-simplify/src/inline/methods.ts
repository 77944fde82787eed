/**
 * Selects a method or superclass from a known dictionary, without building or inlining the dictionary.
 *
 *   compare @(List a) (ordList @a d)  ==>  ordList$compare @a d
 *
 * On an unknown dictionary the selector stays a call: taking the dictionary apart would make every closure that uses
 * several methods hold each of them.
 */
import { fieldCasts, mayTakeFields, viewOf } from "../case/constructor-view.ts";
import { openInstance } from "../case/known-constructor.ts";
import { type Continuation, realUse } from "../engine/continuation.ts";
import type { Known } from "../engine/known.ts";
import { resume } from "../engine/operands.ts";
import { operand, type Scope } from "../engine/scope.ts";
import type { Simplifier, Step } from "../engine/simplifier.ts";
import { keepCall, simplifyArguments } from "./arguments.ts";

/** The position of the field that a selector picks. It is -1 for a class with one method, whose selector is a cast. */
export function selectedField(method: Known): number {
  const definition = method.definition ?? method.imported?.value;
  const body = definition?.kind === "lambda" ? definition.body : null;
  const only = body?.kind === "case" ? body.alternatives[0] : null;
  if (only?.kind !== "constructorAlternative" || only.body.kind !== "variable") return -1;
  const { name } = only.body;
  return only.fields.findIndex((field) => field.name === name);
}

export function selectMethod(
  simplifier: Simplifier,
  method: Known,
  index: number,
  origin: Scope,
  given: Continuation,
): Step {
  const call = simplifyArguments(simplifier, given, [0], null);
  const use = realUse(call);
  if (simplifier.mode === "pattern" || use.kind !== "apply" || use.argument.kind === "type" || use.argument.scope) {
    return keepCall(simplifier, method, call);
  }
  const view = viewOf(simplifier, use.argument.expression);
  if (view?.value.kind !== "construct" || !mayTakeFields(view)) return keepCall(simplifier, method, call);
  const casts = view.cast && fieldCasts(simplifier, view.value.name, [], view.cast);
  const subject = { name: method.term.name, span: use.span };
  if ((view.cast && !casts) || !simplifier.spend(1) || !simplifier.permits("select-method", subject)) {
    return keepCall(simplifier, method, call);
  }
  const scope = view.instance && openInstance(simplifier, view.instance, origin, use.span);
  return resume(simplifier, operand(view.value.arguments[index], scope, casts?.[index]), origin, use.next);
}
