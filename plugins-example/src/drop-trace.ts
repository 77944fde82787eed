/**
 * Removes calls of `Debug.Trace.trace`, and with them the work of making their messages.
 *
 *   trace @a message value   ==>   value
 *
 * It must run before the simplifier, which may inline `trace` or split it into a worker and a wrapper.
 */
import { definePass, make, transformModule } from "@whittle/core-ir";
import type { Plugin } from "@whittle/driver";

export const dropTrace = definePass({
  name: "drop-trace",
  summary: "Removes calls of Debug.Trace.trace.",
  before: ["simplify"],
  run(module, context) {
    return transformModule(module, (term) => {
      if (term.kind !== "apply" || term.callee.kind !== "global" || term.callee.name !== "Debug.Trace.trace")
        return term;
      const [_type, _message, value, ...rest] = term.arguments;
      if (value === undefined || value.kind === "type") return term;
      if (!context.rewrite("drop", { name: "trace", span: term.span })) return term;
      return make.apply(value, rest, term.span);
    });
  },
});

export default {
  name: "whittle-plugin-drop-trace",
  apply(driver) {
    driver.hooks.passes.tap("drop-trace", (registry) => registry.add(dropTrace));
  },
} satisfies Plugin;
