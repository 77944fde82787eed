/** Reads what `entry-writer.ts` wrote. */
import {
  type Activation,
  type Alternative,
  type Argument,
  type Binder,
  type Binding,
  type CastReason,
  type Expression,
  type JoinPoint,
  type Literal,
  make,
  type Name,
  type Parameter,
  type Pragmas,
  type PrimopName,
  type Rule,
  type Type,
  type TypeDeclaration,
  type TypeVariable,
} from "@whittle/core-ir";
import { ByteReader, DamagedInterface } from "./bytes.ts";
import { PragmaBit, TermTag } from "./format.ts";

export interface Pools {
  text(index: number): string;
  /** The string as the constant that the compiler's own code holds, so that comparing it is quick. */
  keyword(index: number): string;
  type(index: number): Type;
}

export interface PragmaSummary {
  readonly plain: Pragmas;
  /** Null if there is no unfolding. */
  readonly unfoldingArity: number | null;
  readonly hasTemplate: boolean;
}

export class EntryReader extends ByteReader {
  readonly #pools: Pools;

  constructor(bytes: Uint8Array, offset: number, pools: Pools) {
    super(bytes, offset);
    this.#pools = pools;
  }

  text(): string {
    return this.#pools.text(this.number());
  }

  #keyword<Keyword extends string>(): Keyword {
    return this.#pools.keyword(this.number()) as Keyword;
  }

  json<Value>(): Value {
    return JSON.parse(this.text());
  }

  type(): Type {
    return this.#pools.type(this.number());
  }

  #list<Item>(read: () => Item): Item[] {
    const items: Item[] = [];
    for (let count = this.number(); count > 0; count--) items.push(read());
    return items;
  }

  #types<Expected extends Type = Type>(): Expected[] {
    const types: Expected[] = [];
    for (let count = this.number(); count > 0; count--) types.push(this.type() as Expected);
    return types;
  }

  pragmaSummary(): PragmaSummary | null {
    const bits = this.number();
    if (bits === 0) return null;
    return {
      plain: bits & PragmaBit.plain ? this.json() : {},
      unfoldingArity: bits & PragmaBit.unfolding ? this.number() : null,
      hasTemplate: (bits & PragmaBit.template) !== 0,
    };
  }

  #pragmas(): Pragmas | null {
    const summary = this.pragmaSummary();
    if (!summary) return null;
    const { plain, unfoldingArity: arity, hasTemplate } = summary;
    const pragmas = arity === null ? plain : { ...plain, unfolding: { value: this.expression(), arity } };
    return hasTemplate ? { ...pragmas, template: this.expression() } : pragmas;
  }

  #binder(): Binder {
    return make.binder(this.text(), this.type(), null, this.#pragmas());
  }

  #binding(): Binding {
    return make.binding(this.#binder(), this.expression());
  }

  #parameters(): Parameter[] {
    const parameters: Parameter[] = [];
    for (let count = this.number(); count > 0; count--) {
      parameters.push(this.number() ? this.#binder() : (this.type() as TypeVariable));
    }
    return parameters;
  }

  arguments<Expected extends Argument = Argument>(): Expected[] {
    const values: Expected[] = [];
    for (let count = this.number(); count > 0; count--) {
      const tag = this.number();
      values.push((tag === TermTag.type ? make.typeArgument(this.type()) : this.#term(tag)) as Expected);
    }
    return values;
  }

  #literal(): Literal {
    const sort = this.#keyword<Literal["sort"]>();
    const text = this.text();
    return make.literal(sort, sort === "string" ? text : sort === "double" || sort === "float" ? +text : BigInt(text));
  }

  expression(): Expression {
    return this.#term(this.number());
  }

  #term(tag: number): Expression {
    switch (tag) {
      case TermTag.variable:
        return make.variable(this.text());
      case TermTag.global:
        return make.global(this.text());
      case TermTag.literal:
        return this.#literal();
      case TermTag.lambda:
        return make.lambda(this.#parameters(), this.expression());
      case TermTag.apply:
        return make.apply(this.expression(), this.arguments());
      case TermTag.construct:
        return make.construct(this.text(), this.#types(), this.arguments<Expression>());
      case TermTag.primop:
        return make.primop(this.#keyword<PrimopName>(), this.#types(), this.arguments<Expression>());
      case TermTag.let:
        return this.#lets();
      case TermTag.letrec:
        return make.letrec(
          this.#list(() => this.#binding()),
          this.expression(),
        );
      case TermTag.join:
        return make.join(
          this.number() === 1,
          this.#list(() => this.#joinPoint()),
          this.expression(),
        );
      case TermTag.jump:
        return make.jump(this.text(), this.arguments(), this.type());
      case TermTag.case:
        return this.#case();
      case TermTag.cast:
        return make.cast(
          this.expression(),
          this.type(),
          this.type(),
          this.#keyword<CastReason>(),
          this.#list(() => this.text()),
        );
      default:
        throw new DamagedInterface("a term has an unknown tag");
    }
  }

  #lets(): Expression {
    const bindings = [this.#binding()];
    let tag = this.number();
    for (; tag === TermTag.let; tag = this.number()) bindings.push(this.#binding());
    let term = this.#term(tag);
    for (let index = bindings.length - 1; index >= 0; index--) term = make.letIn(bindings[index], term);
    return term;
  }

  #joinPoint(): JoinPoint {
    return make.joinPoint(this.text(), this.#parameters(), this.expression(), null, this.#pragmas());
  }

  #case(): Expression {
    const scrutinee = this.expression();
    const binder = this.#binder();
    const type = this.type();
    const alternatives: Alternative[] = [];
    for (let count = this.number(); count > 0; count--) alternatives.push(this.#alternative());
    return make.caseOf(scrutinee, binder, alternatives, this.number() ? this.expression() : null, type);
  }

  #alternative(): Alternative {
    if (this.number() === 0) return make.literalAlternative(this.#literal(), this.expression());
    const name = this.text();
    const typeVariables = this.#types<TypeVariable>();
    const fields: Binder[] = [];
    for (let count = this.number(); count > 0; count--) fields.push(this.#binder());
    return make.constructorAlternative(name, typeVariables, fields, this.expression());
  }

  declaration(name: Name): TypeDeclaration {
    const kind = this.#keyword<TypeDeclaration["kind"]>();
    if (kind === "abstract") return { kind, name };
    const parameters = this.#types<TypeVariable>();
    const isClass = this.number() === 1;
    if (kind === "newtype") return { kind, name, parameters, representation: this.type(), isClass };
    const constructors = this.#list(() => ({
      name: this.text(),
      existentials: this.#types<TypeVariable>(),
      fields: this.#list(() => ({ type: this.type(), strict: this.number() === 1 })),
    }));
    return { kind, name, parameters, constructors, isClass };
  }

  rules(head: Name): Rule[] {
    return this.#list(() => ({
      name: this.text(),
      activation: this.json<Activation>(),
      parameters: this.#parameters(),
      head,
      arguments: this.arguments(),
      result: this.expression(),
    }));
  }
}
