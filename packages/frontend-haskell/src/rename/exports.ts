/** Works out what a module exports (Report, 5.2). */
import { type Span, unqualified } from "@whittle/core-ir";
import { didYouMean } from "../syntax/suggestions.ts";
import type { Item, ModuleExport } from "../syntax/tree.ts";
import { type Entity, type Key, keyIn, keyOf, nameInKey } from "./entities.ts";
import type { Scope } from "./scope.ts";

/** All of the module's own definitions, and each imported family that it has a data instance of. */
function withFamilies({ globals }: Scope): ReadonlyMap<Key, Entity> {
  const exported = new Map(globals.own.entities);
  for (const { parent } of globals.own.entities.values()) {
    const isKnown = parent === null || exported.has(keyIn("type", unqualified(parent)));
    const family = isKnown ? undefined : globals.visible("type", parent);
    if (family) exported.set(keyOf(family), family);
  }
  return exported;
}

export function resolveExports(scope: Scope): ReadonlyMap<Key, Entity> {
  const { module } = scope;
  if (module.exports === null) return withFamilies(scope);
  const exported = new Map<Key, Entity>();
  const add = (entity: Entity, span: Span) => {
    const key = keyOf(entity);
    const other = exported.get(key) ?? entity;
    if (other.name === entity.name) exported.set(key, entity);
    else
      scope.problems.add(
        span,
        `Two different things are exported as \`${nameInKey(key)}\`: ${other.name} and ${entity.name}.`,
      );
  };
  for (const item of module.exports) {
    for (const entity of item.kind === "module" ? moduleContents(scope, item) : itemContents(scope, item))
      add(entity, item.span);
  }
  return exported;
}

/** `module M` stands for all that is in scope both as `M.x` and as `x`. */
function moduleContents({ globals, problems }: Scope, { name, span }: ModuleExport): Entity[] {
  const sources = globals.sourcesFor(name);
  if (sources.length === 0) {
    problems.add(span, `The module ${name} is exported but not imported.${didYouMean(name, globals.qualifiers())}`);
  }
  const open = globals.sourcesFor("");
  return sources.flatMap((source) =>
    source.keys().flatMap((key) => {
      const entity = source.get(key);
      return entity && (open.includes(source) || open.some((other) => other.get(key)?.name === entity.name))
        ? entity
        : [];
    }),
  );
}

function itemContents(scope: Scope, item: Item): Entity[] {
  const { globals } = scope;
  const isNoType = item.kind === "type" && globals.meanings("type", item.name).length === 0;
  const parent = isNoType ? globals.meanings("value", item.name)[0]?.parent : null;
  if (parent) {
    scope.problems.add(
      item.span,
      `\`${item.name}\` is a constructor: export it with its type, as \`${unqualified(parent)}(${item.name})\`.`,
    );
    return [];
  }
  const entity = scope.global(item.kind, item);
  if (!entity) return [];
  if (item.children === "all") return [entity, ...globals.childrenOf(entity.name)];
  const children = (item.children ?? []).flatMap(({ name: written, span }) => {
    const name = unqualified(written);
    const child = globals.child("value", entity.name, name) ?? globals.child("type", entity.name, name);
    if (!child)
      scope.problems.add(
        span,
        `\`${name}\` is not a constructor, field or method of \`${item.name}\` that is in scope.`,
      );
    return child ?? [];
  });
  return [entity, ...children];
}

/** What `main` means in the root of a program. */
export function resolveMain(scope: Scope, exported: ReadonlyMap<Key, Entity>): Entity | null {
  const { module, globals, problems } = scope;
  const span = module.span ?? { line: 1, column: 1, endLine: 1, endColumn: 1 };
  const key = keyIn("value", "main");
  if (exported.has(key)) return exported.get(key) ?? null;
  if (globals.meanings("value", "main").length === 0) {
    problems.add(span, `The module ${module.name} does not define \`main\`, where the program would start.`);
    return null;
  }
  if (module.exports !== null) problems.add(span, `The module ${module.name} does not export \`main\`.`);
  return scope.global("value", { name: "main", span });
}
