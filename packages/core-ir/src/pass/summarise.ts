/** Derives from a module's final Core what importers may know of each binding without reading its body. */
import { DeclarationTable } from "../analysis/declarations.ts";
import { bindingGroups } from "../analysis/dependencies.ts";
import { mentionedGlobals } from "../analysis/free-variables.ts";
import { isValue, manifestArity, termSize } from "../analysis/shape.ts";
import { DemandAnalyser } from "../demand/analyse.ts";
import { keepingBox } from "../demand/lattice.ts";
import type { Signature } from "../demand/signature.ts";
import type { Module } from "../language/module.ts";
import type { Name } from "../language/names.ts";
import type { Binding } from "../language/terms.ts";
import type { Environment, Facts } from "./environment.ts";

/** Importers gain most from seeing through these, so a cycle is broken elsewhere if it can be. */
function wantsInlining({ binder: { pragmas } }: Binding): boolean {
  return pragmas?.role !== undefined || pragmas?.inline?.mode === "inline" || pragmas?.inline?.mode === "wrapper";
}

function loopBreakers(bindings: readonly Binding[]): Set<Name> {
  const dependencies = ({ binder, value }: Binding): Set<Name> => {
    const found = mentionedGlobals(value);
    return binder.pragmas?.unfolding ? mentionedGlobals(binder.pragmas.unfolding.value, found) : found;
  };
  const breakers = new Set<Name>();
  const breakCycles = (candidates: readonly Binding[], spare: readonly ((binding: Binding) => boolean)[]): void => {
    for (const { members, recursive } of bindingGroups(candidates, dependencies)) {
      if (!recursive) continue;
      const spared = spare.length > 0 ? members.filter(spare[0]) : [];
      for (const member of members) if (spare.length === 0 || !spare[0](member)) breakers.add(member.binder.name);
      breakCycles(spared, spare.slice(1));
    }
  };
  breakCycles(bindings, [wantsInlining, ({ binder }) => binder.pragmas?.role !== "dictionary"]);
  return breakers;
}

function exportedSignatures(module: Module, environment?: Environment): ReadonlyMap<Name, Signature> {
  const declarations = new DeclarationTable(module, environment);
  const analyser = new DemandAnalyser({
    lookupConstructor: (name) => declarations.lookupConstructor(name),
    importedSignature: (name) => environment?.lookup(name)?.facts?.signature ?? null,
    // Only a wrapper takes its arguments apart where it is called. Any other function needs their boxes.
    settle: ({ pragmas }, demands) => (pragmas?.inline?.mode === "wrapper" ? demands : demands.map(keepingBox)),
  });
  for (const group of bindingGroups(module.bindings)) analyser.analyseGroup(group);
  // An interface holds plain data, and a top-level function has no free variables to tell of.
  return new Map(
    [...analyser.signatures].map(([name, { arguments: demands, diverges }]) => [
      name,
      { arguments: demands, diverges },
    ]),
  );
}

/** Leaving out the `signatures` saves a demand analysis, where nothing will import the module. */
export function summarise(module: Module, environment?: Environment, signatures = true): Map<Name, Facts> {
  const breakers = loopBreakers(module.bindings);
  const found = signatures ? exportedSignatures(module, environment) : null;
  return new Map(
    module.bindings.map(({ binder: { name }, value }) => [
      name,
      {
        arity: manifestArity(value),
        size: termSize(value),
        loopBreaker: breakers.has(name),
        evaluated: isValue(value),
        signature: found?.get(name) ?? null,
      },
    ]),
  );
}
