/** The contract of a pass: a name, a summary and a function from a module to a module. */
import type { ConstructorInfo } from "../analysis/declarations.ts";
import type { Module, Rule, TypeDeclaration } from "../language/module.ts";
import type { Name, Span } from "../language/names.ts";
import type { Json } from "../language/pragmas.ts";
import type { Binder, Expression } from "../language/terms.ts";
import type { Type, TypeVariable } from "../language/types.ts";
import type { Imported } from "./environment.ts";

export type Stage = "core" | "stg" | "cfg";
export type Options = { readonly [option: string]: Json | undefined };
export type JsonSchema = { readonly [keyword: string]: Json };

/** `Program` is a Core module, unless the stage is a later one. */
export interface Pass<PassOptions = Options, Program = Module> {
  readonly name: string;
  readonly summary: string;
  /** The schema of `context.options`. A property's `default` is filled in. */
  readonly options?: JsonSchema;
  readonly stage?: Stage;
  /** A back end cannot do without it: it is not removable and spends no fuel. */
  readonly required?: boolean;
  /** Passes that must run earlier, and later, if they are in the pipeline. */
  readonly after?: readonly string[];
  readonly before?: readonly string[];
  /** It never reads `module.imports`, which then need not be brought up to date before it runs. */
  readonly ignoresImports?: boolean;
  /** Returns the very object that it got if it changed nothing. */
  run(module: Program, context: PassContext<PassOptions>): Program;
}

/** What a remark is about: a binder, a join point, or any other name with a place. */
export interface Subject {
  readonly name: Name;
  readonly span: Span | null;
}

/** A function is called only if somebody is listening. */
export type Reason = string | (() => string);

/** A fact about a node, computed when first asked for and kept for as long as that very node lives. */
export interface Analysis<Node extends object, Result> {
  readonly name: string;
  compute(node: Node, context: PassContext<unknown>): Result;
}

/** Makes local names that are new in the module. */
export interface NameSupply {
  freshName(stem: string): Name;
}

export interface PassContext<PassOptions = Options> extends NameSupply {
  readonly options: PassOptions;

  /**
   * Asks before a rewrite. Counts it, records the remark and spends fuel. If the answer is false, the fuel is gone
   * and the term must be left alone.
   */
  rewrite(kind: string, subject: Subject | null, why?: Reason): boolean;
  /** Records why something was not done. */
  missed(kind: string, subject: Subject | null, why: Reason): void;
  /** Tells the user something, through the driver's `diagnostic` hook. */
  report(severity: "warning" | "note", subject: Subject | null, message: string): void;

  /** A new local binder. */
  fresh(stem: string, type: Type, span?: Span | null): Binder;
  freshTypeVariable(like: TypeVariable): TypeVariable;
  /** A new top-level name of this module: `Main.f` and `worker` give `Main.f$worker`, then `Main.f$worker2`. */
  freshGlobal(origin: Name, role: string): Name;
  /** A copy with new names for all that is bound inside it. */
  clone(expression: Expression): Expression;

  /** A value of another module, or a foreign import of this one. This module's bindings are in `module.bindings`. */
  lookup(name: Name): Imported | undefined;
  /** The rules of other modules for this head. This module's are in `module.rules`. */
  importedRules(head: Name): readonly Rule[];
  /** A type of this or any other module, unboxed tuples and sums included. */
  lookupType(name: Name): TypeDeclaration | undefined;
  /** Throws if there is no such constructor. */
  lookupConstructor(name: Name): ConstructorInfo;
  /** The type of a top-level value: of the module that this pass was given, or imported. */
  globalType(name: Name): Type | undefined;

  analyse<Node extends object, Result>(analysis: Analysis<Node, Result>, node: Node): Result;
}

/** Only adds types: a plain object is a pass as well. */
export function definePass<PassOptions = Options, Program = Module>(
  pass: Pass<PassOptions, Program>,
): Pass<PassOptions, Program> {
  return pass;
}
