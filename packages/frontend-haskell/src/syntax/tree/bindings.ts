/** The value bindings of a module, `let` or `where`, with their signatures and pragmas. */
import type { InlinePragma, Name, Span } from "@whittle/core-ir";
import type { Clause, RightSide } from "./expressions.ts";
import type { Pattern } from "./patterns.ts";
import type { Located, Type } from "./types.ts";

export interface Bindings {
  /** After renaming, each group mentions only itself and earlier ones. The parser puts all in one. */
  readonly groups: readonly BindingGroup[];
  /** Parser only. The renamer moves each to its binder. */
  readonly annotations: readonly Annotation[];
}

/** Bindings that all reach each other: one `let` or `letrec` of Core. */
export interface BindingGroup {
  readonly recursive: boolean;
  readonly bindings: readonly Binding[];
  /**
   * Renamer: the same bindings split again, with mentions of binders that have signatures left out of account
   * (Report, 4.5.1). Types are inferred part by part, in this order.
   */
  readonly parts: readonly { readonly recursive: boolean; readonly bindings: readonly Binding[] }[];
}

export type Binding = FunctionBinding | PatternBinding;

/** `f x = …`, and also `x = …`: one clause with no patterns. All clauses have the same number of patterns. */
export interface FunctionBinding {
  readonly kind: "functionBinding";
  readonly span: Span;
  readonly binder: ValueBinder;
  readonly clauses: readonly Clause[];
  /** `!x = …`, or a local `x = …` under the extension Strict. */
  readonly strict: boolean;
  /** Renamer: the local variables from outside, and this module's top-level ones, that it mentions. */
  readonly mentions: readonly Name[];
}

/** It is strict if its pattern is a `bangPattern`. */
export interface PatternBinding {
  readonly kind: "patternBinding";
  readonly span: Span;
  readonly pattern: Pattern;
  readonly rightSide: RightSide;
  /** Renamer: one for each variable of the pattern. */
  readonly binders: readonly ValueBinder[];
  readonly mentions: readonly Name[];
}

/** A bound variable, with all that the renamer found to be said about it. */
export interface ValueBinder {
  readonly name: Name;
  readonly span: Span;
  readonly signature: Type | null;
  readonly inline: InlinePragma | null;
  readonly conlike: boolean;
  /** The types of its SPECIALISE pragmas. */
  readonly specialisations: readonly Type[];
  /** The label of its SCC pragma. */
  readonly costCentre: string | null;
}

export interface Fixity {
  readonly associativity: "left" | "right" | "none";
  readonly precedence: number;
}

/** Parser only: a declaration that says something about one name. `f, g :: T` makes two. */
export type Annotation =
  | { readonly kind: "signature" | "defaultSignature" | "specialise"; readonly target: Located; readonly type: Type }
  | { readonly kind: "fixity"; readonly target: Located; readonly fixity: Fixity }
  | { readonly kind: "inline"; readonly target: Located; readonly inline: InlinePragma; readonly conlike: boolean }
  | { readonly kind: "costCentre"; readonly target: Located; readonly label: string };
