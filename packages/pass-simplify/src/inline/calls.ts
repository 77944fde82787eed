/** Simplifies a variable or global in its context: rules are tried first, then methods, then inlining. */
import { make, type Name } from "@whittle/core-ir";
import { type Continuation, realUse } from "../engine/continuation.ts";
import type { Known } from "../engine/known.ts";
import { resume } from "../engine/operands.ts";
import { type Inlining, operand, Scope } from "../engine/scope.ts";
import type { Simplifier, Step } from "../engine/simplifier.ts";
import { rebuild } from "../engine/step.ts";
import { fireRule, inspectedArguments } from "../rules/fire.ts";
import { keepCall, signatureAt, simplifyArguments } from "./arguments.ts";
import { aliasedAtom, type Choice, chooseUnfolding } from "./decide.ts";
import { selectedField, selectMethod } from "./methods.ts";

/**
 * A function can reach itself without being recursive, by way of a data type that holds it. Monad transformers also
 * inline one function inside itself, once for each layer, so only a deeper nesting than this is taken for a loop.
 */
const MOST_SELF_NESTING = 10;

export function simplifyCall(simplifier: Simplifier, known: Known, scope: Scope, given: Continuation): Step {
  const { replacement } = known;
  const isLocal = known.term.kind === "variable";
  if (replacement && (isLocal || realUse(given).kind === "select") && simplifier.permits("binder-swap", known.binder)) {
    return resume(simplifier, operand(replacement, null), scope, given);
  }
  // Most variables are parameters and fields, of which nothing is known.
  if (isLocal && !known.definition) return rebuild(simplifier, known.term, given);
  let call = given;
  const inspected = known.rules.length > 0 && inspectedArguments(simplifier, known, call);
  if (inspected) {
    call = simplifyArguments(simplifier, call, inspected, signatureAt(known, call));
    if (fireRule(simplifier, known, scope, call)) return null;
  }
  const field = known.binder.pragmas?.role === "method" ? selectedField(known) : -1;
  if (field >= 0) return selectMethod(simplifier, known, field, scope, call);
  const atom = aliasedAtom(simplifier, known);
  if (atom && (isLocal || simplifier.spend(1)) && simplifier.permits("inline-atom", known.binder)) {
    return resume(simplifier, operand(atom, null), scope, call);
  }
  const choice = chooseUnfolding(simplifier, known, call, scope.inlining?.depth ?? 0);
  return choice ? inline(simplifier, known, choice, scope, call) : keepCall(simplifier, known, call);
}

function selfNesting(inlining: Inlining | null, name: Name): number {
  let count = 0;
  if (inlining && inlining.depth >= MOST_SELF_NESTING) {
    for (let link: Inlining | null = inlining; link; link = link.outer) if (link.name === name) count++;
  }
  return count;
}

export function inline(simplifier: Simplifier, known: Known, choice: Choice, origin: Scope, call: Continuation): Step {
  const { unfolding, why } = choice;
  const { name } = known.term;
  const span = call.kind === "apply" ? call.span : null;
  if (selfNesting(origin.inlining, name) >= MOST_SELF_NESTING) {
    // Marked in the term itself, or else each later run would unroll it further.
    if (!simplifier.permits("stop-unrolling", { name, span })) return keepCall(simplifier, known, call);
    return rebuild(simplifier, make.primop("noinline#", [known.binder.type], [known.term]), call);
  }
  const moves = known.movesToCaller;
  if (moves && simplifier.budget >= 0) simplifier.budget += unfolding.size * simplifier.options.growthLimit;
  if (!simplifier.spend(unfolding.size) || !simplifier.permits("inline", { name, span }, why)) {
    return keepCall(simplifier, known, call);
  }
  known.movesToCaller = false;
  const inlining = moves ? origin.inlining : { name, depth: (origin.inlining?.depth ?? 0) + 1, outer: origin.inlining };
  const scope = new Scope(unfolding.occurrences(simplifier), true, inlining, known.imported ? span : undefined);
  return simplifier.continueWith(unfolding.value, scope, call);
}
