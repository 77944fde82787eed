/**
 * Remembers which right-hand sides the simplifier could not improve, so that later runs pass them over until something
 * that they mention changes, or a phase comes that they were waiting for.
 */
import type { Analysis, Binding, Expression, Name, PassContext, Phase } from "@whittle/core-ir";
import { LARGEST_INLINED } from "../inline/decide.ts";
import type { SimplifyOptions } from "../options.ts";
import type { GlobalTable } from "./globals.ts";
import { mentionsOf } from "./mentions.ts";

interface Verdict {
  readonly name: Name;
  readonly inlineThreshold: number;
  readonly phase: number;
  readonly awaitedPhase: number;
  readonly callees: readonly unknown[];
  /** The one run for which it holds, if some tidying was left for later. */
  readonly run: symbol | null;
}

const VERDICT: Analysis<Expression, { verdict: Verdict | null }> = {
  name: "simplify/settled",
  compute: () => ({ verdict: null }),
};

const rank = (phase: Phase): number => (phase === "gentle" ? Number.POSITIVE_INFINITY : phase);

/** All that the simplifier could use of the globals in a term. Those of other modules do not change. */
function calleesOf(value: Expression, globals: GlobalTable, context: PassContext<unknown>): unknown[] {
  const callees: unknown[] = [];
  for (const name of mentionsOf(context, value).globals.keys()) {
    const binding = globals.bindings.get(name);
    callees.push(globals.ownRules(name)?.length);
    if (!binding) continue;
    const { arity, loopBreaker, diverges, movesToCaller } = globals.known(name);
    const isOpaque = arity > 0 && (loopBreaker || mentionsOf(context, binding.value).size > LARGEST_INLINED);
    const seen = binding.binder.pragmas?.unfolding?.value ?? (isOpaque ? null : binding.value);
    callees.push(seen, arity, loopBreaker, diverges, movesToCaller);
  }
  return callees;
}

export function isSettled(
  { binder, value }: Binding,
  globals: GlobalTable,
  context: PassContext<SimplifyOptions>,
): boolean {
  const { verdict } = context.analyse(VERDICT, value);
  const phase = rank(context.options.phase);
  if (verdict?.name !== binder.name || verdict.inlineThreshold !== context.options.inlineThreshold) return false;
  if (verdict.run && verdict.run !== globals.run) return false;
  if (phase > verdict.phase || phase <= verdict.awaitedPhase) return false;
  const callees = calleesOf(value, globals, context);
  return callees.length === verdict.callees.length && callees.every((seen, index) => seen === verdict.callees[index]);
}

export function markSettled(
  { binder, value }: Binding,
  awaitedPhase: number,
  duration: "for good" | "for this run",
  globals: GlobalTable,
  context: PassContext<SimplifyOptions>,
): void {
  const { phase, inlineThreshold } = context.options;
  const callees = calleesOf(value, globals, context);
  context.analyse(VERDICT, value).verdict = {
    name: binder.name,
    inlineThreshold,
    phase: rank(phase),
    awaitedPhase,
    callees,
    run: duration === "for good" ? null : globals.run,
  };
}
