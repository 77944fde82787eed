/** The shapes of a call's arguments. Null stands for any value. */
import {
  type Argument,
  type Binder,
  type Construct,
  type Expression,
  fieldTypes,
  isLifted,
  make,
  type Name,
  type PassContext,
  stemOf,
  type Type,
} from "@whittle/core-ir";
import type { Scrutiny } from "./scrutiny.ts";

export type Pattern = { readonly name: Name; readonly fields: readonly Pattern[] } | null;

/** The variables that are bound to a constructor whose fields can be repeated. */
export type Constructors = ReadonlyMap<Name, Construct>;

const DEEPEST_PATTERN = 5;

export function constructorOf(value: Argument, known: Constructors): Construct | undefined {
  return value.kind === "construct" ? value : value.kind === "variable" ? known.get(value.name) : undefined;
}

export function patternOf(
  value: Argument,
  scrutiny: Scrutiny,
  known: Constructors,
  context: PassContext<unknown>,
  depth = 0,
): Pattern {
  const built = depth < DEEPEST_PATTERN && scrutiny.fields.size > 0 ? constructorOf(value, known) : undefined;
  // A cell that exists anyway would be built a second time where the copy needs it.
  if (!built || (built !== value && scrutiny.escapes) || /^(Tuple|Sum)#/.test(built.name)) return null;
  if (context.lookupConstructor(built.name).declaration.existentials.length > 0) return null;
  const inner = scrutiny.fields.get(built.name);
  if (!inner && built.arguments.length > 0) return null;
  return {
    name: built.name,
    fields: built.arguments.map((field, index) =>
      inner ? patternOf(field, inner[index], known, context, depth + 1) : null,
    ),
  };
}

/** The cells that a call of this shape does not have to allocate. */
export function cellsSaved(patterns: readonly Pattern[]): number {
  return patterns.reduce((sum, pattern) => sum + (pattern?.fields.length ? 1 + cellsSaved(pattern.fields) : 0), 0);
}

export function countLeaves(patterns: readonly Pattern[]): number {
  return patterns.reduce((sum, pattern) => sum + (pattern ? countLeaves(pattern.fields) : 1), 0);
}

/** Every call of the `specific` shape also has the `general` one. */
export function covers(general: readonly Pattern[], specific: readonly Pattern[]): boolean {
  return general.every((pattern, index) => {
    const other = specific[index];
    return !pattern || (pattern.name === other?.name && covers(pattern.fields, other.fields));
  });
}

/** The arguments of a call of the copy. */
export function leavesOf(values: readonly Argument[], patterns: readonly Pattern[], known: Constructors): Argument[] {
  return values.flatMap((value, index) => {
    const pattern = patterns[index];
    return pattern ? leavesOf(constructorOf(value, known)?.arguments ?? [], pattern.fields, known) : [value];
  });
}

export interface Rebuilt {
  readonly parameters: Binder[];
  /** Inner constructors first. */
  readonly lets: { readonly binder: Binder; readonly value: Construct }[];
}

/** Adds the parameters that stand for a pattern's leaves, and the lets that build the binder from them. */
export function rebuild(binder: Binder, pattern: Pattern, into: Rebuilt, context: PassContext<unknown>): Expression {
  const type: Type = binder.type;
  if (!pattern || type.kind !== "typeConstructor" || !isLifted(type)) into.parameters.push(binder);
  else {
    const types = fieldTypes(context.lookupConstructor(pattern.name), type.arguments);
    const fields = types.map((field, index) =>
      rebuild(context.fresh(stemOf(binder.name), field), pattern.fields[index], into, context),
    );
    into.lets.push({
      binder: make.binder(binder.name, type, binder.span),
      value: make.construct(pattern.name, type.arguments, fields),
    });
  }
  return make.variable(binder.name);
}
