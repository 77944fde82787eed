/** Makes the nodes of the typed tree that are needed in many places. */
import type { Name, Span } from "@whittle/core-ir";
import { primopReference } from "../environment/primitives.ts";
import type { DataConstructor } from "../types/entities.ts";
import { NONE, type Type } from "../types/type.ts";
import type { Abstraction, BindingPragmas, Clause, Coercion, Expression, Matches, Pattern, Proof } from "./tree.ts";

export const WILDCARD: Pattern = { kind: "wildcard" };
export const NO_PRAGMAS: BindingPragmas = { inline: null, conlike: false, role: null, derived: false };

export function local(name: Name): Expression {
  return { kind: "local", name };
}

export function global(name: Name): Expression {
  return { kind: "global", name };
}

export function instantiate(callee: Expression, types: readonly Type[], evidence: readonly Expression[]): Expression {
  const isNeeded = types.length + evidence.length > 0 || callee.kind === "constructor";
  return isNeeded ? { kind: "instantiate", callee, types, evidence } : callee;
}

export function apply(
  callee: Expression,
  values: readonly Expression[],
  argumentTypes: readonly Type[],
  type: Type,
  span: Span | null = null,
): Expression {
  return values.length === 0 ? callee : { kind: "apply", callee, arguments: values, argumentTypes, type, span };
}

export function abstract(abstraction: Abstraction, body: Expression): Expression {
  return { kind: "abstract", abstraction, body };
}

export function cast(expression: Expression, coercion: Coercion | null): Expression {
  return coercion ? { kind: "cast", expression, coercion } : expression;
}

export function coercion(
  from: Type,
  to: Type,
  reason: Coercion["reason"],
  proof: Proof = { assumptions: [] },
): Coercion {
  return { from, to, reason, proof };
}

export function reverse({ from, to, reason, proof }: Coercion): Coercion {
  return { from: to, to: from, reason, proof };
}

/** Evidence of `Equal# type type`. */
export function reflexivity(type: Type): Expression {
  return instantiate(global(primopReference("evidence#")), [type, type], NONE);
}

export function constructorAt(
  member: DataConstructor,
  types: readonly Type[],
  evidence: readonly Expression[] = NONE,
): Expression {
  return instantiate({ kind: "constructor", constructor: member }, types, evidence);
}

export function plainClause(patterns: readonly Pattern[], body: Expression, span: Span): Clause {
  return { patterns, groups: NONE, alternatives: [{ guards: NONE, body }], span };
}

export function generatedMatches(
  parameterTypes: readonly Type[],
  resultType: Type,
  clauses: readonly Clause[],
  span: Span,
): Matches {
  return { site: { kind: "generated" }, parameterTypes, resultType, clauses, span };
}

/** `\name -> body` */
export function lambda(name: Name, type: Type, body: Expression, resultType: Type, span: Span): Expression {
  const clause = plainClause([{ kind: "variable", variable: { name, type, span: null } }], body, span);
  return { kind: "function", matches: generatedMatches([type], resultType, [clause], span) };
}

export function stringLiteral(text: string): Expression {
  return { kind: "literal", literal: { sort: "string", value: Array.from(text, (part) => part.codePointAt(0) ?? 0) } };
}
