/**
 * Checks an expression against the type that is expected of it. To infer a type is to expect a `poly` meta variable,
 * which takes whatever type the expression turns out to have, one of higher rank too.
 */
import { tupleName } from "@whittle/core-ir";
import { boxedTupleName, knownTypes, knownValues } from "../../known-names.ts";
import type * as Syntax from "../../syntax/tree.ts";
import type { Checker } from "../checker.ts";
import * as build from "../output/build.ts";
import type { Expression } from "../output/tree.ts";
import { boolType, tupleType } from "../types/built-in.ts";
import { functionType, functionTypes, NONE, resolve, type Type } from "../types/type.ts";
import { callKnown, checkApplication } from "./applications.ts";
import { checkLocalBindings } from "./bindings.ts";
import { checkLiteral } from "./literals.ts";
import { checkFunction, checkMatches } from "./matches.ts";
import { checkPolymorphic, phraseSite, type Typed } from "./polymorphism.ts";
import { checkConstruction, checkUpdate } from "./records.ts";
import { expectShape } from "./shapes.ts";
import { checkComprehension, checkDo } from "./statements.ts";

/** Ends the inference of a type: from now on it stands for a monotype, if it is still unknown. */
export function settle(type: Type): Type {
  const head = resolve(type);
  if (head.kind === "meta" && head.flavour === "poly") head.flavour = "any";
  return type;
}

export function inferExpression(checker: Checker, written: Syntax.Expression): Typed {
  const type = checker.meta("poly");
  const expression = checkExpression(checker, written, type);
  return { expression, type: settle(type) };
}

/** Here the expected type may be polymorphic. */
export function checkAgainst(checker: Checker, written: Syntax.Expression, expected: Type): Expression {
  if (resolve(expected).kind !== "forall") return checkExpression(checker, written, expected);
  const site = phraseSite(written.span, "the polymorphic type that is expected");
  return checkPolymorphic(checker, expected, site, false, (body) => checkExpression(checker, written, body));
}

function checkRightSection(checker: Checker, { operator, operand, span }: Syntax.Section, expected: Type): Expression {
  const [leftType, operandType, type] = [checker.meta("poly"), checker.meta("poly"), checker.meta("poly")];
  const callee = checkExpression(checker, operator, functionTypes([leftType, operandType], type));
  for (const part of [leftType, operandType, type]) settle(part);
  const coercion = checker.unify(functionType(leftType, type), expected, span);
  const value = checkAgainst(checker, operand, operandType);
  return build.cast({ kind: "rightSection", operator: callee, operand: value, leftType, operandType, type }, coercion);
}

function rangeCall({ from, next, to, span }: Syntax.Range): Syntax.Expression {
  const { enumFrom, enumFromTo, enumFromThen, enumFromThenTo } = knownValues;
  const name = next ? (to ? enumFromThenTo : enumFromThen) : to ? enumFromTo : enumFrom;
  return callKnown(
    name,
    [from, next, to].filter((bound) => bound !== null),
    span,
  );
}

function checkTuple(checker: Checker, { kind, components: written, span }: Syntax.Tuple, expected: Type): Expression {
  const name = kind === "tuple" ? boxedTupleName(written.length) : tupleName(written.length);
  const { types, coercion } = expectShape(checker, name, written.length, expected, span);
  const components = written.map((component, index) => checkExpression(checker, component, types[index]));
  if (kind === "unboxedTuple") return build.cast({ kind, components, types }, coercion);
  const callee = build.constructorAt(checker.globals.dataConstructor(name), types);
  return build.cast(build.apply(callee, components, types, tupleType(types), span), coercion);
}

/** The expected type has no outermost `forall`. */
export function checkExpression(checker: Checker, written: Syntax.Expression, expected: Type): Expression {
  const { span } = written;
  switch (written.kind) {
    case "variable":
    case "constructor":
    case "apply":
    case "annotated":
      return checkApplication(checker, written, expected);
    case "literal":
      return checkLiteral(checker, written.literal, expected, span);
    case "negate":
      return checkApplication(checker, callKnown(knownValues.negate, [written.operand], span), expected);
    case "leftSection":
      return checkApplication(
        checker,
        { kind: "apply", span, callee: written.operator, arguments: [written.operand], infix: false },
        expected,
      );
    case "rightSection":
      return checkRightSection(checker, written, expected);
    case "lambda":
      return checkFunction(
        checker,
        written.clauses,
        written.clauses[0].patterns.length,
        { kind: "lambda" },
        expected,
        span,
      );
    case "lambdaCase":
      return checkFunction(checker, written.clauses, 1, { kind: "case" }, expected, span);
    case "case": {
      const { expression: scrutinee, type } = inferExpression(checker, written.scrutinee);
      return {
        kind: "case",
        scrutinee,
        matches: checkMatches(checker, written.clauses, { kind: "case" }, [type], expected, span),
      };
    }
    case "if": {
      const condition = checkExpression(checker, written.condition, boolType);
      const consequent = checkExpression(checker, written.whenTrue, expected);
      return {
        kind: "if",
        condition,
        consequent,
        alternative: checkExpression(checker, written.whenFalse, expected),
        type: expected,
      };
    }
    case "multiWayIf": {
      const clause = { span, patterns: NONE, rightSide: { branches: written.branches, where: null } };
      return {
        kind: "function",
        matches: checkMatches(checker, [clause], { kind: "multiWayIf" }, NONE, expected, span),
      };
    }
    case "let": {
      const groups = checkLocalBindings(checker, written.bindings);
      return { kind: "let", groups, body: checkExpression(checker, written.body, expected), type: expected };
    }
    case "do":
      return checkDo(checker, written, expected);
    case "comprehension":
      return checkComprehension(checker, written, expected);
    case "tuple":
    case "unboxedTuple":
      return checkTuple(checker, written, expected);
    case "sum": {
      const { types, coercion } = expectShape(checker, `Sum#${written.size}`, written.size, expected, span);
      const value = checkExpression(checker, written.value, types[written.index]);
      return build.cast({ kind: "unboxedSum", index: written.index, value, types }, coercion);
    }
    case "list": {
      const { types, coercion } = expectShape(checker, knownTypes.List, 1, expected, span);
      const elements = written.elements.map((element) => checkExpression(checker, element, types[0]));
      return build.cast({ kind: "list", elements, elementType: types[0] }, coercion);
    }
    case "range":
      return checkApplication(checker, rangeCall(written), expected);
    case "recordConstruction":
      return checkConstruction(checker, written, expected);
    case "recordUpdate":
      return checkUpdate(checker, written, expected);
    case "costCentre":
      return {
        kind: "costCentre",
        name: written.label,
        body: checkExpression(checker, written.expression, expected),
        type: expected,
      };
    case "hole":
    case "operators":
      throw new Error(`The renamer has left an expression of the kind ${written.kind}.`);
  }
}
