/**
 * Looks at the value itself where a `case` looks at a tag or a comparison made from it.
 *
 *   case tagToEnum# n of { False -> a; True -> b }  ==>  case n of { 1# -> b; _ -> a }
 *   case dataToTag# x of { 0# -> a; _ -> b }        ==>  case x of { False -> a; _ -> b }
 *   case n ==# 7# of { 1# -> a; _ -> b }            ==>  case n of { 7# -> a; _ -> b }
 *
 * The last form lets a chain of comparisons merge into one switch.
 */
import {
  type Alternative,
  type Case,
  type Expression,
  freeTypeVariables,
  intType,
  literalType,
  make,
  type PrimopCall,
  type Type,
} from "@whittle/core-ir";
import type { Simplifier } from "../engine/simplifier.ts";
import { alternativeFor } from "./known-constructor.ts";
import { patternOf } from "./refinement.ts";

const EQUALITIES: ReadonlyMap<string, boolean> = new Map([
  ["==#", true],
  ["eqWord#", true],
  ["eqChar#", true],
  ["/=#", false],
  ["neWord#", false],
  ["neChar#", false],
]);

/** A `case` with the same branches and a simplified scrutinee. The binder of `node` must be dead. */
export function rescrutinised(simplifier: Simplifier, scrutinee: PrimopCall, node: Case): Case | null {
  if (scrutinee.name === "tagToEnum#") return onTag(simplifier, scrutinee, node);
  if (scrutinee.name === "dataToTag#") return onConstructor(simplifier, scrutinee, node);
  const isEquality = EQUALITIES.get(scrutinee.name);
  return isEquality === undefined ? null : onComparedValue(scrutinee, isEquality, node);
}

function like(node: Case, value: Expression, type: Type, named: Alternative[], fallback: Expression | null): Case {
  return make.caseOf(value, make.binder(node.binder.name, type, node.binder.span), named, fallback, node.type);
}

function onTag(simplifier: Simplifier, scrutinee: PrimopCall, node: Case): Case | null {
  const named: Alternative[] = [];
  for (const alternative of node.alternatives) {
    if (alternative.kind !== "constructorAlternative" || alternative.fields.length > 0) return null;
    if (alternative.typeVariables.length > 0) return null;
    const { tag } = simplifier.context.lookupConstructor(alternative.name);
    named.push(make.literalAlternative(make.int(tag), alternative.body));
  }
  named.sort((left, right) => Number(patternOf(left)) - Number(patternOf(right)));
  const fallback = node.fallback ?? named.shift()?.body ?? null;
  return like(node, scrutinee.arguments[0], intType, named, fallback);
}

function onConstructor(simplifier: Simplifier, scrutinee: PrimopCall, node: Case): Case | null {
  const [type] = scrutinee.typeArguments;
  const data = type.kind === "typeConstructor" ? simplifier.context.lookupType(type.name) : undefined;
  // The new binder's type is read as one of the input, so it must mean the same in both.
  if (data?.kind !== "data" || freeTypeVariables(type).size > 0) return null;
  const named: Alternative[] = [];
  for (const alternative of node.alternatives) {
    const declared = data.constructors[Number(patternOf(alternative))];
    if (!declared) continue;
    if (declared.fields.length > 0 || declared.existentials.length > 0) return null;
    named.push(make.constructorAlternative(declared.name, [], [], alternative.body));
  }
  return like(node, scrutinee.arguments[0], type, named, node.fallback);
}

function onComparedValue(scrutinee: PrimopCall, isEquality: boolean, node: Case): Case | null {
  const [left, right] = scrutinee.arguments;
  const [value, literal] = left.kind === "literal" ? [right, left] : [left, right];
  const whenTrue = alternativeFor(node, 1n)?.body ?? node.fallback;
  const whenFalse = alternativeFor(node, 0n)?.body ?? node.fallback;
  if (literal.kind !== "literal" || !whenTrue || !whenFalse || whenTrue === whenFalse) return null;
  const [equal, unequal] = isEquality ? [whenTrue, whenFalse] : [whenFalse, whenTrue];
  return like(node, value, literalType(literal), [make.literalAlternative(literal, equal)], unequal);
}
