/** Sees an expected type as a list, a tuple or another application of a known constructor. */
import type { Name, Span } from "@whittle/core-ir";
import type { Checker } from "../checker.ts";
import type { Coercion } from "../output/tree.ts";
import { isUnliftedName } from "../types/built-in.ts";
import { constructorType, resolve, type Type } from "../types/type.ts";

export interface Shape {
  readonly types: readonly Type[];
  /** From the application to the expected type. */
  readonly coercion: Coercion | null;
}

export function expectShape(checker: Checker, name: Name, count: number, expected: Type, span: Span): Shape {
  const head = resolve(expected);
  if (head.kind === "constructor" && head.name === name && head.arguments.length === count)
    return { types: head.arguments, coercion: null };
  const types = Array.from({ length: count }, () =>
    checker.supply.meta(checker.level, isUnliftedName(name) ? "any" : "lifted", "a"),
  );
  return { types, coercion: checker.unify(constructorType(name, types), expected, span) };
}
