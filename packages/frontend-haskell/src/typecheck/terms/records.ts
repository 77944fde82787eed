/**
 * Building a record by its labels, and updating one.
 *
 *   r { x = e }   ==>   let v = e in case r of { C _ b -> C v b; _ -> failure }
 */
import type { Name } from "@whittle/core-ir";
import type * as Syntax from "../../syntax/tree.ts";
import { type Checker, fail } from "../checker.ts";
import * as build from "../output/build.ts";
import type { Binding, Expression } from "../output/tree.ts";
import { usedAt } from "../solve/constraints.ts";
import { mentions, splitFunction } from "../types/inspect.ts";
import { displayName, quoteName } from "../types/print.ts";
import { NONE, pairUp, substitute, type Type } from "../types/type.ts";
import { constructorCall } from "./applications.ts";
import { checkAgainst, inferExpression } from "./expressions.ts";
import { checkMatches } from "./matches.ts";
import { instantiateAt } from "./polymorphism.ts";

export function checkConstruction(
  checker: Checker,
  { name, fields, span }: Syntax.RecordConstruction,
  expected: Type,
): Expression {
  const member = checker.globals.dataConstructor(name);
  const { signature } = member;
  const types = signature.kind === "forall" ? signature.variables.map((variable) => checker.metaFor(variable)) : NONE;
  const { evidence, body } =
    signature.kind === "forall"
      ? instantiateAt(checker, signature, types, usedAt(span, name))
      : { evidence: NONE, body: signature };
  const { parameters, result } = splitFunction(body);
  const coercion = checker.unify(result, expected, span);
  const given = new Map<Name | null, Syntax.Expression>(fields.map(({ label, value }) => [label.name, value]));
  const missing: string[] = [];
  const values = member.fields.map(({ label, strict }, index): Expression => {
    const value = given.get(label);
    if (value) return checkAgainst(checker, value, parameters[index]);
    const shown = label ? quoteName(label) : `number ${index + 1}`;
    if (strict) fail(span, `The constructor ${quoteName(name)} is not given its strict field ${shown}.`);
    missing.push(shown);
    return { kind: "failure", cause: "field", message: label ? displayName(label) : "", type: parameters[index], span };
  });
  if (missing.length > 0)
    checker.warn("missing-fields", span, `These fields of ${quoteName(name)} are not given: ${missing.join(", ")}.`);
  return build.cast(build.apply(constructorCall(member, types, evidence), values, parameters, result, span), coercion);
}

export function checkUpdate(
  checker: Checker,
  { record, fields, span }: Syntax.RecordUpdate,
  expected: Type,
): Expression {
  const labels = fields.map(({ label }) => label.name);
  const siblings = checker.globals.siblings(labels[0]);
  const members = siblings.filter((member) =>
    labels.every((name) => member.fields.some(({ label }) => label === name)),
  );
  if (members.length === 0) fail(span, `No constructor has all of the fields ${labels.map(quoteName).join(", ")}.`);
  const [{ owner, existentials, fields: declared }] = members;
  const substitution = pairUp(
    owner.parameters,
    owner.parameters.map((parameter) => checker.metaFor(parameter)),
  );
  const type = substitute(owner.head, substitution);
  const coercion = checker.unify(type, expected, span);
  const scrutinee = inferExpression(checker, record);

  const updated = new Map<Name | null, Name>();
  const variables = fields.map(({ label }) => {
    const field = declared.find((candidate) => candidate.label === label.name)?.type ?? type;
    if (existentials.some((variable) => mentions(field, variable))) {
      fail(label.span, `The field ${quoteName(label.name)} has an existential type, so it cannot be updated.`);
    }
    const variable = checker.bindLocal(checker.supply.name("field"), substitute(field, substitution), null);
    updated.set(label.name, variable.name);
    return variable;
  });
  const clauses = members.map(({ name, fields: all }): Syntax.Clause => {
    const names = all.map(({ label }) => updated.get(label) ?? checker.supply.name("kept"));
    const patterns = all.map(
      ({ label }, at): Syntax.Pattern =>
        updated.has(label) ? { kind: "wildcardPattern", span } : { kind: "variablePattern", span, name: names[at] },
    );
    const values = names.map((value): Syntax.Expression => ({ kind: "variable", span, name: value }));
    const body: Syntax.Expression = {
      kind: "apply",
      span,
      callee: { kind: "constructor", span, name },
      arguments: values,
      infix: false,
    };
    return simpleClause({ kind: "constructorPattern", span, name, arguments: patterns }, body);
  });
  let matches = checkMatches(checker, clauses, { kind: "generated" }, [scrutinee.type], type, span);
  if (members.length < siblings.length) {
    const failure: Expression = {
      kind: "failure",
      cause: "update",
      message: labels.map(displayName).join(", "),
      type,
      span,
    };
    matches = { ...matches, clauses: [...matches.clauses, build.plainClause([build.WILDCARD], failure, span)] };
  }
  const groups = variables.map((variable, index) => {
    const binding: Binding = {
      kind: "value",
      variable,
      value: checkAgainst(checker, fields[index].value, variable.type),
      pragmas: build.NO_PRAGMAS,
    };
    return { recursive: false, bindings: [binding] };
  });
  return build.cast(
    { kind: "let", groups, body: { kind: "case", scrutinee: scrutinee.expression, matches }, type },
    coercion,
  );
}

export function simpleClause(pattern: Syntax.Pattern, body: Syntax.Expression): Syntax.Clause {
  const { span } = pattern;
  return { span, patterns: [pattern], rightSide: { branches: [{ span, guards: NONE, body }], where: null } };
}
