/** Makes names that are new in a module. */
import type { Module } from "../language/module.ts";
import { type Name, stemOf, suffixOf, unqualified } from "../language/names.ts";
import { forEachBound, forEachRoot, walk } from "../traverse/walk.ts";
import type { NameSupply } from "./pass.ts";

/** For a front end. It numbers from `highest + 1`. */
export function createNameSupply(highest = 0): NameSupply {
  let last = highest;
  return { freshName: (stem) => `${stemOf(stem)}%${++last}` };
}

export function highestSuffix(module: Module): number {
  let highest = 0;
  const note = ({ name }: { readonly name: Name }): void => {
    highest = Math.max(highest, suffixOf(name));
  };
  forEachRoot(module, (root) =>
    walk(root, (term) => {
      forEachBound(term, note);
      if (term.kind === "join") term.points.forEach(note);
    }),
  );
  return highest;
}

export class GlobalNames {
  readonly #module: string;
  readonly #taken: Set<Name>;
  readonly #counts = new Map<string, number>();

  constructor(module: Module) {
    this.#module = module.name;
    this.#taken = new Set(module.bindings.map(({ binder }) => binder.name));
    for (const { name } of module.foreignImports) this.#taken.add(name);
  }

  fresh(origin: Name, role: string): Name {
    const base = `${this.#module}.${stemOf(unqualified(origin))}$${role}`;
    let count = this.#counts.get(base) ?? 1;
    let name = count === 1 ? base : `${base}${count}`;
    while (this.#taken.has(name)) name = `${base}${++count}`;
    this.#counts.set(base, count);
    this.#taken.add(name);
    return name;
  }
}
