/** The way from Core to STG, as a back end takes it. */
import type { Json, Module, Name, PassContext } from "@whittle/core-ir";
import type { StgModule } from "./language/module.ts";

/** The part of the driver's `BackendContext` that is needed here. */
export interface StgContext {
  readonly core: PassContext;
  runStage(stage: "stg", program: StgModule): StgModule;
  importedFact(name: Name): Json | undefined;
  dump(form: string, text: () => string): void;
}

export interface Prepared {
  readonly module: StgModule;
  /** To be returned as `BackendResult.facts`, and given back by `importedFact`. */
  readonly facts: ReadonlyMap<Name, Json>;
}

/** The passes of stage `stg` that a back end should list first among its `steps`. */
export const stgSteps: readonly string[] = [];

export function prepareStg(module: Module, _context: StgContext): Prepared {
  throw new Error(`${module.name}: the lowering to STG is not written yet`);
}
