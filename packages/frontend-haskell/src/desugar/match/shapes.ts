/**
 * Reduces the patterns of a clause to the few shapes that a decision tree tests. A boxed literal becomes its box
 * around a primitive one, a list its cells, and a newtype a cast.
 *
 * A view or an overloaded literal runs code of the program, which a tree may neither copy nor reorder. From the first
 * of those on, the rest of the clause's patterns are deferred: they are matched in order, like guards.
 */
import * as core from "@whittle/core-ir";
import { type Expression, make, type Name } from "@whittle/core-ir";
import { knownConstructors } from "../../known-names.ts";
import type * as Typed from "../../typecheck/output/tree.ts";
import { isUnlifted, listType } from "../../typecheck/types/built-in.ts";
import type { DataConstructor } from "../../typecheck/types/entities.ts";
import { resolve, type Type } from "../../typecheck/types/type.ts";
import { desugarCast } from "../expressions/casts.ts";
import { type KnownNumber, knownNumber, scalarLiteral } from "../expressions/literals.ts";
import type { Scope } from "../scope.ts";

/** What a test looks for. Heads with different keys never match the same value. */
export type Head = { readonly key: string; readonly partTypes: readonly Type[] } & (
  | { readonly kind: "constructor"; readonly constructor: DataConstructor; readonly types: readonly Type[] }
  | { readonly kind: "unboxed"; readonly siblings: number }
  | { readonly kind: "literal"; readonly literal: core.Literal }
  | { readonly kind: "string"; readonly characters: readonly number[] }
);

export interface TestShape {
  readonly kind: "test";
  readonly head: Head;
  readonly parts: readonly Shape[];
  readonly abstraction: Typed.Abstraction | null;
}

/** The same value at another type. Two conversions with one key give the same result. */
export interface Conversion {
  readonly key: string;
  readonly type: Type;
  apply(value: Expression): Expression;
}

export type Shape =
  | { readonly kind: "any" }
  | { readonly kind: "bind"; readonly variable: Typed.Variable; readonly shape: Shape }
  | { readonly kind: "force"; readonly shape: Shape }
  | { readonly kind: "convert"; readonly conversion: Conversion; readonly shape: Shape }
  | TestShape;

/** A pattern that is matched, after the tree, against a variable that the tree binds. */
export interface Deferred {
  readonly variable: Typed.Variable;
  readonly pattern: Typed.Pattern;
}

const ANY: Shape = { kind: "any" };

const test = (head: Head, parts: readonly Shape[], abstraction: Typed.Abstraction | null = null): Shape => ({
  kind: "test",
  head,
  parts,
  abstraction,
});

/** Reads the patterns of one clause, from left to right. */
export class ShapeReader {
  readonly deferred: Deferred[] = [];
  /** The variables that the shapes bind. */
  readonly variables: Typed.Variable[] = [];
  /** Its tests bind types or evidence, or call a function, so each may stand at only one place in a tree. */
  isPinned = false;
  /** The number of tests. */
  size = 0;
  #defersAll = false;
  readonly #scope: Scope;

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  read(pattern: Typed.Pattern, type: Type): Shape {
    if (pattern.kind === "wildcard") return ANY;
    if (pattern.kind === "variable") return this.#bind(pattern.variable, ANY);
    if (this.#defersAll) return this.#defer(pattern, type);
    this.size++;
    switch (pattern.kind) {
      case "as":
        return this.#bind(pattern.variable, this.read(pattern.pattern, type));
      case "bang":
        return isUnlifted(type)
          ? this.read(pattern.pattern, type)
          : { kind: "force", shape: this.read(pattern.pattern, type) };
      case "lazy":
        return this.#defer(pattern, type);
      case "constructor":
        return this.#constructorShape(pattern, type);
      case "list":
        return this.#list(
          pattern.elements.map((element) => this.read(element, pattern.elementType)),
          pattern.elementType,
        );
      case "unboxedTuple": {
        const head = {
          kind: "unboxed",
          key: core.tupleName(pattern.types.length),
          partTypes: pattern.types,
          siblings: 1,
        } as const;
        return test(
          head,
          pattern.components.map((component, index) => this.read(component, pattern.types[index])),
        );
      }
      case "unboxedSum": {
        const { types, index } = pattern;
        const key = core.sumConstructorName(types.length, index);
        return test({ kind: "unboxed", key, partTypes: [types[index]], siblings: types.length }, [
          this.read(pattern.pattern, types[index]),
        ]);
      }
      case "literal":
        return pattern.literal.sort === "string"
          ? this.#string(pattern.literal.value, type)
          : this.#scalar(scalarLiteral(pattern.literal));
      case "number": {
        const known = knownNumber(this.#scope, pattern.literal);
        return known ? this.#scalar(known) : this.#deferAll(pattern, type);
      }
      case "view":
        return this.#deferAll(pattern, type);
      case "cast":
        return this.#cast(pattern.coercion, this.read(pattern.pattern, pattern.coercion.to));
    }
  }

  #bind(variable: Typed.Variable, shape: Shape): Shape {
    this.variables.push(variable);
    return { kind: "bind", variable, shape };
  }

