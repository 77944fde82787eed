/** Reads terms. The stable unfoldings of local binders count as children. */
import type { Module } from "../language/module.ts";
import type { Argument, Binder, Expression, Parameter } from "../language/terms.ts";
import type { Type } from "../language/types.ts";

type Visit = (child: Expression) => void;

function forEachValue(values: readonly Argument[], visit: Visit): void {
  for (const value of values) if (value.kind !== "type") visit(value);
}

/** The expressions in a binder's pragmas. */
export function forEachInPragmas(binder: Binder, visit: Visit): void {
  if (binder.pragmas?.unfolding) visit(binder.pragmas.unfolding.value);
  if (binder.pragmas?.template) visit(binder.pragmas.template);
}

export function forEachChild(expression: Expression, visit: Visit): void {
  switch (expression.kind) {
    case "variable":
    case "global":
    case "literal":
      return;
    case "lambda":
      break;
    case "apply":
      visit(expression.callee);
      forEachValue(expression.arguments, visit);
      return;
    case "construct":
    case "primop":
    case "jump":
      forEachValue(expression.arguments, visit);
      return;
    case "let":
      forEachInPragmas(expression.binding.binder, visit);
      visit(expression.binding.value);
      break;
    case "letrec":
      for (const { binder, value } of expression.bindings) {
        forEachInPragmas(binder, visit);
        visit(value);
      }
      break;
    case "join":
      for (const point of expression.points) visit(point.body);
      break;
    case "case":
      visit(expression.scrutinee);
      for (const alternative of expression.alternatives) visit(alternative.body);
      if (expression.fallback) visit(expression.fallback);
      return;
    case "cast":
      visit(expression.expression);
      return;
  }
  visit(expression.body);
}

/** Visits every node, parents first, without recursion. Returning `false` skips a node's children. */
export function walk(expression: Expression, visit: (node: Expression) => unknown): void {
  const pending = [expression];
  const push = (child: Expression): void => void pending.push(child);
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node) === false) continue;
    let low = pending.length;
    forEachChild(node, push);
    for (let high = pending.length - 1; low < high; low++, high--) {
      const first = pending[low];
      pending[low] = pending[high];
      pending[high] = first;
    }
  }
}

/** The values and type variables that this very node binds. Join points' names are not among them. */
export function forEachBound(expression: Expression, visit: (bound: Parameter) => void): void {
  switch (expression.kind) {
    case "lambda":
      for (const parameter of expression.parameters) visit(parameter);
      return;
    case "let":
      visit(expression.binding.binder);
      return;
    case "letrec":
      for (const { binder } of expression.bindings) visit(binder);
      return;
    case "join":
      for (const point of expression.points) for (const parameter of point.parameters) visit(parameter);
      return;
    case "case":
      visit(expression.binder);
      for (const alternative of expression.alternatives) {
        if (alternative.kind === "literalAlternative") continue;
        for (const variable of alternative.typeVariables) visit(variable);
        for (const field of alternative.fields) visit(field);
      }
      return;
    default:
      return;
  }
}

/** The types that stand in this very node, those of its binders included. */
export function forEachType(expression: Expression, visit: (type: Type) => void): void {
  switch (expression.kind) {
    case "variable":
    case "global":
    case "literal":
      return;
    case "jump":
    case "apply":
      for (const argument of expression.arguments) if (argument.kind === "type") visit(argument.type);
      if (expression.kind === "jump") visit(expression.type);
      return;
    case "construct":
    case "primop":
      for (const type of expression.typeArguments) visit(type);
      return;
    case "cast":
      visit(expression.from);
      visit(expression.to);
      return;
    default:
      if (expression.kind === "case") visit(expression.type);
      forEachBound(expression, (bound) => bound.kind === "binder" && visit(bound.type));
  }
}

/** The outermost expressions of a module: right-hand sides, unfoldings, rules and specialisations. */
export function forEachRoot(module: Module, visit: Visit): void {
  for (const { binder, value } of module.bindings) {
    forEachInPragmas(binder, visit);
    visit(value);
  }
  for (const rule of module.rules) {
    const callee: Expression = { kind: "global", name: rule.head };
    const call: Expression = { kind: "apply", callee, arguments: [...rule.arguments, rule.result], span: null };
    visit({ kind: "lambda", parameters: rule.parameters, body: call });
  }
  for (const call of module.specialisations) visit(call);
}
