/**
 * The syntax tree of Haskell, for use as `import type * as Syntax`. One tree serves before and after renaming.
 *
 * From the parser, a name is as it was written (`x`, `Map.insert`, `(,)`). From the renamer, it is Core's:
 * - `Data.List.map` for a top-level value, constructor, field, type or class, by the module that defines it;
 * - `x%12` for a local value or a type variable, unique in the module;
 * - `GHC.Prim.+#` for a primop, and Core's bare name for one of its built-in types (`Int#`, `Integer`, `->`,
 *   `Tuple#2`) and for the constructor of an unboxed tuple.
 *
 * What is marked "parser only" is gone or empty after renaming; what is marked "renamer" is empty before it.
 */
export type * from "./tree/bindings.ts";
export type * from "./tree/declarations.ts";
export type * from "./tree/expressions.ts";
export type * from "./tree/module.ts";
export type * from "./tree/patterns.ts";
export type * from "./tree/types.ts";
