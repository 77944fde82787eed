/**
 * Spares the update of a thunk that is entered at most once.
 *
 *   allocate t = thunk {…}; choose c t       where  choose = \c x -> switch c of { A -> evaluate x; B -> … }
 *
 * A variable is entered at most once if it occurs once, where nothing can repeat it, either to be evaluated or as
 * the argument for a parameter of which the same holds.
 */
import * as make from "../language/make.ts";
import type { StgModule } from "../language/module.ts";
import type { Atom, Closure, Expression, Global, Variable, Void } from "../language/terms.ts";
import { FunctionTable } from "../traverse/functions.ts";
import { Rewriter } from "../traverse/rewriter.ts";
import { forEachExpression, forEachOperand, operationOf } from "../traverse/walk.ts";
import { allocatesThunks, Permission, rewriteDefinitions, type StgPass } from "./stg-pass.ts";

export const singleEntryThunks: StgPass = {
  name: "single-entry-thunks",
  summary: "Leaves out the update of thunks that are entered at most once.",
  stage: "stg",
  run(module, context) {
    if (!module.definitions.some(allocatesThunks)) return module;
    const permission = new Permission(context);
    const definitions = rewriteDefinitions(
      module.definitions,
      new Marking(new Entries(module), permission),
      allocatesThunks,
    );
    return permission.granted ? { ...module, definitions } : module;
  },
};

/** The one use of a variable: it is evaluated, or handed to this parameter. */
type Use = "evaluated" | Variable | "shared";

class Entries {
  readonly #functions: FunctionTable;
  /** By `id`, for thunks and parameters: the code that runs at most once for each time that it is bound. */
  readonly #regions = new Map<number, Expression>();
  readonly #uses = new Map<number, Use>();

  constructor(module: StgModule) {
    this.#functions = new FunctionTable(module);
    for (const { closure } of module.definitions) this.#closure(closure, null);
  }

  isEnteredOnce(variable: Variable): boolean {
    const chain: number[] = [];
    let use: Use = variable;
    while (typeof use !== "string") {
      const { id }: Variable = use;
      use = this.#uses.get(id) ?? "evaluated";
      chain.push(id);
      // Ends a cycle. The whole chain then gets its answer, so that none is followed twice.
      this.#uses.set(id, "shared");
    }
    for (const id of chain) this.#uses.set(id, use);
    return use === "evaluated";
  }

  #note(atom: Atom | Void, use: Use, region: Expression): void {
    if (atom.kind !== "variable" || atom.holds !== "lifted") return;
    this.#uses.set(atom.id, this.#regions.get(atom.id) === region && !this.#uses.has(atom.id) ? use : "shared");
  }

  /** A thunk's code runs at most once for each allocation, so it belongs to the region that allocates it. */
  #closure(closure: Closure, around: Expression | null): void {
    if (closure.kind === "construct") return;
    const outermost = closure.kind === "thunk" && around ? around : closure.body;
    if (closure.kind === "function") {
      for (const parameter of closure.parameters)
        if (parameter.kind !== "void") this.#regions.set(parameter.id, outermost);
    }
    forEachExpression(closure.body, (expression, loop) => {
      this.#expression(expression, loop === closure.body ? outermost : loop);
    });
  }

  #expression(expression: Expression, region: Expression): void {
    const operation = operationOf(expression);
    if (operation?.kind === "evaluate") {
      this.#note(operation.value, "evaluated", region);
    } else if (operation?.kind === "call") {
      const parameters = this.#functions.calledBy(operation)?.closure.parameters;
      this.#note(operation.callee, "evaluated", region);
      for (const [index, value] of operation.arguments.entries()) {
        const parameter = parameters?.[index];
        this.#note(value, parameter?.kind === "variable" ? parameter : "shared", region);
      }
    } else {
      forEachOperand(expression, (atom) => this.#note(atom, "shared", region));
    }
    if (expression.kind !== "allocate") return;
    for (const { variable } of expression.allocations) {
      if (expression.recursive) this.#uses.set(variable.id, "shared");
      else this.#regions.set(variable.id, region);
    }
    for (const { closure } of expression.allocations) this.#closure(closure, region);
  }
}

class Marking extends Rewriter {
  readonly #entries: Entries;
  readonly #permission: Permission;

  constructor(entries: Entries, permission: Permission) {
    super();
    this.#entries = entries;
    this.#permission = permission;
  }

  override closure(closure: Closure, name: Variable | Global): Closure {
    const copy = super.closure(closure, name);
    if (copy.kind !== "thunk" || !copy.updatable || name.kind === "global") return copy;
    if (!this.#entries.isEnteredOnce(name)) return copy;
    const granted = this.#permission.ask("single-entry", { name: name.name, span: copy.span });
    return granted ? make.thunk(copy.label, copy.body, copy.span, { updatable: false, eager: copy.eager }) : copy;
  }
}
