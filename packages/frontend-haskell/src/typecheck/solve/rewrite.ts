/** Puts a type into normal form: families reduced, and assumed equalities applied from left to right. */
import type { Globals } from "../environment/globals.ts";
import type { Assumption, Proof } from "../output/tree.ts";
import { equalTypes } from "../types/inspect.ts";
import { type FamilyType, follow, mapParts, type Type } from "../types/type.ts";
import { reduceFamily } from "./families.ts";

/** `left` is a variable, or a family's application whose arguments are in normal form. */
export interface Rewrite {
  readonly left: Type;
  readonly right: Type;
  readonly assumptions: readonly Assumption[];
}

/** Reduction went on past its limit. */
export class Divergence extends Error {}

/** Bounds the work on one type whose size grows at each step, long before its depth is too great. */
const MOST_VISITS = 5_000_000;

export function assume(proof: Proof, assumptions: readonly Assumption[]): void {
  for (const assumption of assumptions) {
    if (!proof.assumptions.some(({ evidence }) => evidence === assumption.evidence)) proof.assumptions.push(assumption);
  }
}

/** Gives the very same object if no rule applies. */
export function normalise(
  type: Type,
  rewrites: readonly Rewrite[],
  proof: Proof,
  globals: Globals,
  limit: number,
): Type {
  let steps = 0;
  let visits = 0;
  let depth = 0;
  const step = (next: Type): Type => {
    if (++depth > limit) throw new Divergence();
    steps++;
    const result = visit(next);
    depth--;
    return result;
  };
  const byAssumption = (part: Type): Type | null => {
    const rule = rewrites.find(({ left }) => (part.kind === "family" ? equalTypes(left, part) : left === part));
    if (rule) assume(proof, rule.assumptions);
    return rule?.right ?? null;
  };
  // Trying the equations first leaves alone an argument that is not needed, and may have no normal form.
  const reduce = (application: FamilyType): Type => {
    const early = reduceFamily(globals, application.name, application.arguments);
    if (early) return step(early);
    const inner = mapParts(application, visit) as FamilyType;
    const next =
      byAssumption(inner) ?? (inner === application ? null : reduceFamily(globals, inner.name, inner.arguments));
    return next ? step(next) : inner;
  };
  const visit = (given: Type): Type => {
    if (++visits > MOST_VISITS) throw new Divergence();
    const part = follow(given);
    if (part.kind === "family") return reduce(part);
    if (part.kind !== "variable" && part.kind !== "meta") return mapParts(part, visit);
    const next = rewrites.length === 0 ? null : byAssumption(part);
    return next ? step(next) : part;
  };
  const result = visit(type);
  return steps === 0 ? type : result;
}
