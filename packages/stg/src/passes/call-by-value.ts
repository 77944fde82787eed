/**
 * Has callers evaluate the arguments that a function or join point starts by evaluating, so that a caller that holds
 * a value already pays for no test.
 *
 *   go = \xs n -> v = evaluate xs; …    ==>    go = \!xs n -> …
 *
 * Only evaluations that come before every effect and call move, and they keep their order, so nothing can tell.
 */
import { primops } from "@whittle/core-ir";
import { isEvaluated } from "../language/atoms.ts";
import * as make from "../language/make.ts";
import type { StgModule } from "../language/module.ts";
import type { Atom, Closure, Expression, Global, JoinPoint, Variable, Void } from "../language/terms.ts";
import { FunctionTable } from "../traverse/functions.ts";
import { Rewriter } from "../traverse/rewriter.ts";
import { forEachNested } from "../traverse/walk.ts";
import { Permission, rewriteDefinitions, type StgPass } from "./stg-pass.ts";

/** How many nodes are looked at for each function. More would find little, and be quadratic in nested join points. */
const SEARCH_LIMIT = 64;

type Arguments = readonly (Atom | Void)[];

export const callByValue: StgPass = {
  name: "call-by-value",
  summary: "Passes the arguments that a function starts by evaluating as values.",
  stage: "stg",
  run(module, context) {
    const permission = new Permission(context);
    const definitions = rewriteDefinitions(
      module.definitions,
      new Marking(module, permission),
      ({ closure }) => closure.kind !== "construct",
    );
    return permission.granted ? { ...module, definitions } : module;
  },
};

class Marking extends Rewriter {
  readonly #module: StgModule;
  readonly #permission: Permission;
  readonly #functions: FunctionTable;
  readonly #jumps = new Map<number, Arguments[]>();
  /** The top-level closures with no function or join point inside, whose code need not be copied. */
  readonly #flat = new Set<Closure>();

  constructor(module: StgModule, permission: Permission) {
    super();
    this.#module = module;
    this.#permission = permission;
    this.#functions = new FunctionTable(module);
    for (const { closure } of module.definitions) {
      this.#flat.add(closure);
      forEachNested(closure, (expression) => {
        const hasFunction =
          expression.kind === "allocate" && expression.allocations.some((each) => each.closure.kind === "function");
        if (hasFunction || expression.kind === "join") this.#flat.delete(closure);
        if (expression.kind === "join") for (const { id } of expression.points) this.#jumps.set(id, []);
        if (expression.kind === "jump") this.#jumps.get(expression.target)?.push(expression.arguments);
      });
    }
  }

  override closure(closure: Closure, name: Variable | Global): Closure {
    const copy = this.#flat.has(closure) ? closure : super.closure(closure, name);
    const known = this.#functions.find(name);
    if (copy.kind !== "function" || !known || (known.escapes && !known.isTopLevel)) return copy;
    const order = evaluationOrder(copy.parameters, copy.body);
    const calls = known.calls.map(({ call }) => call.arguments);
    const strict = known.exported ? order : this.#worthwhile(order, calls);
    if (strict.length === 0 || !this.#permission.ask("call-by-value", { name: name.name, span: copy.span }))
      return copy;
    return make.functionClosure(copy.label, copy.parameters, copy.body, copy.span, strict);
  }

  protected override joinPoint(point: JoinPoint): JoinPoint {
    const copy = super.joinPoint(point);
    const { id, name, parameters, body } = copy;
    const strict = this.#worthwhile(evaluationOrder(parameters, body), this.#jumps.get(id) ?? []);
    if (strict.length === 0 || !this.#permission.ask("call-by-value", { name, span: null })) return copy;
    return make.joinPoint(id, name, parameters, body, strict);
  }

  /** Up to the last parameter for which some caller has a value. Beyond it, the tests would only be copied. */
  #worthwhile(order: readonly number[], calls: readonly Arguments[]): readonly number[] {
    const hasValue = (value: Atom | Void) => value.kind === "void" || isEvaluated(value, this.#module.shapes);
    return order.slice(0, order.findLastIndex((position) => calls.some((values) => hasValue(values[position]))) + 1);
  }
}

/** The positions of the parameters that every path through the body evaluates first, in the order that it does. */
function evaluationOrder(parameters: Arguments, body: Expression): number[] {
  let allowance = SEARCH_LIMIT;
  const from = (start: Expression): number[] => {
    const order: number[] = [];
    for (let rest = start; allowance-- > 0; rest = rest.body) {
      if (rest.kind === "switch") {
        const branches = [...rest.alternatives.map((each) => each.body), ...(rest.fallback ? [rest.fallback] : [])];
        return [...order, ...branches.map(from).reduce(commonPrefix)];
      }
      if (rest.kind !== "bind" && rest.kind !== "allocate" && rest.kind !== "join") break;
      if (rest.kind !== "bind") continue;
      const { operation } = rest;
      if (operation.kind === "primop" && primops[operation.name].effect === "pure") continue;
      const position = operation.kind === "evaluate" ? parameters.indexOf(operation.value) : -1;
      if (position < 0) break;
      order.push(position);
    }
    return order;
  };
  return [...new Set(from(body))];
}

function commonPrefix(left: number[], right: number[]): number[] {
  const end = left.findIndex((position, index) => position !== right[index]);
  return end < 0 ? left : left.slice(0, end);
}
