/** How a pass learns about other modules. The driver answers from interfaces, and records each use. */
import type { Signature } from "../demand/signature.ts";
import type { Rule, TypeDeclaration } from "../language/module.ts";
import type { Name } from "../language/names.ts";
import type { Binder, Expression } from "../language/terms.ts";

/** What is known of a top-level value without reading its body. Derived by `summarise` from its final Core. */
export interface Facts {
  /** The number of value parameters of its right-hand side. */
  readonly arity: number;
  /** `termSize` of its right-hand side. */
  readonly size: number;
  /** It can reach itself through right-hand sides, and inlining it would never end. */
  readonly loopBreaker: boolean;
  /** It is a function, a constructor or a literal, and not a thunk. */
  readonly evaluated: boolean;
  readonly signature: Signature | null;
}

/** A top-level value of another module. Each property may be decoded when first read, so read only what you need. */
export interface Imported {
  /** Its type and pragmas. Reading `pragmas.unfolding` or `pragmas.template` counts as reading its body. */
  readonly binder: Binder;
  readonly facts: Facts | null;
  /** Its optimised right-hand side. Its local names may clash with yours: `clone` it before you use it. */
  readonly value: Expression | null;
}

export interface Environment {
  lookup(name: Name): Imported | undefined;
  /** The rules of other modules whose head is this name, orphans included. */
  rulesFor(name: Name): readonly Rule[];
  lookupType(name: Name): TypeDeclaration | undefined;
  /** The data type that has this constructor. */
  typeOfConstructor(name: Name): TypeDeclaration | undefined;
}
