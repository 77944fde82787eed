/** Decides whether a call is inlined: by the pragmas where there are any, and otherwise by its cost and its gain. */
import { type Argument, type Expression, type JoinPoint, type Name, type Reason, stripErased } from "@whittle/core-ir";
import { ArityAnalysis } from "../arity/arity.ts";
import { areAtoms, isAtom, isDuplicable } from "../engine/atoms.ts";
import { afterArguments, type Continuation, realUse, valueArgumentCount } from "../engine/continuation.ts";
import { definitionOf, type Known } from "../engine/known.ts";
import type { Scope } from "../engine/scope.ts";
import type { Simplifier } from "../engine/simplifier.ts";
import { yieldsDictionary } from "../occurrence/loop-breakers.ts";
import { callCost, Estimate, LARGEST_GAIN, type Use } from "./cost.ts";
import { fusibleTemplate } from "./fusible.ts";
import { type Shape, shapeOf } from "./shapes.ts";
import { lastingUnfolding, Unfolding } from "./unfolding.ts";

/** No function with more nodes than this is inlined by choice, so its body need not be read. */
export const LARGEST_INLINED = 320;
/** The same for a partial application or a polymorphic constant. */
const LARGEST_INLINED_VALUE = 12;
/** A node seldom costs less than this, which rules out most large functions by their size alone. */
const LEAST_COST_OF_NODE = 2.5;
/** A call that says nothing about its arguments or its result gains only the call itself: it gets this share. */
const PLAIN_CALL_SHARE = 0.6;
/** Inside this many inlinings the threshold is halved, and halved again for each as many more. */
const HALVING_DEPTH = 8;

export interface Choice {
  readonly unfolding: Unfolding;
  readonly why: string;
}

function unfoldingOf(simplifier: Simplifier, known: Known, value: Expression | null | undefined): Unfolding | null {
  if (!value) return null;
  if (known.unfolding?.value !== value) {
    known.unfolding = known.term.kind === "global" ? lastingUnfolding(simplifier, value) : new Unfolding(value);
  }
  return known.unfolding;
}

/** The definition as it was written if that was kept, and otherwise the simplified one. */
export function bestUnfolding(simplifier: Simplifier, known: Known): Unfolding | null {
  const stable = known.binder.pragmas?.unfolding?.value;
  return unfoldingOf(simplifier, known, stable ?? known.definition ?? known.imported?.value);
}

function chosen(unfolding: Unfolding | null, why: string): Choice | null {
  return unfolding && { unfolding, why };
}

/** Only the last phase's word counts: what is not inlined before may be inlined then. */
function refuse(simplifier: Simplifier, known: Known, call: Continuation, why: Reason): null {
  if (simplifier.options.phase === 0 && call.kind === "apply") {
    simplifier.context.missed("inline", { name: known.term.name, span: call.span }, why);
  }
  return null;
}

/** Another name for an atom gives way to it, unless a rule or `specialise` may still want to see the name. */
export function aliasedAtom(simplifier: Simplifier, known: Known): Expression | null {
  if (known.loopBreaker || (known.imported && known.arity > 0)) return null;
  const { pragmas } = known.binder;
  if (pragmas?.role === "dictionary" || pragmas?.inline?.activation.kind === "never") return null;
  const definition = definitionOf(known);
  if (!definition || !isAtom(definition)) return null;
  if (pragmas?.inline) return simplifier.isActive(pragmas.inline.activation) && !pragmas.unfolding ? definition : null;
  if (known.rules.length > 0 && !simplifier.hasReached(0)) return null;
  return pragmas?.template && !simplifier.hasReached(2) ? null : definition;
}

