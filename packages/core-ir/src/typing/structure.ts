/** Takes types apart: functions, newtypes, and the fields of constructors. */
import type { ConstructorInfo, Declarations } from "../analysis/declarations.ts";
import type { DataDeclaration } from "../language/module.ts";
import type { Name } from "../language/names.ts";
import type { Argument, Parameter } from "../language/terms.ts";
import { applyType, functionType, type Type, type TypeVariable } from "../language/types.ts";
import { instantiation, substituteType } from "./substitute.ts";

export type TypeLookup = Pick<Declarations, "lookupType">;

/** The type of a call, given that of its callee. Throws if the callee cannot take those arguments. */
export function resultType(calleeType: Type, values: readonly Argument[]): Type {
  let type = calleeType;
  let pending: Map<Name, Type> | null = null;
  for (const argument of values) {
    if (pending && type.kind !== "forall" && type.kind !== "functionType") {
      type = substituteType(type, pending);
      pending = null;
    }
    if (argument.kind === "type" && type.kind === "forall") {
      pending ??= new Map();
      pending.set(type.variable.name, argument.type);
      type = type.body;
    } else if (argument.kind !== "type" && type.kind === "functionType") {
      type = type.result;
    } else {
      throw new Error(`A ${argument.kind === "type" ? "type" : "value"} is passed to something that takes none.`);
    }
  }
  return pending ? substituteType(type, pending) : type;
}

/** The type of a lambda, given that of its body. */
export function lambdaType(parameters: readonly Parameter[], bodyType: Type): Type {
  return parameters.reduceRight<Type>(
    (body, parameter) =>
      parameter.kind === "binder" ? functionType(parameter.type, body) : { kind: "forall", variable: parameter, body },
    bodyType,
  );
}

export interface FunctionShape {
  readonly variables: readonly TypeVariable[];
  readonly parameters: readonly Type[];
  readonly result: Type;
}

/** The leading `forall`s, then the leading arrows. */
export function splitFunctionType(type: Type): FunctionShape {
  const variables: TypeVariable[] = [];
  const parameters: Type[] = [];
  let result = type;
  for (; result.kind === "forall"; result = result.body) variables.push(result.variable);
  for (; result.kind === "functionType"; result = result.result) parameters.push(result.parameter);
  return { variables, parameters, result };
}

/** What a newtype stands for, one layer down. Null for any other type. */
export function unwrapNewtype(type: Type, declarations: TypeLookup): Type | null {
  if (type.kind !== "typeConstructor") return null;
  const declaration = declarations.lookupType(type.name);
  if (declaration?.kind !== "newtype" || type.arguments.length < declaration.parameters.length) return null;
  const inner = substituteType(declaration.representation, instantiation(declaration.parameters, type.arguments));
  return type.arguments.slice(declaration.parameters.length).reduce(applyType, inner);
}

/** More layers than this mean a newtype that contains itself. */
const NEWTYPE_DEPTH = 32;

/** Unwraps every outer newtype. Gives the very type that it got if there is none. */
export function unwrapNewtypes(type: Type, declarations: TypeLookup): Type {
  let current = type;
  for (let depth = 0; depth < NEWTYPE_DEPTH; depth++) {
    const inner = unwrapNewtype(current, declarations);
    if (!inner) return current;
    current = inner;
  }
  return type;
}

export function isDictionaryType(type: Type, declarations: TypeLookup): boolean {
  if (type.kind !== "typeConstructor") return false;
  const declaration = declarations.lookupType(type.name);
  return declaration !== undefined && declaration.kind !== "abstract" && declaration.isClass;
}

/** The type arguments are those of the type, then the existential ones. */
export function fieldTypes(info: ConstructorInfo, typeArguments: readonly Type[]): Type[] {
  const { fields, existentials } = info.declaration;
  if (typeArguments.length === 0 || fields.length === 0) return fields.map((field) => field.type);
  const variables = existentials.length === 0 ? info.type.parameters : [...info.type.parameters, ...existentials];
  const substitution = instantiation(variables, typeArguments);
  return fields.map((field) => substituteType(field.type, substitution));
}

/** A type whose values all have one constructor, with no existential types. */
export interface Product {
  /** The type under its newtypes. */
  readonly type: Type;
  readonly declaration: DataDeclaration;
  readonly constructorName: Name;
  readonly typeArguments: readonly Type[];
  readonly fields: readonly { readonly type: Type; readonly strict: boolean }[];
}

/** Looks through newtypes. Unboxed tuples are products; dictionaries are not. */
export function productOf(outer: Type, declarations: TypeLookup): Product | null {
  const type = unwrapNewtypes(outer, declarations);
  if (type.kind !== "typeConstructor" || (type !== outer && isDictionaryType(outer, declarations))) return null;
  const declaration = declarations.lookupType(type.name);
  if (declaration?.kind !== "data" || declaration.isClass || declaration.constructors.length !== 1) return null;
  const [only] = declaration.constructors;
  if (only.existentials.length > 0 || type.arguments.length !== declaration.parameters.length) return null;
  const types = fieldTypes({ declaration: only, type: declaration, tag: 0 }, type.arguments);
  const fields = types.map((field, index) => ({ type: field, strict: only.fields[index].strict }));
  return { type, declaration, constructorName: only.name, typeArguments: type.arguments, fields };
}
