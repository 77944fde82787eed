/**
 * Opening a `forall`: with meta variables to use a value, and with rigid ones to check it. Subsumption is the simple
 * kind: only the outermost quantifiers are opened, and what is under an arrow must be equal.
 */
import type { Name, Span } from "@whittle/core-ir";
import type { Checker } from "../checker.ts";
import * as build from "../output/build.ts";
import type { Expression } from "../output/tree.ts";
import type { Origin, Site } from "../solve/constraints.ts";
import { quoteName } from "../types/print.ts";
import { type ForallType, NONE, pairUp, resolve, substitute, type Type } from "../types/type.ts";

export interface Typed {
  readonly expression: Expression;
  readonly type: Type;
}

export function signatureSite(span: Span, name: Name): Site {
  return { span, describe: () => `the signature of ${quoteName(name)}` };
}

export function phraseSite(span: Span, phrase: string): Site {
  return { span, describe: () => phrase };
}

/** The dictionaries and the body of a `forall` at these types. */
export function instantiateAt(
  checker: Checker,
  type: ForallType,
  types: readonly Type[],
  origin: Origin,
): { evidence: Expression[]; body: Type } {
  const substitution = pairUp(type.variables, types);
  const evidence = type.context.map((constraint) => checker.want(substitute(constraint, substitution), origin));
  return { evidence, body: substitute(type.body, substitution) };
}

export function instantiate(checker: Checker, expression: Expression, type: Type, origin: Origin): Typed {
  const head = resolve(type);
  if (head.kind !== "forall") return { expression, type };
  const types = head.variables.map((variable) => checker.metaFor(variable));
  const { evidence, body } = instantiateAt(checker, head, types, origin);
  return instantiate(checker, build.instantiate(expression, types, evidence), body, origin);
}

/** Checks against a type that may be polymorphic. If it is a signature, its variables come into scope. */
export function checkPolymorphic(
  checker: Checker,
  type: Type,
  site: Site,
  isSignature: boolean,
  check: (body: Type) => Expression,
): Expression {
  const head = resolve(type);
  if (head.kind !== "forall") {
    // The top level has nowhere to keep evidence.
    return checker.current === checker.top ? checker.abstracting(NONE, NONE, site, () => check(type)) : check(type);
  }
  const skolems = checker.skolems(head.variables);
  if (isSignature) for (const skolem of skolems) checker.typeVariables.set(skolem.name, skolem);
  const substitution = pairUp(head.variables, skolems);
  const context = head.context.map((constraint) => substitute(constraint, substitution));
  return checker.abstracting(skolems, context, site, () =>
    checkPolymorphic(checker, substitute(head.body, substitution), site, false, check),
  );
}

/** Uses a value where its type must be at least as general as the expected one. */
export function subsume(checker: Checker, value: Typed, expected: Type, origin: Origin, site: Site): Expression {
  return checkPolymorphic(checker, expected, site, false, (body) => {
    const { expression, type } = instantiate(checker, value.expression, value.type, origin);
    return checker.fit(expression, type, body, origin.span);
  });
}
