/** A module of STG, and what other modules get to know about it. */
import type { ForeignImport, Name } from "@whittle/core-ir";
import type { Closure, Constructor } from "./terms.ts";

export interface StgModule {
  readonly name: string;
  readonly sourceFile: string | null;
  /** In any order: each may mention any other. */
  readonly definitions: readonly Definition[];
  /** The constructors of the types that this module declares, nullary ones included. */
  readonly constructors: readonly Constructor[];
  /** Each also has a definition: a function that makes the call. */
  readonly foreignImports: readonly ForeignImport[];
  /** Of a program's root module: a closure to apply to one void argument. It gives no result. */
  readonly entry: Name | null;
  /** Every `id` of a variable or join point is below this. */
  readonly idCount: number;
  /** What each global is that the module mentions. For its own definitions this is derived. */
  readonly shapes: ReadonlyMap<Name, Shape>;
}

/** A static closure. It captures nothing, and a constructor's arguments are not variables. */
export interface Definition {
  readonly name: Name;
  /** Other modules may mention it. */
  readonly exported: boolean;
  readonly closure: Closure;
}

/** Functions and constructors count as evaluated. `unknown` is a thunk, or anything of which nothing was recorded. */
export type Shape =
  | { readonly kind: "function"; readonly arity: number }
  | { readonly kind: "construct"; readonly constructor: Constructor }
  | { readonly kind: "unknown" };
