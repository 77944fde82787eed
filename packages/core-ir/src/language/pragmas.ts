/** What a programmer, a front end or a plugin says about a binder, beyond its type. */
import type { Expression } from "./terms.ts";

export type Json = null | boolean | number | string | readonly Json[] | { readonly [key: string]: Json };

/** The simplifier's phases, in the order in which they run. */
export type Phase = "gentle" | 2 | 1 | 0;

/** When a rule or an inlining is allowed. `from` 1 is Haskell's `[1]`, and `before` 1 is `[~1]`. */
export type Activation =
  { readonly kind: "always" | "never" } | { readonly kind: "from" | "before"; readonly phase: number };

export interface InlinePragma {
  /**
   * `inline`: at every saturated call while active. `noinline`: not before it is active, then at the simplifier's
   * own judgement. `inlinable`: at its own judgement. `wrapper`: as `inline`, but made by a pass.
   */
  readonly mode: "inline" | "noinline" | "inlinable" | "wrapper";
  readonly activation: Activation;
}

/** What to inline in place of the optimised right-hand side: the definition as it was written. */
export interface StableUnfolding {
  readonly value: Expression;
  /** The number of value arguments that makes a call saturated. */
  readonly arity: number;
}

/**
 * `dictionary`: an instance, `\types dictionaries -> construct Class fields…`, whose fields are calls of top-level
 * bindings; for a one-method class, a cast of one such call. `method`: selects a method or superclass from a
 * dictionary. `constructor`: a constructor's wrapper. `selector`: selects a record field.
 */
export type Role = "dictionary" | "method" | "constructor" | "selector";

export interface Pragmas {
  readonly inline?: InlinePragma;
  /** Calls are cheap enough to repeat so that a rule can match them. */
  readonly conlike?: boolean;
  /** On a lambda's parameter: that lambda is entered at most once. */
  readonly oneShot?: boolean;
  readonly role?: Role;
  readonly unfolding?: StableUnfolding;
  /** On a top-level binder: its Core from before fusion and worker/wrapper, from which importers make copies. */
  readonly template?: Expression;
  /** Data of plugins, each under its own name. It travels in interfaces. */
  readonly annotations?: { readonly [plugin: string]: Json };
}

export function isActive(activation: Activation, phase: Phase): boolean {
  switch (activation.kind) {
    case "always":
      return true;
    case "never":
      return false;
    case "from":
      return phase !== "gentle" && phase <= activation.phase;
    case "before":
      return phase === "gentle" || phase > activation.phase;
  }
}
