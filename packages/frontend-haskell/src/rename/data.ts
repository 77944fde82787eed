/** Renames data types, synonyms, families and the instances of families. */

import type { Name } from "@whittle/core-ir";
import type * as Syntax from "../syntax/tree.ts";
import { DEFAULT_FIXITY, keyIn } from "./entities.ts";
import type { Scope } from "./scope.ts";
import { bindTypeVariables, quantify, renameKind, renameType, renameTypes } from "./types.ts";

export function renameData(scope: Scope, declaration: Syntax.DataDeclaration): Syntax.DataDeclaration {
  const outside = scope.enter();
  const parameters = bindTypeVariables(scope, declaration.parameters);
  const definition = renameDefinition(scope, declaration, outside.types);
  return scope.leave(outside, {
    kind: "data",
    span: declaration.span,
    name: scope.qualify(declaration.name),
    parameters,
    ...definition,
  });
}

/** Takes the type's parameters out of scope for constructors in GADT syntax, by unwinding to `outerHeight`. */
function renameDefinition(scope: Scope, definition: Syntax.DataDefinition, outerHeight: number): Syntax.DataDefinition {
  const context = renameTypes(scope, definition.context);
  const resultKind = definition.resultKind && renameKind(scope, definition.resultKind);
  const mentioned = scope.typeMentions.length;
  const deriving = definition.deriving.map((derived) => renameDerived(scope, derived));
  scope.typeMentions.length = mentioned;
  if (definition.constructors[0]?.result) scope.types.unwind(outerHeight);
  const constructors = definition.constructors.map((dataConstructor) => renameConstructor(scope, dataConstructor));
  return { isNewtype: definition.isNewtype, context, resultKind, constructors, deriving };
}

/** In GADT syntax, a constructor is shown between its two fields if it is an operator with a declared fixity. */
function isInfixSignature(scope: Scope, { name, result, form, fields }: Syntax.Constructor): boolean {
  if (!result || form !== "prefix" || fields.length !== 2 || !name.startsWith(":")) return false;
  return scope.globals.own.get(keyIn("value", name))?.fixity !== DEFAULT_FIXITY;
}

function renameConstructor(scope: Scope, written: Syntax.Constructor): Syntax.Constructor {
  const mark = scope.enter();
  const quantified = written.result
    ? [...written.context, ...written.fields.map(({ type }) => type), written.result]
    : [];
  const variables = quantify(scope, written.variables, quantified);
  const context = renameTypes(scope, written.context);
  const fields = written.fields.map(({ label, type, strict, unpack }) => ({
    label: label && { name: scope.qualify(label.name), span: label.span },
    type: renameType(scope, type),
    strict,
    unpack,
  }));
  const result = written.result && renameType(scope, written.result);
  const form = isInfixSignature(scope, written) ? "infix" : written.form;
  return scope.leave(mark, { ...written, name: scope.qualify(written.name), variables, context, fields, result, form });
}

function renameDerived(scope: Scope, derived: Syntax.DerivedClass): Syntax.DerivedClass {
  const mark = scope.enter();
  const variables = quantify(scope, [], derived.arguments);
  const className = resolveClass(scope, { name: derived.className, span: derived.span }) ?? derived.className;
  return scope.leave(mark, { ...derived, className, arguments: renameTypes(scope, derived.arguments), variables });
}

export function resolveClass(scope: Scope, written: Syntax.Located): Name | null {
  const entity = scope.global("type", written);
  if (entity?.sort !== "type") return entity?.name ?? null;
  scope.problems.add(written.span, `\`${written.name}\` is not a class.`);
  return null;
}

export function renameSynonym(scope: Scope, synonym: Syntax.SynonymDeclaration): Syntax.SynonymDeclaration {
  const mark = scope.enter();
  const parameters = bindTypeVariables(scope, synonym.parameters);
  return scope.leave(mark, {
    ...synonym,
    name: scope.qualify(synonym.name),
    parameters,
    type: renameType(scope, synonym.type),
  });
}

/** A parameter that is already in scope is one of the enclosing class's. */
export function renameFamily(scope: Scope, family: Syntax.FamilyDeclaration): Syntax.FamilyDeclaration {
  const name = scope.qualify(family.name);
  const mark = scope.enter();
  const parameters = family.parameters.map((parameter) => {
    const shared = scope.types.get(parameter.name);
    if (!shared) return bindTypeVariables(scope, [parameter])[0];
    return {
      name: shared.name,
      span: parameter.span,
      annotation: parameter.annotation && renameKind(scope, parameter.annotation),
    };
  });
  const resultKind = scope.leave(mark, family.resultKind && renameKind(scope, family.resultKind));
  const equations = family.equations?.map((equation) => {
    if (equation.family !== family.name)
      scope.problems.add(equation.span, `This equation must be about \`${family.name}\`.`);
    return renameTypeInstance(scope, equation, name);
  });
  return { ...family, name, parameters, resultKind, equations: equations ?? null };
}

function bindArguments(scope: Scope, instance: Syntax.FamilyInstance) {
  const variables = quantify(scope, instance.variables, instance.arguments);
  return { span: instance.span, arguments: renameTypes(scope, instance.arguments, variables), variables };
}

export function renameTypeInstance(scope: Scope, instance: Syntax.TypeInstance, family: Name): Syntax.TypeInstance {
  const mark = scope.enter();
  const head = bindArguments(scope, instance);
  return scope.leave(mark, { kind: "typeInstance", family, ...head, result: renameType(scope, instance.result) });
}

export function renameFamilyInstance(
  scope: Scope,
  instance: Syntax.FamilyInstance,
  family: Name,
): Syntax.FamilyInstance {
  if (instance.kind === "typeInstance") return renameTypeInstance(scope, instance, family);
  const mark = scope.enter();
  const head = bindArguments(scope, instance);
  return scope.leave(mark, { kind: "dataInstance", family, ...head, ...renameDefinition(scope, instance, mark.types) });
}
