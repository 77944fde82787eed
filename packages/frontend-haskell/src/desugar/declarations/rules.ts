/** RULES and SPECIALISE pragmas. Both are calls that are only looked at, so their dictionaries stand in place. */
import type * as core from "@whittle/core-ir";
import type { Expression } from "@whittle/core-ir";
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
  return [{ name, activation, parameters, head: head.name, arguments: values, result: side(rule.right) }];
}
