/** Functions and `case`: clauses of patterns, guards and bodies. */

import type { Span } from "@whittle/core-ir";
import type * as Syntax from "../../syntax/tree.ts";
import { type Checker, fail } from "../checker.ts";
import * as build from "../output/build.ts";
import type { Clause, Expression, Matches, MatchSite, Variable } from "../output/tree.ts";
import { quoteType } from "../types/print.ts";
import { functionTypes, NONE, resolve, type Type } from "../types/type.ts";
import { checkLocalBindings } from "./bindings.ts";
import { checkAgainst, checkExpression } from "./expressions.ts";
import { checkPattern } from "./patterns.ts";
import { checkPolymorphic, phraseSite } from "./polymorphism.ts";
import { checkGuards } from "./statements.ts";

function checkClause(checker: Checker, clause: Syntax.Clause, parameters: readonly Type[], result: Type): Clause {
  const outside = checker.level;
  const patterns = clause.patterns.map((pattern, index) => checkPattern(checker, pattern, parameters[index], null));
  const { where, branches } = clause.rightSide;
  const groups = where ? checkLocalBindings(checker, where) : NONE;
  const { level } = checker;
  const alternatives = branches.map((branch) => {
    const guards = branch.guards.length === 0 ? NONE : checkGuards(checker, branch.guards);
    const body = checkAgainst(checker, branch.body, result);
    checker.leave(level);
    return { guards, body };
  });
  checker.leave(outside);
  return { patterns, groups, alternatives, span: clause.span };
}

export function checkMatches(
  checker: Checker,
  written: readonly Syntax.Clause[],
  site: MatchSite,
  parameterTypes: readonly Type[],
  resultType: Type,
  span: Span,
): Matches {
  const clauses = written.map((clause) => checkClause(checker, clause, parameterTypes, resultType));
  return { site, parameterTypes, resultType, clauses, span };
}

/**
 * `taken` are the parameters before a `forall` in the middle of the type, as in `Int -> forall a. a -> a`. They are
 * bound by lambdas outside the abstraction, and matched with the others inside it.
 */
export function checkFunction(
  checker: Checker,
  clauses: readonly Syntax.Clause[],
  arity: number,
  site: MatchSite,
  expected: Type,
  span: Span,
  taken: readonly Variable[] = NONE,
): Expression {
  if (arity === 0) {
    const { where, branches } = clauses[0].rightSide;
    if (!where && branches[0].guards.length === 0) return checkExpression(checker, branches[0].body, expected);
  }
  const parameters: Type[] = [];
  let result = expected;
  let head = resolve(result);
  for (; head.kind === "function" && taken.length + parameters.length < arity; head = resolve(result)) {
    parameters.push(head.parameter);
    result = head.result;
  }
  if (head.kind === "forall" && parameters.length > 0) {
    const variables = parameters.map((type) => ({ name: checker.supply.name("x"), type, span: null }));
    const body = checkPolymorphic(checker, result, phraseSite(span, "the type of the function"), false, (inner) =>
      checkFunction(checker, clauses, arity, site, inner, span, [...taken, ...variables]),
    );
    const clause = build.plainClause(
      variables.map((variable) => ({ kind: "variable", variable })),
      body,
      span,
    );
    return { kind: "function", matches: build.generatedMatches(parameters, result, [clause], span) };
  }
  let coercion = null;
  if (taken.length + parameters.length < arity) {
    if (site.kind === "function" && head.kind === "constructor" && taken.length === 0) {
      const has = `has ${arity} ${arity === 1 ? "argument" : "arguments"}`;
      const allows = `its type ${quoteType(expected)} has ${parameters.length === 0 ? "none" : `only ${parameters.length}`}`;
      fail(clauses[0].span, `This equation of \`${site.name}\` ${has}, but ${allows}.`);
    }
    const flavour = head.kind === "meta" && head.flavour === "poly" ? "poly" : "any";
    while (taken.length + parameters.length < arity) parameters.push(checker.meta(flavour));
    result = checker.meta(flavour);
    coercion = checker.unify(functionTypes(parameters, result), expected, span);
  }
  if (taken.length === 0)
    return build.cast(
      { kind: "function", matches: checkMatches(checker, clauses, site, parameters, result, span) },
      coercion,
    );
  const takenTypes = taken.map(({ type }) => type);
  const matches = checkMatches(checker, clauses, site, [...takenTypes, ...parameters], result, span);
  const values = taken.map(({ name }) => build.local(name));
  return build.cast(
    build.apply({ kind: "function", matches }, values, takenTypes, functionTypes(parameters, result)),
    coercion,
  );
}