export function chooseUnfolding(
  simplifier: Simplifier,
  known: Known,
  call: Continuation,
  depth: number,
): Choice | null {
  const { pragmas } = known.binder;
  const { mode } = simplifier;
  const values = valueArgumentCount(call);
  if (pragmas?.role === "dictionary") {
    const isOpened = afterArguments(call).kind === "coerce" && mode !== "pattern" && mode !== "exhausted";
    const unfolding = isOpened ? bestUnfolding(simplifier, known) : null;
    const isNewtype = unfolding && unfolding.body.kind !== "construct" && unfolding.arity <= values;
    return isNewtype ? chosen(unfolding, "it is the instance of a class with one method") : null;
  }
  const inline = pragmas?.inline;
  if (inline && inline.mode !== "wrapper" && !simplifier.isActive(inline.activation)) {
    return inline.mode === "noinline" ? refuse(simplifier, known, call, "it is marked NOINLINE") : null;
  }
  const fusible = known.imported && mode === "normal" && fusibleTemplate(simplifier, known, call);
  if (fusible) return chosen(unfoldingOf(simplifier, known, fusible), "a rule may then fuse it with its neighbour");
  if (inline?.mode === "wrapper") {
    if (known.loopBreaker && !known.imported) return null;
    const isLast = inline.activation.kind === "from" && inline.activation.phase === 0;
    const waits =
      !simplifier.isActive(inline.activation) || !simplifier.hasReached(1) || (isLast && simplifier.waitsForRules());
    return waits ? null : whenSaturated(simplifier, known, call, "it is a wrapper");
  }
  if (mode === "exhausted" && pragmas?.role !== "constructor") return null;
  if (known.loopBreaker && !(known.imported && yieldsDictionary(known.binder.type, simplifier.context))) {
    return refuse(simplifier, known, call, "it is recursive, and was chosen to break the loop");
  }
  if (inline?.mode === "inline") return whenSaturated(simplifier, known, call, "it is marked INLINE");
  if (mode === "pattern" || known.diverges) return null;
  const isAlias = call.kind === "apply" && !known.imported && known.definition && isAtom(stripErased(known.definition));
  if (isAlias && known.rules.length === 0)
    return chosen(bestUnfolding(simplifier, known), "it is another name for a function");
  if (values < known.arity)
    return values > 0 && known.rules.length === 0 ? byCost(simplifier, known, call, depth) : null;
  if (known.movesToCaller && mode === "normal") return chosen(bestUnfolding(simplifier, known), "this is its only use");
  if (mode === "unfolding" && known.rules.length > 0) return null;
  if (known.arity === 0 && (call.kind !== "apply" || (known.imported?.facts?.size ?? 0) > LARGEST_INLINED_VALUE))
    return null;
  return byCost(simplifier, known, call, depth);
}

function whenSaturated(simplifier: Simplifier, known: Known, call: Continuation, why: string): Choice | null {
  const use = realUse(call);
  if (use.kind === "stop" && (known.arity > 0 || use.place === "argument" || use.place === "binding")) {
    if (known.binder.pragmas?.unfolding?.arity !== 0 || use.place === "argument") return null;
  }
  const unfolding = bestUnfolding(simplifier, known);
  if (valueArgumentCount(call) < (known.binder.pragmas?.unfolding?.arity ?? writtenArity(unfolding))) return null;
  // A local thunk that is marked INLINE would be computed again at each use.
  return known.term.kind === "variable" && known.arity === 0 ? null : chosen(unfolding, why);
}

/** Eta expansion may have added parameters that the calls do not show. */
function writtenArity(unfolding: Unfolding | null): number {
  return unfolding?.parameters.filter(({ kind, name }) => kind === "binder" && !name.startsWith("eta%")).length ?? 0;
}

function argumentShapes(simplifier: Simplifier, call: Continuation): Shape[] {
  const shapes: Shape[] = [];
  for (let rest = call; rest.kind === "apply"; rest = rest.next) {
    const { argument } = rest;
    if (argument.kind !== "type") shapes.push(shapeOf(simplifier, argument.expression, argument.scope));
  }
  return shapes;
}

function shapesByName({ parameters }: Unfolding | JoinPoint, shapes: readonly Shape[]): Map<Name, Shape> {
  const named = new Map<Name, Shape>();
  let position = 0;
  for (const parameter of parameters) {
    const shape = parameter.kind === "binder" && shapes[position++];
    if (shape) named.set(parameter.name, shape);
  }
  return named;
}

