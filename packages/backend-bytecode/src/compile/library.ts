/** Finds the Core of a top-level name: in a module that was loaded, or else in the interfaces behind an environment. */
import {
  type Binding,
  DeclarationTable,
  type Environment,
  type ForeignImport,
  type Module,
  make,
  type Name,
  type TypeDeclaration,
} from "@whittle/core-ir";

export type Source = Binding | ForeignImport;

export class Library {
  readonly #environment: Environment | undefined;
  readonly #findForeign: (name: Name) => ForeignImport | undefined;
  readonly #values = new Map<Name, Source>();
  readonly #types = new Map<Name, TypeDeclaration>();
  readonly #typesByConstructor = new Map<Name, TypeDeclaration>();
  #declarations: DeclarationTable | undefined;

  constructor(environment: Environment | undefined, findForeign: (name: Name) => ForeignImport | undefined) {
    this.#environment = environment;
    this.#findForeign = findForeign;
  }

  add(module: Module): void {
    for (const binding of module.bindings) this.#values.set(binding.binder.name, binding);
    for (const declaration of module.foreignImports) this.#values.set(declaration.name, declaration);
    for (const type of [...module.imports.types, ...module.types]) {
      this.#types.set(type.name, type);
      if (type.kind === "data") for (const { name } of type.constructors) this.#typesByConstructor.set(name, type);
    }
    this.#declarations = undefined;
  }

  get declarations(): DeclarationTable {
    this.#declarations ??= new DeclarationTable(make.module(""), {
      lookup: () => undefined,
      rulesFor: () => [],
      lookupType: (name) => this.#types.get(name) ?? this.#environment?.lookupType(name),
      typeOfConstructor: (name) => this.#typesByConstructor.get(name) ?? this.#environment?.typeOfConstructor(name),
    });
    return this.#declarations;
  }

  /** Its type alone, which is quicker to get than its Core. */
  typeOf(name: Name) {
    const loaded = this.#values.get(name);
    if (loaded) return "binder" in loaded ? loaded.binder.type : loaded.type;
    return this.#environment?.lookup(name)?.binder.type;
  }

  find(name: Name): Source | undefined {
    const loaded = this.#values.get(name);
    if (loaded) return loaded;
    const imported = this.#environment?.lookup(name);
    return imported?.value ? make.binding(imported.binder, imported.value) : this.#findForeign(name);
  }
}
