/**
 * Takes the branch of a `case` whose scrutinee is known, and binds its fields. Nothing is built unless the case binder
 * is used.
 *
 *   case Just (f a) of { Nothing -> n; Just x -> body }  ==>  let x = f a in body
 *
 * A known value for which there is no branch cannot occur, so that code is unreachable.
 */
import {
  type Alternative,
  type Case,
  type Construct,
  type Expression,
  make,
  type Span,
  type Type,
} from "@whittle/core-ir";
import { bindOperand, bindSimplified, defineAtom } from "../binding/lets.ts";
import { nameParts, nameValue } from "../binding/values.ts";
import { applyCast, castOperand } from "../engine/casts.ts";
import type { Select } from "../engine/continuation.ts";
import { instanceOf } from "../engine/duplicable.ts";
import type { Pattern } from "../engine/known.ts";
import { type Coercion, operand, Scope } from "../engine/scope.ts";
import type { Simplifier, Step } from "../engine/simplifier.ts";
import { resultType } from "../engine/types.ts";
import { NO_OCCURRENCES } from "../occurrence/occurrence.ts";
import { fieldCasts, type Instance, mayTakeFields, type View, viewOf } from "./constructor-view.ts";
import { patternOf } from "./refinement.ts";

export function scopeOfBranches({ status, scope }: Select): Scope {
  return status === "duplicable" ? instanceOf(scope) : scope;
}

export function alternativeFor({ alternatives }: Case, pattern: Pattern): Alternative | null {
  for (const alternative of alternatives) if (patternOf(alternative) === pattern) return alternative;
  return null;
}

/** For a constructor that is not simplified yet, so that each field is simplified only where it is used. */
export function selectFromInput(
  simplifier: Simplifier,
  value: Construct,
  valueScope: Scope,
  selection: Select,
): Step | undefined {
  const { binder } = selection.node;
  if (!selection.scope.isDead(binder.name) || !simplifier.permits("known-constructor", binder)) return undefined;
  return takeBranch(simplifier, value, valueScope, null, selection, scopeOfBranches(selection));
}

/** Undefined if the branch cannot be taken. */
export function selectKnown(
  simplifier: Simplifier,
  scrutinee: Expression,
  view: View,
  selection: Select,
): Step | undefined {
  const { binder } = selection.node;
  const { value, cast } = view;
  if (value.kind === "literal" ? value.sort === "string" || cast : !mayTakeFields(view)) return undefined;
  if (value.kind === "construct" && cast && !fieldCasts(simplifier, value.name, [], cast)) return undefined;
  if (!simplifier.permits("known-constructor", binder)) return undefined;
  const scope = scopeOfBranches(selection);
  let named = view;
  if (!scope.isDead(binder.name)) {
    const inner = scrutinee.kind === "cast" ? scrutinee.expression : scrutinee;
    const whole = applyCast(nameParts(simplifier, inner), scrutinee.kind === "cast" ? scrutinee : null);
    named = viewOf(simplifier, whole) as View;
    bindSimplified(simplifier, binder, scope, whole, scope.occurrence(binder.name));
  }
  const valueScope = named.instance && openInstance(simplifier, named.instance, scope, null);
  return takeBranch(simplifier, named.value, valueScope, named.cast, selection, scope);
}

/** The scope in which the fields of an instance are to be read. */
export function openInstance(simplifier: Simplifier, instance: Instance, origin: Scope, site: Span | null): Scope {
  const scope = new Scope(NO_OCCURRENCES, true, origin.inlining, site);
  for (const [index, parameter] of instance.parameters.entries()) {
    const argument = instance.arguments[index];
    if (argument.kind === "type") scope.defineType(parameter.name, argument.type);
    else if (parameter.kind === "binder")
      defineAtom(simplifier, parameter, scope, nameValue(simplifier, argument, "dictionary"));
  }
  return scope;
}

function takeBranch(
  simplifier: Simplifier,
  value: View["value"],
  valueScope: Scope | null,
  cast: Coercion | null,
  { node, next }: Select,
  scope: Scope,
): Step {
  const alternative = alternativeFor(node, value.kind === "construct" ? value.name : (value.value as bigint));
  const body = alternative?.body ?? node.fallback;
  if (!body) return make.unreachable(resultType(node.type, scope, next));
  if (alternative?.kind === "constructorAlternative" && value.kind === "construct") {
    const { typeVariables, fields } = alternative;
    let existentials: readonly Type[] = [];
    if (typeVariables.length > 0) {
      existentials = value.typeArguments.slice(-typeVariables.length).map((type) => valueScope?.type(type) ?? type);
      for (const [index, variable] of typeVariables.entries()) scope.defineType(variable.name, existentials[index]);
    }
    const casts = cast && fieldCasts(simplifier, value.name, existentials, cast);
    for (let index = 0; index < fields.length; index++) {
      const occurrence = scope.occurrence(fields[index].name);
      if (occurrence.count === 0) continue;
      const field = castOperand(operand(value.arguments[index], valueScope), casts?.[index] ?? null);
      bindOperand(simplifier, fields[index], scope, field, occurrence);
    }
  }
  return simplifier.continueWith(body, scope, next);
}
