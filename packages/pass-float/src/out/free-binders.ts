/**
 * Numbers the binders of a top-level binding from the outside in, and finds for each node the binders that it mentions
 * and does not hold. Only the outermost few are kept, so a long spine of live variables does not take quadratic time.
 */
import {
  type Expression,
  forEachBound,
  forEachChild,
  forEachType,
  freeTypeVariables,
  type Name,
  type Type,
} from "@whittle/core-ir";

export interface FreeBinders {
  /** Ascending. */
  readonly numbers: readonly number[];
  /** There may be more, with higher numbers than these. */
  readonly cut: boolean;
}

const MOST_KEPT = 32;
const NONE: FreeBinders = { numbers: [], cut: false };

function union(left: FreeBinders, right: FreeBinders): FreeBinders {
  if (left === NONE || right === NONE || left === right) return left === NONE ? right : left;
  const numbers: number[] = [];
  let [first, second] = [0, 0];
  while (first < left.numbers.length || second < right.numbers.length) {
    if (numbers.length === MOST_KEPT) return { numbers, cut: true };
    const next = Math.min(
      left.numbers[first] ?? Number.POSITIVE_INFINITY,
      right.numbers[second] ?? Number.POSITIVE_INFINITY,
    );
    if (left.numbers[first] === next) first++;
    if (right.numbers[second] === next) second++;
    numbers.push(next);
  }
  return { numbers, cut: left.cut || right.cut };
}

export class BinderNumbers {
  readonly #values = new Map<Name, number>();
  readonly #types = new Map<Name, number>();
  readonly #free = new Map<Expression, FreeBinders>();
  #count = 0;

  constructor(root: Expression) {
    this.#visit(root);
  }

  ofValue(name: Name): number {
    return this.#values.get(name) ?? -1;
  }

  ofType(name: Name): number {
    return this.#types.get(name) ?? -1;
  }

  freeIn(term: Expression): FreeBinders {
    return this.#free.get(term) ?? this.#visit(term);
  }

  #visit(term: Expression): FreeBinders {
    if (term.kind === "global" || term.kind === "literal") return NONE;
    if (term.kind === "variable") return { numbers: [this.ofValue(term.name)], cut: false };
    const first = this.#count;
    let free = NONE;
    const add = (number: number): void => {
      if (number < first && !free.numbers.includes(number)) free = union(free, { numbers: [number], cut: false });
    };
    forEachBound(term, ({ kind, name }) => (kind === "binder" ? this.#values : this.#types).set(name, this.#count++));
    if (term.kind === "join") for (const { name } of term.points) this.#values.set(name, this.#count++);
    forEachType(term, (type: Type) => {
      if (type.kind === "typeConstructor" && type.arguments.length === 0) return;
      for (const name of freeTypeVariables(type).keys()) add(this.ofType(name));
    });
    if (term.kind === "jump") add(this.ofValue(term.target));
    if (term.kind === "cast") for (const name of term.evidence) add(this.ofValue(name));
    forEachChild(term, (child) => {
      const inner = this.#visit(child);
      const outside = inner.numbers.findIndex((number) => number >= first);
      if (outside !== 0)
        free = union(free, outside < 0 ? inner : { numbers: inner.numbers.slice(0, outside), cut: false });
    });
    this.#free.set(term, free);
    return free;
  }
}
