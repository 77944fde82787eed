/**
 * The substitution under which an input term is simplified.
 *
 * No name is bound twice in a term, and no part of a term is simplified twice under one scope. So a scope is one table
 * that only grows, and is never copied: each inlining makes a new one. A name that it lacks is a name of the output.
 */
import {
  type Binding,
  type CastReason,
  type Expression,
  type JoinPoint,
  type Name,
  type Span,
  substituteType,
  type Type,
} from "@whittle/core-ir";
import { type Component, type Occurrence, type Occurrences, UNKNOWN_OCCURRENCE } from "../occurrence/occurrence.ts";
import type { Known, Label } from "./known.ts";

/** A cast without its expression, in output types. */
export interface Coercion {
  readonly from: Type;
  readonly to: Type;
  readonly reason: CastReason;
  readonly evidence: readonly Name[];
}

/** A term on its way to where it is used: an argument, or the right-hand side of a binding that is inlined. */
export interface Operand {
  readonly kind: "operand";
  readonly expression: Expression;
  /** Null if the expression is simplified already. */
  readonly scope: Scope | null;
  readonly cast: Coercion | null;
  /** It goes to several places, so each gets new names. */
  readonly shared: boolean;
}

/** A join point with one jump, to be simplified there. */
export interface MovedJoin {
  readonly kind: "movedJoin";
  readonly point: JoinPoint;
  /** The type of its body, if it was a function. */
  readonly type: Type | null;
}

/** Recursive functions with one call from outside, to be bound as join points there. */
export interface MovedLoop {
  readonly kind: "movedLoop";
  readonly component: Component<Binding>;
}

export type Meaning = Known | Operand | Label | MovedJoin | MovedLoop;

/** The inlinings inside which a term stands, innermost first. */
export interface Inlining {
  readonly name: Name;
  readonly depth: number;
  readonly outer: Inlining | null;
}

export function operand(expression: Expression, scope: Scope | null, cast: Coercion | null = null): Operand {
  return { kind: "operand", expression, scope, cast, shared: false };
}

export function sharedOperand(expression: Expression): Operand {
  return { kind: "operand", expression, scope: null, cast: null, shared: true };
}

export class Scope {
  readonly occurrences: Occurrences;
  /** The term is a copy, so its binders get new names. */
  readonly renames: boolean;
  readonly inlining: Inlining | null;
  /** For code of another module: the place of the call, which stands for all of its spans. Otherwise undefined. */
  readonly site: Span | null | undefined;
  #values: Map<Name, Meaning> | null = null;
  #types: Map<Name, Type> | null = null;

  constructor(occurrences: Occurrences, renames: boolean, inlining: Inlining | null, site?: Span | null) {
    this.occurrences = occurrences;
    this.renames = renames;
    this.inlining = inlining;
    this.site = site;
  }

  meaning(name: Name): Meaning | undefined {
    return this.#values?.get(name);
  }

  define(name: Name, meaning: Meaning): void {
    this.#values ??= new Map();
    this.#values.set(name, meaning);
  }

  defineType(name: Name, type: Type): void {
    this.#types ??= new Map();
    this.#types.set(name, type);
  }

  type(type: Type): Type {
    return this.#types ? substituteType(type, this.#types) : type;
  }

  types(types: readonly Type[]): readonly Type[] {
    return this.#types && types.length > 0 ? types.map((type) => this.type(type)) : types;
  }

  occurrence(name: Name): Readonly<Occurrence> {
    return this.occurrences.get(name) ?? UNKNOWN_OCCURRENCE;
  }

  isDead(name: Name): boolean {
    return this.occurrences.get(name)?.count === 0;
  }

  span(span: Span | null): Span | null {
    return this.site === undefined ? span : this.site;
  }
}

/** Follows a variable that stands for another operand. */
export function resolve(start: Operand): Operand {
  let current = start;
  while (current.scope && !current.cast && current.expression.kind === "variable") {
    const meaning = current.scope.meaning(current.expression.name);
    if (meaning?.kind !== "operand") break;
    current = meaning;
  }
  return current;
}
