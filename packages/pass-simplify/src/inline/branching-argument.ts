/**
 * Moves a call into the branches of an argument that it is strict in, where some branch has more to show than the
 * whole: a constructor for a rule to match, or a constant that makes the whole call constant.
 *
 *   foldr k z (case c of { True -> [x]; False -> [] })  ==>  case c of { True -> foldr k z [x]; False -> foldr k z [] }
 */
import { type Argument, type Expression, make, resultType, type Type } from "@whittle/core-ir";
import { nameValue } from "../binding/values.ts";
import type { Known } from "../engine/known.ts";
import type { Simplifier } from "../engine/simplifier.ts";

/** Each branch gets a copy of the call. */
const MOST_BRANCHES = 4;

/** The ends of a tree of cases. Null if there are too many, or if it has join points. */
function leavesOf(term: Expression, leaves: Expression[] = []): Expression[] | null {
  if (term.kind === "let" || term.kind === "letrec") return leavesOf(term.body, leaves);
  if (term.kind === "join" || term.kind === "jump") return null;
  if (term.kind !== "case") return leaves.push(term) <= MOST_BRANCHES ? leaves : null;
  const bodies = term.alternatives.map(({ body }) => body).concat(term.fallback ?? []);
  return bodies.every((body) => leavesOf(body, leaves)) ? leaves : null;
}

function mapLeaves(term: Expression, type: Type, change: (leaf: Expression) => Expression): Expression {
  if (term.kind === "let" || term.kind === "letrec") return { ...term, body: mapLeaves(term.body, type, change) };
  if (term.kind !== "case") return change(term);
  const alternatives = term.alternatives.map((one) => make.withBody(one, mapLeaves(one.body, type, change)));
  return make.caseOf(
    term.scrutinee,
    term.binder,
    alternatives,
    term.fallback && mapLeaves(term.fallback, type, change),
    type,
  );
}

const isConstant = (value: Argument): boolean =>
  value.kind === "type" || value.kind === "global" || (value.kind === "construct" && value.arguments.length === 0);

/** The arguments are simplified, and the callee is strict in the one at `index`. */
export function callInBranches(
  simplifier: Simplifier,
  callee: Known,
  values: readonly Argument[],
  index: number,
): Expression | null {
  const choice = values[index];
  const leaves = choice.kind === "case" ? leavesOf(choice) : null;
  if (choice.kind !== "case" || !leaves || leaves.length < 2) return null;
  const isMatched = (leaf: Expression) =>
    leaf.kind === "construct" &&
    callee.rules.some(
      ({ arguments: patterns }) => patterns[index]?.kind === "construct" && patterns[index].name === leaf.name,
    );
  const becomesConstant =
    leaves.some(({ kind }) => kind === "global") && values.every((value) => value === choice || isConstant(value));
  if (!(becomesConstant || leaves.some(isMatched)) || !simplifier.permits("strict-argument", callee.binder))
    return null;
  const named = values.map((value) =>
    value === choice || value.kind === "type" ? value : nameValue(simplifier, value, "argument"),
  );
  return mapLeaves(choice, resultType(callee.binder.type, values), (leaf) =>
    make.apply(callee.term, named.with(index, leaf)),
  );
}
