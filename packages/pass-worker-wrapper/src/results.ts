/**
 * Constructed results: finds the functions that end by building a product on every path, so that a worker can return
 * the fields instead. It goes on inside a field that is certain to be a value already, which reaches through the
 * unboxed tuple of `IO` and `ST`:
 *
 *   f = \x s -> … (# s, (I# a, y) #)        the worker returns (# s, a, y #)
 */
import {
  type Binder,
  type Definition,
  type Demand,
  type DemandFindings,
  definitionOf,
  demands,
  type Expression,
  isLifted,
  isTupleName,
  isValue,
  type Name,
  primops,
  productOf,
  type Signature,
  stripErased,
} from "@whittle/core-ir";
import type { Context } from "./options.ts";
import { fieldPlans, isScalarBox, isUnboxed, isWorthSplitting } from "./plan.ts";

export interface Constructed {
  readonly name: Name;
  readonly fields: readonly Result[];
  /** Some path allocates it. If none does, unboxing would only make the caller copy it. */
  readonly fresh: boolean;
}

/** `never`: it does not return. `null`: nothing is known. */
export type Result = Constructed | "never" | null;

interface Known {
  readonly arity: number;
  readonly result: Result;
}

const DEEPEST_RESULT = 4;
const MOST_ROUNDS = 10;

function either(left: Result, right: Result): Result {
  if (left === "never" || right === "never") return left === "never" ? right : left;
  if (!left || !right || left.name !== right.name) return null;
  const fields = left.fields.map((field, index) => either(field, right.fields[index]));
  return { name: left.name, fields, fresh: left.fresh || right.fresh };
}

function limited(result: Result, depth: number): Result {
  if (!result || result === "never") return result;
  return depth === 0 ? null : { ...result, fields: result.fields.map((field) => limited(field, depth - 1)) };
}

function existing(result: Result): Result {
  return result && result !== "never"
    ? { name: result.name, fields: result.fields.map(existing), fresh: false }
    : result;
}

function ofPlan(plan: Demand): Result {
  return isUnboxed(plan) && plan.parts.shape
    ? { name: plan.parts.shape, fields: fieldPlans(plan).map(ofPlan), fresh: true }
    : null;
}

export class ResultAnalyser {
  readonly #context: Context;
  readonly #signatures: ReadonlyMap<Name, Signature>;
  readonly #globals = new Map<Name, Known>();
  #locals = new Map<Name, Known>();
  #findings: DemandFindings | null = null;

  constructor(context: Context, signatures: ReadonlyMap<Name, Signature>) {
    this.#context = context;
    this.#signatures = signatures;
  }

  resultOf(name: Name): Result {
    return this.#globals.get(name)?.result ?? null;
  }

