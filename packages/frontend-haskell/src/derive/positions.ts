/** Finds where the last parameter of a type stands in the type of a field, for `Functor` and its kin. */

import { boxedTupleSize } from "../known-names.ts";
import { quoteName } from "../typecheck/types/print.ts";
import { mapParts, resolve, type Type, type TypeVariable } from "../typecheck/types/type.ts";

/** Null where the parameter does not occur. */
export type Position =
  | null
  | { readonly kind: "here" }
  /** In the last argument of some other type. */
  | { readonly kind: "inside"; readonly element: NonNullable<Position> }
  | { readonly kind: "tuple"; readonly components: readonly Position[] }
  | { readonly kind: "function"; readonly parameter: Position; readonly result: Position };

export function mentions(given: Type, variable: TypeVariable): boolean {
  const type = resolve(given);
  let found = type === variable;
  mapParts(type, (part) => {
    found ||= mentions(part, variable);
    return part;
  });
  return found;
}

/** Calls `refuse` with the reason if the parameter stands where no instance can reach it. */
export function positionIn(
  field: Type,
  variable: TypeVariable,
  allowsFunctions: boolean,
  refuse: (reason: string) => void,
): Position {
  const inside = (others: readonly Type[], last: Type, covariant: boolean): Position => {
    if (others.some((other) => mentions(other, variable))) {
      refuse(`uses the type variable ${quoteName(variable.name)} other than as the last argument of a type`);
    }
    const element = visit(last, covariant);
    return element && { kind: "inside", element };
  };
  const visit = (given: Type, covariant: boolean): Position => {
    if (!mentions(given, variable)) return null;
    const type = resolve(given);
    switch (type.kind) {
      case "forall":
        return visit(type.body, covariant);
      case "function":
        if (!allowsFunctions) refuse(`uses the type variable ${quoteName(variable.name)} in a function type`);
        return {
          kind: "function",
          parameter: visit(type.parameter, !covariant),
          result: visit(type.result, covariant),
        };
      case "application":
        return inside([type.head], type.argument, covariant);
      case "constructor":
        if (boxedTupleSize(type.name) === type.arguments.length) {
          return { kind: "tuple", components: type.arguments.map((component) => visit(component, covariant)) };
        }
        return inside(type.arguments.slice(0, -1), type.arguments[type.arguments.length - 1], covariant);
      case "family":
        refuse(`uses the type variable ${quoteName(variable.name)} under a type family`);
        return null;
      default:
        if (!covariant) refuse(`uses the type variable ${quoteName(variable.name)} in the argument of a function`);
        return { kind: "here" };
    }
  };
  return visit(field, true);
}
