/**
 * How many more arguments a term can be given before it does any work that is worth sharing.
 *
 * A lambda may move outwards past cheap work, which each call then repeats. A one-shot lambda may move past any work,
 * since it is called only once.
 */
import {
  type Argument,
  type Binding,
  CALL_COST,
  countValues,
  type Expression,
  isStateToken,
  type Name,
  type Parameter,
  primops,
  stripErased,
  type Type,
  unwrapNewtypes,
} from "@whittle/core-ir";
import { isFunction, isOneShot } from "../engine/atoms.ts";
import type { Known } from "../engine/known.ts";
import type { Scope } from "../engine/scope.ts";
import { isCheapCall, type Simplifier } from "../engine/simplifier.ts";

/** For each argument, whether its lambda is one-shot. Null: it never returns, so it may be given any number. */
export type Shots = readonly boolean[] | null;

const NONE: readonly boolean[] = [];
/** Work that is repeated at every call is cheap only if there is little of it. */
const MOST_CHEAP_NODES = 60;
/** The assumptions about a group only shrink, so this many tries are nearly always enough. */
const MOST_ASSUMPTIONS = 6;
/** Of all the groups in one term together, since each try of an outer group solves the inner ones again. */
const MOST_ATTEMPTS = 200;
/** How far to look for the end of a term that never returns. */
const MOST_SPINE_STEPS = 24;

/** A variable that is bound inside a term that was not simplified just now is not known. */
function knownOf(simplifier: Simplifier, term: Expression, scope: Scope | null = null): Known | null {
  if (term.kind === "global") return simplifier.globals.known(term.name);
  if (term.kind !== "variable") return null;
  const meaning = scope ? scope.meaning(term.name) : simplifier.locals.get(term.name);
  return meaning?.kind === "known" ? meaning : null;
}

/** The arguments that it takes before it does anything at all. */
export function arityOf(simplifier: Simplifier, value: Expression): number {
  const term = stripErased(value);
  if (term.kind === "lambda") return countValues(term.parameters);
  if (term.kind === "apply") return Math.max(0, arityOf(simplifier, term.callee) - countValues(term.arguments));
  return knownOf(simplifier, term)?.arity ?? 0;
}

/** Of a simplified term, or of one of the input under `scope`. */
export function neverReturns(simplifier: Simplifier, start: Expression, scope: Scope | null = null): boolean {
  let term = start;
  for (let steps = 0; steps < MOST_SPINE_STEPS; steps++) {
    term = stripErased(term);
    if (term.kind === "primop") return primops[term.name].effect === "diverges";
    if (term.kind === "let" || term.kind === "letrec") term = term.body;
    else if (term.kind === "case") {
      const { alternatives, fallback } = term;
      if (alternatives.length + (fallback ? 1 : 0) !== 1) return alternatives.length === 0;
      term = fallback ?? alternatives[0].body;
    } else {
      const callee = knownOf(simplifier, term.kind === "apply" ? term.callee : term, scope);
      return !!callee?.diverges && callee.arity <= (term.kind === "apply" ? countValues(term.arguments) : 0);
    }
  }
  return false;
}

function shotsOfParameters(parameters: readonly Parameter[]): boolean[] {
  return parameters.flatMap((parameter) => (parameter.kind === "binder" ? isOneShot(parameter, true) : []));
}

function leadingOneShots(shots: readonly boolean[]): readonly boolean[] {
  const end = shots.indexOf(false);
  return end < 0 ? shots : shots.slice(0, end);
}

/** Of two branches. Where one has run out, the other's one-shot lambdas still count. */
function either(left: Shots, right: Shots): Shots {
  if (!left || !right) return left ?? right;
  const [shorter, longer] = left.length <= right.length ? [left, right] : [right, left];
  if (longer.length === 0) return NONE;
  const shared = shorter.map((oneShot, index) => oneShot && longer[index]);
  return shared.concat(leadingOneShots(longer.slice(shorter.length)));
}

export class ArityAnalysis {
  readonly #simplifier: Simplifier;
  /** What is assumed for now of the functions whose arities are being found, with their own parameters. */
  #assumed: Map<Name, Shots> | null = null;
  #allowance = 0;
  #attempts = MOST_ATTEMPTS;

  constructor(simplifier: Simplifier) {
    this.#simplifier = simplifier;
  }

  /**
   * Starts by assuming that the calls of these functions take any number of arguments, and settles for what that bears
   * out. Gives the shots of each body. The local functions on the way are solved too, under the same assumptions.
   */
  solve(group: readonly Binding[]): Shots[] {
    this.#assumed ??= new Map();
    const assumed = this.#assumed;
    const functions = group.map(({ binder: { name }, value }) => {
      const inner = stripErased(value);
      const isLambda = inner.kind === "lambda";
      assumed.set(name, null);
      return { name, own: isLambda ? shotsOfParameters(inner.parameters) : NONE, body: isLambda ? inner.body : inner };
    });
    for (let tries = 0; tries < MOST_ASSUMPTIONS && this.#attempts-- > 0; tries++) {
      let changed = false;
      const found = functions.map(({ name, own, body }) => {
        const shots = this.shotsOf(body);
        const all = shots && own.concat(shots);
        changed ||= all?.join() !== assumed.get(name)?.join();
        assumed.set(name, all);
        return shots;
      });
      if (!changed || found.every((shots) => shots?.length === 0)) return found;
    }
    for (const { name, own } of functions) assumed.set(name, own);
    return functions.map(() => NONE);
  }

