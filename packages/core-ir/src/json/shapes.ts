/** The JSON form of Core, described once. The reader, the writer and the published schema all follow this table. */
import type { Json } from "../language/pragmas.ts";
import { FOREIGN_TYPES } from "../text/parse.ts";

export const FORMAT_VERSION = 1;

export type Shape =
  | { readonly form: "string" | "boolean" | "count" | "anyObject" | "literalValue" | "typeLiteralValue" }
  | { readonly form: "oneOf"; readonly values: readonly (string | number)[] }
  | { readonly form: "list" | "nullable"; readonly inner: Shape }
  | { readonly form: "named"; readonly name: string }
  | { readonly form: "record"; readonly fields: Fields }
  /** Records that are told apart by their `kind`. */
  | { readonly form: "union"; readonly cases: Readonly<Record<string, Fields>> };

/** A field with a fallback may be left out. The fallback `undefined` leaves it out of the term too. */
export type Fields = Readonly<Record<string, Shape | { readonly shape: Shape; readonly fallback: Json | undefined }>>;

const [string, boolean, count] = [{ form: "string" }, { form: "boolean" }, { form: "count" }] as const;
const oneOf = (...values: (string | number)[]): Shape => ({ form: "oneOf", values });
const named = (name: string): Shape => ({ form: "named", name });
const record = (fields: Fields): Shape => ({ form: "record", fields });
const union = (cases: Record<string, Fields>): Shape => ({ form: "union", cases });
const or = (shape: Shape, fallback: Json | undefined) => ({ shape, fallback });
const list = (inner: Shape) => or({ form: "list", inner }, []);
const nullable = (inner: Shape) => or({ form: "nullable", inner }, null);

const [type, expression, binder, typeVariable] = ["type", "expression", "binder", "typeVariable"].map(named);
const [span, pragmas] = [nullable(named("span")), nullable(named("pragmas"))];
const [parameters, values] = [list(named("parameter")), list(named("argument"))];

const typeVariableFields = { name: string, representation: or(oneOf("lifted", "any"), "lifted") };
const binderFields = { name: string, type, span, pragmas };
const literalFields: Fields = {
  sort: oneOf("int", "word", "char", "integer", "double", "float", "string"),
  value: { form: "literalValue" },
};
const saturated = { name: string, typeArguments: list(type), arguments: list(expression) };
const expressions: Record<string, Fields> = {
  variable: { name: string },
  global: { name: string },
  literal: literalFields,
  lambda: { parameters, body: expression },
  apply: { callee: expression, arguments: values, span },
  construct: saturated,
  primop: saturated,
  let: { binding: named("binding"), body: expression },
  letrec: { bindings: list(named("binding")), body: expression },
  join: {
    recursive: or(boolean, false),
    points: list(record({ name: string, parameters, body: expression, span, pragmas })),
    body: expression,
  },
  jump: { target: string, arguments: values, type },
  case: {
    scrutinee: expression,
    binder,
    alternatives: list(named("alternative")),
    fallback: nullable(expression),
    type,
  },
  cast: { expression, from: type, to: type, reason: oneOf("newtype", "equality", "unsafe"), evidence: list(string) },
};

export const shapes: Readonly<Record<string, Shape>> = {
  module: record({
    $schema: or(string, undefined),
    format: oneOf(FORMAT_VERSION),
    name: string,
    sourceFile: nullable(string),
    imports: or(record({ values: list(record({ name: string, type })), types: list(named("declaration")) }), {
      values: [],
      types: [],
    }),
    types: list(named("declaration")),
    foreignImports: list(named("foreignImport")),
    bindings: list(named("binding")),
    rules: list(named("rule")),
    specialisations: list(expression),
    exports: list(string),
    entry: nullable(string),
  }),
  span: record({ line: count, column: count, endLine: count, endColumn: count }),
  typeVariable: union({ typeVariable: typeVariableFields }),
  type: union({
    typeVariable: typeVariableFields,
    typeConstructor: { name: string, arguments: list(type) },
    typeApplication: { head: type, argument: type },
    functionType: { parameter: type, result: type },
    forall: { variable: typeVariable, body: type },
    typeLiteral: { value: { form: "typeLiteralValue" } },
  }),
  declaration: union({
    data: {
      name: string,
      parameters: list(typeVariable),
      constructors: list(
        record({
          name: string,
          existentials: list(typeVariable),
          fields: list(record({ type, strict: or(boolean, false) })),
        }),
      ),
      isClass: or(boolean, false),
    },
    newtype: { name: string, parameters: list(typeVariable), representation: type, isClass: or(boolean, false) },
    abstract: { name: string },
  }),
  activation: union({ always: {}, never: {}, from: { phase: count }, before: { phase: count } }),
  pragmas: record({
    inline: or(
      record({ mode: oneOf("inline", "noinline", "inlinable", "wrapper"), activation: named("activation") }),
      undefined,
    ),
    conlike: or(boolean, undefined),
    oneShot: or(boolean, undefined),
    role: or(oneOf("dictionary", "method", "constructor", "selector"), undefined),
    unfolding: or(record({ value: expression, arity: count }), undefined),
    template: or(expression, undefined),
    annotations: or({ form: "anyObject" }, undefined),
  }),
  binder: union({ binder: binderFields }),
  binding: record({ binder, value: expression }),
  parameter: union({ binder: binderFields, typeVariable: typeVariableFields }),
  expression: union(expressions),
  argument: union({ ...expressions, type: { type } }),
  alternative: union({
    constructorAlternative: { name: string, typeVariables: list(typeVariable), fields: list(binder), body: expression },
    literalAlternative: { literal: union({ literal: literalFields }), body: expression },
  }),
  rule: record({
    name: string,
    activation: or(named("activation"), { kind: "always" }),
    parameters,
    head: string,
    arguments: values,
    result: expression,
  }),
  foreignImport: record({
    name: string,
    type,
    form: oneOf("call", "value", "address", "dynamic"),
    symbol: string,
    convention: oneOf("ccall", "capi"),
    header: nullable(string),
    parameters: list(oneOf(...FOREIGN_TYPES)),
    result: oneOf(...FOREIGN_TYPES, "void"),
  }),
};

export function fieldOf(field: Fields[string]): { shape: Shape; optional: boolean; fallback: Json | undefined } {
  return "form" in field ? { shape: field, optional: false, fallback: undefined } : { ...field, optional: true };
}
