/** Renames rewrite rules. */
import type { Expression, Rule } from "../syntax/tree.ts";
import { renameExpression } from "./expressions.ts";
import type { Scope } from "./scope.ts";
import { quantify, renameType } from "./types.ts";

function headOf(expression: Expression): Expression {
  return expression.kind === "apply" ? headOf(expression.callee) : expression;
}

export function renameRule(scope: Scope, rule: Rule): Rule {
  const mark = scope.enter();
  const typeVariables = quantify(
    scope,
    rule.typeVariables,
    rule.parameters.flatMap(({ type }) => type ?? []),
  );
  const since = scope.nextSuffix;
  const parameters = rule.parameters.map((parameter) => ({
    name: scope.bind(scope.values, parameter, since),
    span: parameter.span,
    type: parameter.type && renameType(scope, parameter.type),
  }));
  const position = scope.mentions.length;
  const left = renameExpression(scope, rule.left);
  const matched = new Set(scope.mentions.slice(position).map(({ name }) => name));
  const head = headOf(left);
  if (head.kind !== "variable" || parameters.some(({ name }) => name === head.name)) {
    scope.problems.add(left.span, `The left side of the rule "${rule.name}" must be a call of a top-level function.`);
  }
  for (const [index, { name, span }] of parameters.entries()) {
    if (matched.has(name)) continue;
    scope.problems.add(
      span,
      `\`${rule.parameters[index].name}\` does not occur on the left side of the rule "${rule.name}".`,
    );
  }
  return scope.leave(mark, { ...rule, typeVariables, parameters, left, right: renameExpression(scope, rule.right) });
}
