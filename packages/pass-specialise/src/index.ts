/** Copies of overloaded and higher-order functions, for the dictionaries and functions that they are called with. */
import { type Binding, definePass, make, mapSame } from "@whittle/core-ir";
import type { Plugin } from "@whittle/driver";
import { isOverloaded } from "./definitions.ts";
import { type Context, optionsSchema, type SpecialiseOptions } from "./options.ts";
import { requestedRules } from "./pragmas.ts";
import { Specialiser } from "./specialiser.ts";

export type { SpecialiseOptions };

/** Importers copy an overloaded function from its Core as it is now, while lists can still fuse and nothing is split. */
function withTemplate(binding: Binding, context: Context): Binding {
  const { binder, value } = binding;
  const { pragmas } = binder;
  if (pragmas?.template || pragmas?.role || pragmas?.inline?.mode === "wrapper" || pragmas?.unfolding) return binding;
  if (pragmas?.inline?.activation.kind === "never" || !isOverloaded(binder.type, context)) return binding;
  if (!context.rewrite("keep-template", binder)) return binding;
  return make.binding(make.binder(binder.name, binder.type, binder.span, { ...pragmas, template: value }), value);
}

export const specialise = definePass<SpecialiseOptions>({
  name: "specialise",
  summary: "Copies overloaded and higher-order functions for the dictionaries and functions at their calls.",
  options: optionsSchema,
  ignoresImports: true,
  run(module, context) {
    const specialiser = new Specialiser(module, context);
    const rules = module.specialisations.flatMap((request) => requestedRules(request, specialiser, context));
    const mayBeImported = module.entry === null && !context.options.afterRules;
    const bindings = mapSame(module.bindings, (binding) => {
      const visited = specialiser.topLevel(binding);
      return mayBeImported ? withTemplate(visited, context) : visited;
    });
    const copies = specialiser.finishCopies();
    if (bindings === module.bindings && copies.length === 0) return module;
    return { ...module, bindings: [...bindings, ...copies], rules: [...module.rules, ...rules], specialisations: [] };
  },
});

const plugin: Plugin = {
  name: "@whittle/pass-specialise",
  apply(driver) {
    driver.hooks.passes.tap("specialise", (registry) => registry.add(specialise));
  },
};

export default plugin;
