/** What is worth sharing between the calls of a function. */
import {
  type Binding,
  CALL_COST,
  countValues,
  type Expression,
  forEachChild,
  isStateToken,
  type Lambda,
  type Module,
  manifestArity,
  type Name,
  type PassContext,
  primops,
  stripErased,
  walk,
} from "@whittle/core-ir";

/** An action is taken to be run once for each time that it is made, as GHC's state hack has it. */
export function isOneShot({ parameters }: Lambda): boolean {
  return parameters.every(
    (bound) => bound.kind === "typeVariable" || bound.pragmas?.oneShot || isStateToken(bound.type),
  );
}

/** `cheap`: a thunk would cost more than it saves. `doomed`: it fails, so it runs at most once. */
export type Work = "cheap" | "costly" | "doomed";

export class WorkEstimator {
  readonly #context: PassContext<unknown>;
  readonly #own: ReadonlyMap<Name, Binding>;
  readonly #known = new Map<Expression, Work>();

  constructor(module: Module, context: PassContext<unknown>) {
    this.#context = context;
    this.#own = new Map(module.bindings.map((binding) => [binding.binder.name, binding]));
  }

  #call(callee: Expression, count: number): Work {
    if (callee.kind !== "global") return "costly";
    const own = this.#own.get(callee.name);
    const imported = own ? undefined : this.#context.lookup(callee.name);
    if (count < (own ? manifestArity(own.value) : (imported?.facts?.arity ?? 0))) return "cheap";
    const pragmas = (own ?? imported)?.binder.pragmas;
    if (pragmas?.conlike || (pragmas?.role === "method" && count === 1)) return "cheap";
    return imported?.facts?.signature?.diverges ? "doomed" : "costly";
  }

  /** Includes the work of the thunks that it makes, since sharing it shares them too. */
  of(term: Expression): Work {
    const inner = stripErased(term);
    if (inner.kind === "lambda" || inner.kind === "variable" || inner.kind === "global" || inner.kind === "literal")
      return "cheap";
    let work = this.#known.get(inner);
    if (work) return work;
    if (inner.kind === "apply") work = this.#call(stripErased(inner.callee), countValues(inner.arguments));
    else if (inner.kind === "primop")
      work =
        primops[inner.name].effect === "diverges"
          ? "doomed"
          : primops[inner.name].cost >= CALL_COST
            ? "costly"
            : "cheap";
    else work = inner.kind === "letrec" || (inner.kind === "join" && inner.recursive) ? "costly" : "cheap";
    forEachChild(inner, (child) => {
      if (work === "cheap" && this.of(child) === "costly") work = "costly";
    });
    this.#known.set(inner, work);
    return work;
  }
}

/** The actions that a program runs only once. Sharing a constant of theirs would only keep it alive for longer. */
export function runOnce(module: Module): Set<Name> {
  const once = new Set<Name>(module.entry === null ? [] : [module.entry]);
  if (once.size === 0) return once;
  const mentions = new Map<Name, number>();
  for (const { value } of module.bindings) {
    walk(value, (term) => term.kind !== "global" || mentions.set(term.name, (mentions.get(term.name) ?? 0) + 1));
  }
  const values = new Map(module.bindings.map(({ binder, value }) => [binder.name, value]));
  for (const name of once) {
    const value = values.get(name);
    if (!value) continue;
    const isAlias = name === module.entry || stripErased(value).kind === "global";
    walk(value, (term) => {
      const called = stripErased(term.kind === "apply" && !isAlias ? term.callee : term);
      if (called.kind === "global" && (isAlias || called !== stripErased(term)) && mentions.get(called.name) === 1)
        once.add(called.name);
      return term.kind === "lambda"
        ? isOneShot(term)
        : term.kind !== "letrec" && !(term.kind === "join" && term.recursive);
    });
  }
  return once;
}
