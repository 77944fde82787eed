/** The compiled modules that one module can see, and which of them answers for a name. */
import type { Name } from "@whittle/core-ir";
import { type Fingerprint, fingerprintOf, Hasher } from "./fingerprint.ts";
import { Kind, type Question, Survey } from "./format.ts";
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

  reaches(name: string): boolean {
    return this.#byName.has(name);
  }

  modulesWith(key: string): string[] {
    return this.dependencies.filter(({ file }) => file.has(Kind.table, key)).map(({ name }) => name);
  }

  /** The fingerprint of what a module would be told if it asked. Empty if it would be told nothing. */
  answer(kind: Question, name: string, moduleName: string): Fingerprint {
    if (kind === Survey.reaches) return this.reaches(name) ? "yes" : "";
    if (kind === Survey.modulesWith) return fingerprintOf(...this.modulesWith(name));
    if (kind === Kind.rules) {
      const modules = this.withRulesFor(name);
      return modules ? fingerprintOf(...modules.map((module) => module.file.fingerprint(kind, name))) : "";
    }
    const module = kind === Kind.table ? this.module(moduleName) : this.home(kind, name);
    return module?.file.fingerprint(kind, name) ?? "";
  }

  get hasUserModules(): boolean {
    return this.dependencies.some((module) => !this.library?.owns(module));
  }

  /** Questions that the library answers are not written down. This changes if a user's module may answer them now. */
  get ownership(): Fingerprint {
    const { library } = this;
    const hiding = this.dependencies.filter((module) => library?.modules.has(module.name) && !library.owns(module));
    return fingerprintOf(`${this.hasUserModules}`, ...hiding.map(({ name }) => name));
  }

  /** Changes when a module joins or leaves the dependencies, or any entry of one of them changes. */
  get surfaces(): Fingerprint {
    const hasher = new Hasher();
    for (const module of this.dependencies) hasher.include(module.identity);
    return hasher.fingerprint;
  }
}
