/** An analysis: warns at each call of a function that fails on some arguments. It changes nothing. */
import { definePass, unqualified, walk } from "@whittle/core-ir";
import type { Plugin } from "@whittle/driver";

export const partialCalls = definePass<{ readonly names: readonly string[] }>({
  name: "partial-calls",
  summary: "Warns of calls of partial functions such as head.",
  options: {
    type: "object",
    additionalProperties: false,
    properties: {
      names: { type: "array", items: { type: "string" }, default: ["head", "tail", "last", "init", "fromJust"] },
    },
  },
  run(module, context) {
    for (const { binder, value } of module.bindings) {
      walk(value, (term) => {
        if (term.kind !== "apply" || term.callee.kind !== "global" || !context.lookup(term.callee.name)) return;
        const name = unqualified(term.callee.name);
        if (!context.options.names.includes(name)) return;
        context.report(
          "warning",
          { name, span: term.span ?? binder.span },
          `${name} fails on some arguments. Match on the value instead.`,
        );
      });
    }
    return module;
  },
});

export default {
  name: "whittle-plugin-partial-calls",
  apply(driver) {
    driver.hooks.passes.tap("partial-calls", (registry) => registry.add(partialCalls));
  },
} satisfies Plugin;