function byCost(simplifier: Simplifier, known: Known, call: Continuation, depth: number): Choice | null {
  const size = known.imported?.facts?.size ?? 0;
  if (size > LARGEST_INLINED) return refuse(simplifier, known, call, () => `it is too large: ${size} nodes`);
  const shapes = argumentShapes(simplifier, call);
  const isPartial = shapes.length < known.arity;
  if (isPartial && !shapes.some((shape) => shape?.kind === "function" || shape?.kind === "computation")) return null;
  const outer = realUse(afterArguments(call));
  const place = outer.kind === "stop" ? outer.place : null;
  const use = isPartial
    ? "other"
    : shapes.length > known.arity || outer.kind === "apply"
      ? "applied"
      : place
        ? "other"
        : "scrutinised";
  const isInformed = use !== "other" || place === "pattern" || shapes.some(Boolean);
  // The back end can run arithmetic at once in place of a thunk, if it sees it.
  const mustBeLeaf = !isInformed && place !== "result" && simplifier.hasReached(0);
  const share = isInformed ? 1 : place === "result" || mustBeLeaf ? PLAIN_CALL_SHARE : 0;
  const threshold = (simplifier.options.inlineThreshold * share) / 2 ** Math.floor(depth / HALVING_DEPTH);
  const limit = callCost(known.arity + 1) + threshold;
  const mayShrink = shapes.some((shape) => shape?.kind === "data");
  if (!mayShrink && size * LEAST_COST_OF_NODE > limit + (isInformed ? LARGEST_GAIN : 0)) {
    return refuse(simplifier, known, call, () => `it is too large for what is known at this call: ${size} nodes`);
  }
  const isOverloaded = simplifier.options.phase === "gentle" && shapes.some((shape) => shape?.kind === "dictionary");
  const template = isOverloaded && known.imported ? known.binder.pragmas?.template : null;
  const unfolding = template ? unfoldingOf(simplifier, known, template) : bestUnfolding(simplifier, known);
  if (!unfolding || (!isPartial && unfolding.arity > shapes.length)) return null;
  if (unfolding.arity === 0 && !isWorkFree(simplifier, unfolding, use)) return null;
  const estimate = new Estimate(shapesByName(unfolding, shapes), use, limit);
  const cost = estimate.of(unfolding.body);
  // A partial application is as good as the lambda that it would become, unless that calls its arguments.
  if (isPartial && !estimate.callsArgument) return null;
  const most = mustBeLeaf && !estimate.isLeaf ? limit - threshold : limit;
  if (cost <= most && unfolding.size <= LARGEST_INLINED) return chosen(unfolding, "it is small enough for this call");
  return refuse(simplifier, known, call, () => `it costs at least ${cost} here, and the limit is ${Math.floor(most)}`);
}

/** Copying it repeats no work, and builds nothing that was shared before. */
function isWorkFree(simplifier: Simplifier, { body, parameters }: Unfolding, use: Use): boolean {
  if (isAtom(body)) return parameters.length > 0;
  if (body.kind === "construct") return use === "scrutinised" && parameters.length > 0 && areAtoms(body.arguments);
  if (body.kind !== "apply" || use !== "applied" || !areAtoms(body.arguments)) return false;
  return (new ArityAnalysis(simplifier).shotsOf(body)?.length ?? 0) > 0;
}

/** A join point is inlined if it is as small as the jump, or if the jump's arguments decide a `case` in it or go on to a loop. */
export function inlinesJoin(
  simplifier: Simplifier,
  point: JoinPoint,
  values: readonly Argument[],
  scope: Scope,
): boolean {
  const inline = point.pragmas?.inline;
  if (inline && !simplifier.isActive(inline.activation)) return false;
  if (inline?.mode === "wrapper" || isDuplicable(point.body)) return true;
  if (simplifier.mode === "exhausted") return false;
  if (inline?.mode === "inline") return true;
  const shapes = values.flatMap((value) => (value.kind === "type" ? [] : [shapeOf(simplifier, value, scope)]));
  if (!shapes.some((shape) => shape?.kind === "data" || shape?.kind === "function")) return false;
  const limit = simplifier.options.inlineThreshold * PLAIN_CALL_SHARE;
  const estimate = new Estimate(shapesByName(point, shapes), "other", limit);
  return estimate.of(point.body) <= limit && (estimate.simplifies || point.body.kind === "jump");
}
