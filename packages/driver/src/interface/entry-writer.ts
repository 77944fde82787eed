/** Writes the Core of one entry, and hashes it on the way. `entry-reader.ts` is its mirror. */
import {
  type Argument,
  type Binder,
  type Binding,
  type Case,
  type Expression,
  type Literal,
  type Name,
  type Parameter,
  type Pragmas,
  type Rule,
  stemOf,
  type Type,
  type TypeDeclaration,
} from "@whittle/core-ir";
import type { ByteWriter } from "./bytes.ts";
import { Hasher } from "./fingerprint.ts";
import { Kind, PragmaBit, TermTag, TypeTag } from "./format.ts";
import type { Pooled, StringPool, TypePool } from "./pools.ts";

export interface Destination {
  readonly output: ByteWriter;
  readonly strings: StringPool;
  readonly types: TypePool;
}

export class EntryWriter {
  readonly hash = new Hasher();
  readonly #destination: Destination;
  /** The three bodies of a binding take their suffixes from different residues, so that they never clash. */
  #nextSuffix: number;
  #locals: Map<Name, Pooled> | null = null;
  #types: Map<Type, Pooled> | null = null;

  constructor(destination: Destination, kind: Kind) {
    this.#destination = destination;
    this.#nextSuffix = kind === Kind.unfolding ? 2 : kind === Kind.template ? 3 : 1;
  }

  number(value: number): void {
    this.#destination.output.number(value);
    this.hash.word(value);
  }

