/**
 * Copies a recursive function for the constructors that it calls itself with, so that they are never built.
 *
 *   go = \state -> case state of { Left a -> go (Right (f a)); Right b -> … }
 *     ==>   go = \state -> case state of { Left a -> go$Right (f a); … }
 *           go$Right = \b -> let state = Right b in case state of …
 *
 * Only recursive calls ask for a copy, since one for an entry alone would just peel off one turn. Any call may use one.
 */
import {
  type Apply,
  type Binding,
  type Case,
  type Construct,
  countValues,
  type Expression,
  isTrivial,
  type Join,
  type JoinPoint,
  type Jump,
  lambdaType,
  make,
  mapChildren,
  type Name,
  type Parameter,
  type PassContext,
  primops,
  resultType,
  type Span,
  splitLambda,
  stemOf,
  termSize,
  tupleType,
  withPointBody,
  withValue,
} from "@whittle/core-ir";
import {
  cellsSaved,
  constructorOf,
  countLeaves,
  covers,
  leavesOf,
  type Pattern,
  patternOf,
  type Rebuilt,
  rebuild,
} from "./patterns.ts";
import { findScrutiny, type Scrutinised, type Scrutiny, targetOf } from "./scrutiny.ts";

export interface SpecConstrOptions {
  readonly maxCopies: number;
  readonly maxSize: number;
  readonly maxArguments: number;
  readonly forcingTypes: readonly Name[];
}

interface Copy {
  readonly name: Name;
  readonly patterns: readonly Pattern[];
}

interface Loop extends Scrutinised {
  readonly kind: "global" | "variable" | "jump";
  readonly span: Span | null;
  readonly scrutiny: readonly Scrutiny[];
  readonly copies: Copy[];
  /** Where new copies wait to be written, for as long as the traversal is inside the group. */
  pending: { readonly loop: Loop; readonly copy: Copy }[] | null;
}

interface Written extends Scrutinised {
  readonly origin: number;
}

/** Each copy of a loop also copies the loops inside it, so these get fewer. */
const NESTED_SHARE = 2;

export class Specialiser {
  readonly #context: PassContext<SpecConstrOptions>;
  readonly #globals = new Map<Name, Loop>();
  readonly #locals = new Map<Name, Loop>();
  readonly #known = new Map<Name, Construct>();
  #depthOfCopies = 0;

  constructor(context: PassContext<SpecConstrOptions>) {
    this.#context = context;
  }

  topLevel(members: readonly Binding[], recursive: boolean): Binding[] {
    return recursive ? this.#functions(members, "global") : [withValue(members[0], this.#root(members[0].value))];
  }

