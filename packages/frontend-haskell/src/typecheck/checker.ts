/** The state of checking one module: what is in scope, and the constraints that have been collected. */

import type { Name, Span } from "@whittle/core-ir";
import type { FrontendContext } from "@whittle/driver";
import type { Renamed } from "../rename/result.ts";
import { type Extension, needsExtension } from "../syntax/extensions.ts";
import { wantsWarning } from "../warning-flags.ts";
import { Globals, MissingDefinition } from "./environment/globals.ts";
import * as build from "./output/build.ts";
import type { Coercion, Expression, Variable } from "./output/tree.ts";
import { equality, type Implication, implication, type Origin, predicate, type Site } from "./solve/constraints.ts";
import type { Problem } from "./solve/report.ts";
import { Solver } from "./solve/solver.ts";
import { hasOpenKind } from "./types/built-in.ts";
import { isAnyTooLarge, TOO_LARGE } from "./types/size.ts";
import { Supply } from "./types/supply.ts";
import { type Flavour, type MetaVariable, NONE, type Type, type TypeVariable } from "./types/type.ts";

/** A fault after which the declaration that has it cannot be checked any further. */
export class CheckError extends Error {
  readonly span: Span;

  constructor(span: Span, message: string) {
    super(message);
    this.span = span;
  }
}

export function fail(span: Span, message: string): never {
  throw new CheckError(span, message);
}

/** A variable whose type is not among the globals: a local one, or a top-level one while its type is inferred. */
export interface Local {
  readonly type: Type;
  readonly reference: Expression;
}

/** Deep enough for arithmetic on types; shallow enough to refuse a loop at once, within the default stack. */
const DEFAULT_DEPTH = 400;
const UNLIMITED_DEPTH = 100_000;

function depthLimit(options: readonly string[]): number {
  const given = options.findLast((option) => /^-freduction-depth=\d+$/.test(option))?.split("=")[1];
  return given === undefined ? DEFAULT_DEPTH : Number(given) * 2 || UNLIMITED_DEPTH;
}

export class Checker {
  readonly renamed: Renamed;
  readonly supply: Supply;
  readonly globals: Globals;
  readonly solver: Solver;
  readonly errors: Problem[] = [];
  readonly warnings: Problem[] = [];
  /** The renamer has made local names unique, so these tables need no scopes. */
  readonly locals = new Map<Name, Local>();
  readonly typeVariables = new Map<Name, Type>();
  /** The variables whose types are fixed whatever is around them. Under MonoLocalBinds only such are generalised. */
  readonly closed = new Set<Name>();
  /** Variables that are bound to thunks, and why. When all is solved, none may have an unlifted type. */
  readonly thunks: { readonly name: Name; readonly span: Span; readonly type: Type; readonly because: string }[] = [];
  /** How many lazy patterns enclose the one that is being checked. */
  lazyPatterns = 0;
  /** Holds what is left unsolved of each top-level declaration. */
  readonly top: Implication;
  /** The innermost open implication, which receives what is wanted. */
  current: Implication;
  /** The level of the innermost open implication that may give an equality. */
  floor = 0;
  readonly #outer: { readonly implication: Implication; readonly floor: number }[] = [];

  constructor(renamed: Renamed, context: FrontendContext) {
    const { options, span } = renamed.module;
    this.renamed = renamed;
    this.supply = new Supply(renamed.nextSuffix);
    this.globals = new Globals(renamed, context, this.supply);
    this.solver = new Solver(this.globals, depthLimit(options), (name) => renamed.isConstructorInScope(name));
    this.top = implication(0, NONE, NONE, {
      span: span ?? { line: 1, column: 1, endLine: 1, endColumn: 1 },
      describe: () => "the module",
    });
    this.current = this.top;
  }

  has(extension: Extension): boolean {
    return this.renamed.module.extensions.has(extension);
  }

  /** Reports that `what` needs the extension, unless it is on. */
  require(extension: Extension, span: Span, what: string): void {
    if (!this.has(extension)) this.errors.push({ span, message: needsExtension(what, extension) });
  }

