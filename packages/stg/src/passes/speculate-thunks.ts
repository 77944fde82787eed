/**
 * Runs a thunk's code at once where that is cheaper than making the thunk, and cannot fail.
 *
 *   allocate t = thunk { m = n +# 1#; I# m }             ==>  m = n +# 1#; allocate t = I# m
 *   allocate t = thunk { switch p of (a, _) -> a }       ==>  switch p of (t, _) -> …       if p is evaluated
 */
import { primops } from "@whittle/core-ir";
import type { StgModule } from "../language/module.ts";
import { isScalar } from "../language/primops.ts";
import type { Allocate, Atom, Bind, Expression } from "../language/terms.ts";
import type { Block } from "../traverse/block.ts";
import { Rewriter } from "../traverse/rewriter.ts";
import { forEachNested, soleAlternative } from "../traverse/walk.ts";
import { allocatesThunks, Permission, rewriteDefinitions, type StgPass } from "./stg-pass.ts";

export const speculateThunks: StgPass<{ readonly budget: number }> = {
  name: "speculate-thunks",
  summary: "Runs the code of a cheap thunk that cannot fail in place of allocating it.",
  stage: "stg",
  options: {
    type: "object",
    properties: {
      budget: {
        type: "integer",
        minimum: 0,
        default: 10,
        description: "The most instructions and allocated words that may be wasted if the value is never needed.",
      },
    },
    additionalProperties: false,
  },
  run(module, context) {
    const permission = new Permission(context);
    const definitions = rewriteDefinitions(
      module.definitions,
      new Speculation(module, context.options.budget, permission),
      allocatesThunks,
    );
    return permission.granted ? { ...module, definitions } : module;
  },
};

class Speculation extends Rewriter {
  readonly #budget: number;
  readonly #permission: Permission;
  /** A strict field that nothing uses may hold an absent value, whose own fields must not be read. */
  readonly #fields = new Set<number>();

  constructor(module: StgModule, budget: number, permission: Permission) {
    super();
    this.#budget = budget;
    this.#permission = permission;
    for (const { closure } of module.definitions) forEachNested(closure, (expression) => this.#noteFields(expression));
  }

  #noteFields(expression: Expression): void {
    if (expression.kind !== "switch") return;
    for (const alternative of expression.alternatives) {
      if (alternative.kind === "literalAlternative") continue;
      for (const field of alternative.fields) if (field?.evaluated) this.#fields.add(field.id);
    }
  }

  protected override allocate(allocate: Allocate, block: Block): void {
    const [{ variable, closure }] = allocate.allocations;
    const value = !allocate.recursive && closure.kind === "thunk" ? this.#cheapValue(closure.body) : null;
    if (
      value &&
      closure.kind === "thunk" &&
      this.#permission.ask("speculate", { name: variable.name, span: closure.span })
    ) {
      this.statements(closure.body, block);
      this.substitution.set(variable.id, this.atom(value));
    } else {
      super.allocate(allocate, block);
    }
  }

  protected override bind(bind: Bind, block: Block): void {
    const value = bind.operation.kind === "evaluate" ? this.atom(bind.operation.value) : null;
    if (value?.kind === "variable" && value.evaluated) this.substitution.set(bind.results[0].id, value);
    else super.bind(bind, block);
  }

  #isReadable(original: Atom): boolean {
    const atom = this.atom(original);
    return atom.kind === "variable" && atom.evaluated && !this.#fields.has(atom.id);
  }

  /** What stands for the thunk once its statements have run, if they are cheap and total. */
  #cheapValue(body: Expression): Atom | null {
    let rest = body;
    for (let cost = 0; cost <= this.#budget; ) {
      if (rest.kind === "return") return rest.values[0];
      if (rest.kind === "tail") return rest.operation.kind === "evaluate" ? rest.operation.value : null;
      if (rest.kind === "switch") {
        const sole = soleAlternative(rest);
        if (sole?.constructor.familySize !== 1 || !this.#isReadable(rest.scrutinee)) return null;
        cost += 1;
        rest = sole.body;
      } else if (rest.kind === "bind" || rest.kind === "allocate") {
        cost += rest.kind === "bind" ? this.#costOf(rest) : allocationCost(rest);
        rest = rest.body;
      } else {
        return null;
      }
    }
    return null;
  }

  #costOf({ operation }: Bind): number {
    if (operation.kind === "evaluate") return this.#isReadable(operation.value) ? 0 : Infinity;
    if (operation.kind !== "primop") return Infinity;
    const { effect, cost } = primops[operation.name];
    // An Integer may be of any size, and an array may be absent.
    return effect === "pure" && operation.arguments.every(isScalar) ? cost : Infinity;
  }
}

/** Only a constructor is counted on: it is what the thunk would have become. */
function allocationCost({ allocations }: Allocate): number {
  const [{ closure }] = allocations;
  return allocations.length === 1 && closure.kind === "construct" ? 1 + closure.arguments.length : Infinity;
}
