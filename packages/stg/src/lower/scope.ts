/** What the local names of Core stand for, at the point that lowering has reached. */
import { type Binder, type Name, representationOf, stemOf, type Type } from "@whittle/core-ir";
import type { Ids } from "../language/make.ts";
import { isIntegerType } from "../language/primops.ts";
import type { Atom, Variable } from "../language/terms.ts";
import { componentsOf, layoutOf } from "./layout.ts";

export class Scope {
  readonly ids: Ids;
  /** The numbers of the join points. */
  readonly labels = new Map<Name, number>();
  /** The arities of the variables that are bound to functions. */
  readonly arities = new Map<Variable, number>();
  /** Core binds a name once in a top-level binding, so nothing is ever taken out. */
  readonly #values = new Map<Name, { readonly type: Type; readonly atoms: readonly Atom[] }>();
  readonly #evaluatedAs = new Map<Variable, Variable>();
  readonly #evaluations: Variable[] = [];

  constructor(ids: Ids) {
    this.ids = ids;
  }

  set({ name, type }: Binder, atoms: readonly Atom[]): void {
    this.#values.set(name, { type, atoms });
  }

  #find(name: Name) {
    const found = this.#values.get(name);
    if (!found) throw new Error(`The variable ${name} is not in scope.`);
    return found;
  }

  typeOf(name: Name): Type {
    return this.#find(name).type;
  }

  /** A variable that has been evaluated gives way to its value, which is tagged and lets the thunk die. */
  get(name: Name): readonly Atom[] {
    return this.#find(name).atoms.map((atom) => this.current(atom));
  }

  current(atom: Atom): Atom {
    return atom.kind === "variable" && !atom.evaluated ? (this.#evaluatedAs.get(atom) ?? atom) : atom;
  }

  /** New variables for a value of this type, which may be a thunk. */
  variables(name: Name, type: Type): Variable[] {
    return layoutOf(type).map((holds) => this.ids.variable(stemOf(name), holds));
  }

  declare(binder: Binder): Variable[] {
    const variables = this.variables(binder.name, binder.type);
    this.set(binder, variables);
    return variables;
  }

  /** New variables for what an expression of this type gives. */
  results(name: Name, type: Type): Variable[] {
    if (representationOf(type) !== "lifted") return this.variables(name, type);
    return [this.ids.variable(stemOf(name), "lifted", true)];
  }

  /** As `results`, but an `Integer` inside a tuple is evaluated too. */
  primopResults(name: Name, type: Type): Variable[] {
    if (representationOf(type) !== "tuple") return this.results(name, type);
    return componentsOf(type).flatMap((part) =>
      isIntegerType(part) ? this.results(name, part) : this.variables(name, part),
    );
  }

  noteEvaluation(thunk: Variable, value: Variable): void {
    this.#evaluatedAs.set(thunk, value);
    this.#evaluations.push(thunk);
  }

  /** A branch or closure takes a mark as it starts, and forgets back to it as it ends. */
  mark(): number {
    return this.#evaluations.length;
  }

  forget(mark: number): void {
    while (this.#evaluations.length > mark) this.#evaluatedAs.delete(this.#evaluations.pop() as Variable);
  }
}
