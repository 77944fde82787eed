/**
 * The state of one pass over one top-level binding, and the loop that drives it.
 *
 * A step takes an input term, its scope and its continuation. It returns the output, or null after saying with
 * `continueWith` what to simplify next. Bindings and one-branch cases are not wrapped around a recursive result but
 * pushed on a stack of floats, so that long spines take no call stack and floating a binding outwards costs nothing.
 */
import {
  type Activation,
  type Binder,
  type Expression,
  type Global,
  isActive,
  isLifted,
  make,
  type Name,
  type Parameter,
  type PassContext,
  type Reason,
  type Subject,
  stemOf,
  type TypeVariable,
  type Variable,
} from "@whittle/core-ir";
import { callsOnce } from "../inline/unfolding.ts";
import { PROMISES } from "../module/effort.ts";
import type { GlobalTable } from "../module/globals.ts";
import { analyseOccurrences, type Surroundings } from "../occurrence/analyse.ts";
import { NO_OCCURRENCES } from "../occurrence/occurrence.ts";
import type { SimplifyOptions } from "../options.ts";
import type { Continuation } from "./continuation.ts";
import { closeFloats, type Float, type LazyRun } from "./floats.ts";
import { Known, type Label } from "./known.ts";
import { type Inlining, Scope } from "./scope.ts";
import { step } from "./step.ts";

export type Step = Expression | null;

/**
 * `unfolding`: a stable unfolding may be inlined in any phase, so only what is active in all of them happens inside
 * it. `pattern`: the left-hand side of a rule is only tidied. `exhausted`: the budget ran out, so nothing may grow.
 */
export type Mode = "normal" | "unfolding" | "pattern" | "exhausted";

export class Simplifier implements Surroundings {
  readonly context: PassContext<SimplifyOptions>;
  readonly declarations: PassContext<SimplifyOptions>;
  readonly options: SimplifyOptions;
  readonly globals: GlobalTable;
  readonly mode: Mode;
  readonly locals = new Map<Name, Known>();
  readonly labels = new Map<Name, Label>();
  readonly floats: Float[] = [];
  lazyRun: LazyRun | null = null;
  /** For simplified terms that bind nothing. */
  readonly emptyScope = new Scope(NO_OCCURRENCES, true, null);

  /** The nodes that inlining and rules may still copy. */
  budget: number;
  changed = false;
  /** The sum of `PROMISES` over the rewrites so far. */
  promise = 0;
  rewrites = 0;
  lastRule: string | null = null;
  /** The first phase to come in which some decision would be another, or -1. */
  awaitedPhase = -1;

  /** The rules of phase 0 have not seen this term yet, so the wrappers that hide calls from them are held back. */
  rulesComeFirst = false;
  heldBack = false;

  #term: Expression | null = null;
  #scope: Scope | null = null;
  #continuation: Continuation | null = null;

  constructor(context: PassContext<SimplifyOptions>, globals: GlobalTable, mode: Mode, budget: number) {
    this.context = context;
    this.declarations = context;
    this.options = context.options;
    this.globals = globals;
    this.mode = mode;
    this.budget = budget;
  }

  /** The output, without the floats that belong around it: those are left on the stack. */
  run(term: Expression, scope: Scope, continuation: Continuation): Expression {
    return this.finish(step(this, term, scope, continuation));
  }

