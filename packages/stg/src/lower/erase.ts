/** Sees Core as it is once types, casts and hints to the optimiser are gone. */
import type { Argument, Binder, Expression, Lambda, Parameter } from "@whittle/core-ir";
import { layoutOf } from "./layout.ts";

export const isValueParameter = (parameter: Parameter): parameter is Binder => parameter.kind === "binder";
export const isValueArgument = (argument: Argument): argument is Expression => argument.kind !== "type";

/** Takes off whatever has no effect at run time. */
export function erase(expression: Expression): Expression {
  for (let inner = expression; ; ) {
    if (inner.kind === "cast") inner = inner.expression;
    else if (inner.kind === "lambda" && !inner.parameters.some(isValueParameter)) inner = inner.body;
    else if (inner.kind === "apply" && !inner.arguments.some(isValueArgument)) inner = inner.callee;
    else if (inner.kind === "primop" && isHint(inner.name)) inner = inner.arguments[0];
    else return inner;
  }
}

function isHint(name: string): boolean {
  return name === "lazy#" || name === "noinline#" || name === "inline#";
}

/** The value parameters of a lambda and of those directly inside it, and the body under them all. */
export function splitLambda(lambda: Lambda): { parameters: Binder[]; body: Expression } {
  const parameters: Binder[] = [];
  let body: Expression = lambda;
  for (; body.kind === "lambda"; body = erase(body.body)) parameters.push(...body.parameters.filter(isValueParameter));
  return { parameters, body };
}

/** The head of a call, and the value arguments of it and of the calls that are its callee. */
export function splitCall(call: Expression): { head: Expression; values: Expression[] } {
  let values: Expression[] = [];
  let head = call;
  for (; head.kind === "apply"; head = erase(head.callee)) {
    values = head.arguments.filter(isValueArgument).concat(values);
  }
  return { head, values };
}

/** How many parameters the function has in STG. One without width still counts. */
export function arityOf(lambda: Lambda): number {
  return splitLambda(lambda).parameters.reduce((sum, { type }) => sum + Math.max(1, layoutOf(type).length), 0);
}
