/** Class declarations: superclasses, the types of methods, and defaults. */
import { moduleOf, type Name, unqualified } from "@whittle/core-ir";
import type * as Syntax from "../../syntax/tree.ts";
import { type Checker, fail } from "../checker.ts";
import type { TypeConverter } from "../kinds/convert.ts";
import { checkAmbiguity, checkContext, checkRank } from "../kinds/validity.ts";
import type { Binding } from "../output/tree.ts";
import { checkEquations, valueBinding } from "../terms/bindings.ts";
import { checkPolymorphic, signatureSite } from "../terms/polymorphism.ts";
import { openKind } from "../types/built-in.ts";
import type { Class, Method, Requirement } from "../types/entities.ts";
import { quoteName } from "../types/print.ts";
import { constructorType, forallType, resolve, type Type } from "../types/type.ts";
import { convertEquation } from "./families.ts";

function underClass({ name, parameters }: Class, type: Type): Type {
  return forallType(parameters, [constructorType(name, parameters)], type);
}

function requirementOf(formula: Syntax.MinimalFormula): Requirement {
  return formula.kind === "method"
    ? formula.name
    : { all: formula.kind === "all", of: formula.parts.map(requirementOf) };
}

export function defineClass(
  checker: Checker,
  converter: TypeConverter,
  owner: Class,
  declaration: Syntax.ClassDeclaration,
): void {
  const defaults = new Map(declaration.defaults.map(({ binder }) => [binder.name, binder]));
  owner.superclasses = converter.context(declaration.superclasses);
  owner.methods = declaration.methods.map(({ name, type: written, defaultSignature, span }): Method => {
    const type = converter.check(written, openKind);
    if (defaultSignature && !defaults.has(name))
      fail(span, `The default signature of ${quoteName(name)} has no definition with it.`);
    const defaultName = defaults.has(name) ? `${moduleOf(name)}.$dm${unqualified(name)}` : null;
    const inlinesDefault = defaults.get(name)?.inline?.mode === "inline";
    return {
      name,
      type,
      defaultName,
      inlinesDefault,
      defaultType: defaultSignature ? converter.check(defaultSignature, openKind) : type,
    };
  });
  const required = owner.methods.filter(({ name, defaultName }) => !defaultName && !unqualified(name).startsWith("_"));
  owner.minimal = declaration.minimal
    ? requirementOf(declaration.minimal)
    : { all: true, of: required.map(({ name }) => name) };
  for (const { name, type, defaultName, defaultType } of owner.methods) {
    checker.globals.defineValue(name, underClass(owner, type));
    if (defaultName) checker.globals.defineValue(defaultName, underClass(owner, defaultType));
  }
  for (const written of declaration.familyDefaults)
    checker.globals.family(written.family).fallback = convertEquation(checker, converter, written);
}

function reaches(checker: Checker, from: Class, target: Name, seen: Set<Name>): boolean {
  return from.superclasses.map(resolve).some((head) => {
    if (head.kind !== "constructor" || seen.has(head.name) || moduleOf(head.name) !== moduleOf(target)) return false;
    seen.add(head.name);
    return head.name === target || reaches(checker, checker.globals.class(head.name), target, seen);
  });
}

export function checkClass(checker: Checker, owner: Class, declaration: Syntax.ClassDeclaration): void {
  const { span } = declaration;
  if (!checker.has("UndecidableSuperClasses") && reaches(checker, owner, owner.name, new Set())) {
    fail(span, `The class ${quoteName(owner.name)} is among its own superclasses: that is a cycle.`);
  }
  checkContext(checker, owner.superclasses, span);
  for (const [index, { type }] of owner.methods.entries()) {
    const at = declaration.methods[index].span;
    checkRank(checker, type, at, true);
    checkAmbiguity(checker, underClass(owner, type), at);
  }
}

export function checkDefaultMethods(checker: Checker, declaration: Syntax.ClassDeclaration): Binding[] {
  const { methods } = checker.globals.class(declaration.name);
  return declaration.defaults.flatMap((binding) => {
    const { name: method, span } = binding.binder;
    const name = methods.find((candidate) => candidate.name === method)?.defaultName;
    if (!name) return [];
    const type = checker.globals.value(name);
    const value = checker.attempt(span, () =>
      checkPolymorphic(checker, type, signatureSite(span, method), true, (body) =>
        checkEquations(checker, binding, body),
      ),
    );
    return value ? [valueBinding(binding, { name, type, span }, value)] : [];
  });
}
