/**
 * Finds the instances of a class or family without reading those that cannot match.
 *
 * Instances are filed under their owner and the head of one argument, their key. They are looked for in the module
 * of the owner and in that of the head. An instance that is in neither is an orphan: each module lists, for each
 * owner, the modules that have orphans of it among itself and all that it imports.
 */
import { ARROW, type Json, moduleOf, type Name } from "@whittle/core-ir";
import { PROMOTION_MARK } from "../types/built-in.ts";
import { resolve, type Type } from "../types/type.ts";

/** The head of an argument that is not a constructor. */
const NO_HEAD = "";
const ORPHANS = "types:orphans";

export function headOf(type: Type | undefined): Name {
  const head = type && resolve(type);
  return head?.kind === "constructor" ? head.name : head?.kind === "function" ? ARROW : NO_HEAD;
}

const homeOf = (name: Name): string => moduleOf(name.startsWith(PROMOTION_MARK) ? name.slice(1) : name);

/** The tables of the modules that this one can see. */
export interface Library {
  readonly self: string;
  readonly imports: readonly string[];
  modulesWith(key: string): readonly string[];
  /** Undefined too for a module that it cannot see. */
  read(module: string, key: string): Json | undefined;
}

export class InstanceIndex<Instance> {
  readonly #library: Library;
  readonly #sort: string;
  readonly #decode: (entry: Json, owner: Name) => Instance;
  readonly #known = new Map<Name, Map<Name, Instance[]>>();
  readonly #own = new Map<Name, Map<Name, Instance[]>>();
  readonly #complete = new Set<Name>();
  #orphans: Map<Name, Set<string>> | undefined;

  constructor(library: Library, sort: string, decode: (entry: Json, owner: Name) => Instance) {
    this.#library = library;
    this.#sort = sort;
    this.#decode = decode;
  }

  #orphanModules(): Map<Name, Set<string>> {
    if (this.#orphans) return this.#orphans;
    this.#orphans = new Map();
    for (const module of this.#library.imports) {
      const listed = (this.#library.read(module, `${ORPHANS}:${this.#sort}`) ?? []) as [Name, string[]][];
      for (const [owner, modules] of listed) {
        const known = obtain(this.#orphans, owner, () => new Set());
        for (const home of modules) known.add(home);
      }
    }
    return this.#orphans;
  }

  /** Those whose key has exactly this head. */
  filed(owner: Name, head: Name): Instance[] {
    const byHead = obtain(this.#known, owner, () => new Map());
    return obtain(byHead, head, () => {
      const modules = new Set([homeOf(owner), homeOf(head), ...(this.#orphanModules().get(owner) ?? [])]);
      return [...modules].flatMap((module) => {
        const entries = (this.#library.read(module, `types:${this.#sort}:${owner} ${head}`) ?? []) as Json[];
        return entries.map((entry) => this.#decode(entry, owner));
      });
    });
  }

  /** Those that can match the key as it is now. */
  matching(owner: Name, key: Type | undefined): readonly Instance[] {
    const head = headOf(key);
    const general = this.filed(owner, NO_HEAD);
    if (head === NO_HEAD) return general;
    return general.length === 0 ? this.filed(owner, head) : [...this.filed(owner, head), ...general];
  }

  /** Those that can match the key, whatever its variables turn out to be. This may read every module's list. */
  unifying(owner: Name, key: Type | undefined): readonly Instance[] {
    if (headOf(key) !== NO_HEAD) return this.matching(owner, key);
    if (!this.#complete.has(owner) && homeOf(owner) !== this.#library.self) {
      this.#complete.add(owner);
      const key = `types:heads:${owner}`;
      for (const module of this.#library.modulesWith(key)) {
        for (const head of this.#library.read(module, key) as Name[]) this.filed(owner, head);
      }
    }
    return [...(this.#known.get(owner)?.values() ?? [])].flat();
  }

  add(owner: Name, key: Type | undefined, instance: Instance): void {
    const head = headOf(key);
    this.filed(owner, head).push(instance);
    const byHead = obtain(this.#own, owner, () => new Map());
    obtain(byHead, head, (): Instance[] => []).push(instance);
  }

  /** Adds the entries for this module's own instances. */
  write(tables: Map<string, Json>, encode: (instance: Instance) => Json): void {
    const { self } = this.#library;
    const orphans = this.#orphanModules();
    for (const [owner, byHead] of this.#own) {
      tables.set(`types:heads:${owner}`, [...byHead.keys()].sort());
      for (const [head, instances] of byHead) {
        tables.set(`types:${this.#sort}:${owner} ${head}`, instances.map(encode));
        if (homeOf(owner) !== self && homeOf(head) !== self) obtain(orphans, owner, () => new Set()).add(self);
      }
    }
    const listed = [...orphans.keys()].sort().map((owner) => [owner, [...(orphans.get(owner) ?? [])].sort()]);
    tables.set(`${ORPHANS}:${this.#sort}`, listed);
  }
}

/** The value under a key, which is made and stored if there is none. */
export function obtain<Key, Value>(map: Map<Key, Value>, key: Key, make: () => NoInfer<Value>): Value {
  let value = map.get(key);
  if (value === undefined) {
    value = make();
    map.set(key, value);
  }
  return value;
}
