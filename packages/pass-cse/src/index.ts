/** Common subexpressions, up to the names of bound variables: inside each top-level binding, and among them. */
import {
  type Binding,
  bindingGroups,
  definePass,
  type Expression,
  make,
  mapBindings,
  type Name,
  withValue,
} from "@whittle/core-ir";
import type { Plugin } from "@whittle/driver";
import { Available } from "./available.ts";
import { isShareable, Sharer } from "./share.ts";

export const cse = definePass({
  name: "cse",
  summary: "Computes an expression once where it stands several times.",
  options: { type: "object", properties: {}, additionalProperties: false },
  ignoresImports: true,
  run(module, context) {
    const topLevel = new Available();
    const merged = new Map<Name, Expression>();
    const ruleHeads = new Set(module.rules.map((rule) => rule.head));
    const rewritten = new Map<Binding, Binding>();
    for (const { members, recursive } of bindingGroups(module.bindings)) {
      for (const binding of members) {
        const { binder } = binding;
        if (binder.pragmas?.role) continue;
        let value = new Sharer(context, new Available(), merged).term(binding.value);
        if (!recursive && !ruleHeads.has(binder.name) && value.kind !== "literal" && isShareable(binder, value)) {
          const earlier = topLevel.find(value);
          if (!earlier) topLevel.add({ value, holder: make.global(binder.name), evaluated: false });
          else if (context.rewrite("merge-bindings", binder)) {
            value = earlier.holder;
            merged.set(binder.name, value);
          }
        }
        rewritten.set(binding, withValue(binding, value));
      }
    }
    return mapBindings(module, (binding) => rewritten.get(binding) ?? binding);
  },
});

const plugin: Plugin = {
  name: "@whittle/pass-cse",
  apply(driver) {
    driver.hooks.passes.tap("cse", (registry) => registry.add(cse));
  },
};

export default plugin;
