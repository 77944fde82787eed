/** Finds top-level definitions, of this module or another, and applies them to arguments without a redex. */
import {
  type Argument,
  type Binder,
  type Binding,
  type Expression,
  isDictionaryType,
  type Module,
  make,
  manifestArity,
  type Name,
  substitute,
  type Type,
} from "@whittle/core-ir";
import type { Context } from "./options.ts";

/** The rules that this pass makes start with this. They do not hold a function back as other rules do. */
export const RULE_PREFIX = "SPECIALISE ";

export class Definitions {
  readonly #context: Context;
  readonly #own = new Map<Name, Binding>();
  readonly #ruleHeads: ReadonlySet<Name>;

  constructor(module: Module, context: Context) {
    this.#context = context;
    for (const binding of module.bindings) this.add(binding);
    this.#ruleHeads = new Set(module.rules.filter(({ name }) => !name.startsWith(RULE_PREFIX)).map(({ head }) => head));
  }

  add(binding: Binding): void {
    this.#own.set(binding.binder.name, binding);
  }

  isOwn(name: Name): boolean {
    return this.#own.has(name);
  }

  binder(name: Name): Binder | undefined {
    return (this.#own.get(name) ?? this.#context.lookup(name))?.binder;
  }

  value(name: Name): Expression | null {
    return (this.#own.get(name) ?? this.#context.lookup(name))?.value ?? null;
  }

  arity(name: Name): number {
    const own = this.#own.get(name);
    return own ? manifestArity(own.value) : (this.#context.lookup(name)?.facts?.arity ?? 0);
  }

  /** A copy would hide its calls from rules, or from inlining in the phase that the programmer chose. */
  mustWait({ name, pragmas }: Binder): boolean {
    if (this.#context.options.afterRules) return false;
    const inline = pragmas?.inline;
    if (inline?.mode === "inline" || (inline?.mode === "noinline" && inline.activation.kind !== "never")) return true;
    return (
      this.#ruleHeads.has(name) || this.#context.importedRules(name).some((rule) => !rule.name.startsWith(RULE_PREFIX))
    );
  }
}

export function isOverloaded(type: Type, context: Context): boolean {
  for (let rest = type; ; ) {
    if (rest.kind === "forall") rest = rest.body;
    else if (rest.kind !== "functionType") return false;
    else if (isDictionaryType(rest.parameter, context)) return true;
    else rest = rest.result;
  }
}

/** A copy of the value with the arguments in place of its leading parameters. They must be free to repeat. */
export function instantiate(value: Expression, given: readonly Argument[], context: Context): Expression {
  const [values, types] = [new Map<Name, Expression>(), new Map<Name, Type>()];
  let body = value;
  let used = 0;
  while (body.kind === "lambda" && used < given.length) {
    const taken = body.parameters.slice(0, given.length - used);
    for (const { name } of taken) {
      const argument = given[used++];
      if (argument.kind === "type") types.set(name, argument.type);
      else values.set(name, argument);
    }
    body = make.lambda(body.parameters.slice(taken.length), body.body);
  }
  return make.apply(substitute(body, { values, types }, context), given.slice(used));
}
