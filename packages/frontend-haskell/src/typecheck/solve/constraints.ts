/** What checking a program asks of the solver. */
import type { Name, Span } from "@whittle/core-ir";
import type { Expression, Hole, Proof, Variable } from "../output/tree.ts";
import type { Type, TypeVariable } from "../types/type.ts";

export type Constraint = Equality | Predicate | Implication;

/** Why a constraint is wanted. */
export interface Origin {
  readonly span: Span;
  /** `use` is of the name in `subject`; `phrase` has a phrase there, such as "a `do` block". */
  readonly cause: "use" | "phrase";
  readonly subject: Name;
}

/** The two whole types that had to be equal. */
export interface Mismatch {
  readonly span: Span;
  readonly actual: Type;
  readonly expected: Type;
  /** Set if a constraint such as `a ~ b` asked for it. */
  readonly origin: Origin | null;
}

export interface Equality {
  readonly kind: "equality";
  readonly left: Type;
  readonly right: Type;
  /** It is enough that the two are the same up to newtypes. */
  readonly representational: boolean;
  /** Collects the assumptions that it turns out to need. The parts of one mismatch share it. */
  readonly proof: Proof;
  readonly mismatch: Mismatch;
  /** Why the solver gave up on it for good. */
  failure: string | null;
}

/** A class constraint, or anything else of kind `Constraint`. */
export interface Predicate {
  readonly kind: "predicate";
  type: Type;
  hole: Hole;
  readonly origin: Origin;
  /** The constraint whose instance asked for it. */
  readonly parent: Predicate | null;
  readonly depth: number;
  /** How many instances have been followed from the same first constraint. */
  readonly search: { steps: number };
  /** Its key when its functional dependencies were last used. */
  improved: string | null;
  failure: string | null;
}

/** Where rigid variables and givens come from. */
export interface Site {
  readonly span: Span;
  /** It is an instance whose methods the compiler wrote. */
  readonly isDerived?: boolean;
  /** Such as "the signature of `f`". It is only made for a message. */
  describe(): string;
}

/** For all values of the variables, the givens must entail what is wanted. It is the tree's `Abstraction` too. */
export interface Implication {
  readonly kind: "implication";
  readonly level: number;
  readonly typeVariables: readonly TypeVariable[];
  readonly givens: readonly Variable[];
  readonly evidence: { readonly variable: Variable; readonly value: Expression }[];
  wanted: Constraint[];
  readonly site: Site;
  /** The dictionaries among the evidence, by the keys of their types. */
  solved: Map<string, Expression> | null;
  /**
   * While the superclasses of an instance are built, the size of its head. Only smaller givens give up their own
   * superclasses then, since a larger one may have been built from this very instance.
   */
  superclassLimit: number;
}

export function implication(
  level: number,
  typeVariables: readonly TypeVariable[],
  givens: readonly Variable[],
  site: Site,
): Implication {
  const superclassLimit = Number.POSITIVE_INFINITY;
  return {
    kind: "implication",
    level,
    typeVariables,
    givens,
    evidence: [],
    wanted: [],
    site,
    solved: null,
    superclassLimit,
  };
}

export function predicate(type: Type, origin: Origin, parent: Predicate | null = null): Predicate {
  const hole: Hole = { kind: "hole", filling: null };
  const depth = parent ? parent.depth + 1 : 0;
  return {
    kind: "predicate",
    type,
    hole,
    origin,
    parent,
    depth,
    search: parent?.search ?? { steps: 0 },
    improved: null,
    failure: null,
  };
}

export function equality(
  left: Type,
  right: Type,
  representational: boolean,
  proof: Proof,
  mismatch: Mismatch,
): Equality {
  return { kind: "equality", left, right, representational, proof, mismatch, failure: null };
}

export function usedAt(span: Span, name: Name): Origin {
  return { span, cause: "use", subject: name };
}

export function arisingFrom(span: Span, phrase: string): Origin {
  return { span, cause: "phrase", subject: phrase };
}

/** Visits each constraint that is not an implication, with the implications around it, the innermost last. */
export function forEachLeaf(
  constraints: readonly Constraint[],
  visit: (leaf: Equality | Predicate, enclosing: readonly Implication[]) => void,
  enclosing: Implication[] = [],
): void {
  for (const constraint of constraints) {
    if (constraint.kind !== "implication") visit(constraint, enclosing);
    else {
      enclosing.push(constraint);
      forEachLeaf(constraint.wanted, visit, enclosing);
      enclosing.pop();
    }
  }
}