  #root(term: Expression): Expression {
    this.#locals.clear();
    this.#known.clear();
    return this.#term(term);
  }

  #write({ parameters, body, kind }: Loop, copy: Copy): Scrutinised {
    const context = this.#context;
    // The tuple keeps a body that is itself a lambda apart from the parameters.
    const fresh = splitLambda(context.clone({ kind: "lambda", parameters, body: make.tuple([], [body]) }));
    const lets: Rebuilt["lets"] = [];
    const own = fresh.parameters.flatMap((bound, index): Parameter[] => {
      const into: Rebuilt = { parameters: [], lets };
      if (bound.kind === "binder") rebuild(bound, copy.patterns[index], into, context);
      return bound.kind === "binder" ? into.parameters : [bound];
    });
    if (kind !== "jump" && countValues(own) === 0) own.push(context.fresh("void", tupleType([])));
    const inner = fresh.body.kind === "construct" ? fresh.body.arguments[0] : fresh.body;
    return {
      name: copy.name,
      parameters: own,
      body: lets.reduceRight<Expression>((rest, each) => make.letIn(each, rest), inner),
    };
  }

  #mostCopies({ parameters, body }: Loop): number {
    const { maxCopies, maxSize, forcingTypes } = this.#context.options;
    const forces = (bound: Parameter) =>
      bound.kind === "binder" && bound.type.kind === "typeConstructor" && forcingTypes.includes(bound.type.name);
    if (parameters.some(forces)) return 2 * maxCopies;
    const size = termSize(body, maxSize);
    return size > maxSize ? 0 : size > maxSize / 2 ? Math.ceil(maxCopies / 2) : maxCopies;
  }

  /** Gives the bodies of the members, then the copies. */
  #group(
    members: readonly (Scrutinised & { readonly span: Span | null })[],
    kind: Loop["kind"],
    eligible: readonly boolean[],
  ): [Expression[], Written[]] {
    const visit = (term: Expression): Expression => (kind === "global" ? this.#root(term) : this.#term(term));
    const scrutiny = findScrutiny(members);
    const pending: NonNullable<Loop["pending"]> = [];
    const loops = members.map(
      (member): Loop => ({ ...member, kind, scrutiny: scrutiny.get(member.name) ?? [], copies: [], pending }),
    );
    for (const [index, loop] of loops.entries()) {
      if (!eligible[index] || !loop.scrutiny.some(({ fields }) => fields.size > 0)) continue;
      if (this.#mostCopies(loop) > 0) (kind === "global" ? this.#globals : this.#locals).set(loop.name, loop);
    }
    const bodies = members.map(({ body }) => visit(body));
    const written: Written[] = [];
    this.#depthOfCopies++;
    for (const { loop, copy } of pending) {
      const { name, parameters, body } = this.#write(loop, copy);
      written.push({ name, parameters, body: visit(body), origin: loops.indexOf(loop) });
    }
    this.#depthOfCopies--;
    for (const loop of loops) loop.pending = null;
    return [bodies, written];
  }

  #functions(bindings: readonly Binding[], kind: "global" | "variable"): Binding[] {
    const members = bindings.map(({ binder, value }) => ({
      name: binder.name,
      span: binder.span,
      ...splitLambda(value),
    }));
    const [bodies, written] = this.#group(
      members,
      kind,
      bindings.map(({ binder }) => !binder.pragmas?.unfolding && !binder.pragmas?.role),
    );
    const copies = written.map(({ name, parameters, body, origin }) => {
      const { binder } = bindings[origin];
      const types = parameters.filter((bound) => bound.kind === "typeVariable");
      const values = members[origin].parameters.map((bound) =>
        make.argumentFor(bound.kind === "binder" ? bound : (types.shift() ?? bound)),
      );
      return make.binding(
        make.binder(name, lambdaType(parameters, resultType(binder.type, values)), binder.span),
        make.lambda(parameters, body),
      );
    });
    const originals = bindings.map((binding, index) =>
      bodies[index] === members[index].body
        ? binding
        : make.binding(binding.binder, make.lambda(members[index].parameters, bodies[index])),
    );
    return [...originals, ...copies];
  }

  #join(term: Join): Expression {
    const [bodies, written] = this.#group(
      term.points,
      "jump",
      term.points.map(() => true),
    );
    const points: JoinPoint[] = [
      ...term.points.map((point, index) => withPointBody(point, bodies[index])),
      ...written.map(({ name, parameters, body, origin }) =>
        make.joinPoint(name, parameters, body, term.points[origin].span),
      ),
    ];
    const body = this.#term(term.body);
    return body === term.body && points.every((point, index) => point === term.points[index])
      ? term
      : make.join(true, points, body);
  }

  #copyFor(loop: Loop, patterns: readonly Pattern[]): Copy | undefined {
    const context = this.#context;
    const saved = cellsSaved(patterns);
    const [best] = loop.copies
      .filter((copy) => covers(copy.patterns, patterns))
      .sort((a, b) => cellsSaved(b.patterns) - cellsSaved(a.patterns));
    const { maxArguments } = context.options;
    if (
      loop.pending &&
      saved > (best ? cellsSaved(best.patterns) : 0) &&
      countLeaves(patterns) <= Math.max(maxArguments, patterns.length)
    ) {
      const allowed = Math.floor(this.#mostCopies(loop) / NESTED_SHARE ** Math.max(0, this.#depthOfCopies - 1));
      if (loop.copies.length >= allowed) context.missed("spec-constr", loop, () => `it already has ${allowed} copies`);
      else if (context.rewrite("spec-constr", loop, "it calls itself with a constructor that it takes apart")) {
        const name =
          loop.kind === "global" ? context.freshGlobal(loop.name, "shape") : context.freshName(stemOf(loop.name));
        const copy = { name, patterns };
        loop.copies.push(copy);
        loop.pending.push({ loop, copy });
        return copy;
      }
    }
    return best && context.rewrite("call-copy", loop) ? best : undefined;
  }

  #call(term: Apply | Jump): Expression {
    const isGlobal = term.kind === "apply" && term.callee.kind === "global";
    const loop = (isGlobal ? this.#globals : this.#locals).get(targetOf(term) ?? "");
    if (!loop || term.arguments.length < loop.parameters.length || (!loop.pending && loop.copies.length === 0))
      return term;
    const patterns = loop.scrutiny.map((scrutiny, index) =>
      patternOf(term.arguments[index], scrutiny, this.#known, this.#context),
    );
    const copy = this.#copyFor(loop, patterns);
    if (!copy) return term;
    const values = leavesOf(term.arguments.slice(0, patterns.length), copy.patterns, this.#known);
    if (term.kind === "jump") return make.jump(copy.name, values, term.type);
    if (countValues(values) === 0) values.push(make.tuple([], []));
    const callee = isGlobal ? make.global(copy.name) : make.variable(copy.name);
    return make.apply(callee, [...values, ...term.arguments.slice(patterns.length)], term.span);
  }

  /** In a copy, the branches that its shape rules out must not ask for copies of their own. */
  #case(term: Case): Expression {
    const built = term.scrutinee.kind === "variable" ? constructorOf(term.scrutinee, this.#known) : undefined;
    if (!built || this.#depthOfCopies === 0) return mapChildren(term, this.#term);
    this.#known.set(term.binder.name, built);
    const taken = term.alternatives.find((each) => each.kind === "constructorAlternative" && each.name === built.name);
    if (taken?.kind === "constructorAlternative") {
      for (const [index, field] of taken.fields.entries()) {
        const inner = constructorOf(built.arguments[index], this.#known);
        if (inner) this.#known.set(field.name, inner);
      }
    }
    const narrowed = make.caseOf(
      term.scrutinee,
      term.binder,
      taken ? [taken] : [],
      taken ? null : term.fallback,
      term.type,
    );
    return mapChildren(narrowed, this.#term);
  }

  #term = (term: Expression): Expression => {
    switch (term.kind) {
      case "let": {
        const { binder, value } = term.binding;
        const repeatable = (field: Expression): boolean =>
          isTrivial(field) ||
          (field.kind === "primop" && primops[field.name].cost === 1 && field.arguments.every(isTrivial));
        if (value.kind === "construct" && value.arguments.every(repeatable)) this.#known.set(binder.name, value);
        return mapChildren(term, this.#term);
      }
      case "letrec": {
        const bindings = this.#functions(term.bindings, "variable");
        const body = this.#term(term.body);
        return body === term.body && bindings.every((binding, index) => binding === term.bindings[index])
          ? term
          : make.letrec(bindings, body);
      }
      case "join":
        return term.recursive ? this.#join(term) : mapChildren(term, this.#term);
      case "case":
        return this.#case(term);
      default: {
        const visited = mapChildren(term, this.#term);
        return visited.kind === "apply" || visited.kind === "jump" ? this.#call(visited) : visited;
      }
    }
  };
}
