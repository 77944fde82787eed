/**
 * Marks the thunks whose code is cheap and total as long as what it looks at is evaluated, which only the running
 * program can tell. A back end tries that code first, and allocates the thunk if it meets another thunk.
 *
 *   allocate t = thunk { I# a = evaluate x; I# (a +# 1#) }    ==>    t = if x is a value then x + 1 else thunk {…}
 *
 * So a lazy accumulator that starts as a value stays one, where it would have become a chain of thunks.
 */
import { primops } from "@whittle/core-ir";
import * as make from "../language/make.ts";
import { canBeTried } from "../language/primops.ts";
import type { Allocate, Atom, Bind, Closure, Expression, Global, Switch, Variable } from "../language/terms.ts";
import type { Block } from "../traverse/block.ts";
import { Rewriter } from "../traverse/rewriter.ts";
import { allocatesThunks, Permission, rewriteDefinitions, type StgPass } from "./stg-pass.ts";

/** An operation on a small Integer, or a division by a constant, costs no more than this. */
const MOST_GUARDED_COST = 4;

export const eagerThunks: StgPass<{ readonly budget: number }> = {
  name: "eager-thunks",
  summary: "Has a cheap thunk computed at once whenever its inputs turn out to be evaluated.",
  stage: "stg",
  after: ["speculate-thunks"],
  options: {
    type: "object",
    properties: {
      budget: {
        type: "integer",
        minimum: 0,
        default: 24,
        description: "The most instructions and allocated words that are copied to where the thunk is made.",
      },
    },
    additionalProperties: false,
  },
  run(module, context) {
    const permission = new Permission(context);
    const definitions = rewriteDefinitions(
      module.definitions,
      new Marking(context.options.budget, permission),
      allocatesThunks,
    );
    return permission.granted ? { ...module, definitions } : module;
  },
};

class Marking extends Rewriter {
  readonly #budget: number;
  readonly #permission: Permission;
  /** The variables that are sure to be thunks where they are bound. */
  readonly #delayed = new Set<Atom>();

  constructor(budget: number, permission: Permission) {
    super();
    this.#budget = budget;
    this.#permission = permission;
  }

  protected override allocate(allocate: Allocate, block: Block): void {
    for (const { variable, closure } of allocate.allocations) {
      if (closure.kind !== "thunk") continue;
      const isEager =
        !allocate.recursive &&
        this.#cost(closure.body, this.#budget) <= this.#budget &&
        this.#permission.ask("eager-thunk", { name: variable.name, span: closure.span });
      if (!isEager) this.#delayed.add(variable);
    }
    super.allocate(allocate, block);
  }

  override closure(closure: Closure, name: Variable | Global): Closure {
    const copy = super.closure(closure, name);
    if (copy.kind !== "thunk" || name.kind === "global" || this.#delayed.has(name)) return copy;
    return make.thunk(copy.label, copy.body, copy.span, { updatable: copy.updatable, eager: true });
  }

  /** Of all branches together. Beyond the allowance it is not exact. */
  #cost(expression: Expression, allowance: number): number {
    const then = (cost: number, rest: Expression): number =>
      cost > allowance ? Infinity : cost + this.#cost(rest, allowance - cost);
    switch (expression.kind) {
      case "bind":
        return then(this.#costOf(expression), expression.body);
      case "allocate": {
        const [{ closure }] = expression.allocations;
        const isData = !expression.recursive && closure.kind === "construct";
        return isData ? then(1 + closure.arguments.length, expression.body) : Infinity;
      }
      case "switch":
        return 1 + this.#costOfBranches(expression, allowance - 1);
      case "join":
        if (expression.recursive || allowance <= 0) return Infinity;
        return then(1 + this.#cost(expression.points[0].body, allowance - 1), expression.body);
      case "tail":
        return expression.operation.kind === "evaluate" && !this.#delayed.has(expression.operation.value)
          ? 1
          : Infinity;
      case "unreachable":
        return Infinity;
      default:
        return 0;
    }
  }

  /** One of the branches must get through. */
  #costOfBranches({ alternatives, fallback }: Switch, allowance: number): number {
    const bodies = [...alternatives.map(({ body }) => body), ...(fallback ? [fallback] : [])];
    const hasFields = (index: number): boolean => {
      const alternative = alternatives.at(index);
      return alternative?.kind === "constructorAlternative" && alternative.fields.length > 0;
    };
    let [total, getsThrough] = [0, false];
    for (const [index, body] of bodies.entries()) {
      if (total >= allowance) return Infinity;
      const cost = this.#cost(body, allowance - total);
      if (Number.isFinite(cost)) getsThrough = true;
      else if (hasFields(index) || !givesUpAtOnce(body)) return Infinity;
      total += Number.isFinite(cost) ? cost : 1;
    }
    return getsThrough ? total : Infinity;
  }

  #costOf({ operation }: Bind): number {
    if (operation.kind === "enumerate") return 1;
    if (operation.kind === "evaluate") {
      return operation.value.kind === "variable" && !this.#delayed.has(operation.value) ? 1 : Infinity;
    }
    if (operation.kind !== "primop" || !canBeTried(operation)) return Infinity;
    const { cost, effect } = primops[operation.name];
    return effect === "canFail" || operation.name.includes("Integer") ? Math.min(cost, MOST_GUARDED_COST) : cost;
  }
}

/** As the way to an error does, or to the rare case of an operation. */
function givesUpAtOnce(body: Expression): boolean {
  return (
    body.kind === "tail" || body.kind === "unreachable" || (body.kind === "bind" && body.operation.kind === "call")
  );
}