  finish(first: Step): Expression {
    let result = first;
    while (!result) {
      result = step(this, this.#term as Expression, this.#scope as Scope, this.#continuation as Continuation);
    }
    return result;
  }

  continueWith(term: Expression, scope: Scope, continuation: Continuation): null {
    this.#term = term;
    this.#scope = scope;
    this.#continuation = continuation;
    return null;
  }

  /** The output with its floats around it. */
  simplify(term: Expression, scope: Scope, continuation: Continuation): Expression {
    const mark = this.floats.length;
    return closeFloats(this, mark, this.run(term, scope, continuation));
  }

  /** A scope in which to simplify this term. */
  scopeFor(term: Expression, renames: boolean, inlining: Inlining | null): Scope {
    return new Scope(analyseOccurrences(term, this), renames, inlining);
  }

  permits(kind: string, subject: Subject | null, why?: Reason): boolean {
    if (!this.context.rewrite(kind, subject, why)) return false;
    this.changed = true;
    this.promise += PROMISES.get(kind) ?? 0;
    this.rewrites++;
    return true;
  }

  /** Takes the size of some copied code from the budget. False once that is used up. */
  spend(nodes: number): boolean {
    this.budget -= nodes;
    return this.budget >= 0;
  }

  isActive(activation: Activation): boolean {
    if (activation.kind === "always") return true;
    if (this.mode === "unfolding" || this.mode === "pattern") return false;
    const active = isActive(activation, this.options.phase);
    if (!active && activation.kind === "from") this.awaitedPhase = Math.max(this.awaitedPhase, activation.phase);
    return active;
  }

  /** Whether the phases have got as far as this one. */
  hasReached(phase: 2 | 1 | 0): boolean {
    return this.isActive({ kind: "from", phase });
  }

  waitsForRules(): boolean {
    this.heldBack ||= this.rulesComeFirst;
    return this.rulesComeFirst;
  }

  /** Until phase 1 a loop stays a function, so that a call of it is a term that `float-out` can share. */
  makesLoops(): boolean {
    return this.hasReached(1);
  }

  isCheapCall(name: Name, valueArguments: number): boolean {
    return isCheapCall(this.globals.known(name), valueArguments);
  }

  callsOnce(name: Name, position: number, valueArguments: number): number {
    return callsOnce(this, this.globals.known(name), position, valueArguments);
  }

  known(term: Variable | Global): Known {
    if (term.kind === "global") return this.globals.known(term.name);
    const known = this.locals.get(term.name);
    if (!known) throw new Error(`The variable ${term.name} is not in scope.`);
    return known;
  }

  /** Makes a variable of the output. */
  declare(binder: Binder): Known {
    const known = new Known(make.variable(binder.name), binder);
    known.evaluated = !isLifted(binder.type);
    this.locals.set(binder.name, known);
    return known;
  }

  /** The output's binder for one of the input. A local stable unfolding is dropped: its right-hand side serves. */
  renamed(binder: Binder, scope: Scope): Binder {
    const type = scope.type(binder.type);
    let { pragmas } = binder;
    if (pragmas?.unfolding) {
      const { unfolding: _dropped, ...rest } = pragmas;
      pragmas = rest;
    } else if (!scope.renames && type === binder.type) return binder;
    return make.binder(this.nameFor(binder.name, scope), type, scope.span(binder.span), pragmas);
  }

  nameFor(name: Name, scope: Scope): Name {
    return scope.renames ? this.context.freshName(stemOf(name)) : name;
  }

  /** Keeps a binder of the input in the output. */
  keep(binder: Binder, scope: Scope): Known {
    const known = this.declare(this.renamed(binder, scope));
    scope.define(binder.name, known);
    return known;
  }

  keepType(variable: TypeVariable, scope: Scope): TypeVariable {
    if (!scope.renames) return variable;
    const renamed = this.context.freshTypeVariable(variable);
    scope.defineType(variable.name, renamed);
    return renamed;
  }

  keepParameter(parameter: Parameter, scope: Scope): Parameter {
    return parameter.kind === "binder" ? this.keep(parameter, scope).binder : this.keepType(parameter, scope);
  }
}

/** A partial application does no work. A dictionary's or a CONLIKE function's is little enough to repeat. */
export function isCheapCall(callee: Known, valueArguments: number): boolean {
  const { pragmas } = callee.binder;
  return valueArguments < callee.arity || pragmas?.role === "dictionary" || pragmas?.conlike === true;
}
