/** The way from Core to STG, as a back end takes it: lowering, the pipeline's passes, and the finishing step. */
import type { Json, Module, Name } from "@whittle/core-ir";
import { finishModule } from "./finish/finish.ts";
import { readFacts } from "./language/facts.ts";
import type { StgModule } from "./language/module.ts";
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
