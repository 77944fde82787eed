/** Chooses the instance for a class constraint, among ones that may overlap. */
import { inputNumberOf } from "../../known-names.ts";
import { type Globals, keyArgument } from "../environment/globals.ts";
import type { Class, ClassInstance } from "../types/entities.ts";
import { contains } from "../types/inspect.ts";
import { isUnsolved, matchTypes, unifierOf } from "../types/match.ts";
import type { Substitution, Type } from "../types/type.ts";

export type Choice =
  | { readonly kind: "found"; readonly instance: ClassInstance; readonly substitution: Substitution }
  | { readonly kind: "none" }
  /** Several match, or one does and another would if more were known of the types. */
  | { readonly kind: "overlap"; readonly instances: readonly ClassInstance[] };

/** In the REPL, an instance takes the place of an earlier one with the same head. */
export function replaces(later: ClassInstance, earlier: ClassInstance): boolean {
  return inputNumberOf(later.name) > inputNumberOf(earlier.name);
}

function overrides(specific: ClassInstance, general: ClassInstance): boolean {
  if (matchTypes(general.arguments, specific.arguments) === null) return false;
  const isSame = matchTypes(specific.arguments, general.arguments) !== null;
  return isSame ? replaces(specific, general) : specific.overlapping || general.overlappable;
}

export function chooseInstance(globals: Globals, owner: Class, values: readonly Type[]): Choice {
  const key = keyArgument(owner, values);
  const candidates = globals.instances.matching(owner.name, key);
  let matches: (Choice & { kind: "found" })[] = [];
  for (const instance of candidates) {
    const substitution = matchTypes(instance.arguments, values);
    if (substitution) matches.push({ kind: "found", instance, substitution });
  }
  if (matches.length === 0) return { kind: "none" };
  const matching = matches.map(({ instance }) => instance);
  if (matches.length > 1) {
    matches = matches.filter(({ instance }) => !matching.some((other) => overrides(other, instance)));
    const coherent = matches.filter(({ instance }) => !instance.incoherent);
    if (coherent.length > 1) return { kind: "overlap", instances: coherent.map(({ instance }) => instance) };
    if (coherent.length === 1) matches = coherent;
  }
  const [best] = matches;
  const isOpen = (part: Type): boolean => part.kind === "variable" || part.kind === "family" || isUnsolved(part);
  if (best.instance.incoherent || !values.some((value) => contains(value, isOpen))) return best;
  const rivals = globals.instances
    .unifying(owner.name, key)
    .filter((other) => !other.incoherent && !matching.includes(other) && unifierOf(other.arguments, values));
  return rivals.length === 0 ? best : { kind: "overlap", instances: [best.instance, ...rivals] };
}
