/** The passes, front ends or back ends of a session, by name, each with the plugin that added it. */
import { WhittleError } from "../diagnostics/failure.ts";

export interface Registered<Entry> {
  readonly entry: Entry;
  readonly plugin: string;
}

/** For each property that an entry needs, what `typeof` must say of it. */
type Shape = { readonly [property: string]: "function" | "object" };

export class Catalogue<Entry extends { readonly name: string }> {
  readonly #noun: string;
  readonly #shape: Shape;
  readonly #entries = new Map<string, Registered<Entry>>();

  constructor(noun: string, shape: Shape) {
    this.#noun = noun;
    this.#shape = shape;
  }

  add(entry: Entry, plugin: string): void {
    const refuse = (what: string) => new WhittleError("usage", `The plugin ${plugin} adds ${what}.`);
    if (typeof entry?.name !== "string" || entry.name === "") throw refuse(`a ${this.#noun} that has no name`);
    for (const [property, type] of Object.entries(this.#shape)) {
      if (typeof entry[property as keyof Entry] !== type) {
        throw refuse(`the ${this.#noun} ${entry.name}, which has no "${property}"`);
      }
    }
    const earlier = this.#entries.get(entry.name);
    if (earlier) throw refuse(`a ${this.#noun} named ${entry.name}, and so does the plugin ${earlier.plugin}`);
    this.#entries.set(entry.name, { entry, plugin });
  }

  get(name: string): Registered<Entry> | undefined {
    return this.#entries.get(name);
  }

  get names(): string[] {
    return [...this.#entries.keys()];
  }

  get all(): Registered<Entry>[] {
    return [...this.#entries.values()];
  }
}
