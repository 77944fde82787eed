/**
 * What one evaluation of an expression does with the variables of interest: the fewest arguments that each is called
 * with, and which pairs may both be called. A variable that is paired with itself may be called more than once.
 */
import type { Name } from "@whittle/core-ir";

export class Calls {
  readonly arities = new Map<Name, number>();
  readonly #pairs = new Map<Name, Set<Name>>();

  note(name: Name, arity: number): this {
    this.arities.set(name, Math.min(arity, this.arities.get(name) ?? arity));
    return this;
  }

  calledWith(name: Name): ReadonlySet<Name> {
    return this.#pairs.get(name) ?? new Set();
  }

  #link(from: Name, to: Name): void {
    const others = this.#pairs.get(from);
    if (others) others.add(to);
    else this.#pairs.set(from, new Set([to]));
  }

  pair(left: Iterable<Name>, right: readonly Name[]): this {
    for (const one of left) {
      for (const other of right) {
        this.#link(one, other);
        this.#link(other, one);
      }
    }
    return this;
  }

  names(): Name[] {
    return [...this.arities.keys()];
  }

  /** This or the other happens. */
  or(other: Calls): this {
    for (const [name, arity] of other.arities) this.note(name, arity);
    for (const [name, others] of other.#pairs) for (const each of others) this.#link(name, each);
    return this;
  }

  and(other: Calls): this {
    return other.arities.size === 0 ? this : this.pair(this.names(), other.names()).or(other);
  }

  repeated(): this {
    return this.pair(this.names(), this.names());
  }

  forget(name: Name): void {
    this.arities.delete(name);
    for (const other of this.#pairs.get(name) ?? []) if (other !== name) this.#pairs.get(other)?.delete(name);
    this.#pairs.delete(name);
  }
}
