/**
 * What a branch learns about the value that was scrutinised.
 *
 *   case x of y { Just v -> ... x ... }  ==>  case x of y { Just v -> ... y ... }
 *
 * The binder `y` is known to be evaluated and to be `Just v`, so it takes the place of `x`: the binder swap. Through a
 * cast, `x` becomes `y` cast back. A variable that is evaluated already needs no swap, and learns the pattern itself.
 */
import {
  type Alternative,
  type Binder,
  type Case,
  type Expression,
  isDictionaryType,
  make,
  stripCasts,
  type Type,
} from "@whittle/core-ir";
import { applyCast, reversed } from "../engine/casts.ts";
import { definitionOf, type Known, type Pattern } from "../engine/known.ts";
import type { Scope } from "../engine/scope.ts";
import type { Simplifier } from "../engine/simplifier.ts";

/** What was known of a variable before a `case`, to be put back after it. */
export interface Refinement {
  readonly known: Known;
  readonly definition: Expression | null;
  readonly excluded: readonly Pattern[] | null;
  readonly replacement: Expression | null;
}

export interface Scrutinised {
  /** The binder of the output's `case`. It is declared only if the branches may use it. */
  readonly binder: Binder;
  /** The variable that the branches know as the value. */
  readonly value: Known;
  readonly refinement: Refinement | null;
}

function remember(known: Known): Refinement {
  return { known, definition: definitionOf(known), excluded: known.excluded, replacement: known.replacement };
}

export function forget({ known, definition, excluded, replacement }: Refinement): void {
  known.definition = definition;
  known.excluded = excluded;
  known.replacement = replacement;
}

export function patternOf(alternative: Alternative): Pattern {
  return alternative.kind === "constructorAlternative" ? alternative.name : (alternative.literal.value as bigint);
}

export function scrutinise(simplifier: Simplifier, scrutinee: Expression, node: Case, scope: Scope): Scrutinised {
  const inner = stripCasts(scrutinee);
  const variable = inner.kind === "variable" || inner.kind === "global" ? simplifier.known(inner) : null;
  if (variable?.evaluated && scrutinee.kind === "variable") {
    if (scope.isDead(node.binder.name) || simplifier.permits("binder-swap", node.binder)) {
      scope.define(node.binder.name, variable);
      return { binder: simplifier.renamed(node.binder, scope), value: variable, refinement: remember(variable) };
    }
  }
  const value = simplifier.keep(node.binder, scope);
  value.evaluated = true;
  if (scrutinee.kind === "primop") value.definition = scrutinee;
  // What one use of a one-method dictionary turned out to be must not reach the calls that are specialised on it.
  if (!variable || isDictionaryType(variable.binder.type, simplifier.context)) {
    return { binder: value.binder, value, refinement: null };
  }
  const refinement = remember(variable);
  variable.replacement = applyCast(value.term, scrutinee.kind === "cast" ? reversed(scrutinee) : null);
  return { binder: value.binder, value, refinement };
}

/** Binds the variables of a pattern, and records that `value` matches it. The body is left as it was. */
export function enterAlternative(
  simplifier: Simplifier,
  alternative: Alternative,
  scope: Scope,
  value: Known,
): Alternative {
  if (alternative.kind === "literalAlternative") {
    value.definition = alternative.literal;
    return alternative;
  }
  const { name, body } = alternative;
  const typeVariables = alternative.typeVariables.map((variable) => simplifier.keepType(variable, scope));
  const fields = alternative.fields.map((field) => simplifier.keep(field, scope));
  learnConstructor(simplifier, value, name, typeVariables, fields);
  const binders = fields.map((field) => field.binder);
  return make.constructorAlternative(name, typeVariables, binders, body);
}

export function learnConstructor(
  simplifier: Simplifier,
  value: Known,
  name: string,
  existentials: readonly Type[],
  fields: readonly Known[],
): void {
  if (fields.length > 0) {
    const declared = simplifier.context.lookupConstructor(name).declaration.fields;
    for (let index = 0; index < fields.length; index++) fields[index].evaluated ||= declared[index].strict;
  }
  const { type } = value.binder;
  const universal = type.kind === "typeConstructor" ? type.arguments : [];
  const types = existentials.length === 0 ? universal : [...universal, ...existentials];
  const terms = fields.map((field) => field.term);
  value.definition = make.construct(name, types, terms);
}
