/**
 * Solves the constraints of an implication, and leaves in it those that it cannot. It never guesses and never
 * reports: what is left may be solved later, be quantified over, be defaulted, or be an error.
 */
import type { Name } from "@whittle/core-ir";
import { knownClasses } from "../../known-names.ts";
import type { Globals } from "../environment/globals.ts";
import { obtain } from "../environment/instance-index.ts";
import * as build from "../output/build.ts";
import type { Expression, Proof } from "../output/tree.ts";
import { contains, equalTypes, typeKey } from "../types/inspect.ts";
import { isUnsolved, unifierOf } from "../types/match.ts";
import { type ConstructorType, constructorType, resolve, substitute, type Type } from "../types/type.ts";
import { BUILT_IN_CLASSES, builtInDictionary, equalityBox } from "./built-in-classes.ts";
import { solveCoercible } from "./coercible.ts";
import {
  type Constraint,
  type Equality,
  equality,
  type Implication,
  type Predicate,
  predicate,
} from "./constraints.ts";
import { invertArithmetic } from "./families.ts";
import { type Improvement, improve } from "./improve.ts";
import { chooseInstance } from "./instances.ts";
import { Divergence } from "./rewrite.ts";
import { ClassFacts, IRREDUCIBLE, Scope } from "./scope.ts";
import { Unifier } from "./unify.ts";

/** Rounds that each solve a meta variable. Only dependencies that feed themselves come near it. */
const MOST_ROUNDS = 2000;

/** Ends a search that widens at each step, and so never gets deep. */
const STEPS_PER_DEPTH = 25;

export class Solver {
  readonly globals: Globals;
  readonly unifier = new Unifier();
  readonly facts: ClassFacts;
  /** How deep instances and families may be followed. */
  readonly limit: number;
  readonly isConstructorInScope: (name: Name) => boolean;

  constructor(globals: Globals, limit: number, isConstructorInScope: (name: Name) => boolean) {
    this.globals = globals;
    this.facts = new ClassFacts(globals);
    this.limit = limit;
    this.isConstructorInScope = isConstructorInScope;
  }

  /** `floor` is the level of the innermost equality that is assumed around it. */
  solve(implication: Implication, floor = 0): void {
    this.#solveImplication(implication, null, floor, new Map());
  }

