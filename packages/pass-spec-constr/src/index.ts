/** Recursive functions, specialised on the constructors that they are called with. */
import { type Binding, bindingGroups, definePass, mapBindings } from "@whittle/core-ir";
import type { Plugin } from "@whittle/driver";
import { type SpecConstrOptions, Specialiser } from "./specialiser.ts";

export type { SpecConstrOptions };

export const specConstr = definePass<SpecConstrOptions>({
  name: "spec-constr",
  summary: "Copies recursive functions for the constructors that they call themselves with.",
  options: {
    type: "object",
    additionalProperties: false,
    properties: {
      maxCopies: {
        description: "The most copies of one function. One of more than half the largest size gets half as many.",
        type: "integer",
        minimum: 0,
        default: 8,
      },
      maxSize: {
        description: "The largest function, in nodes, that is copied.",
        type: "integer",
        minimum: 0,
        default: 500,
      },
      forcingTypes: {
        description: "A loop with a parameter of one of these types is copied at any size, and twice as often.",
        type: "array",
        items: { type: "string" },
        default: [],
      },
      maxArguments: {
        description: "The most parameters that a copy may have.",
        type: "integer",
        minimum: 1,
        default: 12,
      },
    },
  },
  ignoresImports: true,
  run(module, context) {
    const specialiser = new Specialiser(context);
    const rewritten = new Map<Binding, Binding[]>();
    for (const { members, recursive } of bindingGroups(module.bindings)) {
      const bindings = specialiser.topLevel(members, recursive);
      for (const [index, member] of members.entries())
        rewritten.set(member, index === members.length - 1 ? bindings.slice(index) : [bindings[index]]);
    }
    return mapBindings(module, (binding) => rewritten.get(binding) ?? binding);
  },
});

const plugin: Plugin = {
  name: "@whittle/pass-spec-constr",
  apply(driver) {
    driver.hooks.passes.tap("spec-constr", (registry) => registry.add(specConstr));
  },
};

export default plugin;
