/** What a top-level name means when the text gives it no qualifier. */
import type { Module, TypeDeclaration } from "../language/module.ts";
import { moduleOf, type Name, unqualified } from "../language/names.ts";

type Declared = Pick<Module, "name" | "imports" | "types" | "foreignImports" | "bindings">;

const namesIn = (type: TypeDeclaration): Name[] => [
  type.name,
  ...(type.kind === "data" ? type.constructors.map(({ name }) => name) : []),
];

/** It is the one import of that name if the module itself defines none, and otherwise a name of the module. */
export class ShortNames {
  readonly module: string | null;
  /** Null where several have the same. */
  readonly #imported = new Map<string, Name | null>();

  constructor(module: Declared | string | null) {
    this.module = typeof module === "string" ? module : (module?.name ?? null);
    if (module === null || typeof module === "string") return;
    const { imports, types, foreignImports, bindings } = module;
    for (const name of [...imports.values.map((value) => value.name), ...imports.types.flatMap(namesIn)]) {
      const earlier = this.#imported.get(unqualified(name));
      this.#imported.set(unqualified(name), earlier === undefined || earlier === name ? name : null);
    }
    const values = [...foreignImports, ...bindings.map(({ binder }) => binder)].map(({ name }) => name);
    for (const name of [...values, ...types.flatMap(namesIn)]) this.#imported.delete(unqualified(name));
  }

  get coversImports(): boolean {
    return this.#imported.size > 0;
  }

  resolve(written: Name): Name {
    if (moduleOf(written) !== "") return written;
    return this.#imported.get(written) ?? `${this.module ?? ""}.${written}`;
  }
}
