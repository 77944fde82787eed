/**
 * Simplifies one top-level binding until nothing changes. The parts of a value become top-level bindings of their own,
 * and so does a function under a cast:
 *
 *   p = let t = f 1 in (t, g t)  ==>  p$part = f 1;  p$part2 = g p$part;  p = (p$part, p$part2)
 *   f = (\x s -> e) |> co        ==>  f$cast = \x s -> e;  f = f$cast |> co
 */
import {
  type Binder,
  type Binding,
  type Expression,
  isDictionaryType,
  make,
  type Name,
  type PassContext,
  splitFunctionType,
  stripCasts,
  substitute,
} from "@whittle/core-ir";
import { expandBinding, expandGroup } from "../arity/eta.ts";
import { isValue, learnDefinition, prepareValue, splitsAtCast } from "../binding/values.ts";
import { isAtom, isFunction } from "../engine/atoms.ts";
import { applyCast } from "../engine/casts.ts";
import { BINDING } from "../engine/continuation.ts";
import { closeFloats, type Float } from "../engine/floats.ts";
import type { Known } from "../engine/known.ts";
import { type Mode, Simplifier } from "../engine/simplifier.ts";
import type { SimplifyOptions } from "../options.ts";
import { Effort } from "./effort.ts";
import type { GlobalTable } from "./globals.ts";
import { mentionsOf } from "./mentions.ts";
import { isSettled, markSettled } from "./settled.ts";

/** The nodes that inlining may copy into a binding however small it is. */
const BASE_BUDGET = 20_000;
const LAST_PHASE = { mode: "noinline", activation: { kind: "from", phase: 0 } } as const;

export class TopLevel {
  readonly #context: PassContext<SimplifyOptions>;
  readonly #globals: GlobalTable;
  /** For questions about terms that are not being simplified. It knows no local variable. */
  readonly #observer: Simplifier;
  readonly #exhausted = new Set<Name>();
  readonly #effort = new Effort();

  constructor(context: PassContext<SimplifyOptions>, globals: GlobalTable) {
    this.#context = context;
    this.#globals = globals;
    this.#observer = new Simplifier(context, globals, "normal", 0);
  }