  #pooled({ index, hash }: Pooled): void {
    this.#destination.output.number(index);
    this.hash.include(hash);
  }

  text(text: string): void {
    this.#pooled(this.#destination.strings.add(text));
  }

  json(value: unknown): void {
    this.text(JSON.stringify(value));
  }

  #local(name: Name): Pooled {
    this.#locals ??= new Map();
    let pooled = this.#locals.get(name);
    if (!pooled) {
      const stem = stemOf(name);
      const hasSuffix = stem.length < name.length;
      pooled = this.#destination.strings.add(hasSuffix ? `${stem}%${this.#nextSuffix}` : name);
      if (hasSuffix) this.#nextSuffix += 3;
      this.#locals.set(name, pooled);
    }
    return pooled;
  }

  #poolType(type: Type): Pooled {
    this.#types ??= new Map();
    let pooled = this.#types.get(type);
    if (!pooled) {
      pooled = this.#poolNewType(type);
      this.#types.set(type, pooled);
    }
    return pooled;
  }

  #poolNewType(type: Type): Pooled {
    const { types, strings } = this.#destination;
    switch (type.kind) {
      case "typeVariable":
        return types.add(TypeTag[type.representation], [this.#local(type.name)]);
      case "typeConstructor": {
        const parts = [strings.add(type.name)];
        for (const argument of type.arguments) parts.push(this.#poolType(argument));
        return types.add(TypeTag.named, parts);
      }
      case "typeApplication":
        return types.add(TypeTag.application, [this.#poolType(type.head), this.#poolType(type.argument)]);
      case "functionType":
        return types.add(TypeTag.function, [this.#poolType(type.parameter), this.#poolType(type.result)]);
      case "forall":
        return types.add(TypeTag.forall, [this.#poolType(type.variable), this.#poolType(type.body)]);
      case "typeLiteral":
        return types.add(typeof type.value === "bigint" ? TypeTag.number : TypeTag.text, [
          strings.add(`${type.value}`),
        ]);
    }
  }

  type(type: Type): void {
    this.#pooled(this.#poolType(type));
  }

  #typeList(types: readonly Type[]): void {
    this.number(types.length);
    for (const type of types) this.type(type);
  }

  /** All of the pragmas but the expressions in them. */
  pragmaSummary(pragmas: Pragmas | null): void {
    if (!pragmas) {
      this.number(0);
      return;
    }
    const { unfolding, template, ...plain } = pragmas;
    const text = JSON.stringify(plain);
    const bodies = (unfolding ? PragmaBit.unfolding : 0) | (template ? PragmaBit.template : 0);
    this.number(PragmaBit.present | (text === "{}" ? 0 : PragmaBit.plain) | bodies);
    if (text !== "{}") this.text(text);
    if (unfolding) this.number(unfolding.arity);
  }

  #pragmas(pragmas: Pragmas | null): void {
    this.pragmaSummary(pragmas);
    if (pragmas?.unfolding) this.expression(pragmas.unfolding.value);
    if (pragmas?.template) this.expression(pragmas.template);
  }

  #binder(binder: Binder): void {
    this.#pooled(this.#local(binder.name));
    this.type(binder.type);
    this.#pragmas(binder.pragmas);
  }

  #binding({ binder, value }: Binding): void {
    this.#binder(binder);
    this.expression(value);
  }

  #parameters(parameters: readonly Parameter[]): void {
    this.number(parameters.length);
    for (const parameter of parameters) {
      this.number(parameter.kind === "binder" ? 1 : 0);
      if (parameter.kind === "binder") this.#binder(parameter);
      else this.type(parameter);
    }
  }

  arguments(values: readonly Argument[]): void {
    this.number(values.length);
    for (const value of values) this.expression(value);
  }

  #literal({ sort, value }: Literal): void {
    this.text(sort);
    this.text(Object.is(value, -0) ? "-0" : `${value}`);
  }

  expression(term: Argument): void {
    let next: Argument | null = term;
    while (next) next = this.#allButLast(next);
  }

  /** Returns the last part instead of writing it, so that a chain of lets takes no stack. */
  #allButLast(term: Argument): Expression | null {
    this.number(TermTag[term.kind]);
    switch (term.kind) {
      case "variable":
        this.#pooled(this.#local(term.name));
        return null;
      case "global":
        this.text(term.name);
        return null;
      case "literal":
        this.#literal(term);
        return null;
      case "type":
        this.type(term.type);
        return null;
      case "lambda":
        this.#parameters(term.parameters);
        return term.body;
      case "apply":
        this.expression(term.callee);
        this.arguments(term.arguments);
        return null;
      case "construct":
      case "primop":
        this.text(term.name);
        this.#typeList(term.typeArguments);
        this.arguments(term.arguments);
        return null;
      case "let":
        this.#binding(term.binding);
        return term.body;
      case "letrec":
        this.number(term.bindings.length);
        for (const binding of term.bindings) this.#binding(binding);
        return term.body;
      case "join":
        this.number(term.recursive ? 1 : 0);
        this.number(term.points.length);
        for (const point of term.points) {
          this.#pooled(this.#local(point.name));
          this.#parameters(point.parameters);
          this.expression(point.body);
          this.#pragmas(point.pragmas);
        }
        return term.body;
      case "jump":
        this.#pooled(this.#local(term.target));
        this.arguments(term.arguments);
        this.type(term.type);
        return null;
      case "case":
        this.#case(term);
        return term.fallback;
      case "cast":
        this.expression(term.expression);
        this.type(term.from);
        this.type(term.to);
        this.text(term.reason);
        this.number(term.evidence.length);
        for (const name of term.evidence) this.#pooled(this.#local(name));
        return null;
    }
  }

  #case(term: Case): void {
    this.expression(term.scrutinee);
    this.#binder(term.binder);
    this.type(term.type);
    this.number(term.alternatives.length);
    for (const alternative of term.alternatives) {
      if (alternative.kind === "literalAlternative") {
        this.number(0);
        this.#literal(alternative.literal);
      } else {
        this.number(1);
        this.text(alternative.name);
        this.#typeList(alternative.typeVariables);
        this.number(alternative.fields.length);
        for (const field of alternative.fields) this.#binder(field);
      }
      this.expression(alternative.body);
    }
    this.number(term.fallback ? 1 : 0);
  }

  declaration(declaration: TypeDeclaration): void {
    this.text(declaration.kind);
    if (declaration.kind === "abstract") return;
    this.#typeList(declaration.parameters);
    this.number(declaration.isClass ? 1 : 0);
    if (declaration.kind === "newtype") {
      this.type(declaration.representation);
      return;
    }
    this.number(declaration.constructors.length);
    for (const { name, existentials, fields } of declaration.constructors) {
      this.text(name);
      this.#typeList(existentials);
      this.number(fields.length);
      for (const field of fields) {
        this.type(field.type);
        this.number(field.strict ? 1 : 0);
      }
    }
  }

  rules(rules: readonly Rule[]): void {
    this.number(rules.length);
    for (const rule of rules) {
      this.text(rule.name);
      this.json(rule.activation);
      this.#parameters(rule.parameters);
      this.arguments(rule.arguments);
      this.expression(rule.result);
    }
  }
}
