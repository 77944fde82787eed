/**
 * Full laziness in one top-level binding. A binder's level is the number of lambdas and loops around it, plus one; the
 * top level is 0. An expression can go out to the highest level of its free variables.
 *
 *   \n -> letrec go = \i -> … table n … in …   ==>   \n -> let t = table n in letrec go = \i -> … t … in …
 *
 * What goes to the top level is made polymorphic in the type variables that it mentions.
 */
import {
  type Binder,
  type Binding,
  type Case,
  type Expression,
  forallType,
  forEachBound,
  freeTypeVariables,
  freeTypeVariablesIn,
  freeVariables,
  isLifted,
  isTrivial,
  isValue,
  type Join,
  type Let,
  type Letrec,
  make,
  mapChildren,
  mapPragmas,
  mapSame,
  type Name,
  type Parameter,
  type PassContext,
  stemOf,
  stripErased,
  type Type,
  type TypeVariable,
  termSize,
  transform,
  typeOf,
  withPointBody,
  withValue,
} from "@whittle/core-ir";
import { BinderNumbers } from "./free-binders.ts";
import { isRepeatable, Recipes } from "./recipes.ts";
import { isOneShot, type WorkEstimator } from "./worth.ts";

interface Floated {
  readonly level: number;
  readonly bindings: readonly Binding[];
  readonly recursive: boolean;
}

/** Where the traversal stands. */
interface Place {
  readonly level: number;
  /** It may be reached many times for one evaluation of the top-level binding. */
  readonly repeated: boolean;
  /** Only a move to below this level saves anything. It is less than `level` on the way out of a loop. */
  readonly gainsBelow: number;
  /** The loop of join points that it stands in, with no lambda in between. */
  readonly loop: { readonly firstPoint: number; readonly outside: Place } | null;
}

function placeAt(level: number, repeated: boolean): Place {
  return { level, repeated, gainsBelow: level, loop: null };
}

/** The largest local function, in nodes, that is copied so that a call of it can be shared. */
const LARGEST_RECIPE = 200;
const PINNED = Number.POSITIVE_INFINITY;

export class Floater {
  readonly topLevel: Binding[] = [];
  readonly #context: PassContext<unknown>;
  readonly #work: WorkEstimator;
  readonly #owner: Binder;
  readonly #runsOnce: boolean;
  readonly #numbers: BinderNumbers;
  /** By binder number. A type variable counts only for what stays below the top level. */
  readonly #valueLevels: number[] = [];
  readonly #typeLevels: number[] = [];
  readonly #types = new Map<Name, Type>();
  readonly #moved = new Map<Name, Expression>();
  readonly #recipes = new Recipes();
  #floated: Floated[] = [];

  constructor({ binder, value }: Binding, runsOnce: boolean, work: WorkEstimator, context: PassContext<unknown>) {
    this.#context = context;
    this.#work = work;
    this.#owner = binder;
    this.#runsOnce = runsOnce;
    this.#numbers = new BinderNumbers(value);
  }

  root(value: Expression): Expression {
    return this.#spine(value, placeAt(1, false));
  }

