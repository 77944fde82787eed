/** The renamer: resolves every name of a parsed module to what it means. */
import { type Json, moduleOf, type Name, unqualified } from "@whittle/core-ir";
import type { FrontendContext } from "@whittle/driver";
import { knownConstructors } from "../known-names.ts";
import { Problems } from "../syntax/problems.ts";
import type { Fixity, Module } from "../syntax/tree.ts";
import { CONS_FIXITY } from "./built-in.ts";
import { defineTopLevel } from "./definitions.ts";
import {
  DEFAULT_FIXITY,
  type Entity,
  type Key,
  keyIn,
  nameInKey,
  storedFixity,
  storeFixities,
  storeNames,
} from "./entities.ts";
import { resolveExports, resolveMain } from "./exports.ts";
import { Globals, type Interaction } from "./globals.ts";
import { renameModule } from "./module.ts";
import type { Renamed } from "./result.ts";
import { Scope } from "./scope.ts";

/** Null after it has reported errors. */
export function rename(
  parsed: Module,
  context: FrontendContext,
  interaction: Interaction | null = null,
): Renamed | null {
  const problems = new Problems();
  const globals = new Globals(parsed, context, problems, interaction);
  const scope = new Scope(parsed, globals, problems);
  const module = renameModule(scope, defineTopLevel(scope));
  const listed = resolveExports(scope);
  const main = context.needsEntry ? resolveMain(scope, listed) : null;
  problems.report(parsed.file, context);
  if (problems.any) return null;

  // Nothing imports the root of a program, so whatever `main` does not reach is dead.
  const exported: ReadonlyMap<Key, Entity> = main ? new Map([[keyIn("value", "main"), main]]) : listed;
  const tables = new Map<string, Json>();
  storeNames(tables, "exports", exported);
  storeFixities(tables, globals.own.entities.values());
  const mayBeLoaded = context.flags.includes("--interactive") && interaction === null;
  if (mayBeLoaded) storeNames(tables, "definitions", globals.own.entities);
  const exportedValues = new Set<Name>();
  for (const [key, { name, sort }] of mayBeLoaded ? globals.own.entities : exported) {
    if (sort !== "type" && sort !== "class" && globals.own.get(key)?.name === name) exportedValues.add(name);
  }

  function fixityOf(name: Name): Fixity {
    if (name === knownConstructors.Cons) return CONS_FIXITY;
    const home = moduleOf(name);
    if (home !== parsed.name) return storedFixity(home, name, context);
    return globals.own.get(keyIn("value", unqualified(name)))?.fixity ?? DEFAULT_FIXITY;
  }

  return {
    module,
    exportedValues,
    main: main?.name ?? null,
    nextSuffix: scope.nextSuffix,
    fixityOf,
    isConstructorInScope: (name) => globals.visible("value", name) !== undefined,
    namesInScope: () =>
      [...globals.qualifiers()].flatMap((qualifier) =>
        globals
          .sourcesFor(qualifier)
          .flatMap((source) => source.keys().map((key) => (qualifier && `${qualifier}.`) + nameInKey(key))),
      ),
    tables,
  };
}