  /** Gives, for each member, what is known of the functions inside it. */
  analyseGroup(group: readonly Definition[], findings: readonly DemandFindings[]): ReadonlyMap<Name, Known>[] {
    const locals = group.map(() => new Map<Name, Known>());
    this.#solve(group, this.#globals, this.#signatures, (index) => {
      this.#locals = locals[index];
      this.#findings = findings[index];
    });
    return locals;
  }

  #solve(
    group: readonly Definition[],
    table: Map<Name, Known>,
    signatures: ReadonlyMap<Name, Signature> | undefined,
    enter?: (index: number) => void,
  ): void {
    const { recursive } = group[0];
    for (const { name, parameters } of group) {
      if (recursive && !table.has(name))
        table.set(name, { arity: parameters.length, result: parameters.length > 0 ? "never" : null });
    }
    for (let round = 1, changed = true; changed; round++) {
      changed = false;
      for (const [index, definition] of group.entries()) {
        enter?.(index);
        const { name, parameters, body } = definition;
        const splits = isWorthSplitting(definition, this.#context);
        this.#parameters(parameters, splits ? signatures?.get(name) : undefined);
        let result = limited(this.#analyse(body), DEEPEST_RESULT);
        if (parameters.length === 0) result = isValue(body) && !recursive ? existing(result) : null;
        if (round > MOST_ROUNDS || (!splits && recursive && parameters.length > 0)) result = null;
        changed ||= recursive && JSON.stringify(table.get(name)?.result) !== JSON.stringify(result);
        table.set(name, { arity: parameters.length, result });
      }
    }
  }

  #parameters(parameters: readonly Binder[], signature: Signature | undefined): void {
    for (const [index, { name }] of parameters.entries()) {
      this.#locals.set(name, { arity: 0, result: signature ? ofPlan(signature.arguments[index]) : null });
    }
  }

  #scalarBox(binder: Binder): Result {
    const product = isLifted(binder.type) ? productOf(binder.type, this.#context) : null;
    return product && isScalarBox(product) ? { name: product.constructorName, fields: [null], fresh: false } : null;
  }

  #evaluated(binder: Binder, result: Result): void {
    this.#locals.set(binder.name, {
      arity: 0,
      result: result === "never" ? result : (result ?? this.#scalarBox(binder)),
    });
  }

  #call(callee: Expression, count: number): Result {
    const head = stripErased(callee);
    if (head.kind !== "variable" && head.kind !== "global") {
      this.#analyse(head);
      return null;
    }
    const known = (head.kind === "variable" ? this.#locals : this.#globals).get(head.name);
    if (known?.result && known.arity === count) return known.result;
    if (head.kind === "variable") return null;
    const imported = known ? undefined : this.#context.lookup(head.name)?.facts;
    const signature = this.#signatures.get(head.name) ?? imported?.signature;
    if (signature?.diverges && count >= signature.arguments.length) return "never";
    if (count > 0 || !imported?.evaluated || imported.arity > 0 || imported.size > 2) return null;
    const value = this.#context.lookup(head.name)?.value;
    return value?.kind === "construct" ? existing(this.#analyse(value)) : null;
  }

  /** A field is lazy, so only a value or a variable that names one has a known shape. */
  #field(value: Expression): Result {
    const result = this.#analyse(value);
    const inner = stripErased(value);
    if (inner.kind === "variable") return this.#locals.get(inner.name)?.arity === 0 ? result : null;
    return result !== "never" && (inner.kind === "construct" || inner.kind === "global") ? result : null;
  }

  #analyse(term: Expression): Result {
    switch (term.kind) {
      case "literal":
        return null;
      case "variable":
      case "global":
        return this.#call(term, 0);
      case "apply": {
        const values = term.arguments.filter((value) => value.kind !== "type");
        for (const value of values) this.#analyse(value);
        return this.#call(term.callee, values.length);
      }
      case "lambda": {
        const result = this.#analyse(term.body);
        return stripErased(term).kind === "lambda" ? null : result;
      }
      case "construct": {
        const fields = term.arguments.map((value) => this.#field(value));
        const { type } = this.#context.lookupConstructor(term.name);
        return type.constructors.length === 1 && !type.isClass ? { name: term.name, fields, fresh: true } : null;
      }
      case "primop": {
        const [action] = term.arguments;
        if (term.name === "runRW#" && action.kind === "lambda" && action.parameters.length === 1)
          return this.#analyse(action.body);
        for (const value of term.arguments) this.#analyse(value);
        return primops[term.name].effect === "diverges" || term.name === "raiseIO#" ? "never" : null;
      }
      case "let": {
        const { binder, value } = term.binding;
        if (stripErased(value).kind === "lambda") {
          this.#solve([definitionOf(term.binding, false)], this.#locals, this.#findings?.signatures);
        } else {
          const result = this.#analyse(value);
          const demand = this.#findings?.demands.get(binder.name);
          if (isValue(value) || (demand?.strict && !demand.absent && !demands.isDoomed(demand)))
            this.#evaluated(binder, result);
        }
        return this.#analyse(term.body);
      }
      case "letrec":
        this.#solve(
          term.bindings.map((binding) => definitionOf(binding, true)),
          this.#locals,
          this.#findings?.signatures,
        );
        return this.#analyse(term.body);
      case "join": {
        let result = this.#analyse(term.body);
        for (const { name, parameters, body } of term.points) {
          this.#parameters(
            parameters.filter((bound) => bound.kind === "binder"),
            this.#findings?.signatures.get(name),
          );
          result = either(result, this.#analyse(body));
        }
        return result;
      }
      case "jump":
        for (const value of term.arguments) if (value.kind !== "type") this.#analyse(value);
        return "never";
      case "case":
        return this.#case(term);
      case "cast": {
        const result = this.#analyse(term.expression);
        return term.reason === "newtype" || result === "never" ? result : null;
      }
    }
  }

  #case(term: Extract<Expression, { kind: "case" }>): Result {
    const scrutinised = this.#analyse(term.scrutinee);
    this.#evaluated(term.binder, scrutinised);
    let result = term.fallback ? this.#analyse(term.fallback) : "never";
    for (const alternative of term.alternatives) {
      if (alternative.kind === "constructorAlternative") {
        const { fields } = this.#context.lookupConstructor(alternative.name).declaration;
        for (const [index, field] of alternative.fields.entries()) {
          const inner =
            scrutinised === "never"
              ? scrutinised
              : scrutinised?.name === alternative.name
                ? scrutinised.fields[index]
                : null;
          if (inner || fields[index].strict) this.#evaluated(field, inner);
          else this.#locals.delete(field.name);
        }
      }
      result = either(result, this.#analyse(alternative.body));
    }
    return result;
  }
}

/** Whether anything is gained by taking this result apart. */
export function isWorthUnboxing(result: Result): result is Constructed {
  if (!result || result === "never") return false;
  return isTupleName(result.name) ? result.fields.some(isWorthUnboxing) : result.fresh && result.fields.length > 0;
}
