/** Simplifies the branches of a `case` that stays, each with what it knows of the scrutinee and with the continuation. */
import { type Alternative, type Case, type Expression, fieldTypes, make, stripCasts } from "@whittle/core-ir";
import { neverReturns } from "../arity/arity.ts";
import { type Continuation, RESULT, selecting } from "../engine/continuation.ts";
import { makeDuplicable } from "../engine/duplicable.ts";
import { caseFloat } from "../engine/floats.ts";
import type { Known, Pattern } from "../engine/known.ts";
import type { Scope } from "../engine/scope.ts";
import type { Simplifier, Step } from "../engine/simplifier.ts";
import { resultType } from "../engine/types.ts";
import { returnsEvaluatedFields } from "../primops/calls.ts";
import { enterAlternative, forget, learnConstructor, patternOf, scrutinise } from "./refinement.ts";
import { buildCase } from "./tidy.ts";

/** Naming the fields of the one constructor that a fallback stands for is not worth it for more fields than this. */
const MOST_FILLED_FIELDS = 8;
const NO_PATTERNS: readonly Pattern[] = [];

export function excludedPatterns(simplifier: Simplifier, scrutinee: Expression): readonly Pattern[] {
  const inner = stripCasts(scrutinee);
  const isUnsafe = scrutinee.kind === "cast" && scrutinee.reason === "unsafe";
  return (inner.kind === "variable" && !isUnsafe && simplifier.known(inner).excluded) || NO_PATTERNS;
}

export function keepCase(
  simplifier: Simplifier,
  scrutinee: Expression,
  node: Case,
  scope: Scope,
  outer: Continuation,
): Step {
  const { alternatives, fallback } = node;
  if (alternatives.length + (fallback ? 1 : 0) !== 1) return keepChoice(simplifier, scrutinee, node, scope, outer);
  const excluded = excludedPatterns(simplifier, scrutinee);
  const { binder, value, refinement } = scrutinise(simplifier, scrutinee, node, scope);
  const pattern = fallback
    ? enterFallback(simplifier, value, excluded, fallback)
    : enterAlternative(simplifier, alternatives[0], scope, value);
  if (pattern?.kind === "constructorAlternative" && returnsEvaluatedFields(scrutinee)) {
    for (const { name } of pattern.fields) (simplifier.locals.get(name) as Known).evaluated = true;
  }
  simplifier.floats.push(caseFloat(scrutinee, binder, pattern, refinement));
  return simplifier.continueWith(fallback ?? alternatives[0].body, scope, outer);
}

function keepChoice(
  simplifier: Simplifier,
  scrutinee: Expression,
  node: Case,
  scope: Scope,
  outer: Continuation,
): Step {
  const type = resultType(node.type, scope, outer);
  const continuationFor = shareContinuation(simplifier, node, scope, outer);
  const excluded = excludedPatterns(simplifier, scrutinee);
  const { binder, value, refinement } = scrutinise(simplifier, scrutinee, node, scope);
  const { definition } = value;
  const alternatives: Alternative[] = [];
  for (const alternative of node.alternatives) {
    const pattern = enterAlternative(simplifier, alternative, scope, value);
    const body = simplifier.simplify(alternative.body, scope, continuationFor(alternative.body));
    alternatives.push(make.withBody(pattern, body));
  }
  value.definition = definition;
  let fallback: Expression | null = null;
  if (node.fallback) {
    const pattern = enterFallback(simplifier, value, excluded.concat(alternatives.map(patternOf)), node.fallback);
    const body = simplifier.simplify(node.fallback, scope, continuationFor(node.fallback));
    if (pattern) alternatives.push(make.withBody(pattern, body));
    else fallback = body;
  }
  if (refinement) forget(refinement);
  return buildCase(simplifier, scrutinee, binder, alternatives, fallback, type);
}

/** Where all branches but one never return, that one gets the continuation as it is, and no join point is needed. */
function shareContinuation(
  simplifier: Simplifier,
  node: Case,
  scope: Scope,
  outer: Continuation,
): (body: Expression) => Continuation {
  if (outer.kind === "stop" || outer.status === "duplicable") return () => outer;
  const bodies = node.alternatives.map(({ body }) => body).concat(node.fallback ?? []);
  const returning = bodies.filter((body) => !neverReturns(simplifier, body, scope));
  if (returning.length > 1) {
    const duplicable = makeDuplicable(simplifier, outer);
    return () => duplicable;
  }
  const binder = simplifier.context.fresh("never", scope.type(node.type));
  const nothing = make.caseOf(node.scrutinee, binder, [], null, resultType(node.type, scope, outer));
  const discard = selecting(nothing, simplifier.emptyScope, RESULT);
  discard.status = "duplicable";
  return (body) => (body === returning[0] ? outer : discard);
}

/** Records what the value is not. If that leaves one constructor, returns a pattern for it. */
function enterFallback(
  simplifier: Simplifier,
  value: Known,
  excluded: readonly Pattern[],
  body: Expression,
): Alternative | null {
  const { context } = simplifier;
  const { type } = value.binder;
  value.excluded = excluded;
  if (type.kind !== "typeConstructor") return null;
  const data = context.lookupType(type.name);
  if (data?.kind !== "data" || data.isClass || data.constructors.length !== excluded.length + 1) return null;
  const taken = new Set(excluded);
  const last = data.constructors.find(({ name }) => !taken.has(name));
  if (!last || last.existentials.length > 0 || last.fields.length > MOST_FILLED_FIELDS) return null;
  if (!simplifier.permits("fill-in-constructor", value.binder)) return null;
  const types = fieldTypes(context.lookupConstructor(last.name), type.arguments);
  const binders = types.map((field) => context.fresh("field", field));
  const fields = binders.map((field) => simplifier.declare(field));
  learnConstructor(simplifier, value, last.name, [], fields);
  return make.constructorAlternative(last.name, [], binders, body);
}
