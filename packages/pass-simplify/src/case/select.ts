/**
 * Simplifies a `case`: first its scrutinee, with the branches as the continuation, and then whatever choice is left.
 * Branches that cannot be taken go, and so does a `case` that has nothing to evaluate and nothing to choose.
 */
import { type Case, type Expression, isLifted, isSpeculatable, make } from "@whittle/core-ir";
import { bindSimplified } from "../binding/lets.ts";
import { isEvaluated } from "../binding/values.ts";
import { type Continuation, type Select, selecting } from "../engine/continuation.ts";
import { caseFloat } from "../engine/floats.ts";
import { operand, type Scope } from "../engine/scope.ts";
import type { Simplifier, Step } from "../engine/simplifier.ts";
import { occursOnce } from "../occurrence/occurrence.ts";
import { isDiscardable } from "../primops/calls.ts";
import { excludedPatterns, keepCase } from "./branches.ts";
import { type View, viewOf } from "./constructor-view.ts";
import { alternativeFor, scopeOfBranches, selectKnown } from "./known-constructor.ts";
import { patternOf } from "./refinement.ts";
import { rescrutinised } from "./scrutinees.ts";

export function simplifyCase(simplifier: Simplifier, node: Case, scope: Scope, continuation: Continuation): Step {
  const { binder, alternatives, fallback, scrutinee } = node;
  if (fallback && scope.occurrence(binder.name).dropped) return simplifier.continueWith(fallback, scope, continuation);
  let branches = node;
  // Merged before the scrutinee is simplified, so that case-of-case sees the real branches.
  if (alternatives.length === 0 && fallback?.kind === "case" && scope.isDead(fallback.binder.name)) {
    const again = fallback.scrutinee.kind === "variable" && fallback.scrutinee.name === binder.name;
    if (again && simplifier.permits("merge-cases", binder)) {
      const named = scope.occurrence(binder.name).count === 1 ? fallback.binder : binder;
      branches = make.caseOf(scrutinee, named, fallback.alternatives, fallback.fallback, node.type);
    }
  }
  return simplifier.continueWith(scrutinee, scope, selecting(branches, scope, continuation));
}

/** Goes on with the branches of a `case` whose scrutinee is simplified. */
export function select(simplifier: Simplifier, scrutinee: Expression, selection: Select): Step {
  const view = viewOf(simplifier, scrutinee);
  const taken = view ? selectKnown(simplifier, scrutinee, view, selection) : undefined;
  if (taken !== undefined) return taken;
  const { node, next, shared } = selection;
  const scope = scopeOfBranches(selection);
  if (shared) {
    const { binder, term } = simplifier.declare(simplifier.renamed(node.binder, scope));
    simplifier.floats.push(caseFloat(scrutinee, binder));
    return make.jump(shared.name, [term], node.type);
  }
  const isChoice = scrutinee.kind === "primop" && node.alternatives.length > 0 && scope.isDead(node.binder.name);
  const direct = isChoice ? rescrutinised(simplifier, scrutinee, node) : null;
  if (direct && simplifier.permits("scrutinise-directly", node.binder)) {
    return select(simplifier, direct.scrutinee, selecting(direct, scope, next));
  }
  const possible = possibleBranches(simplifier, scrutinee, view, node);
  const body = soleBranch(possible, scope);
  if (body && bindWithoutCase(simplifier, scrutinee, possible, scope))
    return simplifier.continueWith(body, scope, next);
  return keepCase(simplifier, scrutinee, possible, scope, next);
}

function possibleBranches(simplifier: Simplifier, scrutinee: Expression, view: View | null, node: Case): Case {
  let { alternatives, fallback } = node;
  if (alternatives.length === 0) return node;
  const excluded = excludedPatterns(simplifier, scrutinee);
  if (view?.value.kind === "construct" && !view.cast) {
    const only = alternativeFor(node, view.value.name);
    alternatives = only ? [only] : [];
    if (only) fallback = null;
  } else if (excluded.length > 0) {
    alternatives = alternatives.filter((alternative) => !excluded.includes(patternOf(alternative)));
  }
  const first = alternatives[0];
  if (fallback && first?.kind === "constructorAlternative") {
    const { constructors } = simplifier.context.lookupConstructor(first.name).type;
    if (alternatives.length + excluded.length >= constructors.length) fallback = null;
  }
  const same = alternatives.length === node.alternatives.length && fallback === node.fallback;
  if (same || !simplifier.permits("impossible-branch", node.binder)) return node;
  return make.caseOf(node.scrutinee, node.binder, alternatives, fallback, node.type);
}

/** The body of the only branch, if that uses nothing of its pattern. */
function soleBranch({ alternatives, fallback }: Case, scope: Scope): Expression | null {
  if (alternatives.length === 0) return fallback;
  if (fallback || alternatives.length > 1) return null;
  const only = alternatives[0];
  if (only.kind === "literalAlternative") return only.body;
  return only.typeVariables.length === 0 && only.fields.every(({ name }) => scope.isDead(name)) ? only.body : null;
}

/** Binds the case binder in some cheaper way, if the scrutinee need not be evaluated here. */
function bindWithoutCase(simplifier: Simplifier, scrutinee: Expression, { binder }: Case, scope: Scope): boolean {
  const occurrence = scope.occurrence(binder.name);
  if (isEvaluated(simplifier, scrutinee)) {
    if (!simplifier.permits("case-to-let", binder)) return false;
    if (occurrence.count > 0) bindSimplified(simplifier, binder, scope, scrutinee, occurrence);
    return true;
  }
  if (scrutinee.kind !== "primop") return false;
  if (occurrence.count === 0) return isDiscardable(simplifier, scrutinee) && simplifier.permits("dead-binding", binder);
  if (!occursOnce(occurrence) || isLifted(binder.type) || !isSpeculatable(scrutinee)) return false;
  if (!simplifier.permits("inline-once", binder)) return false;
  scope.define(binder.name, operand(scrutinee, null));
  return true;
}
