/** Local names while Core text is read or written. A name in the text may shadow; a name in a term may not. */
import { builtInTypes, isSumName, isTupleName } from "../language/built-in-types.ts";
import { type Name, unqualified } from "../language/names.ts";

/** A map whose later entries can be taken back. */
export class ScopedMap<Value> {
  readonly #entries = new Map<Name, Value>();
  readonly #undo: (readonly [Name, Value | undefined])[] = [];

  get(name: Name): Value | undefined {
    return this.#entries.get(name);
  }

  set(name: Name, value: Value): void {
    this.#undo.push([name, this.#entries.get(name)]);
    this.#entries.set(name, value);
  }

  mark(): number {
    return this.#undo.length;
  }

  release(mark: number): void {
    for (const [name, value] of this.#undo.splice(mark).reverse()) {
      if (value === undefined) this.#entries.delete(name);
      else this.#entries.set(name, value);
    }
  }
}

export function isBuiltInName(name: Name): boolean {
  return builtInTypes.has(name) || isTupleName(name) || isSumName(name);
}

/** In an expression such a name is a constructor, unless `value` stands before it. */
export function looksLikeConstructor(name: Name): boolean {
  return /^[A-Z:([]/.test(unqualified(name));
}