  #defer(pattern: Typed.Pattern, type: Type): Shape {
    const variable = { name: this.#scope.typed.fresh("x"), type, span: null };
    this.deferred.push({ variable, pattern });
    return this.#bind(variable, ANY);
  }

  #deferAll(pattern: Typed.Pattern, type: Type): Shape {
    this.#defersAll = true;
    return this.#defer(pattern, type);
  }

  #constructorShape(pattern: Typed.ConstructorPattern, type: Type): Shape {
    const { constructor: matched, types, fieldTypes, abstraction } = pattern;
    const parts = pattern.fields.map((field, index) => this.read(field, fieldTypes[index]));
    if (matched.owner.isNewtype) {
      const scope = this.#scope;
      const apply = (value: Expression) => make.cast(value, scope.type(type), scope.type(fieldTypes[0]), "newtype");
      return { kind: "convert", conversion: { key: matched.name, type: fieldTypes[0], apply }, shape: parts[0] };
    }
    this.isPinned ||= abstraction !== null;
    return test(
      { kind: "constructor", key: matched.name, partTypes: fieldTypes, constructor: matched, types },
      parts,
      abstraction,
    );
  }

  #known(name: Name, types: readonly Type[], partTypes: readonly Type[] | null, parts: readonly Shape[]): Shape {
    const known = this.#scope.typed.dataConstructor(name);
    partTypes ??= known.fields.map((field) => field.type);
    return test({ kind: "constructor", key: name, partTypes, constructor: known, types }, parts);
  }

  #list(elements: readonly Shape[], element: Type): Shape {
    this.size += elements.length;
    const cell = (rest: Shape, first: Shape) =>
      this.#known(knownConstructors.Cons, [element], [element, listType(element)], [first, rest]);
    return elements.reduceRight(cell, this.#known(knownConstructors.Nil, [element], [], []));
  }

  #scalar({ box, literal }: KnownNumber): Shape {
    // The key of a negative zero is "0", and the two are equal.
    const shape = test({ kind: "literal", key: String(literal.value), partTypes: [], literal }, []);
    this.size++;
    return box === null ? shape : this.#known(box, [], null, [shape]);
  }

  #string(characters: readonly number[], type: Type): Shape {
    if (characters.length <= 1) {
      const { owner } = this.#scope.typed.dataConstructor(knownConstructors.Char);
      return this.#list(
        characters.map((value) => this.#scalar(scalarLiteral({ sort: "char", value }))),
        owner.head,
      );
    }
    this.isPinned = true;
    // The conversion keeps tests of the whole string apart from tests of its cells.
    const shape = test({ kind: "string", key: characters.join(), partTypes: [], characters }, []);
    return { kind: "convert", conversion: { key: "string", type, apply: (value) => value }, shape };
  }

  #cast(coercion: Typed.Coercion, shape: Shape): Shape {
    const scope = this.#scope;
    if (core.equalTypes(scope.typeAsWritten(coercion.from), scope.typeAsWritten(coercion.to))) return shape;
    const to = resolve(coercion.to);
    const key = to.kind === "constructor" ? to.name : scope.typed.fresh("cast");
    return {
      kind: "convert",
      conversion: { key, type: to, apply: (value) => desugarCast(scope, value, coercion) },
      shape,
    };
  }
}
