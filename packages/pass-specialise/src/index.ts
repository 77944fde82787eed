/** Copies of overloaded and higher-order functions, for the dictionaries and functions that they are called with. */
import { type Binding, definePass, make, manifestArity, mapSame, mentionedGlobals, termSize } from "@whittle/core-ir";
import type { Plugin } from "@whittle/driver";
import { isOverloaded } from "./definitions.ts";
import { type Context, optionsSchema, type SpecialiseOptions } from "./options.ts";
import { requestedRules } from "./pragmas.ts";
import { Specialiser } from "./specialiser.ts";

export type { SpecialiseOptions };

/** The most nodes of a function that importers may inline to fuse with it. */
const LARGEST_FUSIBLE = 60;

/** A small function that is not recursive, and calls one that has rules. */
function mayFuse({ binder, value }: Binding, context: Context): boolean {
  if (manifestArity(value) === 0 || termSize(value, LARGEST_FUSIBLE) > LARGEST_FUSIBLE) return false;
  const names = mentionedGlobals(value);
  return !names.has(binder.name) && [...names].some((name) => context.importedRules(name).length > 0);
}

/** Importers copy an overloaded or fusible function from its Core as it is now, while lists can still fuse and nothing is split. */
function withTemplate(binding: Binding, context: Context): Binding {
  const { binder, value } = binding;
  const { pragmas } = binder;
  if (pragmas?.template || pragmas?.role || pragmas?.inline?.mode === "wrapper" || pragmas?.unfolding) return binding;
  if (pragmas?.inline?.activation.kind === "never") return binding;
  if (!isOverloaded(binder.type, context) && (pragmas?.inline || !mayFuse(binding, context))) return binding;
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
