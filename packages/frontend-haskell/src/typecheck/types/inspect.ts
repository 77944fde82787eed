/** Questions about a type that change nothing: what is free in it, how big it is, and whether it equals another. */
import { ARROW } from "@whittle/core-ir";
import {
  constructorType,
  follow,
  type MetaVariable,
  mapParts,
  pairUp,
  type Resolved,
  resolve,
  substitute,
  type Type,
  type TypeVariable,
} from "./type.ts";

/** Whether the test holds of a type directly inside this one. */
export function somePart(type: Type, test: (part: Type) => boolean): boolean {
  switch (type.kind) {
    case "variable":
    case "literal":
      return false;
    case "meta":
      return type.solution !== null && test(follow(type));
    case "function":
      return test(type.parameter) || test(type.result);
    case "application":
      return test(type.head) || test(type.argument);
    case "forall":
      return type.context.some(test) || test(type.body);
    default:
      return type.arguments.some(test);
  }
}

/** Whether the test holds of this type, or of one at any depth inside it. */
export function contains(type: Type, test: (part: Type) => boolean): boolean {
  const visit = (part: Type): boolean => test(part) || somePart(part, visit);
  return visit(type);
}

export function mentions(type: Type, variable: Type): boolean {
  return contains(type, (part) => part === variable);
}

export function hasFamily(type: Type): boolean {
  return contains(type, (part) => part.kind === "family");
}

export function hasForall(type: Type): boolean {
  return contains(type, (part) => part.kind === "forall");
}

/** The unsolved ones, from left to right. */
export function metasOf(types: readonly Type[], found = new Set<MetaVariable>()): Set<MetaVariable> {
  const seen = new Set<Type>();
  const visit = (part: Type): boolean => {
    if (part.kind === "meta") {
      if (part.solution === null) found.add(part);
      else if (seen.has(part)) return false;
      else seen.add(part);
    }
    return somePart(part, visit);
  };
  types.some(visit);
  return found;
}

/** From left to right. */
export function freeVariables(types: readonly Type[]): Set<TypeVariable> {
  return new Set([...unknownsOf(types)].filter((unknown) => unknown.kind === "variable"));
}

/** The free variables and unsolved meta variables. With `injective`, those that only a family mentions are left out. */
export function unknownsOf(types: readonly Type[], injective = false): Set<TypeVariable | MetaVariable> {
  const found = new Set<TypeVariable | MetaVariable>();
  const visit = (part: Type): boolean => {
    if (part.kind === "variable" || (part.kind === "meta" && part.solution === null)) found.add(part);
    if (!(injective && part.kind === "family")) somePart(part, visit);
    if (part.kind === "forall") for (const bound of part.variables) found.delete(bound);
    return false;
  };
  types.some(visit);
  return found;
}

/** The number of constructors and variables, with repetitions. */
export function sizeOf(types: readonly Type[]): number {
  let size = 0;
  const visit = (part: Type): boolean => {
    const type = resolve(part);
    if (type.kind !== "application") size++;
    return somePart(type, visit);
  };
  types.some(visit);
  return size;
}

/** A type as a head and its last argument, if it can be seen so. */
export function splitApplication(type: Resolved): readonly [Type, Type] | null {
  if (type.kind === "application") return [type.head, type.argument];
  if (type.kind === "function") return [constructorType(ARROW, [type.parameter]), type.result];
  if (type.kind !== "constructor" || type.arguments.length === 0) return null;
  return [constructorType(type.name, type.arguments.slice(0, -1)), type.arguments[type.arguments.length - 1]];
}

export function splitFunction(type: Type): { parameters: Type[]; result: Type } {
  const parameters: Type[] = [];
  let result = type;
  for (let head = resolve(result); head.kind === "function"; head = resolve(result)) {
    parameters.push(head.parameter);
    result = head.result;
  }
  return { parameters, result };
}

/** The outermost variables and context, which may be none. */
export function splitForall(type: Type): { variables: readonly TypeVariable[]; context: readonly Type[]; body: Type } {
  const head = resolve(type);
  return head.kind === "forall" ? head : { variables: [], context: [], body: type };
}

/** A copy without the solved meta variables. */
export function zonk(type: Type): Type {
  return mapParts(type, zonk);
}

/**
 * Whether two types have the same outermost form, and the relation holds of each pair of their parts. The variables
 * of two `forall`s are identified.
 */
export function sameShape(left: Resolved, right: Resolved, related: (left: Type, right: Type) => boolean): boolean {
  const all = (lefts: readonly Type[], rights: readonly Type[]): boolean =>
    lefts.length === rights.length && lefts.every((part, index) => related(part, rights[index]));
  if (left.kind === "application" || right.kind === "application") {
    const [first, second] = [splitApplication(left), splitApplication(right)];
    return first !== null && second !== null && all(first, second);
  }
  switch (left.kind) {
    case "function":
      return (
        right.kind === "function" && related(left.parameter, right.parameter) && related(left.result, right.result)
      );
    case "constructor":
    case "family":
      return right.kind === left.kind && left.name === right.name && all(left.arguments, right.arguments);
    case "literal":
      return right.kind === "literal" && left.value === right.value;
    case "forall": {
      if (right.kind !== "forall" || left.variables.length !== right.variables.length) return false;
      // No meta variable is at so deep a level, so none can come to mention these.
      const rigid = left.variables.map((variable) => ({ ...variable, level: Number.POSITIVE_INFINITY }));
      const [lefts, rights] = [left, right].map(({ variables, context, body }) =>
        [...context, body].map((part) => substitute(part, pairUp(variables, rigid))),
      );
      return all(lefts, rights);
    }
    default:
      return left === right;
  }
}

export function equalTypes(left: Type, right: Type): boolean {
  return left === right || sameShape(resolve(left), resolve(right), equalTypes);
}

/** Far beyond any constraint of a real program, and quickly reached by one that doubles at each step. */
const LONGEST_KEY = 200_000;

/** A string that only equal types share. Null for a type that is absurdly large. */
export function typeKey(type: Type): string | null {
  let key = "";
  const visit = (part: Type): boolean => {
    const head = resolve(part);
    if (head.kind === "variable" || head.kind === "meta") key += `${head.id} `;
    else if (head.kind === "literal") key += `${typeof head.value}${JSON.stringify(String(head.value))}`;
    else {
      key += `${"name" in head ? head.name : head.kind}(`;
      if (key.length > LONGEST_KEY || somePart(head, visit)) return true;
      key += ")";
    }
    return false;
  };
  return visit(type) ? null : key;
}
