/** Decides whether two types are the same up to newtypes, going by the roles of each type's parameters. */
import type { Name } from "@whittle/core-ir";
import type { Globals } from "../environment/globals.ts";
import type { Proof } from "../output/tree.ts";
import type { DataType, Role } from "../types/entities.ts";
import { contains, equalTypes, sameShape, splitApplication, typeKey } from "../types/inspect.ts";
import {
  applyType,
  type ConstructorType,
  pairUp,
  type Resolved,
  resolve,
  substitute,
  type Type,
} from "../types/type.ts";
import { reduceFamily } from "./families.ts";
import { assume, Divergence, type Rewrite } from "./rewrite.ts";
import type { Scope } from "./scope.ts";

export interface CoercionContext {
  readonly globals: Globals;
  readonly limit: number;
  isConstructorInScope(name: Name): boolean;
}

/** A pair that is left over: it must be equal outright, or else nothing could be done with it. */
export interface Remainder {
  readonly left: Type;
  readonly right: Type;
  readonly representational: boolean;
}

export function roleOf(globals: Globals, name: Name, index: number): Role {
  const entity = globals.entity(name);
  if (entity.sort === "data") return entity.roles[index] ?? "nominal";
  const isThread = index === 0 && /^(State|Mut\w+)#$/.test(name);
  return entity.sort === "opaque" && !isThread && !name.startsWith("'") && name !== "Equal#"
    ? "representational"
    : "nominal";
}

/** The data type that an application stands for, and its arguments, also through a data family. */
export function dataTypeOf(globals: Globals, type: Type): { dataType: DataType; values: readonly Type[] } | null {
  const head = resolve(type);
  if (head.kind !== "constructor") return null;
  const entity = globals.entity(head.name);
  if (entity.sort === "data") return { dataType: entity, values: head.arguments };
  const instance = entity.sort === "family" ? reduceFamily(globals, head.name, head.arguments) : null;
  return instance && dataTypeOf(globals, instance);
}

/** What a newtype wraps. Without its last arguments, that is known only if the wrapped type ends in them too. */
export function unwrapNewtype(dataType: DataType, values: readonly Type[]): Type | null {
  if (!dataType.isNewtype || dataType.constructors.length === 0) return null;
  let wrapped = dataType.constructors[0].fields[0].type;
  for (const parameter of dataType.parameters.slice(values.length).reverse()) {
    const parts = splitApplication(resolve(wrapped));
    if (!parts || resolve(parts[1]) !== parameter || contains(parts[0], (part) => part === parameter)) return null;
    wrapped = parts[0];
  }
  return substitute(wrapped, pairUp(dataType.parameters.slice(0, values.length), values));
}

export function solveCoercible(
  context: CoercionContext,
  scope: Scope,
  first: Type,
  second: Type,
  proof: Proof,
): Remainder[] {
  const { globals } = context;
  const rules: Rewrite[] = [];
  const visited = new Set<string>();

  const unwrap = (type: Type): Type | null => {
    const found = dataTypeOf(globals, type);
    if (!found?.dataType.isNewtype || !context.isConstructorInScope(found.dataType.constructors[0].name)) return null;
    return unwrapNewtype(found.dataType, found.values);
  };
  const byAssumption = (type: Resolved, used: Proof): Type | null => {
    const rule = rules.find(({ left }) => equalTypes(left, type));
    if (rule) assume(used, rule.assumptions);
    const head = !rule && type.kind === "application" ? byAssumption(resolve(type.head), used) : null;
    return head && type.kind === "application" ? applyType(head, type.argument) : (rule?.right ?? null);
  };
  const isRecursive = ({ name }: ConstructorType): boolean => {
    const entity = globals.entity(name);
    const wrapped = entity.sort === "data" ? entity.constructors[0]?.fields[0]?.type : undefined;
    return wrapped !== undefined && contains(wrapped, (part) => part.kind === "constructor" && part.name === name);
  };

  const relate = (one: Type, other: Type, used: Proof, depth: number, leave: (rest: Remainder) => void): void => {
    const [left, right] = [one, other].map((type) => resolve(scope.normalise(type, used)));
    if (equalTypes(left, right)) return;
    const key = typeKey(applyType(left, right));
    if (depth > context.limit || key === null) throw new Divergence();
    if (visited.has(key)) return;
    visited.add(key);
    const next = (a: Type, b: Type): boolean => {
      relate(a, b, used, depth + 1, leave);
      return true;
    };
    const isSame = left.kind === "constructor" && right.kind === "constructor" && left.name === right.name;
    if (!(isSame && isRecursive(left))) {
      const inner = unwrap(left) ?? byAssumption(left, used);
      if (inner) return void next(inner, right);
      const outer = unwrap(right) ?? byAssumption(right, used);
      if (outer) return void next(left, outer);
    }
    if (isSame && left.arguments.length === right.arguments.length) {
      for (const [index, part] of left.arguments.entries()) {
        const role = roleOf(globals, left.name, index);
        if (role === "representational") next(part, right.arguments[index]);
        else if (role === "nominal") leave({ left: part, right: right.arguments[index], representational: false });
      }
    } else if (
      left.kind !== right.kind ||
      (left.kind !== "function" && left.kind !== "forall") ||
      !sameShape(left, right, next)
    ) {
      leave({ left, right, representational: true });
    }
  };

  for (const given of scope.coercibles) {
    const used: Proof = { assumptions: [...given.assumptions] };
    relate(given.left, given.right, used, 0, (rest) => {
      const isOpen = (type: Type): boolean => ["variable", "application", "family"].includes(type.kind);
      const [left, right] = isOpen(rest.left) ? [rest.left, rest.right] : [rest.right, rest.left];
      if (rest.representational && !contains(right, (part) => equalTypes(part, left))) {
        rules.push({ left, right, assumptions: used.assumptions });
      }
    });
    visited.clear();
  }
  const remainders: Remainder[] = [];
  relate(first, second, proof, 0, (rest) => remainders.push(rest));
  return remainders;
}
