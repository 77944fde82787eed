/**
 * Makes a continuation small enough to copy into every branch of a `case`. Its arguments get names, and its large
 * branches become join points.
 *
 *   case (case a of { A -> x; B -> Just y }) of { Just v -> big; Nothing -> small }
 *     ==>  join j v = big in case a of { A -> case x of { Just v -> jump j v; Nothing -> small }; B -> jump j y }
 */
import { type Alternative, type Binder, type Expression, make, type Parameter, type Type } from "@whittle/core-ir";
import { nameValue } from "../binding/values.ts";
import { enterAlternative } from "../case/refinement.ts";
import { isDuplicable } from "./atoms.ts";
import { ARGUMENT, applying, type Continuation, coercing, RESULT, type Select, selecting } from "./continuation.ts";
import { type Label, label } from "./known.ts";
import { simplifyOperand } from "./operands.ts";
import { operand, Scope } from "./scope.ts";
import type { Simplifier } from "./simplifier.ts";
import { resultType } from "./types.ts";

/** A choice among more branches than this is copied only to where it can be decided. */
const MOST_COPIED_BRANCHES = 6;

export function makeDuplicable(simplifier: Simplifier, continuation: Continuation): Continuation {
  if (continuation.kind === "stop" || continuation.status === "duplicable") return continuation;
  let result: Continuation;
  if (continuation.kind === "select") result = duplicableSelect(simplifier, continuation);
  else if (continuation.kind === "coerce") {
    result = coercing(continuation.cast, makeDuplicable(simplifier, continuation.next));
  } else {
    const { argument, span, next } = continuation;
    const named =
      argument.kind === "type"
        ? argument
        : operand(nameValue(simplifier, simplifyOperand(simplifier, argument, ARGUMENT), "argument"), null);
    result = applying(named, span, makeDuplicable(simplifier, next));
  }
  result.status = "duplicable";
  return result;
}

function duplicableSelect(simplifier: Simplifier, { node, scope, next }: Select): Select {
  const type = resultType(node.type, scope, next);
  const branches = node.alternatives.length + (node.fallback ? 1 : 0);
  const rest = branches > 1 ? makeDuplicable(simplifier, next) : next;
  const value = simplifier.keep(node.binder, scope);
  value.evaluated = true;
  const isUsed = !scope.isDead(node.binder.name);
  // Each join point has a binder of its own for the value, since no name is bound twice.
  const branch = (alternative: Alternative | null, body: Expression): [Alternative | null, Expression] => {
    const own = isUsed ? simplifier.declare(renew(simplifier, value.binder)) : value;
    own.evaluated = true;
    scope.define(node.binder.name, own);
    const pattern = alternative && enterAlternative(simplifier, alternative, scope, own);
    const parameters: Parameter[] = isUsed ? [own.binder] : [];
    if (pattern?.kind === "constructorAlternative" && alternative?.kind === "constructorAlternative") {
      const live = pattern.fields.filter((_, index) => isUsed || !scope.isDead(alternative.fields[index].name));
      parameters.unshift(...pattern.typeVariables, ...live);
    }
    const simplified = simplifier.simplify(body, scope, rest);
    if (!isUsed && isDuplicable(simplified)) return [pattern, simplified];
    const { name } = pushJoin(simplifier, parameters, simplified);
    const values = parameters.map((parameter) => make.argumentFor(parameter === own.binder ? value.binder : parameter));
    return [pattern, make.jump(name, values, type)];
  };
  // The patterns bind the names of the join points' parameters once more, but only copies of them reach the output.
  const alternatives = node.alternatives.map((alternative) => {
    const [pattern, body] = branch(alternative, alternative.body);
    return make.withBody(pattern as Alternative, body);
  });
  const fallback = node.fallback && branch(null, node.fallback)[1];
  const small = make.caseOf(make.unreachable(value.binder.type), value.binder, alternatives, fallback, type);
  const template = simplifier.scopeFor(small, true, scope.inlining);
  const shared = branches > MOST_COPIED_BRANCHES ? shareChoice(simplifier, small, template, type) : null;
  return selecting(small, template, RESULT, shared);
}

function renew(simplifier: Simplifier, binder: Binder): Binder {
  return make.binder(simplifier.nameFor(binder.name, simplifier.emptyScope), binder.type, binder.span);
}

function pushJoin(simplifier: Simplifier, parameters: readonly Parameter[], body: Expression): Label {
  const target = label(simplifier.context.freshName("branch"));
  const point = make.joinPoint(target.name, parameters, body);
  target.point = point;
  simplifier.labels.set(target.name, target);
  simplifier.floats.push({ kind: "join", recursive: false, points: [point] });
  return target;
}

function shareChoice(simplifier: Simplifier, choice: Select["node"], template: Scope, type: Type): Label {
  const subject = simplifier.declare(renew(simplifier, choice.binder));
  const copy = make.caseOf(subject.term, choice.binder, choice.alternatives, choice.fallback, type);
  const body = simplifier.simplify(copy, instanceOf(template), RESULT);
  const target = pushJoin(simplifier, [subject.binder], body);
  target.point = null;
  return target;
}

/** A scope for one more copy of the branches of a duplicable continuation. */
export function instanceOf(template: Scope): Scope {
  return new Scope(template.occurrences, true, template.inlining);
}
