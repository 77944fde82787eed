/** A back end: in place of an executable, it writes for Graphviz which of the user's bindings mention which. */
import { writeFile } from "node:fs/promises";
import { mentionedGlobals } from "@whittle/core-ir";
import type { Backend, Plugin } from "@whittle/driver";

const quoted = (name: string): string => `"${name.replace(/["\\]/g, "\\$&")}"`;

export const callGraph: Backend = {
  name: "call-graph",
  async link(program, output) {
    const bindings = program.modules.flatMap((module) => module.core().bindings);
    const own = new Set(bindings.map(({ binder }) => binder.name));
    const lines = bindings.flatMap(({ binder, value }) => [
      `  ${quoted(binder.name)};`,
      ...[...mentionedGlobals(value)]
        .filter((name) => own.has(name))
        .map((name) => `  ${quoted(binder.name)} -> ${quoted(name)};`),
    ]);
    await writeFile(output, `digraph program {\n${lines.join("\n")}\n}\n`);
  },
};

export default {
  name: "whittle-plugin-call-graph",
  apply(driver) {
    driver.hooks.backends.tap("call-graph", (registry) => registry.add(callGraph));
  },
} satisfies Plugin;
