/** Instrumentation: writes the size of each module after each pass to a file of tab-separated values. */
import { writeFileSync } from "node:fs";
import { termSize } from "@whittle/core-ir";
import type { Plugin } from "@whittle/driver";

export default {
  name: "whittle-plugin-size-log",
  apply(driver, options) {
    const { file = "sizes.tsv" } = (options ?? {}) as { readonly file?: string };
    const rows = ["module\tpass\tnodes\n"];
    driver.hooks.afterPass.tap("size-log", ({ pass, module }) => {
      const nodes = module.bindings.reduce((sum, { value }) => sum + termSize(value), 0);
      rows.push(`${module.name}\t${pass.name}\t${nodes}\n`);
    });
    driver.hooks.done.tap("size-log", () => writeFileSync(file, rows.join("")));
  },
} satisfies Plugin;
