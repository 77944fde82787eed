/** The last step, which no pipeline can leave out: it fills in all that is derived, whatever the passes have done. */
import type { Name } from "@whittle/core-ir";
import type { Fact, ImportedFacts } from "../language/facts.ts";
import * as make from "../language/make.ts";
import type { Definition, Shape, StgModule } from "../language/module.ts";
import type { Closure } from "../language/terms.ts";
import { FunctionTable } from "../traverse/functions.ts";
import { Capture } from "./capture.ts";
import { Enforcement } from "./enforce.ts";
import { TagInference } from "./tag-inference.ts";

export function finishModule(
  module: StgModule,
  imported: ImportedFacts,
): { module: StgModule; facts: Map<Name, Fact> } {
  const functions = new FunctionTable(module);
  const tags = new TagInference(module, functions, imported);
  const ids = new make.Ids(module.idCount);
  const shapes = new Map(module.shapes);
  const enforcement = new Enforcement(tags, functions, ids, shapes);
  const enforced = module.definitions.flatMap((definition) => enforcement.definition(definition));
  const definitions = liveDefinitions(enforced, ids.count);
  for (const { name, closure } of definitions) shapes.set(name, shapeOf(closure));

  const facts = new Map<Name, Fact>();
  for (const { name, exported, closure } of module.definitions)
    if (exported) facts.set(name, factOf(name, closure, tags));
  return { module: { ...module, definitions, shapes, idCount: ids.count }, facts };
}

/** Keeps what the exported definitions reach, in the order given, with the free variables of every closure. */
export function liveDefinitions(definitions: readonly Definition[], idCount: number): Definition[] {
  const byName = new Map(definitions.map((definition) => [definition.name, definition]));
  const live = new Set(definitions.filter(({ exported }) => exported).map(({ name }) => name));
  const capture = new Capture(idCount, (name) => live.add(name));
  for (const name of live) {
    const definition = byName.get(name);
    if (definition) byName.set(name, { ...definition, closure: capture.closure(definition.closure, null) });
  }
  return [...byName.values()].filter(({ name }) => live.has(name));
}

function shapeOf(closure: Closure): Shape {
  if (closure.kind === "function") return { kind: "function", arity: closure.parameters.length };
  return closure.kind === "construct" ? { kind: "construct", constructor: closure.constructor } : { kind: "unknown" };
}

function factOf(name: Name, closure: Closure, tags: TagInference): Fact {
  if (closure.kind === "construct") {
    const isStatic = tags.isEvaluated(make.global(name));
    return isStatic ? { kind: "construct", name: closure.constructor.name } : { kind: "thunk", diverges: false };
  }
  const diverges = tags.neverReturns(closure);
  if (closure.kind === "thunk") return { kind: "thunk", diverges };
  const { parameters, strict } = closure;
  return {
    kind: "function",
    arity: parameters.length,
    strict,
    evaluatedResults: tags.evaluatedResults(closure),
    diverges,
  };
}
