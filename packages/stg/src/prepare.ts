/** The way from Core to STG, as a back end takes it: lowering, the pipeline's passes, and the finishing step. */
import {
  type Binding,
  type ForeignImport,
  type Json,
  type Literal,
  type Module,
  make,
  type Name,
} from "@whittle/core-ir";
import { finishModule } from "./finish/finish.ts";
import { literalFact, readFacts } from "./language/facts.ts";
import type { Definition, StgModule } from "./language/module.ts";
import { printStg } from "./language/print.ts";
import type { TypeLookup } from "./lower/layout.ts";
import { lowerModule } from "./lower/module.ts";

/** The part of the driver's `BackendContext` that is needed here. */
export interface StgContext {
  readonly core: TypeLookup;
  runStage(stage: "stg", program: StgModule): StgModule;
  importedFact(name: Name): Json | undefined;
  dump(form: string, text: () => string): void;
}

export interface Prepared {
  readonly module: StgModule;
  /** To be returned as `BackendResult.facts`, and given back by `importedFact`. */
  readonly facts: ReadonlyMap<Name, Json>;
}

export function prepareStg(source: Module, context: StgContext): Prepared {
  const imported = readFacts((name) => context.importedFact(name));
  const lowered = lowerModule(source, context.core, imported);
  const { module, facts } = finishModule(context.runStage("stg", lowered.module), imported);
  for (const [name, fact] of lowered.aliases) facts.set(name, fact);
  context.dump("stg", () => printStg(module));
  return { module, facts };
}

/**
 * One top-level value by itself, for a back end that works on demand. Nothing is assumed of any other, except that
 * `literalOf` must know those that are string literals. One of the definitions has the value's name.
 */
export function prepareDefinition(
  source: Binding | ForeignImport,
  declarations: TypeLookup,
  literalOf: (name: Name) => Literal | null,
): readonly Definition[] {
  const module =
    "binder" in source
      ? make.module("", { bindings: [source], entry: source.binder.name })
      : make.module("", { foreignImports: [source] });
  const imported = readFacts((name) => {
    const literal = literalOf(name);
    return literal ? literalFact(literal) : undefined;
  });
  return finishModule(lowerModule(module, declarations, imported).module, imported).module.definitions;
}