  warn(warning: "missing-methods" | "missing-fields", span: Span, message: string): void {
    if (wantsWarning(this.renamed.module.options, warning)) this.warnings.push({ span, message });
  }

  get level(): number {
    return this.current.level;
  }

  meta(flavour: Flavour = "lifted"): MetaVariable {
    return this.supply.meta(this.current.level, flavour);
  }

  metaFor(variable: TypeVariable): MetaVariable {
    return this.supply.meta(this.current.level, hasOpenKind(variable) ? "any" : "lifted", variable.name);
  }

  /** Rigid copies, for the implication that is opened next. */
  skolems(variables: readonly TypeVariable[]): TypeVariable[] {
    return variables.map((variable) => this.supply.copy(variable, this.level + 1));
  }

  dictionaries(context: readonly Type[]): Variable[] {
    return context.map((type) => ({ name: this.supply.name("given"), type, span: null }));
  }

  bindLocal(name: Name, type: Type, span: Span | null): Variable {
    this.locals.set(name, { type, reference: build.local(name) });
    return { name, type, span };
  }

  /** What is wanted from now on may assume the context, until the level is left. */
  enter(typeVariables: readonly TypeVariable[], context: readonly Type[], site: Site): Implication {
    const inner = implication(this.level + 1, typeVariables, this.dictionaries(context), site);
    this.#outer.push({ implication: this.current, floor: this.floor });
    this.current = inner;
    if (context.some((type) => this.solver.facts.mayGiveEquality(type))) this.floor = inner.level;
    return inner;
  }

  /** Closes the innermost implication, and leaves it to the caller to pass on what it wants. */
  detach(): Implication {
    const inner = this.current;
    const outer = this.#outer.pop();
    if (!outer) throw new Error("The top level cannot be left.");
    this.current = outer.implication;
    this.floor = outer.floor;
    return inner;
  }

  /** That of a top-level declaration is solved at once, so that little is kept until the end. */
  defer(inner: Implication): void {
    if (this.current === this.top) this.solver.solve(inner);
    if (inner.wanted.length > 0) this.current.wanted.push(inner);
  }

  /** Closes every implication that was opened since the checker was at this level. */
  leave(level: number): void {
    while (this.current.level > level) this.defer(this.detach());
  }

  /** Checks inside a new implication, and abstracts the result over its variables and dictionaries. */
  abstracting(
    typeVariables: readonly TypeVariable[],
    context: readonly Type[],
    site: Site,
    check: (inner: Implication) => Expression,
  ): Expression {
    const { level } = this;
    const inner = this.enter(typeVariables, context, site);
    const body = check(inner);
    this.leave(level);
    return build.abstract(inner, body);
  }

  want(type: Type, origin: Origin): Expression {
    const goal = predicate(type, origin);
    this.current.wanted.push(goal);
    return goal.hole;
  }

  /** Null if the two are now the same type. Otherwise the solver has the rest, and the cast is needed. */
  unify(actual: Type, expected: Type, span: Span): Coercion | null {
    const stuck = this.solver.unifier.unify(actual, expected, this.floor);
    if (!stuck) return null;
    const coercion = build.coercion(actual, expected, "equality");
    const mismatch = { span, actual, expected, origin: null };
    for (const [left, right] of stuck) this.current.wanted.push(equality(left, right, false, coercion.proof, mismatch));
    return coercion;
  }

  /** Gives an expression of one type the other. */
  fit(expression: Expression, actual: Type, expected: Type, span: Span): Expression {
    return build.cast(expression, this.unify(actual, expected, span));
  }

  /** Null if the action failed. Its fault is recorded, and checking can go on with the next declaration. */
  attempt<Result>(span: Span, action: () => Result): Result | null {
    const { level } = this;
    try {
      const result = action();
      if (isAnyTooLarge(this.supply.takeMetas())) fail(span, TOO_LARGE);
      return result;
    } catch (error) {
      if (!(error instanceof CheckError || error instanceof MissingDefinition)) throw error;
      this.errors.push({ span: error instanceof CheckError ? error.span : span, message: error.message });
      while (this.level > level) this.detach();
      this.lazyPatterns = 0;
      this.supply.takeMetas();
      return null;
    }
  }
}
