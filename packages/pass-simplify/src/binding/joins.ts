/**
 * Join points and jumps. The continuation of a `join` moves into its points, so a jump throws its own away.
 *
 *   case (join j x = e in ... jump j a ...) of alternatives
 *     ==>  join j x = case e of alternatives in ... jump j a ...
 */
import {
  type Argument,
  type Binding,
  type Expression,
  type Join,
  type JoinPoint,
  make,
  type Name,
  type Parameter,
  type Type,
} from "@whittle/core-ir";
import { ARGUMENT, type Continuation, RESULT } from "../engine/continuation.ts";
import { makeDuplicable } from "../engine/duplicable.ts";
import { type Label, label } from "../engine/known.ts";
import { simplifyLazily } from "../engine/operands.ts";
import { operand, Scope } from "../engine/scope.ts";
import type { Simplifier, Step } from "../engine/simplifier.ts";
import { resultType, typeAfterParameters } from "../engine/types.ts";
import { inlinesJoin } from "../inline/decide.ts";
import { Unfolding } from "../inline/unfolding.ts";
import { subjectOf } from "../occurrence/analyse.ts";
import type { Component } from "../occurrence/occurrence.ts";
import { bindOperand } from "./lets.ts";

/** A group that the analysis did not split is one cycle, in which nothing is inlined. */
export function componentsOf<Member extends Binding | JoinPoint>(
  members: readonly Member[],
  scope: Scope,
): readonly Component<Member>[] {
  const found = scope.occurrence(subjectOf(members[0]).name).components as readonly Component<Member>[] | null;
  return found ?? [{ kind: "recursive", members, loopBreakers: new Set(members) }];
}

interface Candidate {
  readonly point: JoinPoint;
  readonly type: Type | null;
  readonly isLoopBreaker: boolean;
}

export function simplifyJoin(simplifier: Simplifier, term: Join, scope: Scope, outer: Continuation): Step {
  let continuation = outer;
  if (term.recursive) {
    for (const { members, loopBreakers } of componentsOf(term.points, scope)) {
      const candidates = members.map((point) => ({ point, type: null, isLoopBreaker: loopBreakers.has(point) }));
      continuation = bindJoins(simplifier, candidates, scope, continuation);
    }
  } else if (!scope.occurrence(term.points[0].name).dropped) {
    continuation = bindJoins(simplifier, [{ point: term.points[0], type: null, isLoopBreaker: false }], scope, outer);
  }
  return simplifier.continueWith(term.body, scope, continuation);
}

export function bindFunctionsAsJoins(
  simplifier: Simplifier,
  { members, loopBreakers }: Component<Binding>,
  scope: Scope,
  continuation: Continuation,
): Continuation {
  const candidates = members.map((member): Candidate => {
    const { binder, value } = member;
    const parameters = value.kind === "lambda" ? value.parameters : [];
    const pragmas = binder.pragmas?.inline ? { inline: binder.pragmas.inline } : null;
    const point = make.joinPoint(
      binder.name,
      parameters,
      value.kind === "lambda" ? value.body : value,
      binder.span,
      pragmas,
    );
    const type = typeAfterParameters(scope.type(binder.type), parameters.length);
    return { point, type, isLoopBreaker: loopBreakers.has(member) };
  });
  return bindJoins(simplifier, candidates, scope, continuation);
}

/** Returns the continuation for the code that jumps to them. */
function bindJoins(simplifier: Simplifier, all: readonly Candidate[], scope: Scope, outer: Continuation): Continuation {
  const staying = all.filter(({ point, type, isLoopBreaker }) => {
    const inline = point.pragmas?.inline;
    const moves = !isLoopBreaker && scope.occurrence(point.name).count === 1;
    if (!moves || (inline && !simplifier.isActive(inline.activation))) return true;
    if (!simplifier.permits("inline-once", point)) return true;
    scope.define(point.name, { kind: "movedJoin", point, type });
    return false;
  });
  if (staying.length === 0) return outer;
  const continuation = makeDuplicable(simplifier, outer);
  const labels = staying.map(({ point, type }) => {
    const target = label(simplifier.nameFor(point.name, scope), liveParameters(simplifier, point, scope), type);
    scope.define(point.name, target);
    simplifier.labels.set(target.name, target);
    return target;
  });
  const points = staying.map(({ point, isLoopBreaker }, index) => {
    const target = labels[index];
    const parameters: Parameter[] = [];
    for (const [position, parameter] of point.parameters.entries()) {
      if (target.kept?.[position] ?? true) parameters.push(simplifier.keepParameter(parameter, scope));
    }
    const body = simplifier.simplify(point.body, scope, continuation);
    const pragmas = point.pragmas?.inline ? { inline: point.pragmas.inline } : null;
    const simplified = make.joinPoint(target.name, parameters, body, scope.span(point.span), pragmas);
    if (!isLoopBreaker) target.point = simplified;
    return simplified;
  });
  simplifier.floats.push({ kind: "join", recursive: staying.some((candidate) => candidate.isLoopBreaker), points });
  return continuation;
}

