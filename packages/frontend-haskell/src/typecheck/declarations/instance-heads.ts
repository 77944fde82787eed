/** Checks the head of a class instance, and makes it known to the solver. */

import { type Name, type Span, unqualified } from "@whittle/core-ir";
import type * as Syntax from "../../syntax/tree.ts";
import { type Checker, fail } from "../checker.ts";
import { instanceType, keyArgument } from "../environment/globals.ts";
import { TypeConverter } from "../kinds/convert.ts";
import { checkAmbiguity, checkContext, determinedBy } from "../kinds/validity.ts";
import { BUILT_IN_CLASSES } from "../solve/built-in-classes.ts";
import { replaces } from "../solve/instances.ts";
import { constraintKind } from "../types/built-in.ts";
import type { Class, ClassInstance } from "../types/entities.ts";
import { hasFamily, hasForall, somePart, unknownsOf } from "../types/inspect.ts";
import { matchTypes, unifierOf } from "../types/match.ts";
import { quoteName, quoteType } from "../types/print.ts";
import { constructorType, follow, resolve, type Type, type TypeVariable } from "../types/type.ts";
import { isSmaller } from "./families.ts";

export interface Head {
  readonly owner: Class;
  readonly variables: readonly TypeVariable[];
  readonly context: readonly Type[];
  readonly arguments: readonly Type[];
}

export function classNamed(checker: Checker, name: Name, span: Span): Class {
  const owner = checker.globals.entity(name);
  return owner.sort === "class" ? owner : fail(span, `${quoteName(name)} is not a class.`);
}

export function convertHead(checker: Checker, written: Syntax.InstanceHead): Head {
  const { span, className } = written;
  const owner = classNamed(checker, className, span);
  const converter = new TypeConverter(checker);
  const variables = converter.bind(written.variables);
  const { values, ownKind } = converter.arguments(
    constructorType(className),
    converter.instantiate(owner.ownKind),
    written.arguments,
  );
  converter.expect({ type: constructorType(className, values), ownKind }, constraintKind, span);
  const context = converter.context(written.context);
  converter.finish();
  return { owner, variables, context, arguments: values };
}

/** A constructor applied to distinct variables, as Haskell 2010 asks. */
function isSimple(type: Type): boolean {
  const head = resolve(type);
  const parts =
    head.kind === "function" ? [head.parameter, head.result] : head.kind === "constructor" ? head.arguments : null;
  return (
    head.kind === "literal" ||
    (parts !== null && new Set(parts.map(resolve).filter(({ kind }) => kind === "variable")).size === parts.length)
  );
}

export function checkHead(checker: Checker, { owner, context, arguments: values }: Head, span: Span): void {
  const shown = (): string => quoteType(constructorType(owner.name, values));
  if (BUILT_IN_CLASSES.has(owner.name))
    fail(span, `The instances of ${quoteName(owner.name)} are built in, and cannot be declared.`);
  if (values.some((value) => hasFamily(value) || hasForall(value)))
    fail(span, `The instance ${shown()} cannot have a type family or a \`forall\` in its head.`);
  if (!values.every(isSimple))
    checker.require(
      "FlexibleInstances",
      span,
      `The instance ${shown()}, whose types are not all a constructor applied to distinct variables,`,
    );
  else if (values.some((value) => follow(value).kind === "synonym"))
    checker.require("TypeSynonymInstances", span, `The instance ${shown()}, for a synonym,`);
  const isUndecidable = checker.has("UndecidableInstances");
  if (!isUndecidable) {
    checkContext(checker, context, span);
    for (const constraint of context.map(resolve)) {
      if (
        constraint.kind !== "constructor" ||
        BUILT_IN_CLASSES.has(constraint.name) ||
        constraint.arguments.length === 0
      )
        continue;
      if (unknownsOf([constraint]).size === 0 || isSmaller(constraint.arguments, values)) continue;
      checker.require(
        "UndecidableInstances",
        span,
        `The constraint ${quoteType(constraint)}, which is no smaller than the head ${shown()},`,
      );
    }
  }
  for (const { from, to } of owner.dependencies) {
    const needed = [...unknownsOf(to.map((at) => values[at]))];
    const known: Set<Type> = unknownsOf(from.map((at) => values[at]));
    if (needed.every((variable) => known.has(variable))) continue;
    determinedBy(checker.globals, known, context);
    if (!needed.every((variable) => known.has(variable)))
      fail(
        span,
        `The instance ${shown()} breaks a functional dependency of its class: the left side does not determine the right.`,
      );
    checker.require(
      "UndecidableInstances",
      span,
      `The instance ${shown()}, which keeps a functional dependency only through its context,`,
    );
  }
}

function checkRivals(checker: Checker, owner: Class, instance: ClassInstance, span: Span): void {
  const { instances } = checker.globals;
  const values = instance.arguments;
  const key = keyArgument(owner, values);
  const show = (each: ClassInstance): string => quoteType(constructorType(owner.name, each.arguments));
  const place = (other: ClassInstance): string => (other.span ? `at line ${other.span.line}` : "in an imported module");
  const twin = instances
    .matching(owner.name, key)
    .find(
      (other) =>
        matchTypes(other.arguments, values) && matchTypes(values, other.arguments) && !replaces(instance, other),
    );
  if (twin) fail(span, `Duplicate instance: ${show(instance)} is also declared ${place(twin)}.`);
  for (const { from, to } of owner.dependencies) {
    const pick = (types: readonly Type[], positions: readonly number[]): Type[] => positions.map((at) => types[at]);
    const rival = instances
      .unifying(owner.name, from.includes(owner.dependencies[0].from[0]) ? key : undefined)
      .find((other) => {
        const unifier = unifierOf(pick(values, from), pick(other.arguments, from));
        return unifier && !unifierOf(pick(values, to).map(unifier), pick(other.arguments, to).map(unifier));
      });
    if (rival)
      fail(
        span,
        `The instances ${show(instance)} and ${show(rival)}, declared ${place(rival)}, break a functional dependency.`,
      );
  }
}

/** Made from the constructors in the head, so that it stays the same when other declarations change. */
function instanceName(checker: Checker, { owner, arguments: values }: Head): Name {
  let stem = `${checker.renamed.module.name}.$f${unqualified(owner.name)}`;
  const visit = (part: Type): boolean => {
    const type = resolve(part);
    stem +=
      type.kind === "function"
        ? "Function"
        : type.kind === "constructor"
          ? unqualified(type.name.replace(/^'/, "")).replace(/[^\p{L}\p{N}]/gu, "_")
          : "";
    return somePart(type, visit);
  };
  values.some(visit);
  let name = stem;
  for (let count = 2; checker.globals.hasValue(name); count++) name = `${stem}_${count}`;
  return name;
}

export function declareInstance(checker: Checker, head: Head, overlap: Syntax.Overlap, span: Span): ClassInstance {
  const { owner, variables, context, arguments: values } = head;
  const incoherent = overlap === "incoherent";
  const instance: ClassInstance = {
    name: instanceName(checker, head),
    className: owner.name,
    variables,
    context,
    arguments: values,
    overlapping: incoherent || overlap === "overlapping" || overlap === "overlaps",
    overlappable: incoherent || overlap === "overlappable" || overlap === "overlaps",
    incoherent,
    span,
  };
  checkRivals(checker, owner, instance, span);
  checkAmbiguity(checker, instanceType(instance), span);
  checker.globals.instances.add(owner.name, keyArgument(owner, values), instance);
  checker.globals.defineValue(instance.name, instanceType(instance), false);
  return instance;
}
