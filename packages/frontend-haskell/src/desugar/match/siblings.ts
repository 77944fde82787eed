/** Which other constructors a value could have, given those that a match names. */
import type { DataConstructor } from "../../typecheck/types/entities.ts";
import { pairUp, resolve, substitute, type Type } from "../../typecheck/types/type.ts";
import type { Head } from "./shapes.ts";

/** Whether no choice of type variables makes the two equal. */
function areApart(first: Type, second: Type): boolean {
  const [a, b] = [resolve(first), resolve(second)];
  if (a.kind === "literal" && b.kind === "literal") return a.value !== b.value;
  if (a.kind === "function" && b.kind === "function")
    return areApart(a.parameter, b.parameter) || areApart(a.result, b.result);
  if (a.kind === "constructor" && b.kind === "constructor") {
    return (
      a.name !== b.name ||
      a.arguments.some((part, index) => index < b.arguments.length && areApart(part, b.arguments[index]))
    );
  }
  return (a.kind === "function" && b.kind === "constructor") || (a.kind === "constructor" && b.kind === "function");
}

/** A constructor of a GADT cannot occur at a type that contradicts its equalities. */
function canOccur({ equalities, owner }: DataConstructor, types: readonly Type[]): boolean {
  return equalities.every((given) => {
    const equality = resolve(substitute(given, pairUp(owner.parameters, types)));
    return equality.kind !== "constructor" || !areApart(equality.arguments[0], equality.arguments[1]);
  });
}

/** The first few constructors that are not among the heads. */
export function missingConstructors(heads: readonly Head[], limit: number): DataConstructor[] {
  const [first] = heads;
  if (first.kind !== "constructor" || heads.length === first.constructor.owner.constructors.length) return [];
  const present = new Set(heads.map(({ key }) => key));
  const missing: DataConstructor[] = [];
  for (const sibling of first.constructor.owner.constructors) {
    if (!present.has(sibling.name) && canOccur(sibling, first.types) && missing.push(sibling) === limit) break;
  }
  return missing;
}

/** Whether every value has one of these heads. */
export function areAllHeads(heads: readonly Head[]): boolean {
  const [first] = heads;
  if (first.kind === "unboxed") return heads.length === first.siblings;
  return first.kind === "constructor" && missingConstructors(heads, 1).length === 0;
}
