/** Equality of terms up to the names of bound variables. Spans and pragmas do not count. */
import type { Name } from "../language/names.ts";
import type { Alternative, Argument, Binding, Expression, Literal, Parameter } from "../language/terms.ts";
import type { Type } from "../language/types.ts";
import { equalTypes } from "../typing/compare.ts";
import { substituteType } from "../typing/substitute.ts";

/** `NaN` equals itself, and the two zeros differ. */
export function equalLiterals(left: Literal, right: Literal): boolean {
  return left.sort === right.sort && Object.is(left.value, right.value);
}

export function equalExpressions(left: Expression, right: Expression): boolean {
  return left === right || new Comparison().terms(left, right);
}

function pairwise<Item>(left: readonly Item[], right: readonly Item[], same: (a: Item, b: Item) => boolean): boolean {
  return left.length === right.length && left.every((item, index) => same(item, right[index]));
}

class Comparison {
  readonly #values = new Map<Name, Name>();
  readonly #boundOnRight = new Set<Name>();
  readonly #typeVariables = new Map<Name, Type>();

  #pair(left: Name, right: Name): boolean {
    this.#values.set(left, right);
    this.#boundOnRight.add(right);
    return true;
  }

  #names = (left: Name, right: Name): boolean => {
    const paired = this.#values.get(left);
    return paired === undefined ? left === right && !this.#boundOnRight.has(right) : paired === right;
  };

  #types = (left: Type, right: Type): boolean =>
    equalTypes(this.#typeVariables.size === 0 ? left : substituteType(left, this.#typeVariables), right);

  #bind = (left: Parameter, right: Parameter): boolean => {
    if (left.kind === "binder") {
      return right.kind === "binder" && this.#types(left.type, right.type) && this.#pair(left.name, right.name);
    }
    if (right.kind !== "typeVariable") return false;
    this.#typeVariables.set(left.name, right);
    return true;
  };

  #bindings(left: readonly Binding[], right: readonly Binding[]): boolean {
    return (
      pairwise(left, right, (a, b) => this.#bind(a.binder, b.binder)) &&
      pairwise(left, right, (a, b) => this.terms(a.value, b.value))
    );
  }

  #alternatives = (left: Alternative, right: Alternative): boolean => {
    const samePattern =
      left.kind === "literalAlternative"
        ? right.kind === left.kind && equalLiterals(left.literal, right.literal)
        : right.kind === left.kind &&
          left.name === right.name &&
          pairwise(left.typeVariables, right.typeVariables, this.#bind) &&
          pairwise(left.fields, right.fields, this.#bind);
    return samePattern && this.terms(left.body, right.body);
  };

  terms = (left: Argument, right: Argument): boolean => {
    switch (left.kind) {
      case "type":
        return right.kind === left.kind && this.#types(left.type, right.type);
      case "variable":
        return right.kind === left.kind && this.#names(left.name, right.name);
      case "global":
        return right.kind === left.kind && left.name === right.name;
      case "literal":
        return right.kind === left.kind && equalLiterals(left, right);
      case "lambda":
        if (right.kind !== left.kind) return false;
        return pairwise(left.parameters, right.parameters, this.#bind) && this.terms(left.body, right.body);
      case "apply":
        if (right.kind !== left.kind) return false;
        return this.terms(left.callee, right.callee) && pairwise(left.arguments, right.arguments, this.terms);
      case "construct":
      case "primop":
        return (
          right.kind === left.kind &&
          left.name === right.name &&
          pairwise(left.arguments, right.arguments, this.terms) &&
          pairwise(left.typeArguments, right.typeArguments, this.#types)
        );
      case "let":
        if (right.kind !== left.kind) return false;
        return this.#bindings([left.binding], [right.binding]) && this.terms(left.body, right.body);
      case "letrec":
        if (right.kind !== left.kind) return false;
        return this.#bindings(left.bindings, right.bindings) && this.terms(left.body, right.body);
      case "join":
        return (
          right.kind === left.kind &&
          pairwise(left.points, right.points, (a, b) => this.#pair(a.name, b.name)) &&
          pairwise(left.points, right.points, (a, b) => pairwise(a.parameters, b.parameters, this.#bind)) &&
          pairwise(left.points, right.points, (a, b) => this.terms(a.body, b.body)) &&
          this.terms(left.body, right.body)
        );
      case "jump":
        if (right.kind !== left.kind) return false;
        return this.#names(left.target, right.target) && pairwise(left.arguments, right.arguments, this.terms);
      case "case":
        return (
          right.kind === left.kind &&
          this.terms(left.scrutinee, right.scrutinee) &&
          this.#bind(left.binder, right.binder) &&
          this.#types(left.type, right.type) &&
          pairwise(left.alternatives, right.alternatives, this.#alternatives) &&
          (left.fallback && right.fallback
            ? this.terms(left.fallback, right.fallback)
            : left.fallback === right.fallback)
        );
      case "cast":
        return (
          right.kind === left.kind &&
          this.terms(left.expression, right.expression) &&
          this.#types(left.to, right.to) &&
          pairwise(left.evidence, right.evidence, this.#names)
        );
    }
  };
}
