/**
 * Finds the equalities that follow from a class constraint that cannot be solved yet: by functional dependencies, and
 * from equalities among its superclasses. They need no evidence, since they only guide the meta variables.
 */
import { type Globals, keyArgument } from "../environment/globals.ts";
import type { Class } from "../types/entities.ts";
import { equalTypes, typeKey } from "../types/inspect.ts";
import { matchTypes } from "../types/match.ts";
import { constructorType, pairUp, resolve, substitute, type Type } from "../types/type.ts";
import { isEqualityName, type Scope } from "./scope.ts";

export interface Improvement {
  readonly globals: Globals;
  readonly scope: Scope;
  /** For each dependency and value of its left side, the arguments of a wanted constraint that has been seen. */
  readonly seen: Map<string, readonly Type[]>;
  equate(left: Type, right: Type): void;
}

/** `withInstances` is false when nothing has changed since they were last tried. */
export function improve(state: Improvement, type: Type, withInstances: boolean, path: readonly Class[] = []): void {
  const head = resolve(type);
  if (head.kind !== "constructor") return;
  const values = head.arguments;
  if (isEqualityName(head.name)) {
    state.equate(values[0], values[1]);
    return;
  }
  const owner = state.globals.entity(head.name);
  if (owner.sort !== "class" || path.includes(owner)) return;
  for (const [index, { from, to }] of owner.dependencies.entries()) {
    const pick = (types: readonly Type[], positions: readonly number[]): Type[] => positions.map((at) => types[at]);
    const agree = (others: readonly Type[]): void => {
      for (const at of to) state.equate(values[at], others[at]);
    };
    for (const given of state.scope.givens(owner.name)) {
      const other = resolve(given.type);
      if (other.kind === "constructor" && from.every((at) => equalTypes(values[at], other.arguments[at])))
        agree(other.arguments);
    }
    const key = `${index} ${typeKey(constructorType(owner.name, pick(values, from)))}`;
    const earlier = state.seen.get(key);
    if (earlier) agree(earlier);
    else state.seen.set(key, values);
    if (!withInstances) continue;
    const { instances, supply } = state.globals;
    const argument = keyArgument(owner, values);
    const isKeyed = from.includes(owner.dependencies[0].from[0]);
    for (const instance of isKeyed
      ? instances.matching(owner.name, argument)
      : instances.unifying(owner.name, argument)) {
      const found = matchTypes(pick(instance.arguments, from), pick(values, from));
      if (!found || matchTypes(pick(instance.arguments, to), pick(values, to), new Map(found))) continue;
      for (const variable of instance.variables) {
        if (!found.has(variable))
          found.set(variable, supply.meta(state.scope.implication.level, "lifted", variable.name));
      }
      agree(instance.arguments.map((part) => substitute(part, found)));
    }
  }
  const substitution = pairUp(owner.parameters, values);
  for (const superclass of owner.superclasses)
    improve(state, substitute(superclass, substitution), withInstances, [...path, owner]);
}
