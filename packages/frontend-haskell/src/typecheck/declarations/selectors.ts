/** The function that each label of a record defines. */

import type { Name, Span } from "@whittle/core-ir";
import type * as Syntax from "../../syntax/tree.ts";
import type { Checker } from "../checker.ts";
import { obtain } from "../environment/instance-index.ts";
import * as build from "../output/build.ts";
import type { Binding, Expression } from "../output/tree.ts";
import { checkMatches } from "../terms/matches.ts";
import { checkPolymorphic, signatureSite } from "../terms/polymorphism.ts";
import { simpleClause } from "../terms/records.ts";
import type { DataConstructor, DataType } from "../types/entities.ts";
import { equalTypes, freeVariables, splitForall, splitFunction } from "../types/inspect.ts";
import { displayName, quoteName, quoteType } from "../types/print.ts";
import { forallType, functionType, NONE, resolve, type Type } from "../types/type.ts";
import { isVanilla } from "./data-types.ts";

export interface Selector {
  readonly name: Name;
  readonly span: Span;
  readonly members: DataConstructor[];
}

/** Null if the field's type has an existential variable, which a function could not give out. */
function selectorType(name: Name, member: DataConstructor): Type | null {
  const { variables, body } = splitForall(member.signature);
  const { parameters, result } = splitFunction(body);
  const field = parameters[member.fields.findIndex(({ label }) => label === name)];
  const known = freeVariables([result]);
  if (![...freeVariables([field])].every((variable) => known.has(variable))) return null;
  return forallType(
    variables.filter((variable) => known.has(variable)),
    NONE,
    functionType(result, field),
  );
}

export function declareSelectors(checker: Checker, dataType: DataType, definition: Syntax.DataDefinition): Selector[] {
  const selectors = new Map<Name, Selector>();
  for (const member of dataType.constructors) {
    for (const { label } of definition.constructors[member.tag].fields) {
      if (label) obtain(selectors, label.name, () => ({ ...label, members: [] })).members.push(member);
    }
  }
  return [...selectors.values()].filter(({ name, members }) => {
    const type = selectorType(name, members[0]);
    const fieldIn = ({ fields }: DataConstructor) => fields.find(({ label }) => label === name)?.type ?? dataType.head;
    const odd = members.every(isVanilla) && members.find((member) => !equalTypes(fieldIn(member), fieldIn(members[0])));
    if (odd) {
      const types = [members[0], odd].map((member) => `${quoteType(fieldIn(member))} in ${quoteName(member.name)}`);
      const message = `The field ${quoteName(name)} must have one type, but has ${types.join(" and ")}.`;
      checker.errors.push({ span: definition.constructors[odd.tag].span, message });
    }
    if (type) checker.globals.defineValue(name, type);
    return type !== null;
  });
}

export function checkSelector(checker: Checker, { name, span, members }: Selector): Binding {
  const type = checker.globals.value(name);
  const clauses = members.map((member) => {
    const variable = checker.supply.name("field");
    const fields = [{ label: { name, span }, value: { kind: "variablePattern", span, name: variable } as const }];
    return simpleClause(
      { kind: "recordPattern", span, name: member.name, fields, wildcard: null },
      { kind: "variable", span, name: variable },
    );
  });
  const value = checkPolymorphic(checker, type, signatureSite(span, name), false, (body) => {
    const arrow = resolve(body);
    if (arrow.kind !== "function") throw new Error("A selector is a function.");
    const matches = checkMatches(checker, clauses, { kind: "generated" }, [arrow.parameter], arrow.result, span);
    if (members.length === members[0].owner.constructors.length) return { kind: "function", matches };
    const failure: Expression = {
      kind: "failure",
      cause: "selector",
      message: displayName(name),
      type: arrow.result,
      span,
    };
    return {
      kind: "function",
      matches: { ...matches, clauses: [...matches.clauses, build.plainClause([build.WILDCARD], failure, span)] },
    };
  });
  return {
    kind: "value",
    variable: { name, type, span },
    value,
    pragmas: { ...build.NO_PRAGMAS, role: "selector", derived: true },
  };
}
