/**
 * Finds with how many arguments each local function is always called. A thunk counts only if it is called at most
 * once, since giving it a parameter would repeat its work.
 */

import type { Binding, Type } from "@whittle/core-ir";
import {
  type Argument,
  countValues,
  type Expression,
  forEachInPragmas,
  isTrivial,
  manifestArity,
  type Name,
} from "@whittle/core-ir";
import { Calls } from "./calls.ts";

interface Member {
  readonly name: Name;
  readonly value: Expression;
  readonly isThunk: boolean;
  /** For a join point: the arguments that the whole `join` is given. */
  readonly fixedArity: number | null;
  readonly mostArity: number;
}

interface Assumption {
  readonly arity: number;
  readonly once: boolean;
}

/** With more variables in play than this, all are taken to be called in any way: the pairs are quadratic. */
const MOST_TRACKED = 40;

export class CallArityAnalyser {
  /** It only ever gets weaker, so an inner loop resumes where it stood in the last round of an outer one. */
  readonly assumptions = new Map<Name, Assumption>();
  readonly #tracked = new Set<Name>();
  readonly #typeArity: (type: Type) => number;
  readonly #noteGlobal: (name: Name, arity: number) => void;

  constructor(typeArity: (type: Type) => number, noteGlobal: (name: Name, arity: number) => void) {
    this.#typeArity = typeArity;
    this.#noteGlobal = noteGlobal;
  }

  #arguments(calls: Calls, values: readonly Argument[]): Calls {
    for (const value of values) {
      if (value.kind === "type" || value.kind === "literal") continue;
      const own = this.analyse(value, 0);
      calls.and(isTrivial(value) ? own.repeated() : own);
    }
    return calls;
  }

  #bindings(bindings: readonly Binding[], recursive: boolean, body: Expression, arity: number): Calls {
    const others = new Calls();
    const members: Member[] = [];
    for (const { binder, value } of bindings) {
      forEachInPragmas(binder, (unfolding) => others.and(this.analyse(unfolding, 0).repeated()));
      const mostArity =
        binder.pragmas?.unfolding || this.#tracked.size > MOST_TRACKED ? 0 : this.#typeArity(binder.type);
      const isThunk = manifestArity(value) === 0;
      if (mostArity > 0 && !(recursive && isThunk))
        members.push({ name: binder.name, value, isThunk, fixedArity: null, mostArity });
    }
    for (const { name } of members) this.#tracked.add(name);
    for (const { binder, value } of bindings) {
      if (this.#tracked.has(binder.name)) continue;
      const own = this.analyse(value, 0);
      others.and(isTrivial(value) ? own.repeated() : own);
    }
    return this.#group(members, recursive, this.analyse(body, arity).and(others));
  }

  #group(members: readonly Member[], recursive: boolean, body: Calls): Calls {
    const results = new Map<Name, Calls>();
    let total = body;
    for (let changed = members.length > 0; changed; ) {
      changed = false;
      for (const { name, value, isThunk, fixedArity, mostArity } of members) {
        const called = total.arities.get(name);
        if (called === undefined) continue;
        const before = this.assumptions.get(name);
        const once = (before?.once ?? true) && !total.calledWith(name).has(name);
        const arity = fixedArity ?? (isThunk && !once ? 0 : Math.min(called, mostArity, before?.arity ?? called));
        if (results.has(name) && before?.arity === arity && before.once === once) continue;
        this.assumptions.set(name, { arity, once });
        const result = this.analyse(value, arity);
        results.set(name, once || (isThunk && !isTrivial(value)) ? result : result.repeated());
        changed = true;
      }
      if (changed) total = this.#combined(members, body, results);
      changed &&= recursive;
    }
    for (const { name } of members) {
      total.forget(name);
      this.#tracked.delete(name);
    }
    return total;
  }

  /** What a member calls is called together with whatever any member is called with. */
  #combined(members: readonly Member[], body: Calls, results: ReadonlyMap<Name, Calls>): Calls {
    const total = new Calls().or(body);
    for (const result of results.values()) total.or(result);
    const companions = members.flatMap(({ name }) => [...total.calledWith(name)]);
    for (const result of results.values()) total.pair(new Set(companions), result.names());
    return total;
  }

  /** `arity` is the number of arguments that the term is certain to be given. */
  analyse(term: Expression, arity: number): Calls {
    switch (term.kind) {
      case "literal":
        return new Calls();
      case "global":
        this.#noteGlobal(term.name, arity);
        return new Calls();
      case "variable":
        return this.#tracked.has(term.name) ? new Calls().note(term.name, arity) : new Calls();
      case "lambda": {
        const count = countValues(term.parameters);
        return count <= arity ? this.analyse(term.body, arity - count) : this.analyse(term.body, 0).repeated();
      }
      case "apply":
        return this.#arguments(this.analyse(term.callee, arity + countValues(term.arguments)), term.arguments);
      case "jump":
        return this.#arguments(new Calls().note(term.target, 0), term.arguments);
      case "construct":
      case "primop":
        return term.name === "runRW#"
          ? this.analyse(term.arguments[0], 1)
          : this.#arguments(new Calls(), term.arguments);
      case "let":
        return this.#bindings([term.binding], false, term.body, arity);
      case "letrec":
        return this.#bindings(term.bindings, true, term.body, arity);
      case "join": {
        const points = term.points.map(({ name, body }) => ({
          name,
          value: body,
          isThunk: false,
          fixedArity: arity,
          mostArity: 0,
        }));
        return this.#group(points, term.recursive, this.analyse(term.body, arity));
      }
      case "case": {
        const calls = term.fallback ? this.analyse(term.fallback, arity) : new Calls();
        for (const { body } of term.alternatives) calls.or(this.analyse(body, arity));
        // The binder is another name for the scrutinee, whose calls are not followed.
        const scrutinee = this.analyse(term.scrutinee, 0);
        return calls.and(isTrivial(term.scrutinee) ? scrutinee.repeated() : scrutinee);
      }
      case "cast":
        return this.analyse(term.expression, term.reason === "newtype" ? arity : 0);
    }
  }
}
