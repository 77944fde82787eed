/** Finds the functions of a module and how each is used. */
import type { Name } from "@whittle/core-ir";
import type { StgModule } from "../language/module.ts";
import type { Atom, Call, Closure, FunctionClosure } from "../language/terms.ts";
import { forEachNested, forEachOperand, operationOf } from "./walk.ts";

export interface KnownFunction {
  readonly closure: FunctionClosure;
  readonly isTopLevel: boolean;
  readonly exported: boolean;
  /** It has a use, here or in another module, that is not in `calls`. */
  escapes: boolean;
  /** The calls that give it exactly as many arguments as it has parameters, and the closures that make them. */
  readonly calls: { readonly call: Call; readonly caller: Closure }[];
}

export class FunctionTable {
  readonly #functions = new Map<Name | number, KnownFunction>();

  constructor(module: StgModule) {
    for (const { name, closure, exported } of module.definitions) this.#declare(name, closure, exported);
    const markEscaped = (atom: Atom): void => {
      const known = this.find(atom);
      if (known) known.escapes = true;
    };
    for (const { closure } of module.definitions) {
      if (closure.kind === "construct") closure.arguments.forEach(markEscaped);
      forEachNested(closure, (expression, caller) => {
        if (expression.kind === "allocate") {
          for (const each of expression.allocations) this.#declare(each.variable.id, each.closure, false);
        }
        forEachOperand(expression, markEscaped);
        const call = operationOf(expression);
        if (call?.kind !== "call") return;
        const known = this.calledBy(call);
        if (known) known.calls.push({ call, caller });
        else markEscaped(call.callee);
      });
    }
  }

  #declare(key: Name | number, closure: Closure, exported: boolean): void {
    if (closure.kind !== "function") return;
    this.#functions.set(key, { closure, isTopLevel: typeof key === "string", exported, escapes: exported, calls: [] });
  }

  find(atom: Atom): KnownFunction | undefined {
    if (atom.kind === "variable") return this.#functions.get(atom.id);
    return atom.kind === "global" ? this.#functions.get(atom.name) : undefined;
  }

  /** The function of this module that a call saturates exactly. */
  calledBy(call: Call): KnownFunction | undefined {
    const known = this.find(call.callee);
    return known?.closure.parameters.length === call.arguments.length ? known : undefined;
  }
}
