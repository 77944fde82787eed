/**
 * The meaning of Core, written down as plainly as it can be run. It shares no code with `stg` or a back end, so it
 * can judge them. It is slow, it recurses, and it knows only some primops: run real programs as bytecode.
 */
import type * as Core from "@whittle/core-ir";
import { DeclarationTable, equalLiterals, isLifted, localTypes, typeOf, walk } from "@whittle/core-ir";
import { perform } from "./primops.ts";
import { delay, Endless, type Label, type Lazy, NOTHING, Raised, ready, type Scope, type Value } from "./values.ts";

export interface Evaluation {
  readonly ending: "exit" | "exception" | "stepLimit";
  readonly stdout: string;
}

/** Runs a module's entry. A step is the visit of one term. */
export function evaluateProgram(module: Core.Module, { maxSteps = 200_000 } = {}): Evaluation {
  if (module.entry === null) throw new Error(`The module ${module.name} has no entry, so it cannot be run.`);
  const evaluator = new Evaluator(module, maxSteps);
  let ending: Evaluation["ending"] = "exit";
  try {
    evaluator.apply(evaluator.global(module.entry), [ready(NOTHING)]);
  } catch (thrown) {
    if (thrown instanceof Raised) ending = "exception";
    else if (thrown instanceof Endless || thrown instanceof RangeError) ending = "stepLimit";
    else throw thrown;
  }
  return { ending, stdout: Buffer.from(evaluator.output).toString() };
}

const isBinder = (parameter: Core.Parameter): parameter is Core.Binder => parameter.kind === "binder";

function bind(scope: Scope, binders: readonly { name: Core.Name }[], meanings: readonly (Lazy | Label)[]): Scope {
  return binders.reduce<Scope>((outer, { name }, index) => ({ name, meaning: meanings[index], outer }), scope);
}

function find(scope: Scope, name: Core.Name): Lazy | Label {
  for (let entry = scope; entry; entry = entry.outer) if (entry.name === name) return entry.meaning;
  throw new Error(`${name} is not in scope.`);
}

export class Evaluator {
  readonly declarations: DeclarationTable;
  readonly output: number[] = [];
  readonly #globals = new Map<Core.Name, Lazy>();
  /** The arguments that are not lifted, and so are computed before their call. */
  readonly #eager = new Set<Core.Expression>();
  #stepsLeft: number;

  constructor(module: Core.Module, maxSteps: number) {
    this.declarations = new DeclarationTable(module);
    this.#stepsLeft = maxSteps;
    for (const { binder, value } of module.bindings) {
      this.#globals.set(
        binder.name,
        delay(() => this.#evaluate(this.#noteEagerArguments(value), null)),
      );
    }
  }

  #noteEagerArguments(value: Core.Expression): Core.Expression {
    const types = localTypes(value);
    walk(value, (node) => {
      if (!("arguments" in node)) return;
      for (const each of node.arguments)
        if (each.kind !== "type" && !isLifted(typeOf(each, (name) => types.get(name), this.declarations)))
          this.#eager.add(each);
    });
    return value;
  }

  global(name: Core.Name): Value {
    const value = this.#globals.get(name);
    if (!value) throw new Error(`The reference evaluator cannot run ${name}, which is not a binding of this module.`);
    return value();
  }

  apply(callee: Value, values: readonly Lazy[]): Value {
    if (values.length === 0) return callee;
    if (callee.kind !== "closure") throw new Error("Something that is not a function was applied.");
    const { parameters, body } = callee;
    const scope = bind(callee.scope, parameters.slice(0, values.length), values);
    if (values.length < parameters.length) return { ...callee, parameters: parameters.slice(values.length), scope };
    return this.apply(this.#evaluate(body, scope), values.slice(parameters.length));
  }

  #arguments(all: readonly Core.Argument[], scope: Scope): Lazy[] {
    return all
      .filter((each) => each.kind !== "type")
      .map((each) =>
        this.#eager.has(each) ? ready(this.#evaluate(each, scope)) : delay(() => this.#evaluate(each, scope)),
      );
  }

  #evaluate(term: Core.Expression, scope: Scope): Value {
    if (--this.#stepsLeft < 0) throw new Endless();
    switch (term.kind) {
      case "variable":
        return (find(scope, term.name) as Lazy)();
      case "global":
        return this.global(term.name);
      case "literal":
        return term;
      case "cast":
        return this.#evaluate(term.expression, scope);
      case "lambda": {
        const parameters = term.parameters.filter(isBinder);
        return parameters.length > 0
          ? { kind: "closure", parameters, body: term.body, scope }
          : this.#evaluate(term.body, scope);
      }
      case "apply": {
        const values = this.#arguments(term.arguments, scope);
        return this.apply(this.#evaluate(term.callee, scope), values);
      }
      case "construct": {
        const fields = this.#arguments(term.arguments, scope);
        const { declaration } = this.declarations.lookupConstructor(term.name);
        for (const [index, { strict }] of declaration.fields.entries()) if (strict) fields[index]();
        return { kind: "data", name: term.name, fields };
      }
      case "primop":
        return perform(term, this.#arguments(term.arguments, scope), this);
      case "let":
      case "letrec": {
        const bindings = term.kind === "let" ? [term.binding] : term.bindings;
        const values = bindings.map(({ value }) => delay(() => this.#evaluate(value, inner)));
        const inner: Scope = bind(
          scope,
          bindings.map(({ binder }) => binder),
          values,
        );
        return this.#evaluate(term.body, inner);
      }
      case "join": {
        const inner: Scope = bind(
          scope,
          term.points,
          term.points.map((point) => ({ point, scope: () => inner })),
        );
        return this.#evaluate(term.body, inner);
      }
      case "jump": {
        const label = find(scope, term.target) as Label;
        const { parameters, body } = label.point;
        return this.#evaluate(
          body,
          bind(label.scope(), parameters.filter(isBinder), this.#arguments(term.arguments, scope)),
        );
      }
      case "case":
        return this.#select(term, this.#evaluate(term.scrutinee, scope), scope);
    }
  }

  #select({ binder, alternatives, fallback }: Core.Case, value: Value, outer: Scope): Value {
    const scope = bind(outer, [binder], [ready(value)]);
    for (const alternative of alternatives) {
      if (alternative.kind === "literalAlternative") {
        if (value.kind === "literal" && equalLiterals(value, alternative.literal))
          return this.#evaluate(alternative.body, scope);
      } else if (value.kind === "data" && value.name === alternative.name) {
        return this.#evaluate(alternative.body, bind(scope, alternative.fields, value.fields));
      }
    }
    if (!fallback) throw new Error(`No branch of the case that binds ${binder.name} matches its value.`);
    return this.#evaluate(fallback, scope);
  }
}
