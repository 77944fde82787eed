/** The C functions through which `capi` imports go, so that the C compiler applies the header's macros and types. */
import type { ForeignImport } from "@whittle/core-ir";
import { foreignStub } from "@whittle/stg";
import { stubSymbol } from "../layout/symbols.ts";
import { needsStub } from "../lower/foreign.ts";

/** One file for each header, since two headers need not go together. */
export function stubSources(foreignImports: readonly ForeignImport[]): string[] {
  const byHeader = new Map<string | null, string>();
  for (const declaration of foreignImports.filter(needsStub)) {
    const earlier = byHeader.get(declaration.header);
    const stub = foreignStub(earlier ? { ...declaration, header: null } : declaration, stubSymbol(declaration.name));
    byHeader.set(declaration.header, (earlier ?? "") + stub);
  }
  return [...byHeader.values()];
}
