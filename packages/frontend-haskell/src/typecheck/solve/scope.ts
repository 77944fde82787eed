/** What may be assumed inside an implication: its givens and those around it, with all their superclasses. */
import type { Name } from "@whittle/core-ir";
import { boxedTupleSize, knownClasses } from "../../known-names.ts";
import type { Globals } from "../environment/globals.ts";
import { obtain } from "../environment/instance-index.ts";
import * as build from "../output/build.ts";
import type { Assumption, Expression, Pattern, Proof } from "../output/tree.ts";
import { PRIMITIVE_EQUALITY } from "../types/built-in.ts";
import { contains, equalTypes, hasFamily, mentions, sameShape, sizeOf } from "../types/inspect.ts";
import { type ConstructorType, NONE, pairUp, resolve, substitute, type Type } from "../types/type.ts";
import type { Implication } from "./constraints.ts";
import { assume, normalise, type Rewrite } from "./rewrite.ts";

export interface Given {
  readonly type: Type;
  readonly evidence: Expression;
}

/** What a given that is not a class's application is filed under. */
export const IRREDUCIBLE = "";

/** Superclasses that go on for ever, through a family, are followed this far. */
const DEEPEST_SUPERCLASS = 40;

export class Scope {
  readonly parent: Scope | null;
  readonly implication: Implication;
  readonly #globals: Globals;
  readonly #limit: number;
  /** Meta variables below this level are untouchable. */
  floor: number;
  rewrites: readonly Rewrite[];
  /** The pairs of types that are given as `Coercible`. */
  coercibles: readonly Rewrite[];
  /** By class, in normal form. It is the parent's own map until something is added. */
  #dictionaries: Map<Name, readonly Given[]>;

  constructor(parent: Scope | null, implication: Implication, globals: Globals, limit: number, floor = 0) {
    this.parent = parent;
    this.implication = implication;
    this.#globals = globals;
    this.#limit = limit;
    this.floor = parent?.floor ?? floor;
    this.rewrites = parent?.rewrites ?? NONE;
    this.coercibles = parent?.coercibles ?? NONE;
    this.#dictionaries = parent ? parent.#dictionaries : new Map();
    if (implication.givens.length === 0) return;
    this.#dictionaries = new Map(this.#dictionaries);
    const before = this.rewrites;
    for (const { name, type } of implication.givens) {
      const expands =
        implication.superclassLimit === Number.POSITIVE_INFINITY || sizeOf([type]) < implication.superclassLimit;
      this.#add(type, build.local(name), expands ? 0 : DEEPEST_SUPERCLASS);
    }
    if (this.rewrites !== before) this.#renormalise();
  }

  normalise(type: Type, proof: Proof): Type {
    return normalise(type, this.rewrites, proof, this.#globals, this.#limit);
  }

  /** The innermost first. */
  givens(className: Name): readonly Given[] {
    return this.#dictionaries.get(className) ?? NONE;
  }

  /** A dictionary that was built here or further out. */
  findSolved(key: string): Expression | undefined {
    for (let scope: Scope | null = this; scope; scope = scope.parent) {
      const found = scope.implication.solved?.get(key);
      if (found) return found;
    }
    return undefined;
  }

  #normaliseGiven({ type, evidence }: Given): Given {
    const proof: Proof = { assumptions: [] };
    const normal = this.normalise(type, proof);
    return {
      type: normal,
      evidence: build.cast(evidence, normal === type ? null : build.coercion(type, normal, "equality", proof)),
    };
  }

