/**
 * Pattern bindings and lazy patterns. Each variable becomes a selector thunk, which the collector can evaluate, so
 * that holding one variable does not hold the others:
 *
 *   (a, b) = e         ==>  p = e;                            a = case p of (a, _) -> a;  b = …
 *   (a, Just b) = e    ==>  p = case e of (a, Just b) -> (a, b);  a = case p of (a, _) -> a;  b = …
 */
import * as core from "@whittle/core-ir";
import { type Expression, make, type Span } from "@whittle/core-ir";
import { boxedTupleName, LARGEST_TUPLE } from "../../known-names.ts";
import type * as Typed from "../../typecheck/output/tree.ts";
import { isUnlifted } from "../../typecheck/types/built-in.ts";
import type { Type } from "../../typecheck/types/type.ts";
import { desugarExpression } from "../expressions/expression.ts";
import { matchFailure } from "../expressions/failures.ts";
import { Match } from "../match/match.ts";
import { variablesOf } from "../match/patterns.ts";
import type { Scope } from "../scope.ts";
import { use } from "../terms.ts";
import { type Definition, declare, define } from "./definition.ts";

type PatternBinding = Typed.Binding & { kind: "pattern" };

const isBanged = (pattern: Typed.Pattern): boolean =>
  pattern.kind === "bang" || (pattern.kind === "cast" && isBanged(pattern.pattern));

/** What the variables are decides, and not what is matched: `let (# a, b #) = …` is lazy. */
export function isStrictBinding({ pattern }: PatternBinding): boolean {
  return isBanged(pattern) || variablesOf(pattern).some((variable) => isUnlifted(variable.type));
}

function matchOrFail(
  scope: Scope,
  { pattern, type, span }: Pick<PatternBinding, "pattern" | "type" | "span">,
  value: Expression,
  resultType: core.Type,
  body: () => Expression,
): Expression {
  const match = new Match(scope, [type], [{ patterns: [pattern], fallible: false, body }]);
  return match.overValue(value, resultType, () => matchFailure(scope, span, "pattern binding", resultType));
}

export function matchAtOnce(
  scope: Scope,
  binding: PatternBinding,
  type: core.Type,
  body: () => Expression,
): Expression {
  return matchOrFail(scope, binding, desugarExpression(scope, binding.value), type, body);
}

/** One constructor over variables: matching it again for each of them costs no more than selecting from a tuple. */
function isFlat(pattern: Typed.Pattern): boolean {
  if (pattern.kind === "as" || pattern.kind === "cast") return isFlat(pattern.pattern);
  return (
    pattern.kind === "constructor" && pattern.fields.every(({ kind }) => kind === "variable" || kind === "wildcard")
  );
}

export function patternDefinitions(
  scope: Scope,
  pattern: Typed.Pattern,
  type: Type,
  span: Span,
  desugarValue: () => Expression,
): Definition[] {
  const variables = variablesOf(pattern);
  const strict = isBanged(pattern);
  const plain = { pragmas: null, arity: 0, strict: false };
  const definition = (variable: Typed.Variable, value: () => Expression): Definition => ({
    ...plain,
    key: variable.name,
    type: scope.type(variable.type),
    span: variable.span,
    value,
  });
  /** Inside the match the variables mean the fields. Afterwards they mean their definitions again. */
  const matched = (value: Expression, resultType: core.Type, body: () => Expression): Expression => {
    const meanings = variables.map(({ name }) => scope.locals.get(name));
    const result = matchOrFail(scope, { pattern, type, span }, value, resultType, body);
    for (const [index, meaning] of meanings.entries()) if (meaning) scope.locals.set(variables[index].name, meaning);
    return result;
  };
  const projection = (variable: Typed.Variable, source: () => Expression) =>
    definition(variable, () => matched(source(), scope.type(variable.type), () => scope.local(variable.name)));

  if (pattern.kind === "bang" && pattern.pattern.kind === "variable")
    return [{ ...definition(variables[0], desugarValue), strict }];
  if (!strict && variables.length <= 1) return variables.map((variable) => projection(variable, desugarValue));

  const key = scope.typed.fresh("pattern");
  if (isFlat(pattern) || variables.length > LARGEST_TUPLE) {
    const whole = { ...plain, key, type: scope.type(type), span, strict, value: desugarValue };
    return [whole, ...variables.map((variable) => projection(variable, () => scope.local(key)))];
  }

  // There is no tuple of one.
  const components = variables.length === 1 ? [variables[0], variables[0]] : variables;
  const types = components.map((variable) => scope.type(variable.type));
  const tuple = boxedTupleName(components.length);
  const tupleType = core.typeConstructor(tuple, types);
  const gather = () =>
    make.construct(
      tuple,
      types,
      components.map(({ name }) => scope.local(name)),
    );
  const select = (index: number): Expression => {
    const fields = types.map((fieldType) => scope.fresh("field", fieldType));
    const alternative = make.constructorAlternative(tuple, [], fields, use(fields[index]));
    return make.caseOf(scope.local(key), scope.fresh("tuple", tupleType), [alternative], null, types[index]);
  };
  return [
    { ...plain, key, type: tupleType, span, strict, value: () => matched(desugarValue(), tupleType, gather) },
    ...variables.map((variable, index) => definition(variable, () => select(index))),
  ];
}

/** Binds the variables of `~pattern` around the body. */
export function matchLazily(
  scope: Scope,
  pattern: Typed.Pattern,
  type: Type,
  value: Expression,
  body: () => Expression,
): Expression {
  const span = variablesOf(pattern).at(0)?.span ??
    scope.source.span ?? { line: 1, column: 1, endLine: 1, endColumn: 2 };
  const definitions = patternDefinitions(scope, pattern, type, span, () => value);
  const names = definitions.map((definition) => declare(scope, definition, "local"));
  const bindings = definitions.map((definition, index) => define(definition, names[index]));
  return bindings.reduceRight<Expression>((rest, binding) => make.letIn(binding, rest), body());
}
