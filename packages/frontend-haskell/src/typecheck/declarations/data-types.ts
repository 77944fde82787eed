/**
 * The constructors of a data type or of an instance of a data family. One in GADT syntax is put in the common form:
 *
 *   C :: a -> T [a] b    ==>    forall p q. forall a. (p ~ [a]) => a -> T p q
 */
import type { Name, Span } from "@whittle/core-ir";
import { knownTypes } from "../../known-names.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { type Checker, fail } from "../checker.ts";
import type { TypeConverter } from "../kinds/convert.ts";
import { checkContext, checkRank } from "../kinds/validity.ts";
import { isConstructor, openKind, PRIMITIVE_EQUALITY, typeKind } from "../types/built-in.ts";
import type { DataConstructor, DataType } from "../types/entities.ts";
import { splitFunction } from "../types/inspect.ts";
import { matchTypes } from "../types/match.ts";
import { quoteName, quoteType } from "../types/print.ts";
import {
  constructorType,
  forallType,
  functionTypes,
  type Kind,
  NONE,
  resolve,
  substitute,
  type Type,
  type TypeVariable,
} from "../types/type.ts";

export function emptyDataType(
  name: Name,
  parameters: readonly TypeVariable[],
  head: Type,
  isNewtype: boolean,
): DataType {
  const ownKind = functionTypes(
    parameters.map((parameter) => parameter.ownKind),
    typeKind,
  );
  const isFamilyInstance = !isConstructor(head, name);
  const roles = parameters.map(() => (isFamilyInstance ? "nominal" : "phantom"));
  return { sort: "data", name, ownKind, parameters, isNewtype, constructors: NONE, roles, head, isFamilyInstance };
}

/** The parameters that only a kind stands for, as in `data T :: Type -> Type`. */
export function remainingParameters(checker: Checker, kind: Kind, span: Span): TypeVariable[] {
  const { parameters, result } = splitFunction(kind);
  if (resolve(result).kind !== "meta" && !isConstructor(result, knownTypes.Type))
    fail(span, `The kind of a data type must end in \`Type\`, not in ${quoteType(result)}.`);
  return parameters.map((ownKind) => checker.supply.variable("p", ownKind));
}

function convertConstructor(
  converter: TypeConverter,
  owner: DataType,
  written: Syntax.Constructor,
  tag: number,
): DataConstructor {
  const { name } = written;
  const variables = converter.bind(written.variables);
  const context = converter.context(written.context);
  const fields = written.fields.map(({ label, type, strict, unpack }) => ({
    label: label?.name ?? null,
    type: converter.check(type, owner.isNewtype ? typeKind : openKind),
    strict,
    unpack,
  }));
  const result = written.result ? converter.check(written.result, typeKind) : owner.head;
  const bound = written.result ? variables : [...owner.parameters, ...variables];
  const signature = forallType(
    bound,
    context,
    functionTypes(
      fields.map(({ type }) => type),
      result,
    ),
  );
  const isInfix = written.form === "infix";
  if (!written.result)
    return {
      name,
      owner,
      tag,
      existentials: variables,
      equalities: NONE,
      context,
      fields,
      isInfix,
      signature,
      typeArguments: bound,
    };

  const found = matchTypes([owner.head], [result]);
  if (!found)
    fail(
      written.result.span,
      `The constructor ${quoteName(name)} must return ${quoteType(owner.head)} or an instance of it, not ${quoteType(result)}.`,
    );
  const values = owner.parameters.map((parameter) => found.get(parameter) ?? parameter);
  const renaming = new Map<TypeVariable, Type>();
  const refined = owner.parameters.flatMap((parameter, index) => {
    const value = resolve(values[index]);
    if (value.kind !== "variable" || renaming.has(value))
      return [constructorType(PRIMITIVE_EQUALITY, [parameter, value])];
    renaming.set(value, parameter);
    return [];
  });
  const rename = (type: Type): Type => substitute(type, renaming);
  const existentials = variables.filter((variable) => !renaming.has(variable));
  return {
    name,
    owner,
    tag,
    existentials,
    equalities: refined.map(rename),
    context: context.map(rename),
    fields: fields.map((field) => ({ ...field, type: rename(field.type) })),
    isInfix,
    signature,
    typeArguments: [...values, ...existentials],
  };
}

/** The context of `data Eq a => Set a` only ever makes a program illegal, and is checked for its kinds alone. */
export function defineConstructors(
  checker: Checker,
  converter: TypeConverter,
  owner: DataType,
  definition: Syntax.DataDefinition,
): void {
  converter.context(definition.context);
  owner.constructors = definition.constructors.map((written, tag) =>
    convertConstructor(converter, owner, written, tag),
  );
  checker.globals.indexMembers(owner);
}

export function isVanilla({ existentials, equalities, context }: DataConstructor): boolean {
  return existentials.length + equalities.length + context.length === 0;
}

export function checkConstructors(checker: Checker, owner: DataType, definition: Syntax.DataDefinition): void {
  for (const member of owner.constructors) {
    const { span } = definition.constructors[member.tag];
    for (const { type } of member.fields) checkRank(checker, type, span, false);
    checkContext(checker, member.context, span);
    if (isVanilla(member)) continue;
    const what = `The constructor ${quoteName(member.name)}, with an existential type, a context or a refined result,`;
    if (owner.isNewtype) fail(span, `${what} cannot be that of a newtype.`);
    if (!checker.has("ExistentialQuantification")) checker.require("GADTs", span, what);
  }
}
