/** The compiled modules that one module can see, and which of them answers for a name. */
import type { Name } from "@whittle/core-ir";
import { type Fingerprint, fingerprintOf } from "./fingerprint.ts";
import { Kind } from "./format.ts";
import type { Interface } from "./interface.ts";
import type { Library } from "./library.ts";

export class Scope {
  /** All that the module imports, directly or not, each after its own imports. */
  readonly dependencies: readonly Interface[];
  readonly library: Library | null;
  readonly #self: string | null;
  readonly #byName = new Map<string, Interface>();
  #rules: Map<Name, Interface[]> | null = null;

  /** All of the library is in scope, imported or not: a front end may name any of it in the code that it makes. */
  constructor(self: string | null, dependencies: readonly Interface[], library: Library | null) {
    this.#self = self;
    this.dependencies = dependencies;
    this.library = library;
    for (const module of dependencies) this.#byName.set(module.name, module);
  }

  module(name: string): Interface | undefined {
    return this.#byName.get(name) ?? (name === this.#self ? undefined : this.library?.modules.get(name));
  }

  /** The module that has this entry. A name starts with its module's, and may hold more dots after that. */
  home(kind: Kind, name: Name): Interface | undefined {
    for (let end = name.lastIndexOf("."); end > 0; end = name.lastIndexOf(".", end - 1)) {
      const module = this.module(name.slice(0, end));
      if (module?.file.has(kind, name)) return module;
    }
    return undefined;
  }

  /** The modules with rules for this head: its own, and any that has orphans. */
  withRulesFor(head: Name): readonly Interface[] | undefined {
    if (!this.#rules) {
      this.#rules = new Map();
      for (const module of this.dependencies) {
        for (const name of module.summary.ruleHeads) this.#rules.set(name, [...(this.#rules.get(name) ?? []), module]);
      }
    }
    return this.#rules.get(head);
  }

  /** The fingerprint of what a module would be told if it asked. Empty if it would be told nothing. */
  answer(kind: Kind, name: string, moduleName: string): Fingerprint {
    if (kind === Kind.rules) {
      const modules = this.withRulesFor(name);
      return modules ? fingerprintOf(...modules.map((module) => module.file.fingerprint(kind, name))) : "";
    }
    const module = kind === Kind.table ? this.module(moduleName) : this.home(kind, name);
    return module?.file.fingerprint(kind, name) ?? "";
  }

  /** Changes when a module joins or leaves the dependencies. */
  get names(): Fingerprint {
    return fingerprintOf(...this.dependencies.map((module) => module.name));
  }

  /** Changes when any entry of any dependency does. */
  get surfaces(): Fingerprint {
    return fingerprintOf(...this.dependencies.map((module) => module.summary.surface));
  }
}