  #enter(bindings: readonly Binding[]): void {
    if (!this.#assumed) return;
    const functions = bindings.filter(({ value }) => isFunction(value));
    if (functions.length > 0) this.solve(functions);
  }

  #assumption(term: Expression): Shots | undefined {
    return term.kind === "variable" || term.kind === "global" ? this.#assumed?.get(term.name) : undefined;
  }

  shotsOf(start: Expression): Shots {
    const passed: Expression[] = [];
    let term = stripErased(start);
    for (let next = this.#onlyPart(term, passed); next; next = this.#onlyPart(term, passed)) term = stripErased(next);
    return this.#after(passed, this.#shotsOfEnd(term));
  }

  #onlyPart(term: Expression, passed: Expression[]): Expression | null {
    if (term.kind === "let" || term.kind === "letrec") {
      const bindings = term.kind === "let" ? [term.binding] : term.bindings;
      this.#enter(bindings);
      for (const { value } of bindings) passed.push(value);
    } else if (term.kind === "case" && term.alternatives.length + (term.fallback ? 1 : 0) === 1) {
      passed.push(term.scrutinee);
      return term.fallback ?? term.alternatives[0].body;
    } else return null;
    return term.body;
  }

  /** What is left of `shots` if this work comes before them. */
  #after(work: readonly Expression[], shots: Shots): Shots {
    return shots?.includes(false) && !work.every((part) => this.isCheap(part)) ? leadingOneShots(shots) : shots;
  }

  #shotsOfEnd(term: Expression): Shots {
    switch (term.kind) {
      case "lambda":
        return shotsOfParameters(term.parameters);
      case "apply": {
        const callee = this.shotsOf(term.callee);
        const values = term.arguments.filter((value) => value.kind !== "type");
        if (!callee || neverReturns(this.#simplifier, term)) return null;
        return this.#after(values, callee.slice(values.length));
      }
      case "case": {
        let shots = term.fallback && this.shotsOf(term.fallback);
        for (const { body } of term.alternatives) shots = either(shots, this.shotsOf(body));
        return this.#after([term.scrutinee], shots);
      }
      case "join": {
        const shots = term.points.reduce((all, { body }) => either(all, this.shotsOf(body)), this.shotsOf(term.body));
        return shots && (term.recursive || !this.isCheap(term)) ? leadingOneShots(shots) : shots;
      }
      case "jump":
        return null;
      case "primop":
        return primops[term.name].effect === "diverges" ? null : NONE;
      default: {
        const assumed = this.#assumption(term);
        if (assumed !== undefined) return assumed;
        const known = knownOf(this.#simplifier, term);
        if (known?.diverges && known.arity === 0) return null;
        return known && known.arity > 0 ? this.#shotsByType(known.binder.type, known.arity) : NONE;
      }
    }
  }

  #shotsByType(type: Type, arity: number): readonly boolean[] {
    const shots: boolean[] = [];
    for (let rest = type, steps = 0; shots.length < arity && steps < arity + MOST_SPINE_STEPS; steps++) {
      rest = unwrapNewtypes(rest, this.#simplifier.context);
      if (rest.kind === "functionType") shots.push(isStateToken(rest.parameter));
      else if (rest.kind !== "forall") break;
      rest = rest.kind === "forall" ? rest.body : rest.result;
    }
    return shots;
  }

  /** Doing it again costs about as much as keeping its result would. */
  isCheap(term: Expression): boolean {
    const outer = this.#allowance;
    this.#allowance = MOST_CHEAP_NODES;
    const isCheap = this.#cheap(term);
    this.#allowance = outer;
    return isCheap;
  }

  #cheap(start: Expression): boolean {
    const term = stripErased(start);
    if (this.#allowance-- <= 0) return false;
    switch (term.kind) {
      case "apply":
        if (neverReturns(this.#simplifier, term)) return true;
        return this.#isCheapCall(term.callee, countValues(term.arguments)) && this.#allCheap(term.arguments);
      case "primop": {
        const { effect, cost } = primops[term.name];
        if (effect === "diverges") return true;
        return cost < CALL_COST && (effect === "pure" || effect === "canFail") && this.#allCheap(term.arguments);
      }
      case "construct":
      case "jump":
        return this.#allCheap(term.arguments);
      case "let":
        return this.#cheap(term.binding.value) && this.#cheap(term.body);
      case "letrec":
        this.#enter(term.bindings);
        return term.bindings.every(({ value }) => this.#cheap(value)) && this.#cheap(term.body);
      case "join":
        return !term.recursive && this.#cheap(term.points[0].body) && this.#cheap(term.body);
      case "case":
        if (!this.#cheap(term.scrutinee) || (term.fallback && !this.#cheap(term.fallback))) return false;
        return term.alternatives.every(({ body }) => this.#cheap(body));
      default:
        return true;
    }
  }

  #allCheap(values: readonly Argument[]): boolean {
    return values.every((value) => value.kind === "type" || this.#cheap(value));
  }

  #isCheapCall(callee: Expression, values: number): boolean {
    const assumed = this.#assumption(stripErased(callee));
    if (assumed !== undefined) return !assumed || values < assumed.length;
    const known = knownOf(this.#simplifier, stripErased(callee));
    if (!known) return false;
    const role = known.binder.pragmas?.role;
    return isCheapCall(known, values) || (values === 1 && (role === "method" || role === "selector"));
  }
}