  #solveImplication(implication: Implication, parent: Scope | null, floor: number, outer: Improvement["seen"]): void {
    for (let round = 0; implication.wanted.length > 0 && round < MOST_ROUNDS; round++) {
      const before = this.unifier.solutions;
      let scope: Scope;
      try {
        scope = new Scope(parent, implication, this.globals, this.limit, floor);
      } catch (error) {
        if (error instanceof Divergence) return;
        throw error;
      }
      const pending = implication.wanted;
      const left: Constraint[] = [];
      // Equalities go first, since they tell which instances apply. Solving a predicate may add to the list.
      for (const next of pending) if (next.kind === "equality") this.#attempt(next, scope, pending, left);
      for (const next of pending) if (next.kind === "predicate") this.#attempt(next, scope, pending, left);
      const seen = this.#improve(left, scope, outer);
      for (const next of pending) {
        if (next.kind !== "implication") continue;
        this.#solveImplication(next, scope, floor, seen);
        if (next.wanted.length > 0) left.push(next);
      }
      implication.wanted = left;
      if (this.unifier.solutions === before) return;
    }
  }

  #attempt(goal: Equality | Predicate, scope: Scope, pending: Constraint[], left: Constraint[]): void {
    try {
      if (goal.failure !== null) left.push(goal);
      else if (goal.kind === "equality") this.#solveEquality(goal, scope, left);
      else if (!this.#solvePredicate(goal, scope, pending, left)) left.push(goal);
    } catch (error) {
      if (!(error instanceof Divergence)) throw error;
      goal.failure = `The search was given up at a depth of ${this.limit}, or for its size. If it does end, -freduction-depth=N in OPTIONS_GHC gives it more room.`;
      left.push(goal);
    }
  }

  #solveEquality(
    { left, right, representational, proof, mismatch }: Equality,
    scope: Scope,
    unsolved: Constraint[],
  ): void {
    if (representational) {
      for (const rest of solveCoercible(this, scope, left, right, proof)) {
        const next = equality(rest.left, rest.right, rest.representational, proof, mismatch);
        if (rest.representational) unsolved.push(next);
        else this.#solveEquality(next, scope, unsolved);
      }
      return;
    }
    const stuck = this.unifier.unify(scope.normalise(left, proof), scope.normalise(right, proof), scope.floor);
    for (const [first, second] of stuck ?? []) {
      const implied = invertArithmetic(first, second) ?? invertArithmetic(second, first);
      if (implied) this.unifier.unify(implied[0], implied[1], scope.floor);
      unsolved.push(equality(first, second, false, proof, mismatch));
    }
  }

  #solvePredicate(goal: Predicate, scope: Scope, pending: Constraint[], unsolved: Constraint[]): boolean {
    const written = resolve(goal.type);
    if (written.kind === "constructor" && this.#solveRelation(goal, written, scope, unsolved)) return true;
    const proof: Proof = { assumptions: [] };
    const normal = scope.normalise(goal.type, proof);
    if (normal !== goal.type) {
      const { hole } = predicate(normal, goal.origin);
      goal.hole.filling = build.cast(hole, build.coercion(normal, goal.type, "equality", proof));
      goal.type = normal;
      goal.hole = hole;
      return this.#solvePredicate(goal, scope, pending, unsolved);
    }
    const givens = scope.givens(written.kind === "constructor" ? written.name : IRREDUCIBLE);
    const given = givens.find(({ type }) => equalTypes(type, written));
    if (given) goal.hole.filling = given.evidence;
    // While a given may yet turn out to fit, choosing an instance would be a guess.
    else if (written.kind === "constructor") {
      const mayFit = ({ type }: { type: Type }): boolean => unifierOf([type], [written], true) !== null;
      if (givens.length > 0 && contains(written, isUnsolved) && givens.some(mayFit)) return false;
      goal.hole.filling = this.#buildDictionary(goal, written, scope, pending);
    }
    return goal.hole.filling !== null;
  }

  /** The dictionary of `a ~ b` is that of `a ~ a` under a cast, which holds what the equality relies on. */
  #solveRelation(goal: Predicate, type: ConstructorType, scope: Scope, unsolved: Constraint[]): boolean {
    if (type.name !== knownClasses.Equal && type.name !== knownClasses.Coercible) return false;
    const [left, right] = type.arguments;
    const proof: Proof = { assumptions: [] };
    const trivial = build.constructorAt(
      equalityBox(this.globals, type.name).constructors[0],
      [left, left],
      [build.reflexivity(left)],
    );
    goal.hole.filling = build.cast(
      trivial,
      build.coercion(constructorType(type.name, [left, left]), type, "equality", proof),
    );
    const mismatch = { span: goal.origin.span, actual: left, expected: right, origin: goal.origin };
    this.#attempt(
      equality(left, right, type.name === knownClasses.Coercible, proof, mismatch),
      scope,
      unsolved,
      unsolved,
    );
    return true;
  }

  #buildDictionary(goal: Predicate, type: ConstructorType, scope: Scope, pending: Constraint[]): Expression | null {
    const entity = this.globals.entity(type.name);
    const choice = entity.sort === "class" ? chooseInstance(this.globals, entity, type.arguments) : null;
    if (choice?.kind === "overlap") return null;
    const found = choice?.kind === "found" ? choice : null;
    if (found && found.instance.variables.length + found.instance.context.length === 0)
      return build.global(found.instance.name);
    if (!found && entity.sort === "class" && !BUILT_IN_CLASSES.has(type.name)) return null;
    const key = typeKey(type);
    if (key === null || goal.depth > this.limit || ++goal.search.steps > this.limit * STEPS_PER_DEPTH)
      throw new Divergence();
    const known = scope.findSolved(key);
    if (known) return known;

    const want = (needed: Type): Expression => {
      const next = predicate(needed, goal.origin, goal);
      pending.push(next);
      return next.hole;
    };
    const { implication } = scope;
    let value: Expression | null;
    if (found) {
      const { name, variables, context } = found.instance;
      const substitution = new Map(found.substitution);
      const types = variables.map((variable) =>
        obtain(substitution, variable, () => this.globals.supply.meta(implication.level, "lifted", variable.name)),
      );
      value = build.instantiate(
        build.global(name),
        types,
        context.map((part) => want(substitute(part, substitution))),
      );
    } else value = builtInDictionary(this.globals, type, want);
    if (!value) return null;
    // It is remembered before its parts are solved, so that a dictionary can be built from itself.
    const variable = { name: this.globals.supply.name("dictionary"), type, span: null };
    const reference = build.local(variable.name);
    implication.evidence.push({ variable, value });
    implication.solved ??= new Map();
    implication.solved.set(key, reference);
    return reference;
  }

  #improve(unsolved: readonly Constraint[], scope: Scope, outer: Improvement["seen"]): Improvement["seen"] {
    let state: Improvement | undefined;
    const results = new Map<string | null, Type>();
    const equate = (left: Type, right: Type): void => {
      const [first, second] = [left, right].map((type) => scope.normalise(type, { assumptions: [] }));
      this.unifier.unify(first, second, scope.floor);
    };
    for (const goal of unsolved) {
      if (goal.kind === "implication" || goal.failure !== null) continue;
      if (goal.kind === "predicate") {
        if (!this.facts.mayImprove(goal.type)) continue;
        state ??= { globals: this.globals, scope, seen: new Map(outer), equate };
        const key = typeKey(goal.type);
        improve(state, goal.type, key !== goal.improved);
        goal.improved = key;
      } else if (!goal.representational) {
        // A family is a function: if `F a` must be two types, they must be equal.
        const [application, result] =
          resolve(goal.left).kind === "family" ? [goal.left, goal.right] : [goal.right, goal.left];
        if (resolve(application).kind === "family")
          equate(
            obtain(results, typeKey(application), () => result),
            result,
          );
      }
    }
    return state?.seen ?? outer;
  }
}
