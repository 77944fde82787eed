/** Literals. A number of a type that the compiler knows becomes its value at once, with no call of `fromInteger`. */
import * as core from "@whittle/core-ir";
import { type Expression, type Literal, make, type Name } from "@whittle/core-ir";
import { knownConstructors, knownTypes, knownValues } from "../../known-names.ts";
import type * as Typed from "../../typecheck/output/tree.ts";
import { resolve } from "../../typecheck/types/type.ts";
import type { Scope } from "../scope.ts";
import { callGlobal } from "../terms.ts";
import { desugarExpression } from "./expression.ts";
import { cons, nil } from "./lists.ts";
import { nearestFloating } from "./rounding.ts";

const characterType = core.typeConstructor(knownTypes.Char);

/** A number as a literal of Core, and the constructor that boxes it. An `Integer` needs none. */
export interface KnownNumber {
  readonly box: Name | null;
  readonly literal: Literal;
}

const signed = (bits: number) => (value: bigint) => make.literal("int", BigInt.asIntN(bits, value));
const unsigned = (bits: number) => (value: bigint) => make.literal("word", BigInt.asUintN(bits, value));

const integralTypes: ReadonlyMap<Name, (value: bigint) => Literal> = new Map([
  [knownTypes.Int, signed(64)],
  [knownTypes.Int8, signed(8)],
  [knownTypes.Int16, signed(16)],
  [knownTypes.Int32, signed(32)],
  [knownTypes.Int64, signed(64)],
  [knownTypes.Word, unsigned(64)],
  [knownTypes.Word8, unsigned(8)],
  [knownTypes.Word16, unsigned(16)],
  [knownTypes.Word32, unsigned(32)],
  [knownTypes.Word64, unsigned(64)],
]);

function floatingLiteral(sort: "double" | "float", value: bigint | Typed.Fraction, negated = false): Literal {
  const nearest = nearestFloating(sort, typeof value === "bigint" ? { numerator: value, denominator: 1n } : value);
  return make.literal(sort, negated ? -nearest : nearest);
}

export function knownNumber(
  scope: Scope,
  { value, type: given }: Typed.NumberLiteral,
  negated = false,
): KnownNumber | null {
  const type = resolve(given);
  if (type.kind !== "constructor") return null;
  if (type.name === knownTypes.Double)
    return { box: knownConstructors.Double, literal: floatingLiteral("double", value, negated) };
  if (type.name === knownTypes.Float)
    return { box: knownConstructors.Float, literal: floatingLiteral("float", value, negated) };
  if (typeof value !== "bigint") return null;
  const whole = negated ? -value : value;
  if (type.name === knownTypes.Integer) return { box: null, literal: make.literal("integer", whole) };
  const wrap = integralTypes.get(type.name);
  const declaration = wrap && scope.lookupType(type.name);
  return wrap && declaration?.kind === "data" ? { box: declaration.constructors[0].name, literal: wrap(whole) } : null;
}

export function boxed({ box, literal }: KnownNumber): Expression {
  return box === null ? literal : make.construct(box, [], [literal]);
}

export function desugarNumber(scope: Scope, number: Typed.NumberLiteral): Expression {
  const known = knownNumber(scope, number);
  if (known) return boxed(known);
  const { value, type, dictionary } = number;
  if (!dictionary) throw new Error("An overloaded literal has no dictionary.");
  const convert = (method: Name, exact: Expression) =>
    callGlobal(method, [scope.type(type)], [desugarExpression(scope, dictionary), exact]);
  if (typeof value === "bigint") return convert(knownValues.fromInteger, make.literal("integer", value));
  const parts = [value.numerator, value.denominator].map((part) => make.literal("integer", part));
  return convert(knownValues.fromRational, make.construct(knownConstructors.Ratio, [core.integerType], parts));
}

/** UTF-8, with the character 0 as the bytes C0 80 so that a zero byte can end it. Surrogates are encoded as they are. */
export function utf8Literal(characters: readonly number[]): Literal {
  const tail = (code: number, shift: number) => 0x80 | ((code >> shift) & 0x3f);
  let bytes = "";
  for (const code of characters) {
    if (code > 0 && code < 0x80) bytes += String.fromCharCode(code);
    else if (code < 0x800) bytes += String.fromCharCode(0xc0 | (code >> 6), tail(code, 0));
    else if (code < 0x10000) bytes += String.fromCharCode(0xe0 | (code >> 12), tail(code, 6), tail(code, 0));
    else bytes += String.fromCharCode(0xf0 | (code >> 18), tail(code, 12), tail(code, 6), tail(code, 0));
  }
  return make.literal("string", bytes);
}

export function desugarString(characters: readonly number[]): Expression {
  if (characters.length === 0) return nil(characterType);
  if (characters.length === 1) {
    return cons(characterType, desugarLiteral({ sort: "char", value: characters[0] }), nil(characterType));
  }
  const isAscii = characters.every((code) => code > 0 && code < 0x80);
  return callGlobal(isAscii ? knownValues.unpackString : knownValues.unpackUtf8, [], [utf8Literal(characters)]);
}

/** Any literal but a string. */
export function scalarLiteral(literal: Typed.Literal): KnownNumber {
  switch (literal.sort) {
    case "integer":
      return { box: null, literal: make.literal("integer", literal.value) };
    case "int#":
      return { box: null, literal: signed(64)(literal.value) };
    case "word#":
      return { box: null, literal: unsigned(64)(literal.value) };
    case "float#":
      return { box: null, literal: floatingLiteral("float", literal) };
    case "double#":
    case "rational":
      return { box: null, literal: floatingLiteral("double", literal) };
    case "char":
    case "char#":
      return {
        box: literal.sort === "char" ? knownConstructors.Char : null,
        literal: make.literal("char", BigInt(literal.value)),
      };
    case "string":
    case "string#":
      return {
        box: null,
        literal: make.literal("string", literal.value.map((byte) => String.fromCharCode(byte)).join("")),
      };
  }
}

export function desugarLiteral(literal: Typed.Literal): Expression {
  return literal.sort === "string" ? desugarString(literal.value) : boxed(scalarLiteral(literal));
}