  #renormalise(): void {
    const irreducible = this.givens(IRREDUCIBLE);
    this.#dictionaries.delete(IRREDUCIBLE);
    for (const [name, givens] of this.#dictionaries) {
      this.#dictionaries.set(
        name,
        givens.map((given) => this.#normaliseGiven(given)),
      );
    }
    for (const { type, evidence } of irreducible) this.#add(type, evidence, 0);
  }

  #add(type: Type, evidence: Expression, depth: number): void {
    const written = resolve(type);
    if (written.kind === "constructor" && this.#addRelation(written, evidence)) return;
    const given = this.#normaliseGiven({ type, evidence });
    const head = resolve(given.type);
    if (head.kind === "constructor" && this.#addRelation(head, given.evidence)) return;
    if (head.kind === "constructor" && boxedTupleSize(head.name) !== null) {
      for (const [index, part] of head.arguments.entries())
        this.#add(part, this.#component(head, index, given.evidence), depth);
      return;
    }
    const name = head.kind === "constructor" ? head.name : IRREDUCIBLE;
    const known = this.givens(name);
    if (depth > 0 && known.some((other) => equalTypes(other.type, given.type))) return;
    this.#dictionaries.set(name, [given, ...known]);
    if (head.kind !== "constructor" || depth >= DEEPEST_SUPERCLASS) return;
    const owner = this.#globals.class(name);
    const substitution = pairUp(owner.parameters, head.arguments);
    for (const [index, superclass] of owner.superclasses.entries()) {
      const selected: Expression = {
        kind: "superclass",
        owner,
        index,
        types: head.arguments,
        dictionary: given.evidence,
      };
      this.#add(substitute(superclass, substitution), selected, depth + 1);
    }
  }

  /** Binds the component among the evidence, so that its pattern variable is bound once however often it is used. */
  #component(tuple: ConstructorType, index: number, scrutinee: Expression): Expression {
    const { span } = this.implication.site;
    const types = tuple.arguments;
    const [inner, outer] = [0, 1].map(() => ({
      name: this.#globals.supply.name("part"),
      type: types[index],
      span: null,
    }));
    const fields = types.map(
      (_, at): Pattern => (at === index ? { kind: "variable", variable: inner } : build.WILDCARD),
    );
    const member = this.#globals.dataConstructor(tuple.name);
    const pattern: Pattern = {
      kind: "constructor",
      constructor: member,
      types,
      abstraction: null,
      fields,
      fieldTypes: types,
    };
    const matches = build.generatedMatches(
      [tuple],
      inner.type,
      [build.plainClause([pattern], build.local(inner.name), span)],
      span,
    );
    this.implication.evidence.push({ variable: outer, value: { kind: "case", scrutinee, matches } });
    return build.local(outer.name);
  }

  #addRelation(type: ConstructorType, evidence: Expression): boolean {
    const isCoercible = type.name === knownClasses.Coercible;
    if (!isCoercible && !isEqualityName(type.name)) return false;
    const assumptions = [{ boxed: type.name !== PRIMITIVE_EQUALITY, evidence, type }];
    const [left, right] = type.arguments;
    if (isCoercible) this.coercibles = [...this.coercibles, { left, right, assumptions }];
    else this.#addEquality(left, right, assumptions);
    return true;
  }

  #addEquality(first: Type, second: Type, reasons: readonly Assumption[]): void {
    const proof: Proof = { assumptions: [] };
    assume(proof, reasons);
    let [left, right] = [first, second].map((type) => resolve(this.normalise(type, proof)));
    if (equalTypes(left, right)) return;
    if (rank(right) > rank(left) || (right.kind === "family" && mentions(right, left))) [left, right] = [right, left];
    if (rank(left) < 0) {
      // If the two are plainly different the code cannot be reached, and nothing is learnt.
      sameShape(left, right, (inner, other) => {
        this.#addEquality(inner, other, proof.assumptions);
        return true;
      });
      return;
    }
    // An equation for one of the implication's own variables says nothing about the types outside.
    const { level } = this.implication;
    if (left.kind !== "variable" || left.level < level) this.floor = level;
    if (containsType(right, left)) return;
    const stale = this.rewrites.filter((rule) => rule.left.kind === "family" && containsType(rule.left, left));
    this.rewrites = [
      ...this.rewrites.filter((rule) => !stale.includes(rule)),
      { left, right, assumptions: proof.assumptions },
    ];
    for (const rule of stale) this.#addEquality(rule.left, rule.right, rule.assumptions);
  }
}

function containsType(type: Type, part: Type): boolean {
  return contains(type, (inner) => (part.kind === "family" ? equalTypes(inner, part) : inner === part));
}

/** Of two equal types, that of the higher rank is rewritten to the other. A negative rank cannot be. */
function rank(type: Type): number {
  if (type.kind === "family") return Number.MAX_SAFE_INTEGER / 2 + sizeOf([type]);
  return type.kind === "variable" ? 1 + type.level : type.kind === "meta" ? 0 : -1;
}

export function isEqualityName(name: Name): boolean {
  return name === knownClasses.Equal || name === PRIMITIVE_EQUALITY;
}

/** Which classes can tell something about types, by an equality or a dependency of theirs or of a superclass. */
export class ClassFacts {
  readonly #globals: Globals;
  readonly #equalities = new Map<Name, boolean>();
  readonly #improving = new Map<Name, boolean>();

  constructor(globals: Globals) {
    this.#globals = globals;
  }

  #holds(type: Type, known: Map<Name, boolean>, withDependencies: boolean): boolean {
    const head = resolve(type);
    if (head.kind !== "constructor") return hasFamily(head);
    if (isEqualityName(head.name)) return true;
    const holds = (part: Type): boolean => this.#holds(part, known, withDependencies);
    if (boxedTupleSize(head.name) !== null) return head.arguments.some(holds);
    return obtain(known, head.name, () => {
      known.set(head.name, false);
      const owner = this.#globals.class(head.name);
      return (withDependencies && owner.dependencies.length > 0) || owner.superclasses.some(holds);
    });
  }

  mayGiveEquality(type: Type): boolean {
    return this.#holds(type, this.#equalities, false);
  }

  mayImprove(type: Type): boolean {
    return this.#holds(type, this.#improving, true);
  }
}
