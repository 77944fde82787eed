/**
 * Binds simplified right-hand sides, in the form in which their uses can see most of them.
 *
 *   let p = (f a, b)  ==>  let x = f a in let p = (x, b)      a `case` on p can now pick a field
 *   let y = e |> co   ==>  let x = e, and `x |> co` for y     the cast can now cancel where y is used
 */
import {
  type Argument,
  type Binder,
  countValues,
  type Expression,
  isDictionaryType,
  isLifted,
  make,
  stripCasts,
} from "@whittle/core-ir";
import { arityOf, neverReturns } from "../arity/arity.ts";
import { expandBinding } from "../arity/eta.ts";
import { areAtoms, isAtom, isDeepData, isFunction } from "../engine/atoms.ts";
import { applyCast } from "../engine/casts.ts";
import { caseFloat } from "../engine/floats.ts";
import type { Known } from "../engine/known.ts";
import { isCheapCall, type Simplifier } from "../engine/simplifier.ts";
import { typeOfOutput } from "../engine/types.ts";

/** A function, a constructor, or a call that is as good as one. Its parts may still be thunks. */
export function isValue(simplifier: Simplifier, term: Expression): boolean {
  const value = stripCasts(term);
  if (value.kind === "apply") return isAtom(value) || isExpandable(simplifier, value);
  return value.kind === "construct" || value.kind === "literal" || isAtom(value) || isFunction(value);
}

/** Once its arguments are atoms, looking through a variable that is bound to it repeats no work worth counting. */
export function isExpandable(simplifier: Simplifier, value: Expression): boolean {
  if (value.kind === "construct") return !isDeepData(value);
  if (value.kind !== "apply" || (value.callee.kind !== "variable" && value.callee.kind !== "global")) return false;
  return isCheapCall(simplifier.known(value.callee), countValues(value.arguments));
}

/** It is in weak head normal form as it stands. */
export function isEvaluated(simplifier: Simplifier, term: Expression): boolean {
  const value = stripCasts(term);
  switch (value.kind) {
    case "variable":
    case "global":
      return simplifier.known(value).evaluated;
    case "literal":
    case "construct":
      return true;
    case "primop":
      return isAtom(value);
    case "lambda":
      return isFunction(value) || isEvaluated(simplifier, value.body);
    case "apply":
      return isAtom(value) ? isEvaluated(simplifier, value.callee) : arityOf(simplifier, value) > 0;
    default:
      return false;
  }
}

/** An atom for a simplified term, which is bound to a new name if it is not one. */
export function nameValue(simplifier: Simplifier, value: Expression, stem: string): Expression {
  if (isAtom(value)) return value;
  const binder = simplifier.context.fresh(stem, typeOfOutput(simplifier, value));
  return bindValue(simplifier, binder, value);
}

/** The same constructor or call, with atoms as its arguments. */
export function nameParts(simplifier: Simplifier, value: Expression): Expression {
  if ((value.kind !== "construct" && value.kind !== "apply") || areAtoms(value.arguments)) return value;
  if (value.kind === "construct") {
    const fields = value.arguments.map((field) => nameValue(simplifier, field, "field"));
    return make.construct(value.name, value.typeArguments, fields);
  }
  const name = (part: Argument) => (part.kind === "type" ? part : nameValue(simplifier, part, "argument"));
  return make.apply(value.callee, value.arguments.map(name), value.span);
}

/** The right-hand side as it is to be bound: with its full arity, and with names for its parts if it is a value. */
export function prepareValue(simplifier: Simplifier, known: Known, simplified: Expression): Expression {
  const value = expandBinding(simplifier, known, simplified);
  const inner = stripCasts(value);
  if (inner.kind !== "construct" && inner.kind !== "apply") return value;
  if (areAtoms(inner.arguments) || !isExpandable(simplifier, inner)) return value;
  if (!simplifier.permits("name-parts", known.binder)) return value;
  return applyCast(nameParts(simplifier, inner), value.kind === "cast" ? value : null);
}

export function learnDefinition(simplifier: Simplifier, known: Known, value: Expression): void {
  known.definition = value;
  known.unfolding = null;
  known.arity = arityOf(simplifier, value);
  known.evaluated ||= isEvaluated(simplifier, value);
  const inner = stripCasts(value);
  known.diverges = neverReturns(simplifier, inner.kind === "lambda" ? inner.body : inner);
}

/** A dictionary keeps its name and type, by which `specialise` knows it. */
export function splitsAtCast(simplifier: Simplifier, binder: Binder, value: Expression): boolean {
  return value.kind === "cast" && !isAtom(value) && !isDictionaryType(binder.type, simplifier.context);
}

/** Binds a new binder of the output to a simplified term, and returns the atom that now stands for it. */
export function bindValue(simplifier: Simplifier, binder: Binder, simplified: Expression): Expression {
  const known = simplifier.declare(binder);
  if (!isLifted(binder.type) && simplified.kind !== "literal") {
    known.definition = simplified.kind === "construct" ? nameParts(simplifier, simplified) : simplified;
    simplifier.floats.push(caseFloat(known.definition, binder));
    return known.term;
  }
  const value = prepareValue(simplifier, known, simplified);
  if (value.kind === "cast" && splitsAtCast(simplifier, binder, value) && simplifier.permits("split-cast", binder)) {
    const inner = make.binder(binder.name, value.from, binder.span, binder.pragmas);
    return applyCast(bindValue(simplifier, inner, value.expression), value);
  }
  learnDefinition(simplifier, known, value);
  simplifier.floats.push({ kind: "let", binding: make.binding(binder, value) });
  return known.term;
}
