/** The equations of type families, and the instances of data families. */
import { type Span, stemOf, unqualified } from "@whittle/core-ir";
import type * as Syntax from "../../syntax/tree.ts";
import { type Checker, fail } from "../checker.ts";
import { TypeConverter } from "../kinds/convert.ts";
import { areCompatible } from "../solve/families.ts";
import type { Class, DataType, Equation, Family } from "../types/entities.ts";
import { contains, equalTypes, freeVariables, hasFamily, hasForall, sizeOf, somePart } from "../types/inspect.ts";
import { matchTypes, unifierOf } from "../types/match.ts";
import { quoteName, quoteType, TypePrinter } from "../types/print.ts";
import { constructorType, familyType, type Kind, resolve, substitute, type Type } from "../types/type.ts";
import { checkConstructors, defineConstructors, emptyDataType, remainingParameters } from "./data-types.ts";

/** An instance of a class, as its associated types see it. */
export interface Enclosing {
  readonly owner: Class;
  readonly arguments: readonly Type[];
}

function convertHead(
  checker: Checker,
  converter: TypeConverter,
  written: Syntax.FamilyInstance,
): { family: Family; values: Type[]; ownKind: Kind } {
  const family = checker.globals.entity(written.family);
  if (family.sort !== "family" || family.isData !== (written.kind === "dataInstance")) {
    fail(
      written.span,
      `${quoteName(written.family)} is not a ${written.kind === "dataInstance" ? "data" : "type"} family.`,
    );
  }
  const arity = family.parameters.length;
  if (!family.isData && written.arguments.length !== arity) {
    fail(
      written.span,
      `The family ${quoteName(family.name)} has ${arity} ${arity === 1 ? "parameter" : "parameters"}, but this equation has ${written.arguments.length}.`,
    );
  }
  converter.bind(written.variables);
  const kind = family.ownKind.kind === "forall" ? converter.instantiate(family.ownKind) : family.ownKind;
  const { values, ownKind } = converter.arguments(constructorType(family.name), kind, written.arguments);
  const illegal = values.find((value) => hasFamily(value) || hasForall(value));
  if (illegal)
    fail(
      written.span,
      `An instance cannot match on ${quoteType(illegal)}, which has a type family or a \`forall\` in it.`,
    );
  return { family, values, ownKind };
}

export function convertEquation(checker: Checker, converter: TypeConverter, written: Syntax.TypeInstance): Equation {
  const { values, ownKind } = convertHead(checker, converter, written);
  return { variables: [...freeVariables(values)], arguments: values, result: converter.check(written.result, ownKind) };
}

/** Smaller than the whole, and with no variable more often: then following it must come to an end. */
export function isSmaller(parts: readonly Type[], whole: readonly Type[]): boolean {
  const counts = new Map<Type, number>();
  const count = (given: Type, step: number): boolean => {
    const type = resolve(given);
    if (type.kind === "variable") counts.set(type, (counts.get(type) ?? 0) + step);
    return somePart(type, (part) => count(part, step));
  };
  for (const part of parts) count(part, 1);
  for (const part of whole) count(part, -1);
  return !parts.some(hasFamily) && sizeOf(parts) < sizeOf(whole) && [...counts.values()].every((excess) => excess <= 0);
}

export function checkEquation(checker: Checker, family: Family, equation: Equation, span: Span): void {
  if (hasForall(equation.result))
    fail(span, `The result of the family ${quoteName(family.name)} cannot be polymorphic.`);
  const loose = [...freeVariables([equation.result])].find((variable) => !equation.variables.includes(variable));
  if (loose) fail(span, `The variable \`${stemOf(loose.name)}\` is not bound by the left side of this equation.`);
  if (contains(equation.result, (part) => part.kind === "family" && !isSmaller(part.arguments, equation.arguments))) {
    checker.require("UndecidableInstances", span, "An equation that calls a family on types that are no smaller");
  }
}

