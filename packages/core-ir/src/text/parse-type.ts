/** Reads the types of Core text. */
import { sumType, tupleType } from "../language/built-in-types.ts";
import { type Name, stemOf } from "../language/names.ts";
import type { Type, TypeVariable } from "../language/types.ts";
import * as types from "../language/types.ts";
import { isBuiltInName, ScopedMap } from "./scope.ts";
import { ShortNames } from "./short-names.ts";
import { CoreSyntaxError, spanOf, TokenReader } from "./tokens.ts";

export class TypeParser {
  readonly tokens: TokenReader;
  /** Without a module, a lower-case name that is not bound is a free type variable. */
  shortNames = new ShortNames(null);
  readonly typeScope = new ScopedMap<TypeVariable>();
  readonly #used = new Map<Name, number>();

  constructor(text: string) {
    this.tokens = new TokenReader(text);
  }

  /** Starts a top-level declaration, in which every name is free to be bound once. */
  forgetNames(): void {
    this.#used.clear();
    this.typeScope.release(0);
  }

  /** The name as written, with a suffix if this declaration has bound it already. */
  unique(namespace: "type" | "value", written: Name): Name {
    const key = `${namespace} ${written}`;
    let count = this.#used.get(key);
    if (count === undefined) {
      this.#used.set(key, 0);
      return written;
    }
    let name: Name;
    do name = `${stemOf(written)}%${++count}`;
    while (this.#used.has(`${namespace} ${name}`));
    this.#used.set(key, count).set(`${namespace} ${name}`, 0);
    return name;
  }

  topLevelName(what: string): Name {
    return this.shortNames.resolve(this.tokens.take("name", what).text);
  }

  /** `a`, or `(r :: any)`. Brings it into scope. */
  typeBinder(boundInTerm = true): TypeVariable {
    const annotated = this.tokens.accept("(");
    const { text } = this.tokens.take("name", "a type variable");
    if (annotated) {
      this.tokens.expect("::");
      this.tokens.oneOf(["any"]);
      this.tokens.expect(")");
    }
    const clashes = !boundInTerm && this.#used.has(`type ${text}`);
    const name = boundInTerm || clashes ? this.unique("type", text) : text;
    const variable = types.typeVariable(name, annotated ? "any" : "lifted");
    this.typeScope.set(text, variable);
    return variable;
  }

  typeBinders(boundInTerm = true): TypeVariable[] {
    const variables: TypeVariable[] = [];
    while (this.tokens.peek().kind === "name" || this.tokens.at("(")) variables.push(this.typeBinder(boundInTerm));
    return variables;
  }

  type(): Type {
    if (this.tokens.accept("forall")) {
      const mark = this.typeScope.mark();
      const variables = this.typeBinders(false);
      this.tokens.expect(".");
      const body = this.type();
      this.typeScope.release(mark);
      return types.forallType(variables, body);
    }
    let type = this.atomicType();
    while (this.atType()) type = types.applyType(type, this.atomicType());
    return this.tokens.accept("->") ? types.functionType(type, this.type()) : type;
  }

  atType(): boolean {
    const { kind } = this.tokens.peek();
    return kind === "name" || kind === "number" || kind === "string" || this.tokens.at("(") || this.tokens.at("(#");
  }

  atomicType(): Type {
    const { tokens } = this;
    if (tokens.accept("(#")) return this.#unboxed();
    if (tokens.accept("(")) {
      const type = tokens.accept("->") ? types.typeConstructor(types.ARROW) : this.type();
      tokens.expect(")");
      return type;
    }
    const token = tokens.peek();
    if (token.kind === "string") return types.typeLiteral(tokens.next().text);
    if (token.kind === "number" && /^-?\d+$/.test(token.text)) return types.typeLiteral(BigInt(tokens.next().text));
    const { text } = tokens.take("name", "a type");
    const variable = this.typeScope.get(text);
    if (variable) return variable;
    if (isBuiltInName(text)) return types.typeConstructor(text);
    if (!/^[a-z_]/.test(text)) return types.typeConstructor(this.shortNames.resolve(text));
    if (this.shortNames.module === null) return types.typeVariable(text);
    throw new CoreSyntaxError(`The type variable ${text} is not in scope.`, spanOf(token));
  }

  #unboxed(): Type {
    if (this.tokens.accept("#)")) return tupleType([]);
    const first = this.type();
    if (this.tokens.accept("|")) return sumType([first, ...this.tokens.list("|", "#)", () => this.type())]);
    if (!this.tokens.at("#)")) this.tokens.expect(",");
    return tupleType([first, ...this.tokens.list(",", "#)", () => this.type())]);
  }
}

export function parseOpenType(text: string): Type {
  return new TypeParser(text).type();
}
