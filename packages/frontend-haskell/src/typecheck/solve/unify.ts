/**
 * Makes two types equal by solving meta variables, as far as that is certainly right. What it cannot decide, a plain
 * mismatch too, is handed back in pieces: an assumption or a family may yet make it true.
 */
import { hasOpenKind, isUnliftedName } from "../types/built-in.ts";
import { equalTypes, sameShape, somePart } from "../types/inspect.ts";
import { follow, type MetaVariable, resolve, type Type } from "../types/type.ts";

/** Why a meta variable cannot stand for a type. */
export type Obstacle = "occurs" | "escape" | "polymorphic" | "unlifted";

export function obstacleTo(meta: MetaVariable, type: Type, inner: MetaVariable[] = []): Obstacle | null {
  const head = resolve(type);
  if (meta.flavour === "lifted") {
    if (head.kind === "constructor" ? isUnliftedName(head.name) : head.kind === "variable" && hasOpenKind(head)) {
      return "unlifted";
    }
  }
  let obstacle: Obstacle | null = null;
  let visits = 0;
  let seen: Set<Type> | undefined;
  const visit = (part: Type): boolean => {
    if (part.kind === "meta") {
      if (part === meta) obstacle = "occurs";
      else if (part.solution === null) inner.push(part);
      else if (++visits > SMALL_TYPE) {
        seen ??= new Set();
        if (seen.has(part)) return false;
        seen.add(part);
      }
    } else if (part.kind === "variable" && part.level > meta.level) obstacle = "escape";
    else if (part.kind === "forall" && meta.flavour !== "poly") obstacle = "polymorphic";
    return obstacle !== null || somePart(part, visit);
  };
  visit(type);
  return obstacle;
}

/** Beyond this many solved meta variables, a walk remembers them, so that a type with much sharing stays cheap. */
const SMALL_TYPE = 32;

const GENERALITY = { lifted: 0, any: 1, poly: 2 } as const;

export class Unifier {
  /** Counts the meta variables that it has solved, so that the solver can tell progress. */
  solutions = 0;
  #floor = 0;
  #stuck: [Type, Type][] | null = null;

  /**
   * `floor` is the level of the innermost assumption of an equality. A meta variable from outside it is untouchable:
   * solving it there could pick one of several types that are only equal inside. Gives the pairs that are left.
   */
  unify(left: Type, right: Type, floor: number): readonly [Type, Type][] | null {
    this.#floor = floor;
    this.#stuck = null;
    this.#unify(left, right);
    return this.#stuck;
  }

  readonly #unify = (first: Type, second: Type): boolean => {
    if (first === second) return true;
    const left = resolve(first);
    const right = resolve(second);
    if (left === right) return true;
    let done: boolean;
    if (left.kind === "meta" && right.kind === "meta") {
      const order =
        left.level - right.level || GENERALITY[left.flavour] - GENERALITY[right.flavour] || left.id - right.id;
      done = order > 0 ? this.#solve(left, right) : this.#solve(right, left);
    } else if (left.kind === "meta") done = this.#solve(left, follow(second));
    else if (right.kind === "meta") done = this.#solve(right, follow(first));
    else if (left.kind === "family" || right.kind === "family") done = equalTypes(left, right);
    else done = sameShape(left, right, this.#unify);
    if (!done) {
      this.#stuck ??= [];
      this.#stuck.push([first, second]);
    }
    return true;
  };

  #solve(meta: MetaVariable, type: Type): boolean {
    const inner: MetaVariable[] = [];
    if (meta.level < this.#floor || obstacleTo(meta, type, inner)) return false;
    for (const other of inner) {
      if (other.level > meta.level) other.level = meta.level;
      if (other.flavour === "poly" && meta.flavour !== "poly") other.flavour = "any";
    }
    const head = resolve(type);
    if (head.kind === "meta" && meta.flavour === "lifted") head.flavour = "lifted";
    meta.solution = type;
    this.solutions++;
    return true;
  }
}
