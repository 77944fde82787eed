/** The top-level scope of a module: its own definitions and its imports. A name is looked up when it is first met. */
import { moduleOf, type Name, type Span, unqualified } from "@whittle/core-ir";
import type { FrontendContext } from "@whittle/driver";
import { PRIMITIVE_MODULE } from "../known-names.ts";
import type { Problems } from "../syntax/problems.ts";
import type { Module } from "../syntax/tree.ts";
import { primitiveExports, specialSyntax } from "./built-in.ts";
import {
  appendTo,
  type Entity,
  type Exports,
  type Key,
  keyIn,
  keyOf,
  type Namespace,
  storedNames,
} from "./entities.ts";
import { ImportedNames } from "./imports.ts";

/** The module's own top-level names. */
export class Definitions implements Exports {
  readonly entities = new Map<Key, Entity>();
  readonly spans = new Map<Key, Span>();
  /** The names of those that value bindings define. */
  readonly variables = new Set<Name>();
  private readonly children = new Map<Name, Key[]>();

  add(key: Key, entity: Entity, span: Span): void {
    this.entities.set(key, entity);
    this.spans.set(key, span);
    if (entity.parent !== null) appendTo(this.children, entity.parent, key);
  }

  get(key: Key): Entity | undefined {
    return this.entities.get(key);
  }

  childrenOf(parent: Name): readonly Key[] {
    return this.children.get(parent) ?? [];
  }

  keys(): readonly Key[] {
    return [...this.entities.keys()];
  }
}

/** How the scope of an input of the REPL differs from that of a module. */
export interface Interaction {
  /** The modules of earlier inputs. A name of one of them, or of this one, hides any that came before. */
  readonly earlier: readonly string[];
  /** The module whose definitions are seen whether or not it exports them. */
  readonly loaded: string | null;
  /** Whether its own definitions are in scope without a qualifier. */
  readonly seesItself: boolean;
}

export class Globals {
  readonly own = new Definitions();
  readonly imports: readonly ImportedNames[];
  private readonly module: Module;
  /** Where names with each qualifier come from. Those without one are under the empty string. */
  private readonly sources = new Map<string, Exports[]>();
  private readonly all: readonly Exports[];
  private readonly known = { value: new Map<string, readonly Entity[]>(), type: new Map<string, readonly Entity[]>() };

  private readonly hiding = new Set<Exports>();

  constructor(module: Module, context: FrontendContext, problems: Problems, interaction: Interaction | null) {
    this.module = module;
    this.imports = module.imports.map((declaration) => {
      const { module: name, span } = declaration;
      const list = name === interaction?.loaded && span === null ? "definitions" : "exports";
      const exports = name === PRIMITIVE_MODULE ? primitiveExports : storedNames(name, list, context);
      const imported = new ImportedNames(declaration, exports, problems);
      if (interaction?.earlier.includes(name)) this.hiding.add(imported);
      return imported;
    });
    this.all = [this.own, ...this.imports];
    if (interaction) this.hiding.add(this.own);
    if (interaction?.seesItself ?? true) appendTo(this.sources, "", this.own);
    appendTo(this.sources, module.name, this.own);
    for (const imported of this.imports) {
      appendTo(this.sources, imported.declaration.alias, imported);
      if (!imported.declaration.qualified) appendTo(this.sources, "", imported);
    }
  }

  sourcesFor(qualifier: string): readonly Exports[] {
    return this.sources.get(qualifier) ?? [];
  }

  qualifiers(): Iterable<string> {
    return this.sources.keys();
  }

  /** All that a name can mean. The answer is kept, so a namespace's definitions must be complete by now. */
  meanings(namespace: Namespace, written: string): readonly Entity[] {
    let found = this.known[namespace].get(written);
    if (!found) {
      found = this.search(namespace, written);
      this.known[namespace].set(written, found);
    }
    return found;
  }

  private search(namespace: Namespace, written: string): readonly Entity[] {
    const special = specialSyntax(namespace, written, this.module.extensions.has("StarIsType"));
    if (special) return [special];
    const key = keyIn(namespace, unqualified(written));
    const found: Entity[] = [];
    for (const source of this.sourcesFor(moduleOf(written))) {
      const entity = source.get(key);
      if (entity && this.hiding.has(source)) return [entity];
      if (entity && !found.some(({ name }) => name === entity.name)) found.push(entity);
    }
    return found;
  }

  /** The entity with this name in Core, if it is in scope under any qualifier. */
  visible(namespace: Namespace, name: Name): Entity | undefined {
    return this.findAnywhere(keyIn(namespace, unqualified(name)), (entity) => entity.name === name);
  }

  /** A method, field or associated type of `parent`, if it is in scope under any qualifier. */
  child(namespace: Namespace, parent: Name, name: string): Entity | undefined {
    return this.findAnywhere(keyIn(namespace, name), (entity) => entity.parent === parent);
  }

  childrenOf(parent: Name): Entity[] {
    const found = this.all.flatMap((source) => source.childrenOf(parent).flatMap((key) => source.get(key) ?? []));
    return [...new Map(found.map((entity) => [keyOf(entity), entity])).values()];
  }

  private findAnywhere(key: Key, wanted: (entity: Entity) => boolean): Entity | undefined {
    for (const source of this.all) {
      const entity = source.get(key);
      if (entity && wanted(entity)) return entity;
    }
    return undefined;
  }
}
