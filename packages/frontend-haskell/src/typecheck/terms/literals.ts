/** Literals. One whose type is already known to be a basic number asks for no dictionary. */
import type { Name, Span } from "@whittle/core-ir";
import { knownClasses, knownTypes, knownValues } from "../../known-names.ts";
import type * as Syntax from "../../syntax/tree.ts";
import type { Checker } from "../checker.ts";
import * as build from "../output/build.ts";
import type { Expression, Fraction, NumberLiteral } from "../output/tree.ts";
import { arisingFrom, type Origin } from "../solve/constraints.ts";
import { charType, integerType, stringType } from "../types/built-in.ts";
import { equalTypes } from "../types/inspect.ts";
import { constructorType, resolve, type Type } from "../types/type.ts";

const FRACTIONAL: ReadonlySet<Name> = new Set([knownTypes.Double, knownTypes.Float]);
const INTEGRAL: ReadonlySet<Name> = new Set([knownTypes.Int, knownTypes.Integer, knownTypes.Word]);

export const PLAIN_TYPES: Readonly<Record<Exclude<Syntax.Literal["sort"], "rational">, Type>> = {
  integer: integerType,
  char: charType,
  string: stringType,
  "int#": constructorType("Int#"),
  "word#": constructorType("Word#"),
  "char#": constructorType("Char#"),
  "double#": constructorType("Double#"),
  "float#": constructorType("Float#"),
  "string#": constructorType("Addr#"),
};

/** Wants `className type`, which only a lifted monotype can have. */
export function wantClass(checker: Checker, className: Name, type: Type, origin: Origin): Expression {
  const head = resolve(type);
  if (head.kind === "meta") head.flavour = "lifted";
  return checker.want(constructorType(className, [type]), origin);
}

/** The method of a class with one parameter, at a type. */
export function methodAt(checker: Checker, method: Name, className: Name, type: Type, origin: Origin): Expression {
  return build.instantiate(build.global(method), [type], [wantClass(checker, className, type, origin)]);
}

export function numberOf(literal: Syntax.Literal): bigint | Fraction | null {
  return literal.sort === "integer" ? literal.value : literal.sort === "rational" ? literal : null;
}

export function checkNumber(checker: Checker, value: bigint | Fraction, type: Type, span: Span): NumberLiteral {
  const head = resolve(type);
  const isWhole = typeof value === "bigint";
  if (head.kind === "constructor" && (FRACTIONAL.has(head.name) || (isWhole && INTEGRAL.has(head.name)))) {
    return { kind: "number", value, type, dictionary: null };
  }
  const origin = arisingFrom(span, isWhole ? "this number" : "this fractional number");
  return {
    kind: "number",
    value,
    type,
    dictionary: wantClass(checker, isWhole ? knownClasses.Num : knownClasses.Fractional, type, origin),
  };
}

export function isOverloadedString(checker: Checker, literal: Syntax.Literal, type: Type): boolean {
  return literal.sort === "string" && checker.has("OverloadedStrings") && !equalTypes(type, stringType);
}

export function checkLiteral(checker: Checker, literal: Syntax.Literal, expected: Type, span: Span): Expression {
  if (literal.sort === "integer") return checkNumber(checker, literal.value, expected, span);
  if (literal.sort === "rational") return checkNumber(checker, literal, expected, span);
  const plain: Expression = { kind: "literal", literal };
  if (!isOverloadedString(checker, literal, expected))
    return checker.fit(plain, PLAIN_TYPES[literal.sort], expected, span);
  const convert = methodAt(
    checker,
    knownValues.fromString,
    knownClasses.IsString,
    expected,
    arisingFrom(span, "this string"),
  );
  return build.apply(convert, [plain], [stringType], expected, span);
}
