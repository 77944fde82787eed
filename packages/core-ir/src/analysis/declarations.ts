/** Finds the declaration of a type or constructor: in a module, among its imports, or in an environment. */
import { isSumName, isTupleName, sumConstructorName } from "../language/built-in-types.ts";
import type { ConstructorDeclaration, DataDeclaration, Module, TypeDeclaration } from "../language/module.ts";
import type { Name } from "../language/names.ts";
import { type Type, typeVariable } from "../language/types.ts";
import type { Environment } from "../pass/environment.ts";

export interface ConstructorInfo {
  readonly declaration: ConstructorDeclaration;
  readonly type: DataDeclaration;
  /** Its position among the constructors of its type. */
  readonly tag: number;
}

/** The part of a pass's context that knows declarations. */
export interface Declarations {
  lookupType(name: Name): TypeDeclaration | undefined;
  lookupConstructor(name: Name): ConstructorInfo;
  globalType(name: Name): Type | undefined;
}

function unboxedDeclaration(name: Name): DataDeclaration | undefined {
  const match = isTupleName(name) || isSumName(name) ? /^(\w+#(\d{1,4}))(_\d+)?$/.exec(name) : null;
  if (!match) return undefined;
  const size = Number(match[2]);
  const parameters = Array.from({ length: size }, (_, index) => typeVariable(`t${index}`, "any"));
  const fields = parameters.map((type) => ({ type, strict: false }));
  const constructors = isTupleName(name)
    ? [{ name: match[1], existentials: [], fields }]
    : fields.map((field, index) => ({ name: sumConstructorName(size, index), existentials: [], fields: [field] }));
  return { kind: "data", name: match[1], parameters, constructors, isClass: false };
}

export class DeclarationTable implements Declarations {
  readonly #module: Module;
  readonly #environment: Environment | undefined;
  readonly #types = new Map<Name, TypeDeclaration>();
  readonly #constructors = new Map<Name, ConstructorInfo>();
  #globals: Map<Name, Type> | undefined;

  constructor(module: Module, environment?: Environment) {
    this.#module = module;
    this.#environment = environment;
    for (const declaration of module.imports.types) this.#add(declaration);
    for (const declaration of module.types) this.#add(declaration);
  }

  #add(type: TypeDeclaration | undefined): TypeDeclaration | undefined {
    if (type) this.#types.set(type.name, type);
    if (type?.kind !== "data") return type;
    for (const [tag, declaration] of type.constructors.entries()) {
      this.#constructors.set(declaration.name, { declaration, type, tag });
    }
    return type;
  }

  lookupType(name: Name): TypeDeclaration | undefined {
    return this.#types.get(name) ?? this.#add(unboxedDeclaration(name) ?? this.#environment?.lookupType(name));
  }

  findConstructor(name: Name): ConstructorInfo | undefined {
    const known = this.#constructors.get(name);
    if (known) return known;
    this.#add(unboxedDeclaration(name) ?? this.#environment?.typeOfConstructor(name));
    return this.#constructors.get(name);
  }

  lookupConstructor(name: Name): ConstructorInfo {
    const found = this.findConstructor(name);
    if (!found) throw new Error(`The constructor ${name} is not declared.`);
    return found;
  }

  globalType(name: Name): Type | undefined {
    if (!this.#globals) {
      const { imports, foreignImports, bindings } = this.#module;
      this.#globals = new Map();
      for (const value of [...imports.values, ...foreignImports]) this.#globals.set(value.name, value.type);
      for (const { binder } of bindings) this.#globals.set(binder.name, binder.type);
    }
    return this.#globals.get(name) ?? this.#environment?.lookup(name)?.binder.type;
  }
}
