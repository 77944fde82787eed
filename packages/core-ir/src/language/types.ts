/** The types of Core: System F without kinds. Only a type's run-time representation is tracked. */
import type { Name } from "./names.ts";

export type Type = TypeVariable | TypeConstructor | TypeApplication | FunctionType | ForallType | TypeLiteral;

/** Both the binder of a type variable and its occurrence. Only an `any` variable may stand for an unlifted type. */
export interface TypeVariable {
  readonly kind: "typeVariable";
  readonly name: Name;
  readonly representation: "lifted" | "any";
}

/** A data type, newtype, type family or built-in type, with as many of its arguments as it has been given. */
export interface TypeConstructor {
  readonly kind: "typeConstructor";
  readonly name: Name;
  readonly arguments: readonly Type[];
}

/** `m a`. The head is a variable or another application: `applyType` folds any other head into its own form. */
export interface TypeApplication {
  readonly kind: "typeApplication";
  readonly head: Type;
  readonly argument: Type;
}

export interface FunctionType {
  readonly kind: "functionType";
  readonly parameter: Type;
  readonly result: Type;
}

export interface ForallType {
  readonly kind: "forall";
  readonly variable: TypeVariable;
  readonly body: Type;
}

/** A number or a string at the type level. */
export interface TypeLiteral {
  readonly kind: "typeLiteral";
  readonly value: bigint | string;
}

export function typeVariable(name: Name, representation: "lifted" | "any" = "lifted"): TypeVariable {
  return { kind: "typeVariable", name, representation };
}

/** The name of the function type constructor while it has fewer than two arguments. */
export const ARROW = "->";

export function typeConstructor(name: Name, typeArguments: readonly Type[] = []): Type {
  if (name === ARROW && typeArguments.length === 2) return functionType(typeArguments[0], typeArguments[1]);
  return { kind: "typeConstructor", name, arguments: typeArguments };
}

export function applyType(head: Type, argument: Type): Type {
  if (head.kind === "typeConstructor") return typeConstructor(head.name, [...head.arguments, argument]);
  return { kind: "typeApplication", head, argument };
}

export function functionType(parameter: Type, result: Type): FunctionType {
  return { kind: "functionType", parameter, result };
}

/** `[a, b]` and `c` give `a -> b -> c`. */
export function curriedType(parameters: readonly Type[], result: Type): Type {
  return parameters.reduceRight<Type>((rest, parameter) => functionType(parameter, rest), result);
}

export function forallType(variables: readonly TypeVariable[], body: Type): Type {
  return variables.reduceRight<Type>((rest, variable) => ({ kind: "forall", variable, body: rest }), body);
}

export function typeLiteral(value: bigint | string): TypeLiteral {
  return { kind: "typeLiteral", value };
}
