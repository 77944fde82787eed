/** All the bytecode of a session, and its constants. */
import type { Value } from "../machine/values.ts";
import { PREAMBLE } from "./instructions.ts";

export class Code {
  words = new Int32Array(1 << 14);
  size = 0;
  /** Values, and also the infos, functions and tables that instructions name. */
  readonly constants: Value[] = [null];
  /** No frame has more slots than this. */
  largestFrame = 0;
  /** For each address that a call returns to: finds the slots below the callee's frame that are no longer needed. */
  readonly deadSlots = new Map<number, () => readonly number[]>();
  readonly #indexes = new Map<unknown, number>([[null, 0]]);

  constructor() {
    this.emitAll(PREAMBLE);
  }

  /** Gives the address of the last word, for an address that is filled in later. */
  emit(...words: number[]): number {
    return this.emitAll(words);
  }

  emitAll(words: readonly number[]): number {
    if (this.size + words.length > this.words.length) {
      const larger = new Int32Array(2 * (this.size + words.length));
      larger.set(this.words);
      this.words = larger;
    }
    for (const word of words) this.words[this.size++] = word;
    return this.size - 1;
  }

  /** Makes the word at this address point at the next instruction. */
  land(address: number): void {
    this.words[address] = this.size;
  }

  constant(value: Value | object): number {
    // A Map does not tell the two zeros apart.
    const key = Object.is(value, -0) ? "-0" : value;
    let index = this.#indexes.get(key);
    if (index === undefined) {
      index = this.constants.push(value as Value) - 1;
      this.#indexes.set(key, index);
    }
    return index;
  }
}
