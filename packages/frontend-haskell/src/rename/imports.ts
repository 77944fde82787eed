/** One import declaration, as a filter over a module's exports. It never lists them unless it is asked to. */
import type { Name } from "@whittle/core-ir";
import type { Problems } from "../syntax/problems.ts";
import { didYouMean } from "../syntax/suggestions.ts";
import type { Import, Item, Located } from "../syntax/tree.ts";
import { type Entity, type Exports, type Key, keyIn, type Namespace, nameInKey } from "./entities.ts";

export class ImportedNames implements Exports {
  readonly declaration: Import;
  readonly exports: Exports;
  /** What the declaration's list names, and the parents that it names with `(..)`. */
  private readonly listed = new Set<Key>();
  private readonly listedParents = new Set<Name>();

  constructor(declaration: Import, exports: Exports, problems: Problems) {
    this.declaration = declaration;
    this.exports = exports;
    for (const item of declaration.items ?? []) this.list(item, problems);
  }

  get(key: Key): Entity | undefined {
    const { items, hiding } = this.declaration;
    if (items === null) return this.exports.get(key);
    if (this.listed.has(key)) return hiding ? undefined : this.exports.get(key);
    if (!hiding && this.listedParents.size === 0) return undefined;
    const entity = this.exports.get(key);
    return this.listedParents.has(entity?.parent ?? "") === hiding ? undefined : entity;
  }

  childrenOf(parent: Name): readonly Key[] {
    return this.exports.childrenOf(parent).filter((key) => this.get(key));
  }

  keys(): readonly Key[] {
    const { items, hiding } = this.declaration;
    if (items === null) return this.exports.keys();
    if (hiding) return this.exports.keys().filter((key) => this.get(key));
    return [...this.listed, ...[...this.listedParents].flatMap((parent) => this.exports.childrenOf(parent))];
  }

  private list(item: Item, problems: Problems): void {
    const { hiding } = this.declaration;
    const key = keyIn(item.kind, item.name);
    const entity = this.exports.get(key);
    if (hiding && item.children === null) this.listed.add(keyIn("value", item.name));
    if (!entity) {
      if (!hiding) problems.add(item.span, this.notExported(item.kind, item));
      return;
    }
    this.listed.add(key);
    if (item.children === "all") this.listedParents.add(entity.name);
    else for (const child of item.children ?? []) this.listChild(child, entity, item, problems);
  }

  private listChild(child: Located, parent: Entity, item: Item, problems: Problems): void {
    const keys = [keyIn("value", child.name), keyIn("type", child.name)];
    const key = keys.find((key) => this.exports.get(key)?.parent === parent.name);
    if (key) {
      this.listed.add(key);
    } else if (!this.declaration.hiding) {
      const suggestion = didYouMean(child.name, this.exports.childrenOf(parent.name).map(nameInKey));
      const { module } = this.declaration;
      problems.add(
        child.span,
        `The module ${module} does not export \`${child.name}\` as part of \`${item.name}\`.${suggestion}`,
      );
    }
  }

  private notExported(namespace: Namespace, { name }: Located): string {
    const message = `The module ${this.declaration.module} does not export \`${name}\``;
    const parent = namespace === "type" ? this.exports.get(keyIn("value", name))?.parent : null;
    if (!parent) return `${message}.${didYouMean(name, namesIn(namespace, this.exports.keys()))}`;
    const type = parent.slice(parent.lastIndexOf(".") + 1);
    return `${message} as a type. It is a constructor: import it as \`${type}(${name})\` or \`${type}(..)\`.`;
  }
}

export function namesIn(namespace: Namespace, keys: Iterable<Key>): string[] {
  const prefix = keyIn(namespace, "");
  return [...keys].filter((key) => key.startsWith(prefix)).map(nameInKey);
}
