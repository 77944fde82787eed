/** Questions about a typed pattern. */
import type * as Typed from "../../typecheck/output/tree.ts";

function partsOf(pattern: Typed.Pattern): readonly Typed.Pattern[] {
  switch (pattern.kind) {
    case "constructor":
      return pattern.fields;
    case "list":
      return pattern.elements;
    case "unboxedTuple":
      return pattern.components;
    default:
      return "pattern" in pattern ? [pattern.pattern] : [];
  }
}

export function variablesOf(pattern: Typed.Pattern, found: Typed.Variable[] = []): Typed.Variable[] {
  if (pattern.kind === "variable" || pattern.kind === "as") found.push(pattern.variable);
  for (const part of partsOf(pattern)) variablesOf(part, found);
  return found;
}

/** Whether some value that is not bottom fails to match. */
export function canFail(pattern: Typed.Pattern): boolean {
  switch (pattern.kind) {
    case "lazy":
      return false;
    case "list":
    case "literal":
    case "number":
    case "unboxedSum":
      return true;
    case "constructor":
      return pattern.constructor.owner.constructors.length > 1 || pattern.fields.some(canFail);
    default:
      return partsOf(pattern).some(canFail);
  }
}
