/** What the front end hands to the driver, for a file and for an input of the REPL alike. */
import { moduleOf } from "@whittle/core-ir";
import type { FrontendContext, FrontendResult, Header } from "@whittle/driver";
import { desugar } from "./desugar/index.ts";
import { knownValues, PRIMITIVE_MODULE } from "./known-names.ts";
import type { Renamed } from "./rename/result.ts";
import type { Module } from "./syntax/tree.ts";
import type { TypedModule } from "./typecheck/output/tree.ts";

export function headerOf({ name, imports: written }: Pick<Module, "name" | "imports">): Header {
  const imports = written
    .filter(({ module }) => module !== PRIMITIVE_MODULE)
    .map(({ module, span }) => ({ name: module, span }));
  // Whatever a module imports, its literals and its syntax mean things of the library, and so does the start of `main`.
  const isBelowPrelude = name === "Prelude" || name.startsWith("Whittle.");
  if (!isBelowPrelude && !imports.some((entry) => entry.name === "Prelude")) {
    imports.push({ name: moduleOf(knownValues.runMain), span: null });
  }
  return { name, imports };
}

export function resultOf(renamed: Renamed, checked: TypedModule, context: FrontendContext): Required<FrontendResult> {
  return { module: desugar(checked, context), tables: new Map([...renamed.tables, ...checked.tables]) };
}
