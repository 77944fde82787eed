/** Equality and one-way matching of types, up to the names of bound variables. */
import type { Name } from "../language/names.ts";
import { ARROW, type Type, typeConstructor } from "../language/types.ts";
import { freeTypeVariables } from "./substitute.ts";

/** The pairs of `forall` variables that are in scope, innermost first. */
interface Bound {
  readonly left: Name;
  readonly right: Name;
  readonly outer: Bound | null;
}

interface Unknowns {
  readonly variables: { has(name: Name): boolean };
  readonly solution: Map<Name, Type>;
}

export function equalTypes(left: Type, right: Type): boolean {
  return left === right || compare(left, right, null, null);
}

/** Extends `solution` so that the pattern, with it substituted for `variables`, is the type. */
export function matchType(
  pattern: Type,
  type: Type,
  variables: { has(name: Name): boolean },
  solution: Map<Name, Type>,
): boolean {
  return compare(pattern, type, null, { variables, solution });
}

function splitApplication(type: Type): readonly [Type, Type] | null {
  if (type.kind === "typeApplication") return [type.head, type.argument];
  if (type.kind === "functionType") return [typeConstructor(ARROW, [type.parameter]), type.result];
  if (type.kind !== "typeConstructor" || type.arguments.length === 0) return null;
  return [typeConstructor(type.name, type.arguments.slice(0, -1)), type.arguments[type.arguments.length - 1]];
}

function compareVariable(name: Name, right: Type, bound: Bound | null, unknowns: Unknowns | null): boolean {
  const rightName = right.kind === "typeVariable" ? right.name : null;
  for (let pair = bound; pair; pair = pair.outer) {
    if (pair.left === name || pair.right === rightName) return pair.left === name && pair.right === rightName;
  }
  if (!unknowns?.variables.has(name)) return name === rightName;
  for (let pair = bound; pair; pair = pair.outer) if (freeTypeVariables(right).has(pair.right)) return false;
  const known = unknowns.solution.get(name);
  if (known) return equalTypes(known, right);
  unknowns.solution.set(name, right);
  return true;
}

function compare(left: Type, right: Type, bound: Bound | null, unknowns: Unknowns | null): boolean {
  if (left === right && bound === null && unknowns === null) return true;
  switch (left.kind) {
    case "typeVariable":
      return compareVariable(left.name, right, bound, unknowns);
    case "typeConstructor":
      if (right.kind !== "typeConstructor" || left.name !== right.name) return false;
      if (left.arguments.length !== right.arguments.length) return false;
      for (let index = 0; index < left.arguments.length; index++) {
        if (!compare(left.arguments[index], right.arguments[index], bound, unknowns)) return false;
      }
      return true;
    case "typeApplication": {
      const parts = splitApplication(right);
      return (
        !!parts && compare(left.head, parts[0], bound, unknowns) && compare(left.argument, parts[1], bound, unknowns)
      );
    }
    case "functionType":
      return (
        right.kind === "functionType" &&
        compare(left.parameter, right.parameter, bound, unknowns) &&
        compare(left.result, right.result, bound, unknowns)
      );
    case "forall":
      return (
        right.kind === "forall" &&
        compare(left.body, right.body, { left: left.variable.name, right: right.variable.name, outer: bound }, unknowns)
      );
    case "typeLiteral":
      return right.kind === "typeLiteral" && left.value === right.value;
  }
}
