/** The modules of one build that are ready, over those of the library. */
import type { Interface } from "../interface/interface.ts";
import type { Library } from "../interface/library.ts";
import { Scope } from "../interface/scope.ts";

export class ModuleTable {
  /** The user's modules, each after its imports. */
  readonly ready = new Map<string, Interface>();
  readonly #library: Library | null;

  constructor(library: Library | null) {
    this.#library = library;
  }

  get(name: string): Interface | undefined {
    return this.ready.get(name) ?? this.#library?.modules.get(name);
  }

  /** These modules and all below them, each after those below it. The order depends on nothing but the imports. */
  closure(names: readonly string[], below: (module: Interface) => readonly string[]): Interface[] {
    const seen = new Set<string>();
    const ordered: Interface[] = [];
    const visit = (name: string): void => {
      if (seen.has(name)) return;
      seen.add(name);
      const module = this.get(name);
      if (!module) return;
      for (const other of below(module)) visit(other);
      ordered.push(module);
    };
    for (const name of names) visit(name);
    return ordered;
  }

  scopeOf(self: string | null, imports: readonly { readonly name: string }[]): Scope {
    const dependencies = this.closure(
      imports.map(({ name }) => name),
      ({ summary }) => summary.imports,
    );
    return new Scope(self, dependencies, this.#library);
  }
}
