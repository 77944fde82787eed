/** Turns a typed expression into Core, by handing each kind to the file that knows it. */
import * as core from "@whittle/core-ir";
import { type Expression, make } from "@whittle/core-ir";
import type * as Typed from "../../typecheck/output/tree.ts";
import { desugarAbstraction } from "../bindings/evidence.ts";
import { desugarGroups } from "../bindings/groups.ts";
import { costCentre } from "../cost-centres.ts";
import { superclassSelector } from "../declarations/classes.ts";
import { desugarCase, desugarFunction } from "../match/clauses.ts";
import type { Scope } from "../scope.ts";
import { callGlobal, ifThenElse } from "../terms.ts";
import { desugarCall, desugarRightSection, desugarUnboxed } from "./calls.ts";
import { desugarCast } from "./casts.ts";
import { desugarFailure } from "./failures.ts";
import { desugarComprehension, desugarList } from "./lists.ts";
import { desugarLiteral, desugarNumber } from "./literals.ts";

/** Looks through what the checker filled in later. */
export function filled(expression: Typed.Expression): Exclude<Typed.Expression, Typed.Hole> {
  let current = expression;
  while (current.kind === "hole") {
    if (!current.filling) throw new Error("The checker left a hole in the typed tree.");
    current = current.filling;
  }
  return current;
}

export function desugarExpression(scope: Scope, given: Typed.Expression): Expression {
  const expression = filled(given);
  switch (expression.kind) {
    case "local":
      return scope.local(expression.name);
    case "global":
    case "constructor":
    case "instantiate":
    case "apply":
      return desugarCall(scope, expression);
    case "literal":
      return desugarLiteral(expression.literal);
    case "number":
      return desugarNumber(scope, expression);
    case "abstract":
      return desugarAbstraction(scope, expression.abstraction, () => desugarExpression(scope, expression.body));
    case "function":
      return desugarFunction(scope, expression.matches);
    case "case":
      return desugarCase(scope, desugarExpression(scope, expression.scrutinee), expression.matches);
    case "if": {
      const condition = desugarExpression(scope, expression.condition);
      const consequent = desugarExpression(scope, expression.consequent);
      const alternative = desugarExpression(scope, expression.alternative);
      return ifThenElse(scope, condition, consequent, alternative, scope.type(expression.type));
    }
    case "let":
      return desugarGroups(scope, expression.groups, scope.type(expression.type), () =>
        desugarExpression(scope, expression.body),
      );
    case "rightSection":
      return desugarRightSection(scope, expression);
    case "list":
      return desugarList(scope, expression.elements, scope.type(expression.elementType));
    case "comprehension":
      return desugarComprehension(scope, expression);
    case "unboxedTuple":
      return desugarUnboxed(scope, expression.components, expression.types, (values) =>
        make.tuple(expression.types.map(scope.type), values),
      );
    case "unboxedSum": {
      const { index, types, value } = expression;
      return desugarUnboxed(scope, [value], [types[index]], (values) =>
        make.construct(core.sumConstructorName(types.length, index), types.map(scope.type), values),
      );
    }
    case "cast":
      return desugarCast(scope, desugarExpression(scope, expression.expression), expression.coercion);
    case "superclass": {
      const selector = superclassSelector(expression.owner, expression.index);
      return callGlobal(selector, expression.types.map(scope.type), [desugarExpression(scope, expression.dictionary)]);
    }
    case "failure":
      return desugarFailure(scope, expression);
    case "costCentre":
      return costCentre(scope, expression.name, desugarExpression(scope, expression.body), scope.type(expression.type));
  }
}
