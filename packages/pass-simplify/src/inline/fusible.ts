/**
 * A small function of another module is already a loop, which no rule matches. Its template is not, so that is what is
 * inlined where the function meets a producer or a consumer.
 *
 *   total = \xs -> foldl' step 0 xs        total (map f ys)  ==>  foldl' step 0 (map f ys)
 */
import { type Expression, isActive, splitLambda, stripErased, termSize, walk } from "@whittle/core-ir";
import { afterArguments, type Continuation } from "../engine/continuation.ts";
import type { Known } from "../engine/known.ts";
import { resolve } from "../engine/scope.ts";
import type { Simplifier } from "../engine/simplifier.ts";

/** Each such call gets a loop of its own, so this many nodes are copied at most. */
const LARGEST_FUSIBLE = 60;

function calleeOf(simplifier: Simplifier, start: Expression): Known | null {
  let term = stripErased(start);
  while (term.kind === "let") term = stripErased(term.body);
  return term.kind === "apply" && term.callee.kind === "global" ? simplifier.globals.known(term.callee.name) : null;
}

/** Rules rewrite its calls, or wait for them. */
function concernsRules(callee: Known | null): boolean {
  const inline = callee?.binder.pragmas?.inline;
  return !!callee && (callee.rules.length > 0 || (inline?.mode === "inline" && inline.activation.kind === "from"));
}

export function fusibleTemplate(simplifier: Simplifier, known: Known, call: Continuation): Expression | null {
  const { pragmas } = known.binder;
  if (!pragmas || !("template" in pragmas) || known.rules.length > 0) return null;
  if (!isActive({ kind: "before", phase: 1 }, simplifier.options.phase) || pragmas.inline?.mode === "noinline")
    return null;
  const produced: boolean[] = [];
  for (let rest = call; rest.kind === "apply"; rest = rest.next) {
    const callee = rest.argument.kind === "type" ? null : calleeOf(simplifier, resolve(rest.argument).expression);
    const own = callee?.binder.pragmas;
    produced.push(
      concernsRules(callee) || own?.role === "method" || own?.inline?.mode === "inline" || (!!own && "template" in own),
    );
  }
  const outer = afterArguments(call);
  const isConsumed = outer.kind === "stop" && outer.place === "pattern";
  const template = (isConsumed || produced.includes(true)) && pragmas.template;
  if (!template || termSize(template, LARGEST_FUSIBLE) > LARGEST_FUSIBLE) return null;
  const { parameters, body } = splitLambda(template);
  if (produced.length < parameters.length) return null;
  const lists = new Set(parameters.filter((_, index) => produced[index]).map(({ name }) => name));
  const maker = calleeOf(simplifier, body);
  let fuses = isConsumed && concernsRules(maker) && maker?.rules.length === 0;
  let isRecursive = false;
  walk(body, (term) => {
    isRecursive ||= term.kind === "global" && term.name === known.term.name;
    const last = term.kind === "apply" ? term.arguments[term.arguments.length - 1] : null;
    fuses ||= last?.kind === "variable" && lists.has(last.name) && concernsRules(calleeOf(simplifier, term));
  });
  return fuses && !isRecursive && !known.loopBreaker ? template : null;
}