function liveParameters(simplifier: Simplifier, point: JoinPoint, scope: Scope): boolean[] | null {
  const isLive = (parameter: Parameter) => parameter.kind !== "binder" || !scope.isDead(parameter.name);
  if (point.parameters.every(isLive) || !simplifier.permits("dead-parameter", point)) return null;
  return point.parameters.map(isLive);
}

/** A call of a function that is becoming a join point. */
export function simplifyJumpingCall(
  simplifier: Simplifier,
  name: Name,
  values: readonly Argument[],
  scope: Scope,
  outer: Continuation,
): Step {
  const loop = scope.meaning(name);
  const continuation =
    loop?.kind === "movedLoop" ? bindFunctionsAsJoins(simplifier, loop.component, scope, outer) : outer;
  if (continuation.kind !== "stop" && continuation.status === "new") continuation.status = "entered";
  const target = scope.meaning(name);
  const type = target?.kind === "label" || target?.kind === "movedJoin" ? target.type : null;
  return simplifyJump(simplifier, name, values, type as Type, scope, continuation);
}

/** `type` is the output's type for the jump, before the continuation. */
export function simplifyJump(
  simplifier: Simplifier,
  name: Name,
  values: readonly Argument[],
  type: Type,
  scope: Scope,
  continuation: Continuation,
): Step {
  const meaning = scope.meaning(name) ?? simplifier.labels.get(name);
  if (meaning?.kind === "movedJoin") {
    passArguments(simplifier, meaning.point, scope, values, scope);
    return simplifier.continueWith(meaning.point.body, scope, continuation);
  }
  if (meaning?.kind !== "label") throw new Error(`The join point ${name} is not in scope.`);
  // A jump that is simplified again already leaves out the dead arguments.
  const { kept } = meaning;
  const live = kept && values.length === kept.length ? values.filter((_, index) => kept[index]) : values;
  return jumpTo(simplifier, meaning, live, resultType(type, null, continuation), scope);
}

function jumpTo(simplifier: Simplifier, target: Label, values: readonly Argument[], type: Type, scope: Scope): Step {
  const { point } = target;
  if (point && inlinesJoin(simplifier, point, values, scope)) {
    // The call keeps a lambda in the body from being taken for more parameters.
    const body: Expression = { kind: "apply", callee: point.body, arguments: [], span: null };
    target.unfolding ??= new Unfolding(make.lambda(point.parameters, point.body.kind === "lambda" ? body : point.body));
    if (simplifier.spend(target.unfolding.size) && simplifier.permits("inline", point, "it is small")) {
      const inner = new Scope(target.unfolding.occurrences(simplifier), true, scope.inlining);
      passArguments(simplifier, point, inner, values, scope);
      return simplifier.continueWith(point.body, inner, RESULT);
    }
  }
  const simplified = values.map((value) =>
    value.kind === "type"
      ? make.typeArgument(scope.type(value.type))
      : simplifyLazily(simplifier, value, scope, ARGUMENT),
  );
  return make.jump(target.name, simplified, type);
}

function passArguments(
  simplifier: Simplifier,
  point: JoinPoint,
  inner: Scope,
  values: readonly Argument[],
  outer: Scope,
): void {
  for (const [index, parameter] of point.parameters.entries()) {
    const value = values[index];
    if (value.kind === "type") inner.defineType(parameter.name, outer.type(value.type));
    else if (parameter.kind === "binder") {
      bindOperand(simplifier, parameter, inner, operand(value, outer), inner.occurrence(parameter.name));
    }
  }
}
