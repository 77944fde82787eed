/** What can be told of an atom by looking at it. */
import type { Name } from "@whittle/core-ir";
import type { Shape } from "./module.ts";
import type { Atom, Kind } from "./terms.ts";

export function kindOf(atom: Atom): Kind {
  switch (atom.kind) {
    case "variable":
    case "absent":
      return atom.holds;
    case "global":
    case "nullary":
      return "lifted";
    case "literal":
      if (atom.sort === "integer") return "lifted";
      return atom.sort === "double" || atom.sort === "float" ? atom.sort : "word";
  }
}

/** Whether it is surely not a thunk. That holds of everything that is not lifted. */
export function isEvaluated(atom: Atom, shapes: ReadonlyMap<Name, Shape>): boolean {
  if (atom.kind === "variable") return atom.evaluated || atom.holds !== "lifted";
  return atom.kind !== "global" || (shapes.get(atom.name)?.kind ?? "unknown") !== "unknown";
}
