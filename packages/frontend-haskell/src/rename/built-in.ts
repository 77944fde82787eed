/** The names that no source defines: the module GHC.Prim, and the special syntax of lists, tuples and functions. */
import { ARROW, builtInTypes, isPrimopName, type Name, primops, tupleName } from "@whittle/core-ir";
import {
  boxedTupleName,
  knownClasses,
  knownConstructors,
  knownTypes,
  LARGEST_TUPLE,
  PRIMITIVE_MODULE,
} from "../known-names.ts";
import type { Fixity } from "../syntax/tree.ts";
import { DEFAULT_FIXITY, type Entity, type Exports, keyIn, type Namespace, nameInKey, type Sort } from "./entities.ts";

function entity(name: Name, sort: Sort, fixity = DEFAULT_FIXITY): Entity {
  return { name, sort, parent: null, fixity, fields: [] };
}

const COMPARISON: Fixity = { associativity: "none", precedence: 4 };
export const CONS_FIXITY: Fixity = { associativity: "right", precedence: 5 };

/** An operator has the fixity of its namesake without the `#`. */
function primopFixity(name: string): Fixity {
  if (/^[-+]#+$/.test(name)) return { associativity: "left", precedence: 6 };
  if (/^[*/]#+$/.test(name)) return { associativity: "left", precedence: 7 };
  return /^([<>]=?|[=/]=)#+$/.test(name) ? COMPARISON : DEFAULT_FIXITY;
}

export const primitiveExports: Exports = {
  get(key) {
    const name = nameInKey(key);
    if (key === keyIn("type", name)) return builtInTypes.has(name) && name !== ARROW ? entity(name, "type") : undefined;
    return isPrimopName(name) ? entity(`${PRIMITIVE_MODULE}.${name}`, "value", primopFixity(name)) : undefined;
  },
  childrenOf: () => [],
  keys: () => [
    ...[...builtInTypes.keys()].filter((name) => name !== ARROW).map((name) => keyIn("type", name)),
    ...Object.keys(primops).map((name) => keyIn("value", name)),
  ],
};

/** Null for an ordinary name. */
export function specialSyntax(namespace: Namespace, written: string, starIsType: boolean): Entity | null {
  const sort = namespace === "type" ? "type" : "constructor";
  if (written.startsWith("(#")) return entity(tupleName(written.length - 3), sort);
  if (written.startsWith("(")) return entity(boxedTupleName(written === "()" ? 0 : written.length - 1), sort);
  if (written === "[]") return entity(namespace === "type" ? knownTypes.List : knownConstructors.Nil, sort);
  if (namespace === "value") return written === ":" ? entity(knownConstructors.Cons, sort, CONS_FIXITY) : null;
  if (written === "~") return entity(knownClasses.Equal, "class", COMPARISON);
  if (written === "*" && starIsType) return entity(knownTypes.Type, sort);
  return written === "->" ? entity(ARROW, sort) : null;
}

export function oversizedTuple(size: number): string | null {
  return size > LARGEST_TUPLE ? `This tuple has ${size} components, and the most is ${LARGEST_TUPLE}.` : null;
}
