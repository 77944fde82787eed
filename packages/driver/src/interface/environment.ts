/**
 * Answers the questions of a front end, a pass or a back end from interfaces, and writes each question down. A module
 * has to be compiled again only if one of its questions would now get another answer.
 */
import {
  type Binder,
  type Environment,
  type Expression,
  type Facts,
  type Imported,
  type Json,
  make,
  type Name,
  type Rule,
  type TypeDeclaration,
} from "@whittle/core-ir";
import { Kind, type Question, Survey, type Use } from "./format.ts";
import { type EntryOf, type Interface, pragmasOf } from "./interface.ts";
import type { Scope } from "./scope.ts";

const NO_RULES: readonly Rule[] = [];

type Read = <Of extends Kind>(module: Interface | undefined, kind: Of, name: string) => EntryOf<Of> | undefined;

class ImportedValue implements Imported {
  readonly binder: Binder;
  readonly #home: Interface;
  readonly #read: Read;
  #facts: Facts | null | undefined;
  #value: Expression | null | undefined;

  constructor(name: Name, home: Interface, read: Read) {
    const listed = <Of extends Kind>(kind: Of) => read(home, kind, name) ?? home.listed(kind, name);
    const { type, pragmas } = listed(Kind.signature);
    this.binder = make.binder(name, type, null, pragmasOf(pragmas, listed));
    this.#home = home;
    this.#read = read;
  }

  get facts(): Facts | null {
    if (this.#facts === undefined) {
      const { name } = this.binder;
      const facts = this.#read(this.#home, Kind.facts, name);
      this.#facts = facts ? new ImportedFacts(facts, () => this.#read(this.#home, Kind.size, name) ?? 0) : null;
    }
    return this.#facts;
  }

  get value(): Expression | null {
    if (this.#value === undefined) this.#value = this.#read(this.#home, Kind.value, this.binder.name) ?? null;
    return this.#value;
  }
}

/** Nearly every edit of a body changes its size, so only an importer that looks at the size depends on it. */
class ImportedFacts implements Facts {
  declare readonly arity: Facts["arity"];
  declare readonly loopBreaker: Facts["loopBreaker"];
  declare readonly evaluated: Facts["evaluated"];
  declare readonly signature: Facts["signature"];
  readonly #readSize: () => number;
  #size = -1;

  constructor(facts: Omit<Facts, "size">, readSize: () => number) {
    Object.assign(this, facts);
    this.#readSize = readSize;
  }

  get size(): number {
    if (this.#size < 0) this.#size = this.#readSize();
    return this.#size;
  }
}

export class RecordingEnvironment implements Environment {
  readonly #scope: Scope;
  readonly #values = new Map<Name, Imported | null>();
  readonly #types = new Map<Name, TypeDeclaration | null>();
  readonly #rules = new Map<Name, readonly Rule[]>();
  /** Of the user's modules only: the library counts as a whole. */
  readonly #questions = new Map<string, readonly [Question, string, string]>();
  readonly #needs = new Set<string>();
  readonly #seesUserModules: boolean;

  constructor(scope: Scope) {
    this.#scope = scope;
    this.#seesUserModules = scope.hasUserModules;
  }

  #ask(kind: Question, name: string, module = ""): void {
    if (this.#seesUserModules) this.#questions.set(`${kind} ${module} ${name}`, [kind, name, module]);
  }

  readonly #read: Read = (module, kind, name) => {
    if (!module || !this.#scope.library?.owns(module)) this.#ask(kind, name, kind === Kind.table ? module?.name : "");
    if (module && kind !== Kind.table) this.#needs.add(module.name);
    return module?.entry(kind, name);
  };

  #find<Of extends Kind>(kind: Of, name: Name): EntryOf<Of> | undefined {
    return this.#read(this.#scope.home(kind, name), kind, name);
  }

  lookup(name: Name): Imported | undefined {
    let imported = this.#values.get(name);
    if (imported === undefined) {
      const home = this.#scope.home(Kind.signature, name);
      if (!home) this.#ask(Kind.signature, name);
      imported = home ? new ImportedValue(name, home, this.#read) : null;
      this.#values.set(name, imported);
    }
    return imported ?? undefined;
  }

  rulesFor(name: Name): readonly Rule[] {
    let rules = this.#rules.get(name);
    if (!rules) {
      this.#ask(Kind.rules, name);
      rules = this.#scope.withRulesFor(name)?.flatMap((module) => module.listed(Kind.rules, name)) ?? NO_RULES;
      this.#rules.set(name, rules);
    }
    return rules;
  }

  lookupType(name: Name): TypeDeclaration | undefined {
    let declaration = this.#types.get(name);
    if (declaration === undefined) {
      declaration = this.#find(Kind.type, name) ?? null;
      this.#types.set(name, declaration);
    }
    return declaration ?? undefined;
  }

  typeOfConstructor(name: Name): TypeDeclaration | undefined {
    const owner = this.#find(Kind.owner, name);
    return owner === undefined ? undefined : this.lookupType(owner);
  }

  table(moduleName: string, key: string): Json | undefined {
    const module = this.#scope.module(moduleName);
    if (!module) this.#ask(Kind.table, key, moduleName);
    return module && this.#read(module, Kind.table, key);
  }

  reaches(moduleName: string): boolean {
    this.#ask(Survey.reaches, moduleName);
    return this.#scope.reaches(moduleName);
  }

  modulesWith(key: string): readonly string[] {
    this.#ask(Survey.modulesWith, key);
    return this.#scope.modulesWith(key);
  }

  backendFact(name: Name): Json | undefined {
    return this.#find(Kind.backendFact, name);
  }

  /** The modules whose Core was read. */
  get needs(): string[] {
    return [...this.#needs].sort();
  }

  get uses(): Use[] {
    return [...this.#questions.values()].map((question) => [...question, this.#scope.answer(...question)]);
  }

  /** Asks the questions of an earlier compilation again, when its Core is taken over. */
  inherit(earlier: Interface): void {
    for (const [kind, name, module] of earlier.uses) this.#ask(kind, name, module);
    for (const name of earlier.summary.needs) this.#needs.add(name);
  }
}
