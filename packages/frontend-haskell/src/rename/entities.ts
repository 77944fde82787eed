/**
 * What a top-level name can mean, and how a module's exports are kept in its interface.
 *
 * Each export is an entry of its own, so an importer decodes, and depends on, only the names that it asks about.
 */
import { type Json, type Name, unqualified } from "@whittle/core-ir";
import type { FrontendContext } from "@whittle/driver";
import type { Fixity } from "../syntax/tree.ts";

export type Sort = "value" | "field" | "method" | "constructor" | "type" | "class";

export interface Entity {
  readonly name: Name;
  readonly sort: Sort;
  /** The type or class that it is imported and exported with. */
  readonly parent: Name | null;
  readonly fixity: Fixity;
  /** Of a constructor: its labelled fields. */
  readonly fields: readonly Name[];
}

export type Namespace = "value" | "type";

/** A namespace and an unqualified name, such as `v:map` or `t:Maybe`. */
export type Key = string;

export function keyIn(namespace: Namespace, name: string): Key {
  return (namespace === "value" ? "v:" : "t:") + name;
}

export function nameInKey(key: Key): string {
  return key.slice(2);
}

export function keyOf({ sort, name }: Entity): Key {
  return keyIn(sort === "type" || sort === "class" ? "type" : "value", unqualified(name));
}

export const DEFAULT_FIXITY: Fixity = { associativity: "left", precedence: 9 };

/** What one module exports. */
export interface Exports {
  get(key: Key): Entity | undefined;
  childrenOf(parent: Name): readonly Key[];
  /** Makes the importer depend on the whole list. */
  keys(): readonly Key[];
}

type StoredFixity = readonly [Fixity["associativity"], number];
type StoredEntity = readonly [Name, Sort, Name | null, StoredFixity, readonly Name[]];

const storeFixity = (fixity: Fixity): StoredFixity => [fixity.associativity, fixity.precedence];
const loadFixity = ([associativity, precedence]: StoredFixity): Fixity => ({ associativity, precedence });

/** All of a module's definitions are listed only for the REPL. */
type List = "exports" | "definitions";

const prefixOf = (list: List): string => (list === "exports" ? "names:" : "names:own:");

export function storedNames(module: string, list: List, context: FrontendContext): Exports {
  const prefix = prefixOf(list);
  const keysAt = (entry: string) => (context.table(module, prefix + entry) ?? []) as readonly Key[];
  return {
    get(key) {
      const stored = context.table(module, prefix + key) as StoredEntity | undefined;
      if (!stored) return undefined;
      const [name, sort, parent, fixity, fields] = stored;
      return { name, sort, parent, fixity: loadFixity(fixity), fields };
    },
    childrenOf: (parent) => keysAt(`children:${parent}`),
    keys: () => keysAt("all"),
  };
}

export function storeNames(tables: Map<string, Json>, list: List, entities: ReadonlyMap<Key, Entity>): void {
  const prefix = prefixOf(list);
  const children = new Map<Name, Key[]>();
  const keys = [...entities.keys()].sort();
  for (const key of keys) {
    const { name, sort, parent, fixity, fields } = entities.get(key) as Entity;
    tables.set(prefix + key, [name, sort, parent, storeFixity(fixity), fields] satisfies StoredEntity);
    if (parent !== null) appendTo(children, parent, key);
  }
  for (const [parent, childKeys] of children) tables.set(`${prefix}children:${parent}`, childKeys);
  tables.set(`${prefix}all`, keys);
}

export function storedFixity(module: string, name: Name, context: FrontendContext): Fixity {
  const stored = context.table(module, `names:fixity:${name}`) as StoredFixity | undefined;
  return stored ? loadFixity(stored) : DEFAULT_FIXITY;
}

/** Derived instances may ask for the fixity of a constructor that is not exported to them. */
export function storeFixities(tables: Map<string, Json>, defined: Iterable<Entity>): void {
  for (const { name, fixity } of defined) {
    if (fixity !== DEFAULT_FIXITY) tables.set(`names:fixity:${name}`, storeFixity(fixity));
  }
}

export function appendTo<Value>(lists: Map<string, Value[]>, key: string, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
