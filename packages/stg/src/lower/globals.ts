/** Says what atom stands for each top-level name, and gathers the module's static closures. */
import type { Binding, Expression, Name, Span } from "@whittle/core-ir";
import { isEvaluated } from "../language/atoms.ts";
import { type ImportedFacts, literalOfFact } from "../language/facts.ts";
import * as make from "../language/make.ts";
import type { Definition, Shape } from "../language/module.ts";
import type { Atom, Closure, Construct, Global } from "../language/terms.ts";
import { arityOf, erase } from "./erase.ts";
import type { ConstructorTable } from "./layout.ts";

/** A top-level closure that something mentions, and that has still to be lowered. */
export interface Pending {
  readonly name: Name;
  /** The Core binding that it is part of. */
  readonly origin: Name;
  readonly value: Expression;
  readonly span: Span | null;
}

const UNKNOWN: Shape = { kind: "unknown" };

export class Globals {
  readonly shapes = new Map<Name, Shape>();
  readonly definitions: Definition[] = [];
  readonly pending: Pending[] = [];
  readonly constructors: ConstructorTable;
  readonly #bindings: ReadonlyMap<Name, Binding>;
  readonly #imported: ImportedFacts;
  readonly #atoms = new Map<Name, Atom>();
  readonly #constants = new Map<string, Global>();
  readonly #labelCounts = new Map<Name, number>();

  constructor(bindings: readonly Binding[], constructors: ConstructorTable, imported: ImportedFacts) {
    this.#bindings = new Map(bindings.map((binding) => [binding.binder.name, binding]));
    this.constructors = constructors;
    this.#imported = imported;
  }

  /** A name for a closure inside a top-level binding. Core's names never have this form. */
  label(origin: Name, stem: string): Name {
    const count = (this.#labelCounts.get(origin) ?? 0) + 1;
    this.#labelCounts.set(origin, count);
    return `${origin}/${stem}.${count}`;
  }

  /** Looks through aliases, literals and nullary constructors. Asking is what makes a binding of this module live. */
  atom(name: Name): Atom {
    const known = this.#atoms.get(name);
    if (known) return known;
    const itself = make.global(name);
    // Set first, so that a cycle of aliases ends in a thunk that needs itself.
    this.#atoms.set(name, itself);
    const binding = this.#bindings.get(name);
    const atom = binding ? this.#ownAtom(binding, itself) : this.#importedAtom(itself);
    this.#atoms.set(name, atom);
    return atom;
  }

  #ownAtom({ binder, value }: Binding, itself: Global): Atom {
    const atom = this.constant(erase(value));
    if (atom && (atom.kind !== "global" || atom.name !== itself.name)) return atom;
    return this.defer({ name: itself.name, origin: itself.name, value, span: binder.span });
  }

  #importedAtom(itself: Global): Atom {
    const fact = this.#imported(itself.name);
    if (fact?.kind === "alias") return this.atom(fact.name);
    if (fact?.kind === "literal") return literalOfFact(fact);
    if (fact?.kind === "nullary") return make.nullary(this.constructors.get(fact.name));
    if (fact?.kind === "function") this.shapes.set(itself.name, { kind: "function", arity: fact.arity });
    else if (fact?.kind !== "construct") this.shapes.set(itself.name, UNKNOWN);
    else this.shapes.set(itself.name, { kind: "construct", constructor: this.constructors.get(fact.name) });
    return itself;
  }

  /** The atom for an erased expression that needs no closure of its own, if it is one. */
  constant(value: Expression): Atom | null {
    if (value.kind === "global") return this.atom(value.name);
    if (value.kind === "literal") return value;
    if (value.kind !== "construct" || value.arguments.length > 0 || value.name === "Tuple#0") return null;
    return make.nullary(this.constructors.get(value.name));
  }

  defer(pending: Pending): Global {
    const value = erase(pending.value);
    this.shapes.set(pending.name, value.kind === "lambda" ? { kind: "function", arity: arityOf(value) } : UNKNOWN);
    this.pending.push(pending);
    return make.global(pending.name);
  }

  /** Makes a function that has no Core known by its name. */
  declareFunction(name: Name, arity: number): void {
    this.#atoms.set(name, make.global(name));
    this.shapes.set(name, { kind: "function", arity });
  }

  define(name: Name, closure: Closure): void {
    this.definitions.push({ name, exported: false, closure });
  }

  /** Turns a constructor whose arguments are all constants into static data. Equal ones are shared. */
  staticData(origin: Name, closure: Construct): Global | null {
    const { constructor: declared, arguments: values } = closure;
    if (values.some((value) => value.kind === "variable") || !this.strictFieldsHold(closure)) return null;
    const key = JSON.stringify([declared.name, values.map(constantKey)]);
    const known = this.#constants.get(key);
    if (known) return known;
    const made = make.global(this.label(origin, "data"));
    this.#constants.set(key, made);
    this.shapes.set(made.name, { kind: "construct", constructor: declared });
    this.define(made.name, closure);
    return made;
  }

  strictFieldsHold({ constructor: declared, arguments: values }: Construct): boolean {
    return values.every((value, index) => !declared.strict[index] || isEvaluated(value, this.shapes));
  }
}

function constantKey(atom: Atom): string {
  if (atom.kind === "literal") return `${atom.sort} ${Object.is(atom.value, -0) ? "-0" : atom.value}`;
  if (atom.kind === "nullary") return `nullary ${atom.constructor.name}`;
  return atom.kind === "absent" ? "absent" : `global ${atom.name}`;
}
