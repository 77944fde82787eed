/**
 * Stops the simplifier from going over a very large binding again and again for a few rewrites each time. That happens
 * where each pass uncovers only the next link of a long chain.
 */
import type { Name } from "@whittle/core-ir";

/** A pass over a binding gained little if it made fewer rewrites than one for this many nodes. */
const NODES_FOR_A_REWRITE = 100;
/** The nodes of one binding that such passes may visit. One of ordinary size never gets there. */
const MOST_IDLE_NODES = 25_000;

export class Effort {
  readonly #idleNodes = new Map<Name, number>();

  /** Is told of each pass that changed a binding. */
  isWorthRepeating(name: Name, size: number, rewrites: number): boolean {
    if (rewrites * NODES_FOR_A_REWRITE >= size) return true;
    const idle = (this.#idleNodes.get(name) ?? 0) + size;
    this.#idleNodes.set(name, idle);
    return idle + size <= MOST_IDLE_NODES;
  }
}

/** For the option `quick`: the size of a term for which one such rewrite is worth another pass. The others only tidy. */
export const PROMISES: ReadonlyMap<string, number> = new Map([
  ["rule", 2000],
  ["eta-expand", 2000],
  ["split-cast", 2000],
  ["strict-argument", 200],
  ["inline", 100],
  ["beta", 50],
  ["select-method", 50],
  ["join-point", 50],
  ["inline-once", 30],
  ["inline-atom", 10],
  ["known-constructor", 20],
  ["case-of-case", 20],
]);
