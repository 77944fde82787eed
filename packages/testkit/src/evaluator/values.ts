/** What the reference evaluator computes with. */
import type { Binder, Expression, JoinPoint, Literal, Name } from "@whittle/core-ir";

export type Value =
  | Literal
  | { readonly kind: "data"; readonly name: Name; readonly fields: readonly Lazy[] }
  | {
      readonly kind: "closure";
      readonly parameters: readonly Binder[];
      readonly body: Expression;
      readonly scope: Scope;
    }
  /** A mutable variable is an array of one. */
  | { readonly kind: "array"; readonly elements: Lazy[] }
  /** A token, evidence, or an absent value. */
  | { readonly kind: "nothing" };

/** Gives the same value each time, and computes it at most once. */
export type Lazy = () => Value;

/** Innermost first. */
export type Scope = { readonly name: Name; readonly meaning: Lazy | Label; readonly outer: Scope } | null;

export interface Label {
  readonly point: JoinPoint;
  scope(): Scope;
}

export const NOTHING: Value = { kind: "nothing" };

export const ready =
  (value: Value): Lazy =>
  () =>
    value;

/** An exception of the program, on its way to a handler. */
export class Raised {
  readonly exception: Lazy;

  constructor(exception: Lazy) {
    this.exception = exception;
  }
}

/** The program has used up its steps, or a thunk needs itself. */
export class Endless {}

export function delay(compute: () => Value): Lazy {
  let state: Value | "waiting" | "running" = "waiting";
  return () => {
    if (state === "running") throw new Endless();
    if (state !== "waiting") return state;
    state = "running";
    try {
      state = compute();
      return state;
    } finally {
      if (state === "running") state = "waiting";
    }
  };
}
