/**
 * Decides for each binding whether it moves to its use or stays.
 *
 * One that is used once moves before it is simplified, so that it is simplified only once, in the context of its use.
 * After it is simplified, an atom replaces its variable everywhere, and something small that each branch uses at most
 * once is copied into those branches, which spares the others its allocation.
 */
import {
  type Binder,
  type Binding,
  countValues,
  type Expression,
  isLifted,
  type Let,
  type Letrec,
  make,
  stripCasts,
} from "@whittle/core-ir";
import { isAtom, isFunction } from "../engine/atoms.ts";
import { applyCast } from "../engine/casts.ts";
import { BINDING, type Continuation } from "../engine/continuation.ts";
import type { Float } from "../engine/floats.ts";
import type { Known } from "../engine/known.ts";
import { simplifyLazily, simplifyOperand } from "../engine/operands.ts";
import { type Operand, operand, resolve, type Scope, sharedOperand } from "../engine/scope.ts";
import type { Simplifier, Step } from "../engine/simplifier.ts";
import { costsAtMost } from "../inline/cost.ts";
import { type Component, type Occurrence, occursOnce } from "../occurrence/occurrence.ts";
import { bindFunctionsAsJoins, componentsOf } from "./joins.ts";
import { bindValue, isEvaluated, learnDefinition, nameParts, prepareValue, splitsAtCast } from "./values.ts";

/** The most code that is added by copying a binding into the branches that use it. */
const BRANCH_COPY_COST = 120;

export function simplifyLet(simplifier: Simplifier, term: Let, scope: Scope, continuation: Continuation): Step {
  const { binding, body } = term;
  const { binder, value } = binding;
  const occurrence = scope.occurrence(binder.name);
  if (occurrence.dropped) return simplifier.continueWith(body, scope, continuation);
  if (occurrence.becomesJoin) {
    const group: Component<Binding> = { kind: "single", members: [binding], loopBreakers: new Set() };
    return simplifier.continueWith(body, scope, bindFunctionsAsJoins(simplifier, group, scope, continuation));
  }
  const isForcedNext =
    body.kind === "case" && body.scrutinee.kind === "variable" && body.scrutinee.name === binder.name;
  if (isForcedNext && occurrence.count > 1 && isThunk(value) && simplifier.permits("let-to-case", binder)) {
    return simplifier.continueWith(make.caseOf(value, binder, [], body, body.type), scope, continuation);
  }
  bindInput(simplifier, binding, scope);
  return simplifier.continueWith(body, scope, continuation);
}

function isThunk(value: Expression): boolean {
  const { kind } = stripCasts(value);
  return kind !== "lambda" && kind !== "construct" && kind !== "literal" && !isAtom(value);
}

function bindInput(simplifier: Simplifier, { binder, value }: Binding, scope: Scope): void {
  const occurrence = scope.occurrence(binder.name);
  const source = resolve(operand(value, scope));
  if (mayMove(simplifier, binder, source, occurrence) && simplifier.permits("inline-once", binder)) {
    scope.define(binder.name, source);
    return;
  }
  const simplified = simplifyLazily(simplifier, value, scope, BINDING);
  if (isAtom(simplified) && !simplifier.permits("inline-atom", binder))
    keepBinding(simplifier, binder, scope, simplified);
  else bindSimplified(simplifier, binder, scope, simplified, occurrence);
}

/** Binds a parameter or a field, as part of a rewrite that was already permitted. */
export function bindOperand(
  simplifier: Simplifier,
  binder: Binder,
  scope: Scope,
  argument: Operand,
  occurrence: Readonly<Occurrence>,
): void {
  if (occurrence.count === 0) return;
  const source = resolve(argument);
  if (mayMove(simplifier, binder, source, occurrence)) scope.define(binder.name, source);
  else bindSimplified(simplifier, binder, scope, simplifyOperand(simplifier, source, BINDING), occurrence);
}

export function mayInline(simplifier: Simplifier, { pragmas }: Binder): boolean {
  return !pragmas?.inline || simplifier.isActive(pragmas.inline.activation);
}

/** A function may move under a lambda to where it is called, since building it is no work. */
function mayMove(simplifier: Simplifier, binder: Binder, source: Operand, occurrence: Readonly<Occurrence>): boolean {
  if (occurrence.count !== 1) return false;
  const { expression } = source;
  const isFree = expression.kind === "literal" || (occurrence.called && isFunction(expression));
  return (!occurrence.insideLambda || isFree) && mayInline(simplifier, binder);
}

