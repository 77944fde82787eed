/** Writes the types and names of Core text. A bound name gets a suffix only if its stem is already in scope. */
import { isSumName, isTupleName } from "../language/built-in-types.ts";
import type { Module } from "../language/module.ts";
import { moduleOf, type Name, stemOf, unqualified } from "../language/names.ts";
import { ARROW, type Type, type TypeConstructor, type TypeVariable } from "../language/types.ts";
import { isBuiltInName, ScopedMap } from "./scope.ts";
import { ShortNames } from "./short-names.ts";
import { quote, writeName } from "./tokens.ts";

/** The text that stands for each name in scope. */
export class Spellings {
  readonly #spellings = new ScopedMap<string>();
  readonly #uses = new ScopedMap<number>();

  /** Marks a text as meaning something else. */
  reserve(text: string): void {
    if (this.#uses.get(text) === undefined) this.#uses.set(text, 1);
  }

  bind(name: Name, stem = stemOf(name)): string {
    const uses = this.#uses.get(stem) ?? 0;
    const text = uses === 0 ? stem : `${stem}%${uses}`;
    this.#uses.set(stem, uses + 1);
    this.#spellings.set(name, text);
    return writeName(text);
  }

  has(text: string): boolean {
    return this.#uses.get(text) !== undefined;
  }

  of(name: Name): string {
    return writeName(this.#spellings.get(name) ?? name);
  }

  scoped<Result>(write: () => Result): Result {
    const [spellings, uses] = [this.#spellings.mark(), this.#uses.mark()];
    const result = write();
    this.#spellings.release(spellings);
    this.#uses.release(uses);
    return result;
  }
}

/** How tightly the place of a type binds: anywhere, left of an arrow, or as an argument. */
type Place = "top" | "parameter" | "atom";

const bracket = (needed: boolean, text: string): string => (needed ? `(${text})` : text);

export class TypePrinter {
  readonly typeNames = new Spellings();
  readonly #shortNames: ShortNames;

  constructor(shortNames: ShortNames) {
    this.#shortNames = shortNames;
  }

  /** A name loses its qualifier, unless that would make it mean something else. */
  topLevel(name: Name, clashes: (short: string) => boolean = isBuiltInName): string {
    const short = unqualified(name);
    if (this.#shortNames.resolve(short) !== name) return writeName(name);
    return writeName(clashes(short) || moduleOf(short) !== "" || stemOf(short) !== short ? name : short);
  }

  typeName(name: Name): string {
    if (name === ARROW) return "(->)";
    return this.topLevel(name, (short) => isBuiltInName(short) || /^[a-z_]/.test(short) || this.typeNames.has(short));
  }

  typeBinder(variable: TypeVariable): string {
    if (isBuiltInName(stemOf(variable.name))) this.typeNames.reserve(stemOf(variable.name));
    const name = this.typeNames.bind(variable.name);
    return variable.representation === "any" ? `(${name} :: any)` : name;
  }

  type(type: Type, place: Place = "top"): string {
    switch (type.kind) {
      case "typeVariable":
        return this.typeNames.of(type.name);
      case "typeConstructor":
        return this.#constructed(type, place);
      case "typeApplication":
        return bracket(place === "atom", `${this.type(type.head, "parameter")} ${this.type(type.argument, "atom")}`);
      case "functionType":
        return bracket(place !== "top", `${this.type(type.parameter, "parameter")} -> ${this.type(type.result)}`);
      case "forall":
        return this.typeNames.scoped(() => {
          const variables: string[] = [];
          let body: Type = type;
          for (; body.kind === "forall"; body = body.body) variables.push(this.typeBinder(body.variable));
          return bracket(place !== "top", `forall ${variables.join(" ")}. ${this.type(body)}`);
        });
      case "typeLiteral":
        return typeof type.value === "string" ? quote(type.value, '"') : String(type.value);
    }
  }

  #constructed({ name, arguments: parts }: TypeConstructor, place: Place): string {
    const saturated = name.endsWith(`#${parts.length}`);
    if (saturated && (isTupleName(name) || (isSumName(name) && parts.length > 1))) {
      const inside = parts.map((part) => this.type(part)).join(isTupleName(name) ? ", " : " | ");
      return parts.length === 0 ? "(# #)" : `(# ${inside} #)`;
    }
    const words = [this.typeName(name), ...parts.map((part) => this.type(part, "atom"))];
    return bracket(place === "atom" && parts.length > 0, words.join(" "));
  }
}

/** Names of `module` are written without their qualifier, and so are its imports if it is given whole. */
export function printType(type: Type, module: Module | string | null = null): string {
  return new TypePrinter(new ShortNames(module)).type(type);
}
