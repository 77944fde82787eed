/** Makes terms, each kind with one V8 shape. Exported as the namespace `make`. */
import { tupleName } from "../language/built-in-types.ts";
import type { Module } from "../language/module.ts";
import type { Name, Span } from "../language/names.ts";
import type { Pragmas } from "../language/pragmas.ts";
import type * as Term from "../language/terms.ts";
import type { Argument, Binder, Binding, Expression, Literal, Parameter } from "../language/terms.ts";
import type { Type, TypeVariable } from "../language/types.ts";
import type { PrimopName } from "../primops/table.ts";

export function module(name: string, parts: Partial<Module> = {}): Module {
  return {
    name,
    sourceFile: null,
    imports: { values: [], types: [] },
    types: [],
    foreignImports: [],
    bindings: [],
    rules: [],
    specialisations: [],
    exports: [],
    entry: null,
    ...parts,
  };
}

export function binder(name: Name, type: Type, span: Span | null = null, pragmas: Pragmas | null = null): Binder {
  return { kind: "binder", name, type, span, pragmas };
}

export function binding(binder: Binder, value: Expression): Binding {
  return { binder, value };
}

export function variable(name: Name): Term.Variable {
  return { kind: "variable", name };
}

export function global(name: Name): Term.Global {
  return { kind: "global", name };
}

export function typeArgument(type: Type): Term.TypeArgument {
  return { kind: "type", type };
}

/** The argument that passes a parameter on. */
export function argumentFor(parameter: Parameter): Argument {
  return parameter.kind === "binder" ? variable(parameter.name) : typeArgument(parameter);
}

export function literal(sort: "int" | "word" | "char" | "integer", value: bigint): Literal;
export function literal(sort: "double" | "float", value: number): Literal;
export function literal(sort: "string", value: string): Literal;
export function literal(sort: Literal["sort"], value: Literal["value"]): Literal;
export function literal(sort: Literal["sort"], value: Literal["value"]): Literal {
  return { kind: "literal", sort, value } as Literal;
}

export function int(value: number | bigint): Literal {
  return literal("int", BigInt(value));
}

/** With no parameters this is the body. A lambda directly inside is merged into this one. */
export function lambda(parameters: readonly Parameter[], body: Expression): Expression {
  if (parameters.length === 0) return body;
  if (body.kind !== "lambda") return { kind: "lambda", parameters, body };
  return { kind: "lambda", parameters: [...parameters, ...body.parameters], body: body.body };
}

/** With no arguments this is the callee. A callee that is itself a call is merged into this one. */
export function apply(callee: Expression, values: readonly Argument[], span: Span | null = null): Expression {
  if (values.length === 0) return callee;
  if (callee.kind !== "apply") return { kind: "apply", callee, arguments: values, span };
  const merged = [...callee.arguments, ...values];
  return { kind: "apply", callee: callee.callee, arguments: merged, span: span ?? callee.span };
}

export function construct(name: Name, typeArguments: readonly Type[], values: readonly Expression[]): Term.Construct {
  return { kind: "construct", name, typeArguments, arguments: values };
}

/** An unboxed tuple. */
export function tuple(types: readonly Type[], components: readonly Expression[]): Term.Construct {
  return construct(tupleName(types.length), types, components);
}

export function primop(
  name: PrimopName,
  typeArguments: readonly Type[],
  values: readonly Expression[],
): Term.PrimopCall {
  return { kind: "primop", name, typeArguments, arguments: values };
}

/** Stands where control never arrives. */
export function unreachable(type: Type): Term.PrimopCall {
  return primop("unreachable#", [type], [tuple([], [])]);
}

export function letIn(binding: Binding, body: Expression): Term.Let {
  return { kind: "let", binding, body };
}

/** With no bindings this is the body. */
export function letrec(bindings: readonly Binding[], body: Expression): Expression {
  return bindings.length === 0 ? body : { kind: "letrec", bindings, body };
}

export function joinPoint(
  name: Name,
  parameters: readonly Parameter[],
  body: Expression,
  span: Span | null = null,
  pragmas: Pragmas | null = null,
): Term.JoinPoint {
  return { name, parameters, body, span, pragmas };
}

export function join(recursive: boolean, points: readonly Term.JoinPoint[], body: Expression): Term.Join {
  return { kind: "join", recursive, points, body };
}

export function jump(target: Name, values: readonly Argument[], type: Type): Term.Jump {
  return { kind: "jump", target, arguments: values, type };
}

export function caseOf(
  scrutinee: Expression,
  binder: Binder,
  alternatives: readonly Term.Alternative[],
  fallback: Expression | null,
  type: Type,
): Term.Case {
  return { kind: "case", scrutinee, binder, alternatives, fallback, type };
}

export function constructorAlternative(
  name: Name,
  typeVariables: readonly TypeVariable[],
  fields: readonly Binder[],
  body: Expression,
): Term.ConstructorAlternative {
  return { kind: "constructorAlternative", name, typeVariables, fields, body };
}

export function literalAlternative(literal: Literal, body: Expression): Term.LiteralAlternative {
  return { kind: "literalAlternative", literal, body };
}

/** The same pattern with another body. */
export function withBody(alternative: Term.Alternative, body: Expression): Term.Alternative {
  if (body === alternative.body) return alternative;
  if (alternative.kind === "literalAlternative") return literalAlternative(alternative.literal, body);
  return constructorAlternative(alternative.name, alternative.typeVariables, alternative.fields, body);
}

/** A cast as given. `castTo` also merges casts and drops one that changes nothing. */
export function cast(
  expression: Expression,
  from: Type,
  to: Type,
  reason: Term.CastReason,
  evidence: readonly Name[] = [],
): Term.Cast {
  return { kind: "cast", expression, from, to, reason, evidence };
}
