/** A module of Core, and the declarations in it. */
import type { Name } from "./names.ts";
import type { Activation } from "./pragmas.ts";
import type { Argument, Binding, Expression, Parameter } from "./terms.ts";
import type { Type, TypeVariable } from "./types.ts";

export interface Module {
  readonly name: string;
  /** The file that the spans refer to. */
  readonly sourceFile: string | null;
  /** What it mentions of other modules, so that it prints, parses and lints alone. See `declareImports`. */
  readonly imports: Imports;
  readonly types: readonly TypeDeclaration[];
  readonly foreignImports: readonly ForeignImport[];
  /** In any order: each may mention any other. */
  readonly bindings: readonly Binding[];
  readonly rules: readonly Rule[];
  /** Calls that the programmer wants a copy for, such as `\@b -> f @Int @b dictionary`. They are never run. */
  readonly specialisations: readonly Expression[];
  /** The top-level values that other modules may name. Any other that nothing reaches may be dropped. */
  readonly exports: readonly Name[];
  /** Of a program's root module: its binding of type `State# RealWorld -> State# RealWorld`. */
  readonly entry: Name | null;
}

export interface Imports {
  readonly values: readonly { readonly name: Name; readonly type: Type }[];
  readonly types: readonly TypeDeclaration[];
}

export type TypeDeclaration = DataDeclaration | NewtypeDeclaration | AbstractDeclaration;

export interface DataDeclaration {
  readonly kind: "data";
  readonly name: Name;
  readonly parameters: readonly TypeVariable[];
  /** A constructor's position here is its tag. */
  readonly constructors: readonly ConstructorDeclaration[];
  /** Its values are dictionaries. */
  readonly isClass: boolean;
}

/** A constructor as it is laid out: after unpacking, with evidence and dictionaries as leading fields. */
export interface ConstructorDeclaration {
  readonly name: Name;
  readonly existentials: readonly TypeVariable[];
  readonly fields: readonly Field[];
}

export interface Field {
  readonly type: Type;
  /** A lifted field that always holds an evaluated value. */
  readonly strict: boolean;
}

/** Has no constructor: values go in and out by casts. */
export interface NewtypeDeclaration {
  readonly kind: "newtype";
  readonly name: Name;
  readonly parameters: readonly TypeVariable[];
  readonly representation: Type;
  readonly isClass: boolean;
}

/** A lifted type with no structure in Core, such as a type family or a promoted constructor. */
export interface AbstractDeclaration {
  readonly kind: "abstract";
  readonly name: Name;
}

/** `head arguments` may be replaced by `result`, for any values of the parameters. */
export interface Rule {
  readonly name: string;
  readonly activation: Activation;
  readonly parameters: readonly Parameter[];
  readonly head: Name;
  readonly arguments: readonly Argument[];
  readonly result: Expression;
}

export type ForeignType =
  | `${"int" | "uint"}${8 | 16 | 32 | 64}`
  | "double"
  | "float"
  | "pointer"
  /** The address of the contents of a byte array. */
  | "bytes";

/**
 * Defines the top-level function `name`, which calls C. Its type takes one unlifted argument for each parameter and
 * then the world token, and returns `(# token, result #)`, or `(# token #)` for a `void` result.
 */
export interface ForeignImport {
  readonly name: Name;
  readonly type: Type;
  /** `call` a function; read a `value` such as a macro; take a symbol's `address`; call the first argument. */
  readonly form: "call" | "value" | "address" | "dynamic";
  readonly symbol: string;
  /** `capi` goes through a C stub that includes the header. */
  readonly convention: "ccall" | "capi";
  readonly header: string | null;
  readonly parameters: readonly ForeignType[];
  readonly result: ForeignType | "void";
}

/** Where a declaration is in its module: `["bindings", 3]`, or `["entry"]`. */
export type DeclarationPath = readonly [key: keyof Module, index?: number];
