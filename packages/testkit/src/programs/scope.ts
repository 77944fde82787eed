/** What a subterm of a random program may use. */
import type { Sort } from "./sorts.ts";

/** Core text that needs no brackets as an argument, and that is speculatable if it is not lifted. */
export interface Known {
  readonly text: string;
  readonly sort: Sort;
}

export interface Label {
  /** The start of the jump. */
  readonly text: string;
  readonly parameters: readonly Sort[];
}

/** A function that takes a type and its dictionary first. */
export interface Overloaded {
  readonly name: string;
  at(sort: Sort): Sort;
}

export interface Scope {
  readonly values: readonly Known[];
  /** Only in tail position. */
  readonly labels: readonly Label[];
  readonly typeVariables: readonly Sort[];
  readonly overloaded: readonly Overloaded[];
  /** Mutable variables that hold an `Int`. */
  readonly cells: readonly string[];
}

export const EMPTY_SCOPE: Scope = { values: [], labels: [], typeVariables: [], overloaded: [], cells: [] };

export function withValues(scope: Scope, added: readonly Known[]): Scope {
  return { ...scope, values: [...scope.values, ...added] };
}

export function offTail(scope: Scope): Scope {
  return scope.labels.length === 0 ? scope : { ...scope, labels: [] };
}

export function parameterList(parameters: readonly Known[]): string {
  return parameters.map(({ text, sort }) => `(${text} :: ${sort.text})`).join(" ");
}

/** Evaluates a term, names its value, and goes on. */
export function bindText(name: string, value: string, rest: string): string {
  return `(case ${value} as ${name} of { _ -> ${rest} })`;
}
