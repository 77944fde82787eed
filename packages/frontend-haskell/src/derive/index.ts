/**
 * Stock deriving. Each class has a function that writes its methods as renamed syntax, which the checker then treats
 * like any other instance. The code is linear in the size of the type, and leans on the library to stay small.
 */
import { type Name, unqualified } from "@whittle/core-ir";
import { knownClasses } from "../known-names.ts";
import type * as Syntax from "../syntax/tree.ts";
import type { DeriveRequest } from "../typecheck/output/derive-request.ts";
import { deriveEq, deriveOrd } from "./comparison.ts";
import { deriveBounded, deriveEnum, deriveIx } from "./enumeration.ts";
import { deriveFoldable, deriveFunctor, deriveTraversable } from "./functor.ts";
import { deriveRead, deriveShow } from "./text.ts";
import { type Derivation, Writer } from "./writer.ts";

const derivations: ReadonlyMap<Name, (writer: Writer) => Derivation> = new Map([
  [knownClasses.Eq, deriveEq],
  [knownClasses.Ord, deriveOrd],
  [knownClasses.Enum, deriveEnum],
  [knownClasses.Bounded, deriveBounded],
  [knownClasses.Ix, deriveIx],
  [knownClasses.Show, deriveShow],
  [knownClasses.Read, deriveRead],
  [knownClasses.Functor, deriveFunctor],
  [knownClasses.Foldable, deriveFoldable],
  [knownClasses.Traversable, deriveTraversable],
]);

export function isStockClass(name: Name): boolean {
  return derivations.has(name);
}

/** The methods of the instance, or a message that says why the type cannot have one. */
export function deriveMethods(request: DeriveRequest): Syntax.FunctionBinding[] | string {
  const result = derivations.get(request.className)?.(new Writer(request)) ?? "it is not a class that can be derived";
  if (typeof result !== "string") return result;
  return `Cannot derive ${unqualified(request.className)} for ${unqualified(request.dataType.name)}: ${result}.`;
}
