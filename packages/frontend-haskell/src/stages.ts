/** What the front end hands to the driver, for a file and for an input of the REPL alike. */
import type { FrontendContext, FrontendResult, Header } from "@whittle/driver";
import { desugar } from "./desugar/index.ts";
import { PRIMITIVE_MODULE } from "./known-names.ts";
import type { Renamed } from "./rename/result.ts";
import type { Module } from "./syntax/tree.ts";
import type { TypedModule } from "./typecheck/output/tree.ts";

export function headerOf({ name, imports: written }: Pick<Module, "name" | "imports">): Header {
  const imports = written
    .filter(({ module }) => module !== PRIMITIVE_MODULE)
    .map(({ module, span }) => ({ name: module, span }));
  // Whatever a program imports, the code that starts it comes from the library.
  if (name === "Main" && !imports.some((entry) => entry.name === "Prelude"))
    imports.push({ name: "Prelude", span: null });
  return { name, imports };
}

export function resultOf(renamed: Renamed, checked: TypedModule, context: FrontendContext): Required<FrontendResult> {
  return { module: desugar(checked, context), tables: new Map([...renamed.tables, ...checked.tables]) };
}
