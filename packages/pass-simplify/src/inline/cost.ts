/**
 * Estimates the code that inlining adds at one call, in units of which a call takes 10 and each argument 10 more.
 *
 * The discounts are not stored with the function but found by walking its body with the shapes of the arguments at
 * hand: a `case` on a known constructor costs only the branch that it takes, however deeply it looks. The walk ends
 * as soon as the limit is out of reach, so it is short for large functions too.
 */
import {
  type Apply,
  type Argument,
  CALL_COST,
  type Case,
  countValues,
  type Expression,
  isTupleName,
  type Name,
  primops,
  stripErased,
} from "@whittle/core-ir";
import { alternativeFor } from "../case/known-constructor.ts";
import type { Shape } from "./shapes.ts";

const CALL = 10;
const ALLOCATION = 10;
const BRANCH = 10;
const EVALUATION = 20;
/** Inlining a loop saves one call for all its turns, so it pays only with a known function to call. */
const LOOP = 70;
/** Gains: an unknown call becomes a known one; a method becomes a known function; a result is never built. */
const KNOWN_CALL = 50;
const KNOWN_METHOD = 30;
const KNOWN_RESULT = 30;
/** The most that gains may pay for. Without it, a function could be large and yet seem free. */
export const LARGEST_GAIN = 150;

/** What is done with the result of the call. */
export type Use = "scrutinised" | "applied" | "other";

export function callCost(valueArguments: number): number {
  return CALL * (1 + valueArguments);
}

export function costsAtMost(term: Expression, limit: number): boolean {
  return new Estimate(new Map(), "other", limit).of(term) <= limit;
}

export class Estimate {
  /** Something in the body gets simpler for what is known at the call. */
  simplifies = false;
  /** The body calls an argument that is more than an unknown variable. */
  callsArgument = false;
  /** The body calls nothing, and builds no thunk or closure. */
  isLeaf = true;
  readonly #shapes: Map<Name, Shape>;
  readonly #use: Use;
  readonly #ceiling: number;
  #cost = 0;
  #gain = 0;

  constructor(shapes: Map<Name, Shape>, use: Use, limit: number) {
    this.#shapes = shapes;
    this.#use = use;
    this.#ceiling = shapes.size > 0 || use !== "other" ? limit + LARGEST_GAIN : limit;
  }

  /** Exact only up to the limit. */
  of(body: Expression): number {
    this.#visit(body, true);
    return this.#cost - Math.min(this.#gain, LARGEST_GAIN);
  }

  #shape(term: Expression): Shape {
    const inner = stripErased(term);
    return inner.kind === "variable" ? (this.#shapes.get(inner.name) ?? null) : null;
  }

  #gains(amount: number): void {
    this.#gain += amount;
    this.simplifies = true;
  }

  #visitAll(values: readonly Argument[]): void {
    for (const value of values) if (value.kind !== "type") this.#visit(value, false);
  }

  #visit(start: Expression, isResult: boolean): void {
    if (this.#cost > this.#ceiling) return;
    const term = stripErased(start);
    if (term.kind === "apply" || term.kind === "lambda" || term.kind === "let" || term.kind === "letrec")
      this.isLeaf = false;
    switch (term.kind) {
      case "variable":
      case "global":
      case "cast":
        return;
      case "literal":
        if (term.sort === "string") this.#cost += ALLOCATION + (term.value.length >> 2);
        return;
      case "lambda":
        this.#cost += ALLOCATION;
        if (isResult && this.#use === "applied") this.#gains(KNOWN_RESULT);
        this.#visit(term.body, false);
        return;
      case "apply":
        this.#call(term);
        return;
      case "construct":
        if (term.arguments.length > 0 && !isTupleName(term.name)) this.#cost += ALLOCATION + term.arguments.length;
        if (isResult && this.#use === "scrutinised") this.#gains(term.arguments.length > 0 ? KNOWN_RESULT : BRANCH);
        this.#visitAll(term.arguments);
        return;
      case "primop":
        this.#cost += primops[term.name].cost < CALL_COST ? 2 + term.arguments.length : callCost(term.arguments.length);
        this.#visitAll(term.arguments);
        return;
      case "jump":
        this.#cost += 2 + 2 * countValues(term.arguments);
        this.#visitAll(term.arguments);
        return;
      case "case":
        this.#case(term, isResult);
        return;
      case "let":
        this.#cost += ALLOCATION;
        this.#visit(term.binding.value, false);
        break;
      case "letrec":
        this.#cost += LOOP * term.bindings.length;
        for (const { value } of term.bindings) this.#visit(value, false);
        break;
      case "join":
        this.#cost += term.recursive ? LOOP : 2;
        for (const { body } of term.points) this.#visit(body, isResult);
        break;
    }
    this.#visit(term.body, isResult);
  }

  #call({ callee, arguments: values }: Apply): void {
    this.#cost += callCost(countValues(values));
    const shape = this.#shape(callee)?.kind;
    // What computes a function is most often a partial application or an action, which the call then completes.
    if (shape === "function" || shape === "dictionary" || shape === "computation") {
      this.#gains(KNOWN_CALL);
      this.callsArgument = true;
    }
    for (const value of values) {
      if (value.kind !== "type" && this.#shape(value)?.kind === "dictionary") this.#gains(KNOWN_METHOD);
    }
    this.#visit(callee, false);
    this.#visitAll(values);
  }

  #case(term: Case, isResult: boolean): void {
    const shape = this.#shape(term.scrutinee);
    // What is forced, by a bang or `seq`, goes on under the name of the case's binder.
    if (shape) this.#shapes.set(term.binder.name, shape);
    if (shape?.kind === "data") {
      const taken = alternativeFor(term, shape.pattern);
      this.#gains(BRANCH);
      if (taken?.kind === "constructorAlternative") {
        for (const [index, { name }] of taken.fields.entries()) this.#shapes.set(name, shape.fields[index]);
      }
      const body = taken?.body ?? term.fallback;
      if (body) this.#visit(body, isResult);
      return;
    }
    if (shape && shape.kind !== "computation" && term.alternatives.length === 0) {
      if (term.fallback) this.#visit(term.fallback, isResult);
      return;
    }
    const branches = term.alternatives.length + (term.fallback ? 1 : 0);
    const isMachineValue = term.scrutinee.kind === "primop" || term.alternatives[0]?.kind === "literalAlternative";
    this.#cost += (isMachineValue || shape?.kind === "evaluated" ? 2 : EVALUATION) + BRANCH * Math.max(0, branches - 1);
    // An argument that is computed only to be scrutinised needs no thunk once the function is inlined.
    if (shape?.kind === "computation") this.#gains(ALLOCATION);
    this.#visit(term.scrutinee, false);
    for (const { body } of term.alternatives) this.#visit(body, isResult);
    if (term.fallback) this.#visit(term.fallback, isResult);
  }
}
