import { definePass, mapBindings, withValue } from "@whittle/core-ir";
import { Floater } from "./floater.ts";
import { runOnce, WorkEstimator } from "./worth.ts";

export const floatOut = definePass({
  name: "float-out",
  summary: "Moves work out of the functions and loops whose arguments it does not depend on.",
  options: { type: "object", properties: {}, additionalProperties: false },
  ignoresImports: true,
  run(module, context) {
    const work = new WorkEstimator(module, context);
    const once = runOnce(module);
    return mapBindings(module, (binding) => {
      const { pragmas, name } = binding.binder;
      if (pragmas?.role || pragmas?.inline?.mode === "wrapper") return binding;
      const floater = new Floater(binding, once.has(name), work, context);
      const value = floater.root(binding.value);
      return [...floater.topLevel, withValue(binding, value)];
    });
  },
});
