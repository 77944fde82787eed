/** RULES and SPECIALISE pragmas. Both are calls that are only looked at, so their dictionaries stand in place. */
import * as core from "@whittle/core-ir";
import { type Expression, make } from "@whittle/core-ir";
import { knownClasses } from "../../known-names.ts";
import type * as Typed from "../../typecheck/output/tree.ts";
import { bindAbstraction, withEvidence } from "../bindings/evidence.ts";
import { desugarExpression } from "../expressions/expression.ts";
import type { Scope } from "../scope.ts";

function asPattern(scope: Scope, desugar: () => Expression): Expression {
  scope.inlinesEvidence = true;
  const pattern = desugar();
  scope.inlinesEvidence = false;
  return pattern;
}

export function desugarSpecialisation(scope: Scope, call: Typed.Expression): Expression {
  return asPattern(scope, () => desugarExpression(scope, call));
}

/** Gives no rule, and a warning, if the left side is not a call in Core. */
export function desugarRule(scope: Scope, rule: Typed.Rule): core.Rule[] {
  const { name, activation, abstraction } = rule;
  const parameters = [
    ...bindAbstraction(scope, abstraction),
    ...rule.parameters.map((parameter) => scope.bind(parameter)),
  ];
  const side = (expression: Typed.Expression) =>
    withEvidence(scope, abstraction.evidence, () => desugarExpression(scope, expression));
  const left = asPattern(scope, () => side(rule.left));
  const [head, values] = left.kind === "apply" ? [left.callee, left.arguments] : [left, []];
  if (head.kind !== "global") {
    scope.report(
      "warning",
      rule.span,
      `The rule "${name}" is ignored: its left side is not a plain call of a function.`,
    );
    return [];
  }
  return [
    withoutCoercible({ name, activation, parameters, head: head.name, arguments: values, result: side(rule.right) }),
  ];
}

/**
 * A call has no `Coercible` dictionary left for the rule to bind, only a cast. That cast is the proof, so the rule
 * supplies a dictionary of its own, and `coerce` on its left side simplifies to a bare cast.
 */
function withoutCoercible(rule: core.Rule): core.Rule {
  const values = new Map<core.Name, Expression>();
  for (const parameter of rule.parameters) {
    if (parameter.kind !== "binder") continue;
    const { name, type } = parameter;
    if (type.kind !== "typeConstructor" || type.name !== knownClasses.Coercible) continue;
    if (rule.arguments.some((value) => value.kind === "variable" && value.name === name)) continue;
    const same = [type.arguments[0], type.arguments[0]];
    const trivial = make.construct(type.name, same, [make.primop("evidence#", same, [])]);
    values.set(name, make.cast(trivial, core.typeConstructor(type.name, same), type, "unsafe"));
  }
  if (values.size === 0) return rule;
  const close = (term: Expression) =>
    core.transform(term, (part) => (part.kind === "variable" && values.get(part.name)) || part);
  return {
    ...rule,
    parameters: rule.parameters.filter(({ name }) => !values.has(name)),
    arguments: core.mapArguments(rule.arguments, close),
    result: close(rule.result),
  };
}
