/** The simplifier: inlining, rules and the many small rewrites that each of them makes possible. */
import { definePass } from "@whittle/core-ir";
import type { Plugin } from "@whittle/driver";
import { simplifyModule } from "./module/simplify-module.ts";
import { optionsSchema, type SimplifyOptions } from "./options.ts";

export type { SimplifyOptions } from "./options.ts";

export const simplify = definePass<SimplifyOptions>({
  name: "simplify",
  summary: "Inlines, fires rules, and simplifies cases, casts and primops until nothing changes.",
  options: optionsSchema,
  ignoresImports: true,
  run: simplifyModule,
});

const plugin: Plugin = {
  name: "@whittle/pass-simplify",
  apply(driver) {
    driver.hooks.passes.tap("simplify", (registry) => registry.add(simplify));
  },
};

export default plugin;
