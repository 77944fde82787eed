/** What can be seen of an argument without simplifying it. A function that makes use of this is worth more inlined. */
import { countValues, type Expression, isLifted, stripErased } from "@whittle/core-ir";
import { definitionOf, type Known, type Pattern } from "../engine/known.ts";
import type { Scope } from "../engine/scope.ts";
import type { Simplifier } from "../engine/simplifier.ts";

/** Null is a variable of which nothing is known. */
export type Shape =
  | { readonly kind: "computation" | "evaluated" | "function" | "dictionary" }
  | { readonly kind: "data"; readonly pattern: Pattern; readonly fields: readonly Shape[] }
  | null;

const COMPUTATION: Shape = { kind: "computation" };
const EVALUATED: Shape = { kind: "evaluated" };
const FUNCTION: Shape = { kind: "function" };
const DICTIONARY: Shape = { kind: "dictionary" };

/** The steps through fields and definitions that are taken. */
const DEPTH = 5;

/** Of a term of the input under `scope`, or of a simplified one. */
export function shapeOf(simplifier: Simplifier, start: Expression, scope: Scope | null, depth = DEPTH): Shape {
  const term = stripErased(start);
  if (depth === 0) return null;
  switch (term.kind) {
    case "variable": {
      const meaning = scope?.meaning(term.name) ?? simplifier.locals.get(term.name);
      if (meaning?.kind === "operand") return shapeOf(simplifier, meaning.expression, meaning.scope, depth);
      return meaning?.kind === "known" ? shapeOfKnown(simplifier, meaning, depth) : null;
    }
    case "global":
      return shapeOfKnown(simplifier, simplifier.globals.known(term.name), depth);
    case "literal":
      return typeof term.value === "bigint" ? { kind: "data", pattern: term.value, fields: [] } : EVALUATED;
    case "lambda":
      return FUNCTION;
    case "construct": {
      const fields = term.arguments.map((field) => shapeOf(simplifier, field, scope, depth - 1));
      return { kind: "data", pattern: term.name, fields };
    }
    case "apply": {
      if (term.callee.kind !== "global") return COMPUTATION;
      const callee = simplifier.globals.known(term.callee.name);
      const role = callee.binder.pragmas?.role;
      if (role === "dictionary") return DICTIONARY;
      if (countValues(term.arguments) < callee.arity) return FUNCTION;
      return role === "constructor" || callee.binder.pragmas?.conlike ? EVALUATED : COMPUTATION;
    }
    default:
      return COMPUTATION;
  }
}

function shapeOfKnown(simplifier: Simplifier, known: Known, depth: number): Shape {
  if (known.binder.pragmas?.role === "dictionary") return DICTIONARY;
  if (known.arity > 0) return FUNCTION;
  const hidden = known.binder.pragmas?.inline?.mode === "noinline";
  const definition = hidden ? null : (known.replacement ?? definitionOf(known));
  const shape = definition && shapeOf(simplifier, definition, null, depth - 1);
  if (shape && shape !== COMPUTATION) return shape;
  return known.evaluated && isLifted(known.binder.type) ? EVALUATED : null;
}
