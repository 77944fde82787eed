/** Shows types as a programmer would write them, with the programmer's own names. */
import { ARROW, isSumName, isTupleName, type Name, stemOf, unqualified } from "@whittle/core-ir";
import { boxedTupleSize, knownClasses, knownConstructors, knownTypes } from "../../known-names.ts";
import { PROMOTION_MARK } from "./built-in.ts";
import { follow, forallType, resolve, type Type } from "./type.ts";

const TOP = 0;
const OPERAND = 1;
const ARGUMENT = 2;
/** A type beyond this many parts is cut short: nobody reads it, and it may be exponentially large. */
const MOST_PARTS = 400;

const SPECIAL_NAMES: ReadonlyMap<Name, string> = new Map([
  [knownTypes.List, "[]"],
  [knownConstructors.Nil, "[]"],
  [knownConstructors.Cons, ":"],
  [knownClasses.Equal, "~"],
]);

/** A value, constructor, type or class as it is written where it is defined. */
export function displayName(name: Name): string {
  if (name.startsWith(PROMOTION_MARK)) return `'${displayName(name.slice(1))}`;
  const size = boxedTupleSize(name);
  if (size !== null) return `(${",".repeat(Math.max(0, size - 1))})`;
  return SPECIAL_NAMES.get(name) ?? stemOf(unqualified(name));
}

export function quoteName(name: Name): string {
  return `\`${displayName(name)}\``;
}

const isOperator = (shown: string): boolean => !/^'?[\p{L}_([]/u.test(shown);
const parenthesise = (needed: boolean, text: string): string => (needed ? `(${text})` : text);

/** Serves one message, within which different variables and different types get different names. */
export class TypePrinter {
  readonly #variables = new Map<Type, string>();
  readonly #taken = new Set<string>();
  readonly #constructors = new Map<string, Name>();
  #parts = 0;

  print(type: Type): string {
    this.#parts = 0;
    return this.#type(type, TOP);
  }

  quote(type: Type): string {
    return `\`${this.print(type)}\``;
  }

  #variable(variable: Type & { readonly name: string }): string {
    let shown = this.#variables.get(variable);
    if (shown === undefined) {
      const stem = stemOf(variable.name);
      shown = variable.kind === "meta" ? `${stem}0` : stem;
      for (let suffix = 1; this.#taken.has(shown); suffix++) shown = `${stem}${suffix}`;
      this.#taken.add(shown);
      this.#variables.set(variable, shown);
    }
    return shown;
  }

  #type(given: Type, precedence: number): string {
    if (this.#parts++ > MOST_PARTS) return "…";
    const followed = follow(given);
    const type = followed.kind === "application" ? resolve(followed) : followed;
    switch (type.kind) {
      case "variable":
      case "meta":
        return this.#variable(type);
      case "literal":
        return typeof type.value === "string" ? JSON.stringify(type.value) : String(type.value);
      case "function": {
        const parameter = this.#type(type.parameter, OPERAND);
        return parenthesise(precedence > TOP, `${parameter} -> ${this.#type(type.result, TOP)}`);
      }
      case "application": {
        const head = this.#type(type.head, OPERAND);
        return parenthesise(precedence === ARGUMENT, `${head} ${this.#type(type.argument, ARGUMENT)}`);
      }
      case "forall": {
        // A method's own variables and context follow those of its class.
        const inner = resolve(type.body);
        if (inner.kind === "forall") {
          this.#parts--;
          const merged = forallType(
            [...type.variables, ...inner.variables],
            [...type.context, ...inner.context],
            inner.body,
          );
          return this.#type(merged, precedence);
        }
        const isImplicit = this.#parts === 1 || type.variables.length === 0;
        const names = type.variables.map((variable) => this.#variable(variable));
        const context = type.context.map((part) => this.#type(part, TOP));
        const asked = context.length === 0 ? "" : `${parenthesise(context.length > 1, context.join(", "))} => `;
        const text = `${isImplicit ? "" : `forall ${names.join(" ")}. `}${asked}${this.#type(type.body, TOP)}`;
        return parenthesise(precedence > TOP, text);
      }
      default:
        return this.#call(type.kind === "synonym" ? type.synonym.name : type.name, type.arguments, precedence);
    }
  }

  #call(name: Name, values: readonly Type[], precedence: number): string {
    const joined = (separator: string): string => values.map((part) => this.#type(part, TOP)).join(separator);
    if (name === knownTypes.List && values.length === 1) return `[${joined("")}]`;
    if (boxedTupleSize(name) === values.length) return `(${joined(", ")})`;
    if (isTupleName(name) || isSumName(name)) return `(# ${joined(isSumName(name) ? " | " : ", ")} #)`;
    let shown = name === ARROW ? name : displayName(name);
    if ((this.#constructors.get(shown) ?? name) === name) this.#constructors.set(shown, name);
    else shown = name;
    if (isOperator(shown) && values.length === 2) {
      const [left, right] = values.map((part) => this.#type(part, OPERAND));
      return parenthesise(precedence > TOP, `${left} ${shown} ${right}`);
    }
    const parts = [parenthesise(isOperator(shown), shown), ...values.map((part) => this.#type(part, ARGUMENT))];
    return parenthesise(precedence === ARGUMENT && values.length > 0, parts.join(" "));
  }
}

/** The outermost `forall` is left out, as in a signature. */
export function printType(type: Type): string {
  return new TypePrinter().print(type);
}

export function quoteType(type: Type): string {
  return new TypePrinter().quote(type);
}
