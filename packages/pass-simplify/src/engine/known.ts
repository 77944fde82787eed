/** What the simplifier knows of each variable and join point of its output, and of each global. */
import type {
  Binder,
  Expression,
  Global,
  Imported,
  JoinPoint,
  Name,
  Rule,
  Signature,
  Type,
  Variable,
} from "@whittle/core-ir";
import type { Unfolding } from "../inline/unfolding.ts";

/** A constructor's name, or the value of a literal. */
export type Pattern = Name | bigint;

/** The largest imported definition that is read in the hope that it is another name for something. */
const LARGEST_ALIAS = 3;
/** The largest imported constant that is read in the hope of seeing its constructor. */
const LARGEST_CONSTANT = 64;

const NO_RULES: readonly Rule[] = [];

export class Known {
  readonly kind = "known";
  readonly term: Variable | Global;
  binder: Binder;
  /** Its simplified right-hand side, or what a branch has learnt it to be. Read it through `definitionOf`. */
  definition: Expression | null = null;
  evaluated = false;
  arity = 0;
  /** A call with `arity` arguments never returns. */
  diverges = false;
  loopBreaker = false;
  /** In the current branch it is none of these. */
  excluded: readonly Pattern[] | null = null;
  /** Inside a `case` on it: the case binder, which is the same value, but evaluated. */
  replacement: Expression | null = null;
  /** Made when first needed. */
  unfolding: Unfolding | null = null;

  // Only for globals.
  imported: Imported | null = null;
  signature: Signature | null = null;
  /** The most specific first. */
  rules: readonly Rule[] = NO_RULES;
  /** Its one call is all that mentions it, so it is inlined there whatever its size. */
  movesToCaller = false;

  constructor(term: Variable | Global, binder: Binder) {
    this.term = term;
    this.binder = binder;
  }
}

/** An importer depends on every body that it reads, so a body is read only if its facts promise something. */
export function definitionOf(known: Known): Expression | null {
  const { imported } = known;
  if (!imported || known.definition) return known.definition;
  const { facts } = imported;
  const isSmall = !facts || (facts.arity === 0 && facts.size <= (facts.evaluated ? LARGEST_CONSTANT : LARGEST_ALIAS));
  if (isSmall || known.binder.pragmas?.role === "dictionary") known.definition = imported.value;
  return known.definition;
}

/** A join point of the output. */
export interface Label {
  readonly kind: "label";
  readonly name: Name;
  /** Which of the input's parameters it still has, or null for all. */
  readonly kept: readonly boolean[] | null;
  /** The type of its body before any continuation, if the input calls it as a function. */
  readonly type: Type | null;
  /** Set once it is simplified, unless it is a loop breaker. */
  point: JoinPoint | null;
  unfolding: Unfolding | null;
}

export function label(name: Name, kept: readonly boolean[] | null = null, type: Type | null = null): Label {
  return { kind: "label", name, kept, type, point: null, unfolding: null };
}
