/** The small pieces of Core that every part of the desugarer builds. */
import * as core from "@whittle/core-ir";
import { type Binder, type Expression, make, type Name, type Type } from "@whittle/core-ir";
import { knownConstructors, knownTypes } from "../known-names.ts";
import type { Scope } from "./scope.ts";

export const boolType = core.typeConstructor(knownTypes.Bool);

export const listType = (element: Type): Type => core.typeConstructor(knownTypes.List, [element]);

export const use = (binder: Binder): Expression => make.variable(binder.name);

export function callGlobal(name: Name, types: readonly Type[], values: readonly Expression[]): Expression {
  return make.apply(make.global(name), [...types.map(make.typeArgument), ...values]);
}

/** Gives `body` a trivial expression for a lifted value, which is computed at most once. */
export function named(scope: Scope, value: Expression, type: Type, body: (name: Expression) => Expression): Expression {
  if (core.isTrivial(value)) return body(value);
  const binder = scope.fresh("shared", type);
  return make.letIn(make.binding(binder, value), body(use(binder)));
}

export function ifThenElse(
  scope: Scope,
  condition: Expression,
  yes: Expression,
  no: Expression,
  type: Type,
): Expression {
  const alternatives = [
    make.constructorAlternative(knownConstructors.False, [], [], no),
    make.constructorAlternative(knownConstructors.True, [], [], yes),
  ];
  return make.caseOf(condition, scope.fresh("test", boolType), alternatives, null, type);
}

export function isClosedType(type: Type): boolean {
  switch (type.kind) {
    case "typeConstructor":
      return type.arguments.every(isClosedType);
    case "functionType":
      return isClosedType(type.parameter) && isClosedType(type.result);
    default:
      return type.kind === "typeLiteral";
  }
}

/** Whether it is built from top-level names and literals alone, by constructors and by the calls that are allowed. */
export function isConstant(value: core.Argument, allowsCall: (callee: Name) => boolean): boolean {
  const all = (values: readonly core.Argument[]) => values.every((each) => isConstant(each, allowsCall));
  switch (value.kind) {
    case "global":
    case "literal":
      return true;
    case "type":
      return isClosedType(value.type);
    case "construct":
      return value.typeArguments.every(isClosedType) && all(value.arguments);
    case "apply":
      return value.callee.kind === "global" && allowsCall(value.callee.name) && all(value.arguments);
    case "cast":
      return (
        value.evidence.length === 0 && isClosedType(value.from) && isClosedType(value.to) && all([value.expression])
      );
    default:
      return false;
  }
}