function addEquation(checker: Checker, family: Family, equation: Equation, span: Span): void {
  const { equations } = checker.globals;
  const conflicts = (other: Equation): boolean =>
    family.isData ? unifierOf(other.arguments, equation.arguments) !== null : !areCompatible(other, equation);
  const rival = equations.unifying(family.name, equation.arguments[0]).find(conflicts);
  if (family.equations)
    fail(span, `The family ${quoteName(family.name)} is closed, so it can have no further instance.`);
  if (rival) {
    const [mine, other] = [equation, rival].map(({ arguments: values, result }) => {
      const printer = new TypePrinter();
      return `\`${printer.print(familyType(family.name, values))}${family.isData ? "" : ` = ${printer.print(result)}`}\``;
    });
    fail(span, `The instance ${mine} conflicts with the instance ${other}.`);
  }
  equations.add(family.name, equation.arguments[0], equation);
}

/** For each parameter of an associated family, the class's argument that it stands for, if any. */
function classArguments(family: Family, { owner, arguments: values }: Enclosing): (Type | undefined)[] {
  return family.parameters.map(
    ({ name }) => values[owner.parameters.findIndex((parameter) => stemOf(parameter.name) === stemOf(name))],
  );
}

/** Gives the data type, for an instance of a data family. */
export function declareFamilyInstance(
  checker: Checker,
  written: Syntax.FamilyInstance,
  enclosing: Enclosing | null,
): DataType | null {
  const { span } = written;
  const converter = new TypeConverter(checker);
  const { family, values, ownKind } = convertHead(checker, converter, written);
  for (const [index, expected] of enclosing ? classArguments(family, enclosing).entries() : []) {
    if (expected && values[index] && !equalTypes(expected, values[index])) {
      fail(
        span,
        `This argument of ${quoteName(family.name)} must be ${quoteType(expected)}, as in the instance's head, not ${quoteType(values[index])}.`,
      );
    }
  }
  if (written.kind === "typeInstance") {
    const equation = {
      variables: [...freeVariables(values)],
      arguments: values,
      result: converter.check(written.result, ownKind),
    };
    converter.finish();
    checkEquation(checker, family, equation, span);
    addEquation(checker, family, equation, span);
    return null;
  }
  const all = [...values, ...remainingParameters(checker, ownKind, span)];
  const variables = [...freeVariables(all)];
  const label = written.constructors[0]
    ? unqualified(written.constructors[0].name)
    : checker.globals.ownEntities.length;
  const name = `${checker.renamed.module.name}.$R${unqualified(family.name)}$${label}`;
  const entity = emptyDataType(name, variables, constructorType(family.name, all), written.isNewtype);
  checker.globals.defineEntity(entity);
  defineConstructors(checker, converter, entity, written);
  converter.finish();
  checkConstructors(checker, entity, written);
  addEquation(checker, family, { variables, arguments: all, result: constructorType(name, variables) }, span);
  return entity;
}

/** Gives an instance of a class the equation of an associated family that `result` makes from its arguments. */
export function addAssociatedEquation(
  checker: Checker,
  family: Family,
  enclosing: Enclosing,
  span: Span,
  result: (values: readonly Type[]) => Type,
): void {
  const values = classArguments(family, enclosing).map(
    (value, index) => value ?? checker.supply.copy(family.parameters[index], 0),
  );
  addEquation(
    checker,
    family,
    { variables: [...freeVariables(values)], arguments: values, result: result(values) },
    span,
  );
}

/** For each associated family that the instance is silent on: the class's default, or a warning. */
export function applyFamilyDefaults(
  checker: Checker,
  enclosing: Enclosing,
  given: readonly Syntax.FamilyInstance[],
  span: Span,
): void {
  for (const name of enclosing.owner.families) {
    if (given.some(({ family }) => family === name)) continue;
    const family = checker.globals.family(name);
    const { fallback } = family;
    if (!fallback)
      checker.warn("missing-methods", span, `This instance does not define the associated type ${quoteName(name)}.`);
    else
      addAssociatedEquation(checker, family, enclosing, span, (values) =>
        substitute(fallback.result, matchTypes(fallback.arguments, values) ?? new Map()),
      );
  }
}
