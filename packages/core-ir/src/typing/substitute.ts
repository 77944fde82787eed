/** Substitution in types. A `forall` inside a type may shadow, so it is renamed where it would capture. */
import { type Name, stemOf } from "../language/names.ts";
import {
  applyType,
  type ForallType,
  functionType,
  type Type,
  type TypeVariable,
  typeVariable,
} from "../language/types.ts";

/** A `Map` will do. */
export interface TypeSubstitution {
  get(name: Name): Type | undefined;
}

/** Like `map`, but gives the same array back if no element changed. */
export function mapSame<Element>(
  elements: readonly Element[],
  change: (element: Element) => Element,
): readonly Element[] {
  let changed: Element[] | undefined;
  for (let index = 0; index < elements.length; index++) {
    const element = change(elements[index]);
    if (element === elements[index]) continue;
    changed ??= elements.slice();
    changed[index] = element;
  }
  return changed ?? elements;
}

export function substituteType(type: Type, substitution: TypeSubstitution): Type {
  switch (type.kind) {
    case "typeVariable":
      return substitution.get(type.name) ?? type;
    case "typeConstructor": {
      const changed = substituteTypes(type.arguments, substitution);
      return changed === type.arguments ? type : { kind: "typeConstructor", name: type.name, arguments: changed };
    }
    case "typeApplication": {
      const head = substituteType(type.head, substitution);
      const argument = substituteType(type.argument, substitution);
      return head === type.head && argument === type.argument ? type : applyType(head, argument);
    }
    case "functionType": {
      const parameter = substituteType(type.parameter, substitution);
      const result = substituteType(type.result, substitution);
      return parameter === type.parameter && result === type.result ? type : functionType(parameter, result);
    }
    case "forall":
      return substituteUnderForall(type, substitution);
    case "typeLiteral":
      return type;
  }
}

export function substituteTypes(types: readonly Type[], substitution: TypeSubstitution): readonly Type[] {
  let changed: Type[] | undefined;
  for (let index = 0; index < types.length; index++) {
    const type = substituteType(types[index], substitution);
    if (type === types[index]) continue;
    changed ??= types.slice();
    changed[index] = type;
  }
  return changed ?? types;
}

function substituteUnderForall(type: ForallType, substitution: TypeSubstitution): Type {
  const taken = new Set<Name>();
  let affected = false;
  for (const name of freeTypeVariables(type).keys()) {
    const replacement = substitution.get(name);
    if (replacement) for (const inner of freeTypeVariables(replacement).keys()) taken.add(inner);
    else taken.add(name);
    affected ||= replacement !== undefined;
  }
  if (!affected) return type;
  let variable = type.variable;
  for (let suffix = 1; taken.has(variable.name); suffix++) {
    variable = typeVariable(`${stemOf(variable.name)}%${suffix}`, variable.representation);
  }
  const inner = { get: (name: Name) => (name === type.variable.name ? variable : substitution.get(name)) };
  return { kind: "forall", variable, body: substituteType(type.body, inner) };
}

/** The substitution that gives each variable the type at its position. */
export function instantiation(variables: readonly TypeVariable[], types: readonly Type[]): Map<Name, Type> {
  const substitution = new Map<Name, Type>();
  for (let index = 0; index < variables.length && index < types.length; index++) {
    substitution.set(variables[index].name, types[index]);
  }
  return substitution;
}

/** In the order of their first appearance. They are added to `found`. */
export function freeTypeVariables(type: Type, found = new Map<Name, TypeVariable>()): Map<Name, TypeVariable> {
  switch (type.kind) {
    case "typeVariable":
      return found.set(type.name, type);
    case "typeConstructor":
      for (const argument of type.arguments) freeTypeVariables(argument, found);
      return found;
    case "typeApplication":
      return freeTypeVariables(type.argument, freeTypeVariables(type.head, found));
    case "functionType":
      return freeTypeVariables(type.result, freeTypeVariables(type.parameter, found));
    case "forall": {
      const outer = found.get(type.variable.name);
      freeTypeVariables(type.body, found);
      if (!outer) found.delete(type.variable.name);
      return found;
    }
    case "typeLiteral":
      return found;
  }
}
