/** The bindings and one-branch cases that wait to be wrapped around the term being simplified. */
import {
  type Alternative,
  type Binder,
  type Binding,
  type Expression,
  isSpeculatable,
  type JoinPoint,
  make,
  type Type,
} from "@whittle/core-ir";
import { forget, type Refinement } from "../case/refinement.ts";
import { buildCase } from "../case/tidy.ts";
import type { Simplifier } from "./simplifier.ts";
import { typeOfOutput } from "./types.ts";

export type Float =
  | { readonly kind: "let"; readonly binding: Binding }
  | { readonly kind: "letrec"; readonly bindings: readonly Binding[] }
  | { readonly kind: "join"; readonly recursive: boolean; readonly points: readonly JoinPoint[] }
  | CaseFloat;

export interface CaseFloat {
  readonly kind: "case";
  readonly scrutinee: Expression;
  readonly binder: Binder;
  /** The pattern of its branch, whose body is to be replaced. Null for the fallback. */
  readonly pattern: Alternative | null;
  /** What is known of the scrutinee only as long as this float is open. */
  readonly refinement: Refinement | null;
}

export function caseFloat(
  scrutinee: Expression,
  binder: Binder,
  pattern: Alternative | null = null,
  refinement: Refinement | null = null,
): CaseFloat {
  return { kind: "case", scrutinee, binder, pattern, refinement };
}

/** It may move out of a thunk: it evaluates nothing, and cannot fail. */
function isLazyFloat(float: Float): boolean {
  if (float.kind !== "case") return float.kind !== "join";
  return !float.pattern && float.scrutinee.kind === "primop" && isSpeculatable(float.scrutinee);
}

/** Floats that were found lazy, from `bottom` up to `top`. That holds for as long as `last` is still at `top`. */
export interface LazyRun {
  readonly bottom: number;
  readonly top: number;
  readonly last: Float;
}

/** Whether all the floats above `mark` are. Those that leave many nested thunks in turn are looked at only once. */
export function areLazyFloats(simplifier: Simplifier, mark: number): boolean {
  const { floats, lazyRun } = simplifier;
  const top = floats.length - 1;
  for (let index = top; index >= mark; index--) {
    if (index === lazyRun?.top && floats[index] === lazyRun.last) index = lazyRun.bottom;
    else if (!isLazyFloat(floats[index])) return false;
  }
  simplifier.lazyRun = { bottom: mark, top, last: floats[top] };
  return true;
}

/** Wraps the floats above `mark` around a term, and takes them off the stack. */
export function closeFloats(simplifier: Simplifier, mark: number, inner: Expression): Expression {
  const { floats } = simplifier;
  let term = inner;
  let type: Type | null = null;
  while (floats.length > mark) {
    const float = floats.pop() as Float;
    if (float.kind === "let") term = make.letIn(float.binding, term);
    else if (float.kind === "letrec") term = make.letrec(float.bindings, term);
    else if (float.kind === "join") term = make.join(float.recursive, float.points, term);
    else {
      const { scrutinee, binder, pattern, refinement } = float;
      type ??= typeOfOutput(simplifier, inner);
      if (refinement) forget(refinement);
      const alternatives = pattern ? [make.withBody(pattern, term)] : [];
      term = buildCase(simplifier, scrutinee, binder, alternatives, pattern ? null : term, type);
    }
  }
  return term;
}
