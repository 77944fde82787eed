/** Functions and `case`s: their clauses, `where`s and guards. */
import type * as core from "@whittle/core-ir";
import { type Expression, make } from "@whittle/core-ir";
import { knownConstructors, knownValues } from "../../known-names.ts";
import type * as Typed from "../../typecheck/output/tree.ts";
import { desugarGroups } from "../bindings/groups.ts";
import { desugarExpression, filled } from "../expressions/expression.ts";
import { describeSite, matchFailure } from "../expressions/failures.ts";
import type { Scope } from "../scope.ts";
import { ifThenElse, use } from "../terms.ts";
import { type Failure, shareFailure } from "./failure.ts";
import { type Arm, Match, matchOne } from "./match.ts";
import { canFail } from "./patterns.ts";
import { warnAboutCoverage } from "./warnings.ts";

type Guarded = Typed.Clause["alternatives"][number];

function isAlwaysTrue(given: Typed.Expression): boolean {
  const condition = filled(given);
  switch (condition.kind) {
    case "global":
      return condition.name === knownValues.otherwise;
    case "constructor":
      return condition.constructor.name === knownConstructors.True;
    case "instantiate":
      return isAlwaysTrue(condition.callee);
    case "cast":
      return isAlwaysTrue(condition.expression);
    default:
      return false;
  }
}

function guardCanFail(guard: Typed.Qualifier): boolean {
  return guard.kind === "test" ? !isAlwaysTrue(guard.condition) : guard.kind === "bind" && canFail(guard.pattern);
}

function desugarGuarded(
  scope: Scope,
  { guards, body }: Guarded,
  type: core.Type,
  fail: Failure,
  index = 0,
): Expression {
  if (index === guards.length) return desugarExpression(scope, body);
  const guard = guards[index];
  const rest = () => desugarGuarded(scope, { guards, body }, type, fail, index + 1);
  switch (guard.kind) {
    case "let":
      return desugarGroups(scope, guard.groups, type, rest);
    case "bind":
      return matchOne(scope, { ...guard, value: desugarExpression(scope, guard.value) }, type, fail, rest);
    case "test":
      return isAlwaysTrue(guard.condition)
        ? rest()
        : ifThenElse(scope, desugarExpression(scope, guard.condition), rest(), fail(), type);
  }
}

function armOf(scope: Scope, { patterns, groups, alternatives }: Typed.Clause, type: core.Type): Arm {
  const from = (index: number, fail: Failure): Expression => {
    const next = index + 1 < alternatives.length ? () => from(index + 1, fail) : fail;
    const places = alternatives[index].guards.filter(guardCanFail).length;
    return shareFailure(scope, places, next, type, (inner) => desugarGuarded(scope, alternatives[index], type, inner));
  };
  return {
    patterns,
    fallible: alternatives.every(({ guards }) => guards.some(guardCanFail)),
    body: (fail) => desugarGroups(scope, groups, type, () => from(0, fail)),
  };
}

function prepare(scope: Scope, matches: Typed.Matches): { match: Match; type: core.Type; fail: Failure } {
  const type = scope.type(matches.resultType);
  const match = new Match(
    scope,
    matches.parameterTypes,
    matches.clauses.map((clause) => armOf(scope, clause, type)),
  );
  warnAboutCoverage(scope, matches, match);
  return { match, type, fail: () => matchFailure(scope, matches.span, describeSite(matches.site), type) };
}

/** `case value of {}` evaluates the value, and can only go on if its type has constructors after all. */
function emptyCase(scope: Scope, value: Expression, matches: Typed.Matches): Expression {
  const binder = scope.fresh("scrutinee", scope.type(matches.parameterTypes[0]));
  const type = scope.type(matches.resultType);
  const declaration = binder.type.kind === "typeConstructor" ? scope.lookupType(binder.type.name) : undefined;
  const isEmpty = declaration?.kind === "data" && declaration.constructors.length === 0;
  return make.caseOf(value, binder, [], isEmpty ? null : matchFailure(scope, matches.span, "case", type), type);
}

/** Most lambdas and bindings: one clause, with only variables and no guard. */
function withoutTests(scope: Scope, { clauses, resultType }: Typed.Matches): Expression | null {
  if (clauses.length !== 1) return null;
  const [{ patterns, groups, alternatives }] = clauses;
  if (alternatives[0].guards.length > 0 || !patterns.every((pattern) => pattern.kind === "variable")) return null;
  const parameters = patterns.map(({ variable }) => scope.bind(variable));
  const body = () => desugarExpression(scope, alternatives[0].body);
  return make.lambda(
    parameters,
    groups.length === 0 ? body() : desugarGroups(scope, groups, scope.type(resultType), body),
  );
}

export function desugarFunction(scope: Scope, matches: Typed.Matches): Expression {
  if (matches.clauses.length === 0) {
    const parameter = scope.fresh("a", scope.type(matches.parameterTypes[0]));
    return make.lambda([parameter], emptyCase(scope, use(parameter), matches));
  }
  const plain = withoutTests(scope, matches);
  if (plain) return plain;
  const { match, type, fail } = prepare(scope, matches);
  const { parameters, body } = match.overParameters(type, fail);
  return make.lambda(parameters, body);
}

export function desugarCase(scope: Scope, value: Expression, matches: Typed.Matches): Expression {
  if (matches.clauses.length === 0) return emptyCase(scope, value, matches);
  const { match, type, fail } = prepare(scope, matches);
  return match.overValue(value, type, fail);
}
