/** Sees the constructor behind a simplified term: through casts, variables, and calls of instances. */
import {
  type Argument,
  type Construct,
  type Expression,
  fieldTypes,
  type Literal,
  type Parameter,
  type Type,
} from "@whittle/core-ir";
import { mayInline } from "../binding/lets.ts";
import { areAtoms } from "../engine/atoms.ts";
import { compose, heldAlike, partOf } from "../engine/casts.ts";
import { definitionOf, type Known } from "../engine/known.ts";
import type { Coercion } from "../engine/scope.ts";
import type { Simplifier } from "../engine/simplifier.ts";

/** Definitions may name each other in a ring. */
const MOST_STEPS = 16;

/** A call of an instance: the constructor is the body of a function with these parameters. */
export interface Instance {
  readonly known: Known;
  readonly parameters: readonly Parameter[];
  readonly arguments: readonly Argument[];
}

export interface View {
  readonly value: Construct | Literal;
  readonly cast: Coercion | null;
  /** The value is the definition of a variable, so its fields may be taken only if they are atoms. */
  readonly isShared: boolean;
  readonly instance: Instance | null;
}

export function viewOf(simplifier: Simplifier, start: Expression): View | null {
  let term: Expression | null = start;
  let cast: Coercion | null = null;
  let isShared = false;
  for (let steps = 0; term && steps < MOST_STEPS; steps++) {
    if (term.kind === "construct" || term.kind === "literal") return { value: term, cast, isShared, instance: null };
    if (term.kind === "cast") {
      cast = compose(term, cast);
      term = term.expression;
      continue;
    }
    const head: Expression = term.kind === "apply" ? term.callee : term;
    if (head.kind !== "variable" && head.kind !== "global") return null;
    const known = simplifier.known(head);
    if (known.binder.pragmas?.role === "dictionary") {
      const values: readonly Argument[] = term.kind === "apply" ? term.arguments : [];
      const definition = definitionOf(known);
      const parameters = definition?.kind === "lambda" ? definition.parameters : [];
      const value = definition?.kind === "lambda" ? definition.body : definition;
      if (value?.kind === "construct" && parameters.length === values.length && (!isShared || areAtoms(values))) {
        return { value, cast, isShared, instance: { known, parameters, arguments: values } };
      }
    }
    if (term.kind === "apply" || !mayInline(simplifier, known.binder)) return null;
    term = known.replacement ?? definitionOf(known);
    isShared = true;
  }
  return null;
}

export function mayTakeFields({ value, isShared, instance }: View): boolean {
  return value.kind === "literal" || !isShared || instance !== null || areAtoms(value.arguments);
}

/** The casts that a cast of a constructor puts on its fields. Null if it does not come apart like that. */
export function fieldCasts(
  simplifier: Simplifier,
  name: string,
  existentials: readonly Type[],
  cast: Coercion,
): (Coercion | null)[] | null {
  const { from, to } = cast;
  const info = simplifier.context.lookupConstructor(name);
  if (from.kind !== "typeConstructor" || to.kind !== "typeConstructor") return null;
  if (from.name !== info.type.name || to.name !== info.type.name) return null;
  const before = fieldTypes(info, [...from.arguments, ...existentials]);
  const after = fieldTypes(info, [...to.arguments, ...existentials]);
  if (!before.every((type, index) => heldAlike(type, after[index]))) return null;
  return before.map((type, index) => partOf(cast, type, after[index]));
}
