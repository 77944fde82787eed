/** Lint's view of names and types: what is in scope, what has been bound before, and whether a type is well formed. */
import type { DeclarationTable } from "../analysis/declarations.ts";
import { builtInTypes, representationOf } from "../language/built-in-types.ts";
import type { Name } from "../language/names.ts";
import type { Expression, Parameter } from "../language/terms.ts";
import type { Type, TypeVariable } from "../language/types.ts";
import { printType } from "../text/print-type.ts";
import { ScopedMap } from "../text/scope.ts";
import { equalTypes } from "../typing/compare.ts";

export type LintRule =
  | "scope"
  | "shadowing"
  | "type"
  | "representation"
  | "saturation"
  | "join-point"
  | "speculation"
  | "case"
  | "cast"
  | "literal"
  | "duplicate"
  | "shape";

/** Ends the check of one top-level declaration: later faults in it would only follow from this one. */
export class Violation extends Error {
  readonly rule: LintRule;
  term: Expression | null = null;

  constructor(rule: LintRule, message: string) {
    super(message);
    this.rule = rule;
  }
}

export function violate(rule: LintRule, message: string): never {
  throw new Violation(rule, message);
}

export function expectType(actual: Type, expected: Type, what: string): void {
  if (equalTypes(actual, expected)) return;
  violate("type", `${what} has the type ${printType(actual)}, but should have ${printType(expected)}.`);
}

export class LintScope {
  readonly declarations: DeclarationTable;
  readonly values = new ScopedMap<Type>();
  readonly #typeVariables = new ScopedMap<TypeVariable>();
  #bound = new Set<string>();

  constructor(declarations: DeclarationTable) {
    this.declarations = declarations;
  }

  scoped<Result>(check: () => Result): Result {
    const [values, types] = [this.values.mark(), this.#typeVariables.mark()];
    const result = check();
    this.values.release(values);
    this.#typeVariables.release(types);
    return result;
  }

  /** A stable unfolding may use the names of the right-hand side again, as it is copied before any use. */
  apart<Result>(check: () => Result): Result {
    const outer = this.#bound;
    this.#bound = new Set();
    const result = check();
    this.#bound = outer;
    return result;
  }

  claim(name: Name, namespace: "type variable" | "name" = "name"): void {
    const key = namespace === "name" ? name : `@${name}`;
    const inScope = namespace === "name" ? this.values.get(name) : this.#typeVariables.get(name);
    if (inScope || this.#bound.has(key)) {
      violate(
        "shadowing",
        `The ${namespace} ${name} is bound twice in one top-level binding. Use context.clone on a copied term.`,
      );
    }
    this.#bound.add(key);
  }

  bind(parameter: Parameter): void {
    if (parameter.kind === "typeVariable") {
      this.claim(parameter.name, "type variable");
      this.#typeVariables.set(parameter.name, parameter);
      return;
    }
    this.checkType(parameter.type);
    this.claim(parameter.name);
    this.values.set(parameter.name, parameter.type);
  }

  checkTypeArgument(variable: TypeVariable, type: Type): void {
    this.checkType(type);
    if (variable.representation === "any" || representationOf(type) === "lifted") return;
    violate("representation", `The type variable ${variable.name} is lifted, and cannot stand for ${printType(type)}.`);
  }

  checkType(type: Type): void {
    switch (type?.kind) {
      case "typeVariable": {
        const binder = this.#typeVariables.get(type.name);
        if (!binder) violate("scope", `The type variable ${type.name} is not in scope.`);
        if (binder.representation !== type.representation) {
          violate("representation", `The type variable ${type.name} has another representation than its binder.`);
        }
        return;
      }
      case "typeConstructor":
        if (!builtInTypes.has(type.name) && !this.declarations.lookupType(type.name)) {
          violate("scope", `The type ${type.name} is not declared.`);
        }
        for (const argument of type.arguments) this.checkType(argument);
        return;
      case "typeApplication":
        this.checkType(type.head);
        this.checkType(type.argument);
        return;
      case "functionType":
        this.checkType(type.parameter);
        this.checkType(type.result);
        return;
      case "forall": {
        const mark = this.#typeVariables.mark();
        this.#typeVariables.set(type.variable.name, type.variable);
        this.checkType(type.body);
        this.#typeVariables.release(mark);
        return;
      }
      case "typeLiteral":
        return;
      default:
        violate("shape", "Something that is not a type stands where a type should.");
    }
  }
}
