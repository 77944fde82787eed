/** What a term mentions. No name is bound twice, so the free names are those mentioned and not bound. */
import type { Name } from "../language/names.ts";
import type { Expression } from "../language/terms.ts";
import type { Type, TypeVariable } from "../language/types.ts";
import { forEachBound, forEachType, walk } from "../traverse/walk.ts";
import { freeTypeVariables } from "../typing/substitute.ts";

/** Local values, evidence and the targets of jumps, in the order of their first appearance. */
export function freeVariables(expression: Expression): Set<Name> {
  const free = new Set<Name>();
  const bound: Name[] = [];
  walk(expression, (term) => {
    if (term.kind === "variable") free.add(term.name);
    else if (term.kind === "jump") free.add(term.target);
    else if (term.kind === "cast") for (const name of term.evidence) free.add(name);
    else if (term.kind === "join") for (const point of term.points) bound.push(point.name);
    forEachBound(term, (parameter) => parameter.kind === "binder" && bound.push(parameter.name));
  });
  for (const name of bound) free.delete(name);
  return free;
}

/** The type variables that are written in the term and not bound in it. Its free values' types may have more. */
export function freeTypeVariablesIn(expression: Expression): Map<Name, TypeVariable> {
  const free = new Map<Name, TypeVariable>();
  const bound: Name[] = [];
  const add = (type: Type): void => void freeTypeVariables(type, free);
  walk(expression, (term) => {
    forEachType(term, add);
    forEachBound(term, (parameter) => parameter.kind === "typeVariable" && bound.push(parameter.name));
  });
  for (const name of bound) free.delete(name);
  return free;
}

/** They are added to `found`. */
export function mentionedGlobals(expression: Expression, found = new Set<Name>()): Set<Name> {
  walk(expression, (term) => {
    if (term.kind === "global") found.add(term.name);
  });
  return found;
}
