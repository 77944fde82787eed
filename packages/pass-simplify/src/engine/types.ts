/** The few questions about types that the simplifier has to ask. */
import {
  type Expression,
  type ForallType,
  freeTypeVariables,
  type Name,
  type Parameter,
  substituteType,
  type Type,
  typeOf,
} from "@whittle/core-ir";
import type { Continuation } from "./continuation.ts";
import type { Scope } from "./scope.ts";
import type { Simplifier } from "./simplifier.ts";

export function typeOfOutput(simplifier: Simplifier, term: Expression): Type {
  if (term.kind === "case" || term.kind === "jump") return term.type;
  return typeOf(term, (name) => simplifier.locals.get(name)?.binder.type, simplifier.globals);
}

export function instantiate({ variable, body }: ForallType, argument: Type): Type {
  return substituteType(body, { get: (name) => (name === variable.name ? argument : undefined) });
}

/** The type that comes out of a continuation into which goes a value of `type`, as it is written under `scope`. */
export function resultType(type: Type, scope: Scope | null, continuation: Continuation): Type {
  let [known, knownScope, rest] = [type, scope, continuation];
  for (let link = continuation; link.kind !== "stop"; link = link.next) {
    if (link.kind === "apply") continue;
    known = link.kind === "select" ? link.node.type : link.cast.to;
    knownScope = link.kind === "select" ? link.scope : null;
    rest = link.next;
  }
  let result = knownScope ? knownScope.type(known) : known;
  for (; rest.kind === "apply"; rest = rest.next) {
    const { argument } = rest;
    if (argument.kind === "type" && result.kind === "forall") result = instantiate(result, argument.type);
    else if (result.kind === "functionType") result = result.result;
  }
  return result;
}

/** What is left of a function's type after so many parameters. Its type parameters are added to `bound`. */
export function typeAfterParameters(type: Type, count: number, bound: Name[] = []): Type {
  let rest = type;
  for (let index = 0; index < count; index++) {
    if (rest.kind === "forall") bound.push(rest.variable.name);
    rest = rest.kind === "forall" ? rest.body : rest.kind === "functionType" ? rest.result : rest;
  }
  return rest;
}

/** A join point's result has the type of the code around it, in which its own type parameters are not in scope. */
export function resultIgnoresTypeParameters(type: Type, parameters: readonly Parameter[]): boolean {
  const bound: Name[] = [];
  const result = typeAfterParameters(type, parameters.length, bound);
  if (bound.length === 0) return true;
  const free = freeTypeVariables(result);
  return !bound.some((name) => free.has(name));
}
