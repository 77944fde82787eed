/** The way from Haskell to Core: parse, rename, check types, desugar. */
import type { Frontend } from "@whittle/driver";
import { desugar } from "./desugar/index.ts";
import { PRIMITIVE_MODULE } from "./known-names.ts";
import { rename } from "./rename/index.ts";
import { parse, scanHeader } from "./syntax/index.ts";
import { typecheck } from "./typecheck/index.ts";

export const haskell: Frontend = {
  name: "haskell",
  extensions: [".hs", ".lhs"],

  scan(source, context) {
    const header = scanHeader(source, context);
    if (!header) return null;
    const imports = header.imports
      .filter(({ module }) => module !== PRIMITIVE_MODULE)
      .map(({ module, span }) => ({ name: module, span }));
    // Whatever a program imports, the code that starts it comes from the library.
    if (header.name === "Main" && !imports.some(({ name }) => name === "Prelude"))
      imports.push({ name: "Prelude", span: null });
    return { name: header.name, imports };
  },

  compile(source, context) {
    const parsed = parse(source, context);
    const renamed = parsed && rename(parsed, context);
    const checked = renamed && typecheck(renamed, context);
    if (!renamed || !checked) return null;
    return { module: desugar(checked, context), tables: new Map([...renamed.tables, ...checked.tables]) };
  },
};
