/**
 * Builds a `case` from simplified parts, in its smallest form.
 *
 *   case x of { A -> a; _ -> case x of { B -> b; _ -> c } }  ==>  case x of { A -> a; B -> b; _ -> c }
 *   case x of { A -> e; B -> b; _ -> e }                     ==>  case x of { B -> b; _ -> e }
 *   case f s of { (# t, r #) -> (# t, r #) }                 ==>  f s
 */
import {
  type Alternative,
  type Binder,
  type Expression,
  equalExpressions,
  equalLiterals,
  equalTypes,
  freeVariables,
  make,
  type Type,
} from "@whittle/core-ir";
import { isDuplicable } from "../engine/atoms.ts";
import { applyCast } from "../engine/casts.ts";
import type { Simplifier } from "../engine/simplifier.ts";
import { patternOf } from "./refinement.ts";

export function buildCase(
  simplifier: Simplifier,
  scrutinee: Expression,
  binder: Binder,
  named: readonly Alternative[],
  otherwise: Expression | null,
  type: Type,
): Expression {
  let alternatives = named;
  let fallback = otherwise;
  // A binder that was never declared is not used, so nothing is lost with the inner case.
  if (fallback?.kind === "case" && isSameValue(fallback.scrutinee, scrutinee, binder)) {
    if (!simplifier.locals.has(fallback.binder.name) && simplifier.permits("merge-cases", binder)) {
      const taken = new Set(alternatives.map(patternOf));
      alternatives = alternatives.concat(fallback.alternatives.filter((inner) => !taken.has(patternOf(inner))));
      fallback = fallback.fallback;
    }
  }
  if (alternatives.length + (fallback ? 1 : 0) > 1) {
    const dropsFallback = fallback !== null && isUnreachable(fallback);
    const hasUnreachable = dropsFallback || alternatives.some(({ body }) => isUnreachable(body));
    if (hasUnreachable && simplifier.permits("impossible-branch", binder)) {
      alternatives = alternatives.filter(({ body }) => !isUnreachable(body));
      if (dropsFallback) fallback = null;
    }
  }
  const same = identity(scrutinee, binder, alternatives, fallback, type);
  if (same && simplifier.permits("case-identity", binder)) return same;
  const common = fallback ?? (alternatives.length > 1 ? alternatives[0].body : null);
  if (common && alternatives.length > 0 && isDuplicable(common)) {
    const others = alternatives.filter((alternative) => !isCoveredBy(alternative, common));
    const merges = fallback ? others.length < alternatives.length : others.length === 0;
    if (merges && simplifier.permits("merge-branches", binder))
      return make.caseOf(scrutinee, binder, others, common, type);
  }
  return make.caseOf(scrutinee, binder, alternatives, fallback, type);
}

function isSameValue(term: Expression, scrutinee: Expression, binder: Binder): boolean {
  if (term.kind !== "variable") return false;
  return term.name === binder.name || (scrutinee.kind === "variable" && term.name === scrutinee.name);
}

function isUnreachable(term: Expression): boolean {
  return term.kind === "primop" && term.name === "unreachable#";
}

function isCoveredBy(alternative: Alternative, fallback: Expression): boolean {
  const { body } = alternative;
  if (body.kind !== fallback.kind || !equalExpressions(body, fallback)) return false;
  if (alternative.kind === "literalAlternative") return true;
  if (alternative.typeVariables.length > 0) return false;
  const free = alternative.fields.length > 0 ? freeVariables(body) : null;
  return !alternative.fields.some(({ name }) => free?.has(name));
}

/** What the whole `case` comes to, if every branch gives back the value that it matched. */
function identity(
  scrutinee: Expression,
  binder: Binder,
  alternatives: readonly Alternative[],
  fallback: Expression | null,
  type: Type,
): Expression | null {
  const only = alternatives.length === 0 ? fallback : alternatives.length === 1 && !fallback && alternatives[0].body;
  if (only && only.kind === "cast" && only.evidence.length === 0 && isSameValue(only.expression, scrutinee, binder)) {
    return applyCast(scrutinee, only);
  }
  if (fallback && !isSameValue(fallback, scrutinee, binder)) return null;
  for (const alternative of alternatives) {
    if (!isSameValue(alternative.body, scrutinee, binder) && !rebuildsPattern(alternative)) return null;
  }
  return equalTypes(binder.type, type) ? scrutinee : null;
}

function rebuildsPattern(alternative: Alternative): boolean {
  const { body } = alternative;
  if (alternative.kind === "literalAlternative")
    return body.kind === "literal" && equalLiterals(body, alternative.literal);
  if (body.kind !== "construct" || body.name !== alternative.name) return false;
  return body.arguments.every(
    (field, index) => field.kind === "variable" && field.name === alternative.fields[index].name,
  );
}
