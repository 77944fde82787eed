/** What the desugarer knows while it works through one module: what each local name stands for, and the types. */
import * as core from "@whittle/core-ir";
import { type Binder, type Binding, type Expression, make, type Name, type Span } from "@whittle/core-ir";
import type { FrontendContext } from "@whittle/driver";
import { createTypeConverter } from "../typecheck/output/core-types.ts";
import type * as Typed from "../typecheck/output/tree.ts";
import type { Type, TypeVariable } from "../typecheck/types/type.ts";

/** A trivial expression, or a function that makes the meaning at each use. */
export type Meaning = Expression | (() => Expression);

export class Scope {
  readonly typed: Typed.TypedModule;
  readonly context: FrontendContext;
  /** Existential variables that several clauses name differently. Set one before any type with it is converted. */
  readonly typeAliases = new Map<TypeVariable, TypeVariable>();
  readonly type: (type: Type) => core.Type = createTypeConverter(this.typeAliases);
  /** For comparing types before their aliases are known. */
  readonly typeAsWritten: (type: Type) => core.Type = createTypeConverter();
  /** Local names are unique in the module, so one table serves all scopes and nothing is ever taken out. */
  readonly locals = new Map<Name, Meaning>();
  /** The top-level bindings that the desugarer made up. */
  readonly hoisted: Binding[] = [];
  /** Those of them that are dictionaries, by their types. */
  readonly sharedDictionaries = new Map<string, Expression>();
  readonly mentionedGlobals = new Set<Name>();
  /** This module's own types, as far as they have been declared. */
  readonly ownTypes = new Map<Name, core.TypeDeclaration>();
  /** Set inside code that the compiler wrote, which gets no warnings. */
  quiet = false;
  /** How many matches have been reported as incomplete. */
  incompleteMatches = 0;
  /** Set where dictionaries must stand in the calls themselves, as in a SPECIALISE pragma. */
  inlinesEvidence = false;
  readonly #topLevelCounts = new Map<string, number>();

  constructor(typed: Typed.TypedModule, context: FrontendContext) {
    this.typed = typed;
    this.context = context;
  }

  get source(): Typed.TypedModule["renamed"]["module"] {
    return this.typed.renamed.module;
  }

  local(name: Name): Expression {
    const meaning = this.locals.get(name);
    if (meaning === undefined) throw new Error(`The desugarer met ${name} outside its scope.`);
    return typeof meaning === "function" ? meaning() : meaning;
  }

  /** The name in Core for a variable of the program. It keeps its own, unless that has been bound before. */
  bindName(key: Name): Name {
    const name = this.locals.has(key) ? this.typed.fresh(stemFor(key)) : key;
    this.locals.set(key, make.variable(name));
    return name;
  }

  bind(variable: Typed.Variable, type: core.Type = this.type(variable.type)): Binder {
    return make.binder(this.bindName(variable.name), type, variable.span);
  }

  /** The same term with new names for all that it binds. */
  copy(value: Expression): Expression {
    return core.substitute(value, {}, this);
  }

  readonly freshName = (stem: string): Name => this.typed.fresh(core.stemOf(stem));

  fresh(stem: string, type: core.Type): Binder {
    return make.binder(this.typed.fresh(stem), type);
  }

  /** Counted by stem, so that an edit elsewhere in the module seldom changes it. */
  freshGlobal(stem: string): Name {
    const count = (this.#topLevelCounts.get(stem) ?? 0) + 1;
    this.#topLevelCounts.set(stem, count);
    return `${this.source.name}.${stem}%${count}`;
  }

  /** Makes a top-level binding of a closed expression. */
  hoist(stem: string, type: core.Type, value: Expression, pragmas: core.Pragmas | null = null): Expression {
    const name = this.freshGlobal(stem);
    this.hoisted.push(make.binding(make.binder(name, type, null, pragmas), value));
    return make.global(name);
  }

  lookupType(name: Name): core.TypeDeclaration | undefined {
    return this.ownTypes.get(name) ?? this.context.environment.lookupType(name);
  }

  report(severity: "error" | "warning", span: Span, message: string): void {
    this.context.report({ severity, file: this.source.file, span, message });
  }
}

export function stemFor(name: Name): string {
  return core.unqualified(core.stemOf(name));
}
