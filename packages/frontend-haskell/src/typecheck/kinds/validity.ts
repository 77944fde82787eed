/** The rules that a well-kinded signature must still keep, most of which an extension lifts. */
import { type Span, stemOf } from "@whittle/core-ir";
import { knownClasses } from "../../known-names.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { type Checker, fail } from "../checker.ts";
import type { Globals } from "../environment/globals.ts";
import { isEqualityName } from "../solve/scope.ts";
import { openKind } from "../types/built-in.ts";
import { hasForall, somePart, unknownsOf } from "../types/inspect.ts";
import { quoteType } from "../types/print.ts";
import { follow, pairUp, resolve, substitute, type Type, type TypeVariable } from "../types/type.ts";
import { TypeConverter } from "./convert.ts";

/** A variable, maybe applied to types, as Haskell 2010 wants the argument of a class in a context. */
export function hasVariableHead(type: Type): boolean {
  const head = resolve(type);
  return head.kind === "application" ? hasVariableHead(head.head) : head.kind === "variable" || head.kind === "meta";
}

export function checkContext(checker: Checker, context: readonly Type[], span: Span): void {
  for (const constraint of context) {
    const head = follow(constraint);
    if (head.kind !== "constructor" || head.name === knownClasses.Coercible) continue;
    if (head.name === knownClasses.Equal) {
      if (!checker.has("GADTs")) checker.require("TypeFamilies", span, `The equality ${quoteType(head)}`);
    } else if (!checker.has("FlexibleContexts") && !head.arguments.every(hasVariableHead)) {
      checker.require("FlexibleContexts", span, `The constraint ${quoteType(head)}, on a type that is not a variable,`);
    }
  }
}

/** The variables that are known once these are, by the dependencies and equalities of a context. */
export function determinedBy(globals: Globals, known: Set<Type>, context: readonly Type[]): Set<Type> {
  const rules: [readonly Type[], readonly Type[]][] = [];
  const collect = (constraint: Type, depth: number): void => {
    const head = resolve(constraint);
    if (head.kind !== "constructor" || depth > DEEPEST_SUPERCLASS) return;
    const values = head.arguments;
    if (isEqualityName(head.name) || head.name === knownClasses.Coercible) {
      rules.push([[values[0]], [values[1]]], [[values[1]], [values[0]]]);
      return;
    }
    const owner = globals.entity(head.name);
    if (owner.sort !== "class") return;
    for (const { from, to } of owner.dependencies)
      rules.push([from.map((at) => values[at]), to.map((at) => values[at])]);
    for (const superclass of owner.superclasses)
      collect(substitute(superclass, pairUp(owner.parameters, values)), depth + 1);
  };
  for (const constraint of context) collect(constraint, 0);
  for (let size = -1; size !== known.size; ) {
    size = known.size;
    for (const [from, to] of rules) {
      if (![...unknownsOf(from)].every((variable) => known.has(variable))) continue;
      for (const variable of unknownsOf(to, true)) known.add(variable);
    }
  }
  return known;
}

const DEEPEST_SUPERCLASS = 8;

/** No use of a value with an ambiguous type could say what one of its variables stands for. */
export function checkAmbiguity(checker: Checker, type: Type, span: Span): void {
  if (checker.has("AllowAmbiguousTypes")) return;
  const variables: TypeVariable[] = [];
  const context: Type[] = [];
  let body = resolve(type);
  for (; body.kind === "forall"; body = resolve(body.body)) {
    variables.push(...body.variables);
    context.push(...body.context);
  }
  const known = unknownsOf([body], true);
  if (variables.every((variable) => known.has(variable))) return;
  for (const outer of unknownsOf([type])) known.add(outer);
  determinedBy(checker.globals, known, context);
  const used = unknownsOf([...context, body]);
  const loose = variables.find((variable) => used.has(variable) && !known.has(variable));
  if (!loose) return;
  const cause = `The type ${quoteType(type)} is ambiguous: no use of it can determine \`${stemOf(loose.name)}\`.`;
  checker.errors.push({ span, message: `${cause}\nWith the extension AllowAmbiguousTypes, a type application can.` });
}

/** A `forall` may stand to either side of an arrow, with RankNTypes, and never as an argument of a type. */
export function checkRank(checker: Checker, given: Type, span: Span, isOutermost: boolean): void {
  const type = follow(given);
  if (type.kind === "forall") {
    if (!isOutermost) checker.require("RankNTypes", span, `The nested polymorphic type ${quoteType(type)}`);
    checkContext(checker, type.context, span);
    checkRank(checker, type.body, span, isOutermost);
  } else if (type.kind === "function") {
    checkRank(checker, type.parameter, span, false);
    checkRank(checker, type.result, span, false);
  } else if (somePart(type, hasForall)) {
    fail(span, `A polymorphic type cannot be an argument in ${quoteType(type)}: ImpredicativeTypes is not supported.`);
  }
}

export function convertSignature(checker: Checker, written: Syntax.Type): Type {
  const converter = new TypeConverter(checker);
  const type = converter.check(written, openKind);
  converter.finish();
  checkRank(checker, type, written.span, true);
  checkAmbiguity(checker, type, written.span);
  return type;
}