export function bindSimplified(
  simplifier: Simplifier,
  binder: Binder,
  scope: Scope,
  value: Expression,
  occurrence: Readonly<Occurrence>,
): void {
  if (isAtom(value)) defineAtom(simplifier, binder, scope, value);
  else if (occursOnce(occurrence) && mayInline(simplifier, binder)) scope.define(binder.name, operand(value, null));
  else if (value.kind === "construct" && !isLifted(scope.type(binder.type))) {
    scope.define(binder.name, sharedOperand(nameParts(simplifier, value)));
  } else if (isCopiedToBranches(simplifier, binder, value, occurrence)) scope.define(binder.name, sharedOperand(value));
  else keepBinding(simplifier, binder, scope, value);
}

function isCopiedToBranches(
  simplifier: Simplifier,
  binder: Binder,
  value: Expression,
  occurrence: Readonly<Occurrence>,
): boolean {
  if (!occurrence.oncePerPath || occurrence.insideLambda || occurrence.count < 2) return false;
  if (value.kind === "literal" || simplifier.mode === "exhausted" || !mayInline(simplifier, binder)) return false;
  return costsAtMost(value, BRANCH_COPY_COST / occurrence.count) && simplifier.permits("inline-branches", binder);
}

function keepBinding(simplifier: Simplifier, binder: Binder, scope: Scope, value: Expression): void {
  defineAtom(simplifier, binder, scope, bindValue(simplifier, simplifier.renamed(binder, scope), value));
}

export function defineAtom(simplifier: Simplifier, binder: Binder, scope: Scope, atom: Expression): void {
  const isName = atom.kind === "variable" || atom.kind === "global";
  scope.define(binder.name, isName ? simplifier.known(atom) : operand(atom, null));
}

export function simplifyLetrec(simplifier: Simplifier, term: Letrec, scope: Scope, outer: Continuation): Step {
  let continuation = outer;
  for (const component of componentsOf(term.bindings, scope)) {
    if (component.kind === "single") bindInput(simplifier, component.members[0], scope);
    else if (component.kind === "recursive") bindRecursive(simplifier, component, scope);
    else if (component.kind === "joins")
      continuation = bindFunctionsAsJoins(simplifier, component, scope, continuation);
    else for (const { binder } of component.members) scope.define(binder.name, { kind: "movedLoop", component });
  }
  return simplifier.continueWith(term.body, scope, continuation);
}

/** All that floats out of the right-hand sides joins the group. The next analysis sorts it out again. */
function bindRecursive(simplifier: Simplifier, { members, loopBreakers }: Component<Binding>, scope: Scope): void {
  const { floats } = simplifier;
  const mark = floats.length;
  const breakers = new Map<Binding, Known>();
  for (const member of members) {
    if (!loopBreakers.has(member)) continue;
    const known = simplifier.keep(member.binder, scope);
    const value = stripCasts(member.value);
    known.loopBreaker = true;
    known.arity = value.kind === "lambda" ? countValues(value.parameters) : 0;
    known.evaluated = known.arity > 0;
    breakers.set(member, known);
  }
  for (const member of members) {
    const known = breakers.get(member);
    if (known) bindLoopBreaker(simplifier, known, simplifyLazily(simplifier, member.value, scope, BINDING));
    else bindInput(simplifier, member, scope);
  }
  const bindings: Binding[] = [];
  const computations: Float[] = [];
  for (const float of floats.splice(mark)) {
    if (float.kind === "let") bindings.push(float.binding);
    else if (float.kind === "letrec") bindings.push(...float.bindings);
    else computations.push(float);
  }
  floats.push(...computations, { kind: "letrec", bindings });
}

function bindLoopBreaker(simplifier: Simplifier, known: Known, simplified: Expression): void {
  let { binder } = known;
  let value = prepareValue(simplifier, known, simplified);
  const splits = value.kind === "cast" && isFunction(value) && splitsAtCast(simplifier, binder, value);
  if (splits && value.kind === "cast" && simplifier.permits("split-cast", binder)) {
    const name = simplifier.nameFor(binder.name, simplifier.emptyScope);
    const inner = simplifier.declare(make.binder(name, value.from, binder.span, binder.pragmas));
    inner.loopBreaker = true;
    learnDefinition(simplifier, inner, value.expression);
    simplifier.floats.push({ kind: "let", binding: make.binding(inner.binder, value.expression) });
    value = applyCast(inner.term, value);
    binder = make.binder(binder.name, binder.type, binder.span);
    known.binder = binder;
    known.loopBreaker = false;
  }
  learnDefinition(simplifier, known, value);
  known.evaluated = isEvaluated(simplifier, value);
  simplifier.floats.push({ kind: "let", binding: make.binding(binder, value) });
}