  #bind(bound: Parameter, level: number): void {
    if (bound.kind === "typeVariable") this.#typeLevels[this.#numbers.ofType(bound.name)] = level;
    else {
      this.#valueLevels[this.#numbers.ofValue(bound.name)] = level;
      this.#types.set(bound.name, bound.type);
    }
  }

  /** The levels of the free values, and of the free type variables. */
  #reach(terms: readonly Expression[]): readonly [number, number] {
    let [values, types] = [0, 0];
    for (const term of terms) {
      const { numbers, cut } = this.#numbers.freeIn(term);
      if (cut) return [PINNED, PINNED];
      for (const number of numbers) {
        values = Math.max(values, this.#valueLevels[number] ?? 0);
        types = Math.max(types, this.#typeLevels[number] ?? 0);
      }
    }
    return [values, types];
  }

  /** The lowest level at which all these binders are in scope or can be made again. */
  #levelByRecipes(numbers: readonly number[]): number {
    let level = 0;
    for (const number of numbers) {
      const own = this.#recipes.get(number)?.level ?? this.#valueLevels[number] ?? 0;
      level = Math.max(level, own, this.#typeLevels[number] ?? 0);
    }
    return level;
  }

  #offerRecipe(form: Let | Letrec | Case, parts: readonly Expression[], place: Place): void {
    const free = parts.map((part) => this.#numbers.freeIn(part));
    const own: number[] = [];
    forEachBound(form, ({ name }) => own.push(this.#numbers.ofValue(name)));
    const ingredients = free.flatMap(({ numbers }) => numbers.filter((number) => !own.includes(number)));
    const level = this.#levelByRecipes(ingredients);
    if (level >= place.level || free.some(({ cut }) => cut)) return;
    const around = (body: Expression, type: Type): Expression => {
      if (form.kind !== "case") return { ...form, body };
      const alternatives = form.alternatives.map((only) => make.withBody(only, body));
      return make.caseOf(form.scrutinee, form.binder, alternatives, form.fallback && body, type);
    };
    const recipe = { ingredients, level, around };
    for (const number of own) this.#recipes.add(number, recipe);
  }

  /** The term with its own copies of the cheap bindings that hold it here, if that lets real work go further out. */
  #detached(term: Expression, place: Place): Expression {
    const { numbers, cut } = this.#numbers.freeIn(term);
    if (cut || isValue(term) || !numbers.some((number) => this.#recipes.get(number))) return term;
    const level = this.#levelByRecipes(numbers);
    const isLost = (number: number) => this.#valueLevels[number] > level;
    if (level >= place.gainsBelow || !numbers.some(isLost) || this.#work.of(term) !== "costly") return term;
    const type = typeOf(term, (name) => this.#types.get(name), this.#context);
    if (!isLifted(type) || !this.#context.rewrite("copy-cheap-bindings", null)) return term;
    return this.#context.clone(this.#recipes.around(term, type, numbers, isLost));
  }

  /** Where they should go, or null if they gain nothing by moving. */
  #destination(terms: readonly Expression[], place: Place, isNamed: boolean): number | null {
    const [values, types] = this.#reach(terms);
    const level = values === 0 ? 0 : Math.max(values, types);
    if (level >= place.gainsBelow) return null;
    const isFunctionOrData = terms.every(isValue);
    if (isNamed && isFunctionOrData) return level > 0 || place.repeated ? level : null;
    const works = terms.map((term) => this.#work.of(term));
    if (level > 0) return works.includes("costly") ? level : null;
    return place.repeated && (!isFunctionOrData || works.includes("costly")) ? 0 : null;
  }

  #homeAt(level: number): Place {
    return placeAt(Math.max(1, level), level > 1);
  }

  /** Adds top-level bindings, and notes what stands for each from now on. */
  #moveToTop(bindings: readonly Binding[]): void {
    const context = this.#context;
    const variables = new Map<Name, TypeVariable>();
    for (const { binder, value } of bindings) {
      freeTypeVariables(binder.type, variables);
      const replacements = [...freeVariables(value)].flatMap((name) => this.#moved.get(name) ?? []);
      for (const [name, variable] of freeTypeVariablesIn(make.tuple([], [value, ...replacements])))
        variables.set(name, variable);
    }
    const quantified = [...variables.values()];
    const numbers = quantified.map(({ name }) => this.#numbers.ofType(name));
    const levels = numbers.map((number) => this.#typeLevels[number] ?? 0);
    const typeLevel = Math.max(0, ...levels);
    const names = bindings.map(({ binder }) => {
      const name = context.freshGlobal(this.#owner.name, stemOf(binder.name));
      this.#moved.set(binder.name, make.apply(make.global(name), quantified.map(make.typeArgument)));
      this.#types.set(binder.name, binder.type);
      const number = this.#numbers.ofValue(binder.name);
      if (number >= 0) [this.#valueLevels[number], this.#typeLevels[number]] = [0, typeLevel];
      return name;
    });
    // Inside the new bindings, the type variables are bound outermost.
    for (const number of numbers) this.#typeLevels[number] = 1;
    for (const [index, { binder, value }] of bindings.entries()) {
      const moved = make.binder(names[index], forallType(quantified, binder.type), binder.span, binder.pragmas);
      this.topLevel.push(make.binding(moved, make.lambda(quantified, this.#inside(value, this.#homeAt(0), true))));
    }
    for (const [index, number] of numbers.entries()) this.#typeLevels[number] = levels[index];
  }

  /** A place where floated bindings of this level can stay. */
  #spine(term: Expression, place: Place, isWhole = false): Expression {
    const outer = this.#floated;
    this.#floated = [];
    let result = isWhole ? this.#children(term, place) : this.#term(term, place);
    const inner = this.#floated;
    for (const { level, bindings, recursive } of inner.toReversed()) {
      if (level >= place.level) result = recursive ? make.letrec(bindings, result) : make.letIn(bindings[0], result);
    }
    for (const floated of inner) if (floated.level < place.level) outer.push(floated);
    this.#floated = outer;
    return result;
  }

  /** A function or constructor must stay one, so what floats out of it goes on to the spine around it. */
  #inside(term: Expression, place: Place, isTopLevel = false): Expression {
    return isValue(term) && !isTopLevel ? this.#children(term, place) : this.#spine(term, place, true);
  }

  #operand(term: Expression, place: Place): Expression {
    return isValue(term) || isTrivial(term) ? this.#term(term, place) : this.#spine(term, place);
  }

  #bindings(term: Let | Letrec, place: Place): Expression {
    const recursive = term.kind === "letrec";
    const written = recursive ? term.bindings : [term.binding];
    const isFixed = written.some(({ binder }) => binder.pragmas?.unfolding || !isLifted(binder.type));
    const staysWhole = isFixed || recursive || !place.repeated;
    const original = staysWhole ? written : mapSame(written, (one) => withValue(one, this.#detached(one.value, place)));
    const level = isFixed
      ? null
      : this.#destination(
          original.map(({ value }) => value),
          place,
          true,
        );
    const moves = level !== null && this.#context.rewrite("float-out", original[0].binder);
    if (moves && level === 0) {
      this.#moveToTop(original);
      return this.#spine(term.body, place);
    }
    const home = moves ? placeAt(level, place.repeated) : place;
    for (const { binder } of original) this.#bind(binder, home.level);
    const start = this.#floated.length;
    const rename = (inner: Expression): Expression =>
      transform(inner, (node) => (node.kind === "variable" && this.#moved.get(node.name)) || node);
    let bindings = mapSame(original, (binding) => {
      const [binder, value] = [mapPragmas(binding.binder, rename), this.#inside(binding.value, home)];
      return binder === binding.binder ? withValue(binding, value) : make.binding(binder, value);
    });
    if (recursive) {
      // What came out of a member may mention the group, and so joins it.
      const escaped = this.#floated.splice(start);
      for (const floated of escaped) if (floated.level < home.level) this.#floated.push(floated);
      const joined = escaped.flatMap((floated) => (floated.level < home.level ? [] : floated.bindings));
      if (joined.length > 0) bindings = [...joined, ...bindings];
    }
    // Only now, or a call inside a function could take along a copy of that very function.
    const isCheap = ({ value }: Binding) =>
      this.#work.of(value) === "cheap" && termSize(value, LARGEST_RECIPE) <= LARGEST_RECIPE;
    if (!isFixed && place.repeated && written.every(isCheap))
      this.#offerRecipe(
        term,
        written.map(({ value }) => value),
        home,
      );
    if (moves) this.#floated.push({ level, bindings, recursive });
    const body = this.#spine(term.body, place);
    if (moves) return body;
    if (bindings === written && body === term.body) return term;
    return recursive ? make.letrec(bindings, body) : make.letIn(bindings[0], body);
  }

  #jumpsFrom(term: Expression, firstPoint: number): boolean {
    const { numbers, cut } = this.#numbers.freeIn(term);
    return cut || numbers.some((number) => number >= firstPoint && this.#valueLevels[number] === PINNED);
  }

  /** A branch that leaves its loop runs only as often as the loop is entered. */
  #branch(parent: Expression, branch: Expression, place: Place): Place {
    const { loop, level } = place;
    if (!loop || !this.#jumpsFrom(parent, loop.firstPoint) || this.#jumpsFrom(branch, loop.firstPoint)) return place;
    return { ...loop.outside, level };
  }

  #join(term: Join, place: Place): Expression {
    const loop = { firstPoint: this.#numbers.ofValue(term.points[0].name), outside: place };
    const inner = term.recursive ? { ...placeAt(place.level + 1, true), loop } : place;
    forEachBound(term, (bound) => this.#bind(bound, inner.level));
    for (const { name } of term.points) this.#valueLevels[this.#numbers.ofValue(name)] = PINNED;
    const points = mapSame(term.points, (point) =>
      withPointBody(point, this.#spine(point.body, term.recursive ? inner : this.#branch(term, point.body, place))),
    );
    const body = this.#spine(term.body, place);
    return points === term.points && body === term.body ? term : make.join(term.recursive, points, body);
  }

  #children(term: Expression, place: Place): Expression {
    switch (term.kind) {
      case "variable":
        return this.#moved.get(term.name) ?? term;
      case "let":
      case "letrec":
        return this.#bindings(term, place);
      case "join":
        return this.#join(term, place);
      case "lambda": {
        const isErased = term.parameters.every(({ kind }) => kind === "typeVariable");
        const inner = isOneShot(term)
          ? { ...place, repeated: place.repeated || (!isErased && !this.#runsOnce), loop: null }
          : placeAt(place.level + 1, true);
        forEachBound(term, (bound) => this.#bind(bound, inner.level));
        return mapChildren(term, (body) => this.#spine(body, inner));
      }
      case "case":
        if (place.repeated && isRepeatable(term, this.#context)) this.#offerRecipe(term, [term.scrutinee], place);
        forEachBound(term, (bound) => this.#bind(bound, place.level));
        return mapChildren(term, (child) =>
          this.#spine(child, child === term.scrutinee ? place : this.#branch(term, child, place)),
        );
      case "cast":
        return mapChildren(term, (child) => this.#children(child, place));
      default:
        return mapChildren(term, (child) => this.#operand(child, place));
    }
  }

  #term(given: Expression, place: Place): Expression {
    const isCandidate =
      place.repeated && given.kind !== "jump" && !isTrivial(given) && stripErased(given).kind !== "lambda";
    const term = isCandidate ? this.#detached(given, place) : given;
    const level = isCandidate ? this.#destination([term], place, false) : null;
    const type = level === null ? null : typeOf(term, (name) => this.#types.get(name), this.#context);
    if (level === null || !type || !isLifted(type)) return this.#children(term, place);
    const binder = this.#context.fresh("shared", type, term.kind === "apply" ? term.span : null);
    if (!this.#context.rewrite("float-out", binder, "it does not depend on the function's arguments"))
      return this.#children(term, place);
    if (level === 0) {
      this.#moveToTop([make.binding(binder, term)]);
      return this.#children(make.variable(binder.name), place);
    }
    const value = this.#inside(term, this.#homeAt(level));
    this.#floated.push({ level, bindings: [make.binding(binder, value)], recursive: false });
    return make.variable(binder.name);
  }
}
