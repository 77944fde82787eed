/**
 * A choice among values, by comparing machine words, costs less than the thunk that would put it off, and cannot fail.
 * Made at once, it also shows its constructors to `spec-constr`.
 *
 *   go (case a ># b of { 1# -> Nothing; _ -> Just x })   ==>   case a ># b of { 1# -> go Nothing; _ -> go (Just x) }
 */
import { type Expression, isSpeculatable, isTrivial, primops, termSize } from "@whittle/core-ir";

/** The most nodes that are run for a value that may not be needed. */
const LARGEST_CHOICE = 24;
/** In the units of the primop table: a multiplication passes, and a division does not. */
const DEAREST_PRIMOP = 4;

function isArithmetic(term: Expression): boolean {
  if (term.kind !== "primop") return isTrivial(term);
  const isCheap = primops[term.name].cost <= DEAREST_PRIMOP && term.typeArguments.length === 0;
  return isCheap && isSpeculatable(term) && term.arguments.every(isArithmetic);
}

function isTotal(term: Expression): boolean {
  if (term.kind === "construct")
    return term.arguments.every((field) => isArithmetic(field) || (field.kind === "construct" && isTotal(field)));
  if (term.kind !== "case" || !term.fallback) return false;
  // Only a machine word is matched against a literal, so a variable here is a value already.
  const isWord = term.scrutinee.kind === "primop" || term.alternatives[0]?.kind === "literalAlternative";
  if (!isWord || !isArithmetic(term.scrutinee) || !isTotal(term.fallback)) return false;
  return term.alternatives.every(({ kind, body }) => kind === "literalAlternative" && isTotal(body));
}

export function isCheapChoice(term: Expression): boolean {
  return term.kind === "case" && termSize(term, LARGEST_CHOICE) <= LARGEST_CHOICE && isTotal(term);
}
