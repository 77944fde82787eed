/** What a module records about each top-level value, so that its importers can use it as directly as it does. */
import { make as core, type Json, type Literal, type Name } from "@whittle/core-ir";

export type Fact =
  | FunctionFact
  | { readonly kind: "thunk"; readonly diverges: boolean }
  | { readonly kind: "construct" | "nullary"; readonly name: Name }
  | { readonly kind: "alias"; readonly name: Name }
  | { readonly kind: "literal"; readonly sort: "string" | "integer"; readonly text: string };

export type FunctionFact = {
  readonly kind: "function";
  readonly arity: number;
  /** If there are any, a caller that has evaluated these arguments may call `strictEntry(name)` instead. */
  readonly strict: readonly number[];
  /** Bit n is set if result n is always evaluated. */
  readonly evaluatedResults: number;
  readonly diverges: boolean;
};

export type ImportedFacts = (name: Name) => Fact | undefined;

/** Facts come back from interfaces as they were recorded, so the JSON is trusted to have their shape. */
export function readFacts(importedFact: (name: Name) => Json | undefined): ImportedFacts {
  const known = new Map<Name, Fact | undefined>();
  return (name) => {
    if (!known.has(name)) known.set(name, importedFact(name) as Fact | undefined);
    return known.get(name);
  };
}

export function strictEntry(name: Name): Name {
  return `${name}/strict`;
}

export function literalFact({ sort, value }: Literal): Fact {
  return { kind: "literal", sort: sort === "string" ? sort : "integer", text: String(value) };
}

export function literalOfFact({ sort, text }: Fact & { kind: "literal" }): Literal {
  return core.literal(sort, sort === "string" ? text : BigInt(text));
}