  /** Makes a binding the one that its uses see. */
  publish(binding: Binding): Known {
    const { name } = binding.binder;
    this.#globals.bindings.set(name, binding);
    const known = this.#globals.known(name);
    known.binder = binding.binder;
    known.evaluated = false;
    learnDefinition(this.#observer, known, binding.value);
    return known;
  }

  /** Returns whether it changed. It stops early if it makes new bindings, whose names are added to `added`. */
  simplify(name: Name, added: Name[]): boolean {
    const context = this.#context;
    const globals = this.#globals;
    const original = globals.bindings.get(name) as Binding;
    const known = this.publish(original);
    const role = original.binder.pragmas?.role;
    if (role === "dictionary" || role === "method" || isSettled(original, globals, context)) return false;
    let binding = original;
    globals.current = known;
    const mayRepeat = context.options.iterations > 1;
    for (let round = 0, before = added.length; round < context.options.iterations && added.length === before; round++) {
      const { simplifier, term } = this.run(binding.binder, binding.value, "normal", round === 0 && mayRepeat);
      const value = this.#finish(simplifier, known, term, added);
      if (!simplifier.changed) {
        if (simplifier.heldBack) continue;
        markSettled(binding, simplifier.awaitedPhase, "for good", globals, context);
        break;
      }
      binding = make.binding(known.binder, value);
      this.publish(binding);
      const isNearlySettled = !simplifier.heldBack && simplifier.promise < mentionsOf(context, value).size;
      if (context.options.quick && isNearlySettled && added.length === before) {
        markSettled(binding, simplifier.awaitedPhase, "for this run", globals, context);
        break;
      }
      if (!this.#effort.isWorthRepeating(name, mentionsOf(context, value).size, simplifier.rewrites)) break;
    }
    globals.current = null;
    return binding !== original;
  }

  /** Returns whether any member of this recursive group got more parameters. */
  expandGroup(names: readonly Name[]): boolean {
    const group = names.map((name) => this.#globals.bindings.get(name) as Binding);
    const expanded = expandGroup(new Simplifier(this.#context, this.#globals, "normal", 0), group);
    for (const binding of expanded) this.publish(binding);
    return expanded.length > 0;
  }

  /** One pass over a term. If the budget runs out, the attempt is thrown away, so that nothing has grown. */
  run(
    owner: Binder,
    value: Expression,
    mode: Mode,
    rulesComeFirst = false,
  ): { simplifier: Simplifier; term: Expression } {
    const context = this.#context;
    const budget = BASE_BUDGET + context.options.growthLimit * mentionsOf(context, value).size;
    const isExhausted = this.#exhausted.has(owner.name);
    const simplifier = new Simplifier(context, this.#globals, isExhausted ? "exhausted" : mode, budget);
    simplifier.rulesComeFirst = rulesComeFirst;
    const term = simplifier.run(value, simplifier.scopeFor(value, false, null), BINDING);
    if (simplifier.budget >= 0 || isExhausted) return { simplifier, term };
    this.#exhausted.add(owner.name);
    const cause = "Inlining or rules would make it grow without bound, so it is compiled without them.";
    const clue = simplifier.lastRule === null ? "" : ` The last rule to fire was "${simplifier.lastRule}".`;
    context.report("warning", owner, `The simplifier gave up on ${owner.name}. ${cause}${clue}`);
    closeFloats(simplifier, 0, term);
    return this.run(owner, value, mode);
  }

  #finish(simplifier: Simplifier, known: Known, term: Expression, added: Name[]): Expression {
    const { floats } = simplifier;
    const isStatic = isValue(simplifier, term) && floats.every(isLet) && !computesWord(term);
    if (!isStatic || (floats.length > 0 && !simplifier.permits("float-binding", known.binder))) {
      const value = expandBinding(simplifier, known, closeFloats(simplifier, 0, term));
      return this.#splitCast(simplifier, known, value, added);
    }
    const value = prepareValue(simplifier, known, term);
    if (floats.length === 0) return this.#splitCast(simplifier, known, value, added);
    if (!floats.every(isLet)) return closeFloats(simplifier, 0, value);
    const locals = floats.flatMap((float) => (float.kind === "let" ? float.binding : float.bindings));
    const values = new Map<Name, Expression>();
    const binders = locals.map(({ binder }) => {
      const name = this.#context.freshGlobal(known.term.name, "part");
      values.set(binder.name, make.global(name));
      return make.binder(name, binder.type, binder.span, binder.pragmas);
    });
    for (const [index, binder] of binders.entries()) {
      this.#add(binder, substitute(locals[index].value, { values }, this.#context), added);
    }
    return substitute(value, { values }, this.#context);
  }

  #add(binder: Binder, value: Expression, added: Name[]): void {
    this.#globals.bindings.set(binder.name, make.binding(binder, value));
    added.push(binder.name);
  }

  #splitCast(simplifier: Simplifier, known: Known, value: Expression, added: Name[]): Expression {
    const { binder } = known;
    if (value.kind !== "cast" || !isFunction(value) || !splitsAtCast(simplifier, binder, value)) return value;
    const { inline, unfolding, ...others } = binder.pragmas ?? {};
    if (unfolding && !known.loopBreaker && inline?.mode !== "inlinable") return value;
    // `specialise` is to find an overloaded function under its own name.
    const isOverloaded = splitFunctionType(binder.type).parameters.some((type) =>
      isDictionaryType(type, this.#context),
    );
    if ((isOverloaded && !simplifier.hasReached(2)) || !simplifier.permits("split-cast", binder)) return value;
    const name = this.#context.freshGlobal(binder.name, "cast");
    const isHidden = inline?.mode === "noinline";
    this.#add(make.binder(name, value.from, binder.span, isHidden ? { inline } : null), value.expression, added);
    // Rules on a function that is never inlined keep their chance until the last phase.
    const late = isHidden && known.rules.length > 0 ? { inline: LAST_PHASE } : {};
    known.binder = make.binder(binder.name, binder.type, binder.span, binder.pragmas && { ...others, ...late });
    return applyCast(make.global(name), value);
  }
}

function isLet(float: Float): float is Extract<Float, { kind: "let" | "letrec" }> {
  return float.kind === "let" || float.kind === "letrec";
}

/** It has a field that takes a primop to compute, which no top-level binding can name. */
function computesWord(term: Expression): boolean {
  const value = stripCasts(term);
  if (value.kind !== "construct" && value.kind !== "apply") return false;
  const pending = [value];
  for (let next = pending.pop(); next; next = pending.pop()) {
    for (const argument of next.arguments) {
      const part = argument.kind === "type" ? argument : stripCasts(argument);
      if (part.kind === "primop" && !isAtom(part)) return true;
      if (part.kind === "construct") pending.push(part);
    }
  }
  return false;
}
