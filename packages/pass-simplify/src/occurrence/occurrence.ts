/** What occurrence analysis learns about each binder of a term, and about each recursive group. */
import type { Binding, JoinPoint, Name } from "@whittle/core-ir";

/**
 * A set of places that are tail positions of one another. The body of a local function gets a region of its own, which
 * is joined to its parent once the function turns out to be a join point.
 */
export interface Region {
  parent: Region | null;
}

export class Occurrence {
  count = 0;
  /** Some occurrence stands under a lambda that may be entered more than once. */
  insideLambda = false;
  /** No path through the term meets two occurrences. */
  oncePerPath = true;
  /** Every occurrence is a call with at least `arity` value arguments, and at least one. */
  called = true;
  fewestArguments = 1 << 20;
  /** The analysis dropped its binding, or its whole `case`, without counting what that mentions. */
  dropped = false;
  /** It is only ever tail called, and is to become a join point. */
  becomesJoin = false;

  /** The value parameters of the lambda that it is bound to. */
  arity = 0;
  /** The arguments, types included, that make a call of it a jump. */
  jumpArguments = 0;
  /** The region of each occurrence; null once it is clear that it cannot be a join point. */
  regions: (Region | null)[] | null = null;
  /** Set while its recursive group is being analysed. */
  member: { readonly group: { mentions: number[] | null }; readonly index: number } | null = null;
  /** On the first binder of a `letrec` or recursive `join`: its live parts, dependencies first. */
  components: readonly Component<Binding | JoinPoint>[] | null = null;

  /** On the clock of the analysis. */
  readonly bornAt: number;
  lastSeenAt = 0;

  constructor(bornAt: number) {
    this.bornAt = bornAt;
  }
}

export interface Component<Member> {
  /**
   * `joins` are functions that are only tail called. A `loop` calls itself only in tail position and is entered from
   * one place, so it can be a join point at that place.
   */
  readonly kind: "single" | "recursive" | "joins" | "loop";
  /** Each member that is not a loop breaker stands before all that mention it. */
  readonly members: readonly Member[];
  readonly loopBreakers: ReadonlySet<Member>;
}

export type Occurrences = ReadonlyMap<Name, Occurrence>;

function worstCase(): Occurrence {
  const occurrence = new Occurrence(0);
  occurrence.count = 1 << 20;
  occurrence.insideLambda = true;
  occurrence.oncePerPath = false;
  occurrence.called = false;
  return occurrence;
}

/** What must be assumed of a binder that was not analysed. */
export const UNKNOWN_OCCURRENCE: Readonly<Occurrence> = worstCase();
export const NO_OCCURRENCES: Occurrences = new Map();

/** Its one occurrence is reached at most once, so its right-hand side can move there without repeating work. */
export function occursOnce(occurrence: Readonly<Occurrence>): boolean {
  return occurrence.count === 1 && !occurrence.insideLambda;
}
