/** Demand analysis and constructed results, then the split of functions into workers and wrappers. */
import {
  type Binding,
  bindingGroups,
  DemandAnalyser,
  definePass,
  definitionOf,
  mapBindings,
  type Name,
} from "@whittle/core-ir";
import type { Plugin } from "@whittle/driver";
import { optionsSchema, type WorkerWrapperOptions } from "./options.ts";
import { isWorthSplitting, planArguments } from "./plan.ts";
import { ResultAnalyser } from "./results.ts";
import { Rewriter } from "./rewrite.ts";

export type { WorkerWrapperOptions };

export const workerWrapper = definePass<WorkerWrapperOptions>({
  name: "worker-wrapper",
  summary: "Evaluates early what is certain to be needed, and passes arguments and results without their boxes.",
  options: optionsSchema,
  ignoresImports: true,
  run(module, context) {
    const importedSignature = (name: Name) => context.lookup(name)?.facts?.signature ?? null;
    const analyser = new DemandAnalyser({
      lookupConstructor: context.lookupConstructor,
      importedSignature,
      settle(definition, found) {
        const types = definition.parameters.map((parameter) => parameter.type);
        return isWorthSplitting(definition, context) ? planArguments(types, found, context) : found;
      },
    });
    const results = new ResultAnalyser(context, analyser.signatures);
    const ruleHeads = new Set(module.rules.map((rule) => rule.head));
    const rewritten = new Map<Binding, Binding[]>();
    for (const group of bindingGroups(module.bindings)) {
      const findings = analyser.analyseGroup(group);
      const definitions = group.members.map((member) => definitionOf(member, group.recursive));
      const localResults = results.analyseGroup(definitions, findings);
      for (const [index, member] of group.members.entries()) {
        const rewriter = new Rewriter(context, {
          findings: findings[index],
          globalSignature: (name) => analyser.signatures.get(name) ?? importedSignature(name),
          resultOf: (name, isTopLevel) =>
            isTopLevel ? results.resultOf(name) : (localResults[index].get(name)?.result ?? null),
          hasRules: (name) => ruleHeads.has(name),
        });
        rewritten.set(member, rewriter.binding(member, group.recursive, true));
      }
    }
    return mapBindings(module, (binding) => rewritten.get(binding) ?? binding);
  },
});

const plugin: Plugin = {
  name: "@whittle/pass-worker-wrapper",
  apply(driver) {
    driver.hooks.passes.tap("worker-wrapper", (registry) => registry.add(workerWrapper));
  },
};

export default plugin;
