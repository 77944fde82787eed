/**
 * Moves the exits of a loop into join points outside it. A thunk that only an exit needs is then no longer mentioned in
 * the loop, and can be moved or inlined to its use.
 *
 *   let t = e in joinrec go i = … (f t i) … in …   ==>   let t = e in join exit i = f t i in joinrec go i = … jump exit i …
 */
import {
  type Binder,
  definePass,
  type Expression,
  forEachBound,
  freeTypeVariablesIn,
  freeVariables,
  isTrivial,
  type Join,
  type JoinPoint,
  make,
  mapBindings,
  mapChildren,
  mapSame,
  type Name,
  type Parameter,
  type PassContext,
  substitute,
  type Type,
  typeOf,
  withPointBody,
  withValue,
} from "@whittle/core-ir";

/** Inlined, it would be back inside the loop. */
const STAYS_OUT = { inline: { mode: "noinline", activation: { kind: "never" } } } as const;

/** Changes the expressions in tail position directly under this one. */
function mapTails(term: Expression, change: (tail: Expression) => Expression): Expression {
  if (term.kind === "join") return mapChildren(term, change);
  if (term.kind === "case") {
    let index = 0;
    return mapChildren(term, (child) => (index++ === 0 ? child : change(child)));
  }
  if (term.kind !== "let" && term.kind !== "letrec") return term;
  const body = change(term.body);
  return body === term.body ? term : { ...term, body };
}

class Exits {
  readonly #context: PassContext;
  readonly #types = new Map<Name, Type>();
  /** The thunks and other closures in scope that were made since the nearest lambda or loop. */
  #thunks = new Set<Name>();

  constructor(context: PassContext) {
    this.#context = context;
  }

  #loop(loop: Join): Expression {
    const context = this.#context;
    const free = freeVariables(make.join(true, loop.points, make.tuple([], [])));
    const thunks = [...free].filter((name) => this.#thunks.has(name));
    if (thunks.length === 0) return loop;
    const inside: Parameter[] = [];
    const targets = new Set(loop.points.map(({ name }) => name));
    const looping = new Set<Expression>();
    const mark = (term: Expression): Expression => {
      forEachBound(term, (bound) => inside.push(bound));
      if (term.kind === "join") for (const { name } of term.points) targets.add(name);
      if (term.kind === "jump" && targets.has(term.target)) looping.add(term);
      mapTails(term, (tail) => {
        if (looping.has(mark(tail))) looping.add(term);
        return tail;
      });
      return term;
    };
    mark(make.join(true, loop.points, make.tuple([], [])));
    const exits: JoinPoint[] = [];
    const extract = (term: Expression): Expression => {
      if (looping.has(term)) return mapTails(term, extract);
      const needed = freeVariables(term);
      if (term.kind === "jump" || !thunks.some((name) => needed.has(name))) return term;
      const parameters = inside.filter((bound): bound is Binder => bound.kind === "binder" && needed.has(bound.name));
      const variables = freeTypeVariablesIn(make.lambda(parameters, term));
      if (inside.some(({ kind, name }) => kind === "typeVariable" && variables.has(name))) return term;
      if (!context.rewrite("exitify", loop.points[0])) return term;
      const own = parameters.map(({ name, type, span }) => context.fresh(name, type, span));
      const values = new Map(parameters.map(({ name }, index) => [name, make.variable(own[index].name)]));
      const exit = make.joinPoint(
        context.freshName("exit"),
        own,
        substitute(term, { values }, context),
        null,
        STAYS_OUT,
      );
      exits.push(exit);
      return make.jump(
        exit.name,
        parameters.map(make.argumentFor),
        typeOf(term, (name) => this.#types.get(name), context),
      );
    };
    const points = mapSame(loop.points, (point) => withPointBody(point, extract(point.body)));
    return exits.length === 0
      ? loop
      : exits.reduce<Expression>((inner, exit) => make.join(false, [exit], inner), make.join(true, points, loop.body));
  }

  term = (term: Expression): Expression => {
    forEachBound(term, (bound) => bound.kind === "binder" && this.#types.set(bound.name, bound.type));
    if (term.kind === "let" && !isTrivial(term.binding.value)) this.#thunks.add(term.binding.binder.name);
    if (term.kind !== "lambda" && !(term.kind === "join" && term.recursive)) return mapChildren(term, this.term);
    const outer = this.#thunks;
    this.#thunks = new Set();
    const result = mapChildren(term, this.term);
    this.#thunks = outer;
    return result.kind === "join" && outer.size > 0 ? this.#loop(result) : result;
  };
}

export const exitify = definePass({
  name: "exitify",
  summary: "Moves the exits of loops out of them, so that what only an exit needs is only built there.",
  options: { type: "object", properties: {}, additionalProperties: false },
  ignoresImports: true,
  run: (module, context) =>
    mapBindings(module, (binding) => withValue(binding, new Exits(context).term(binding.value))),
});
