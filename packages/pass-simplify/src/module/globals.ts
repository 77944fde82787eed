/** What is known of each top-level name during one run of the pass, of this module and of others. */
import {
  type Binding,
  type ConstructorInfo,
  type Declarations,
  type Module,
  make,
  manifestArity,
  type Name,
  type PassContext,
  type Rule,
  type Type,
  type TypeDeclaration,
} from "@whittle/core-ir";
import { Known } from "../engine/known.ts";
import type { SimplifyOptions } from "../options.ts";
import { mostSpecificFirst } from "../rules/fire.ts";

export class GlobalTable implements Declarations {
  /** This module's bindings as they are now, in the order in which they came. */
  readonly bindings = new Map<Name, Binding>();
  readonly run = Symbol("one run of the pass");
  /** The binding that is being simplified. */
  current: Known | null = null;
  readonly #context: PassContext<SimplifyOptions>;
  readonly #known = new Map<Name, Known>();
  readonly #rules = new Map<Name, Rule[]>();

  constructor(module: Module, context: PassContext<SimplifyOptions>) {
    this.#context = context;
    for (const binding of module.bindings) this.bindings.set(binding.binder.name, binding);
    for (const rule of module.rules) {
      const others = this.#rules.get(rule.head);
      if (others) others.push(rule);
      else this.#rules.set(rule.head, [rule]);
    }
  }

  /** This module's rules for a name. */
  ownRules(name: Name): readonly Rule[] | undefined {
    return this.#rules.get(name);
  }

  known(name: Name): Known {
    let known = this.#known.get(name);
    if (!known) {
      const binding = this.bindings.get(name);
      known = binding ? ownGlobal(binding) : this.#importedGlobal(name);
      const imported = binding ? [] : this.#context.importedRules(name);
      const own = this.#rules.get(name);
      if (own || imported.length > 0) known.rules = mostSpecificFirst(own ? [...own, ...imported] : imported);
      this.#known.set(name, known);
    }
    return known;
  }

  #importedGlobal(name: Name): Known {
    const imported = this.#context.lookup(name);
    if (!imported) throw new Error(`${name} is neither defined nor imported.`);
    const known = new Known(make.global(name), imported.binder);
    const { facts } = imported;
    known.imported = imported;
    if (facts) {
      known.arity = facts.arity;
      known.evaluated = facts.evaluated;
      known.loopBreaker = facts.loopBreaker;
      known.signature = facts.signature;
      known.diverges = !!facts.signature?.diverges && facts.signature.arguments.length <= facts.arity;
    }
    return known;
  }

  lookupType(name: Name): TypeDeclaration | undefined {
    return this.#context.lookupType(name);
  }

  lookupConstructor(name: Name): ConstructorInfo {
    return this.#context.lookupConstructor(name);
  }

  globalType(name: Name): Type {
    return this.known(name).binder.type;
  }
}

/** Its definition is filled in once it is simplified, except where selecting a method needs it from the start. */
function ownGlobal({ binder, value }: Binding): Known {
  const known = new Known(make.global(binder.name), binder);
  const role = binder.pragmas?.role;
  known.arity = manifestArity(value);
  known.evaluated = known.arity > 0;
  if (role === "dictionary" || role === "method") known.definition = value;
  return known;
}
