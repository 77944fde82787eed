/**
 * Haskell's types and kinds, as the checker sees them. A type may hide behind a solved meta variable or a synonym,
 * so look at one only through `resolve`.
 */
import { ARROW, type Name } from "@whittle/core-ir";

export type Type =
  | TypeVariable
  | MetaVariable
  | ConstructorType
  | ApplicationType
  | FunctionType
  | ForallType
  | LiteralType
  | FamilyType
  | SynonymType;

/** What `resolve` gives: no synonym, and no meta variable that is solved. */
export type Resolved = Exclude<Type, SynonymType>;

/** A kind is a type. Kind arguments are never written into types: `Proxy Maybe` has one argument. */
export type Kind = Type;

/** Bound by a `forall` or a declaration, or rigid while the code under its binder is checked. Compare by identity. */
export interface TypeVariable {
  readonly kind: "variable";
  /** As the renamer gave it: `stemOf` is what the programmer wrote. */
  readonly name: string;
  readonly id: number;
  readonly ownKind: Kind;
  /** How many implications enclose its binder. A meta variable of a lower level may not mention it. */
  level: number;
  /** Nobody wrote it, so a type application passes over it. */
  readonly inferred: boolean;
}

/** `lifted` stands for a lifted monotype, `any` for any monotype, and `poly` for any type that is being inferred. */
export type Flavour = "lifted" | "any" | "poly";

/** A type that is still to be found. */
export interface MetaVariable {
  readonly kind: "meta";
  readonly name: string;
  readonly id: number;
  level: number;
  flavour: Flavour;
  solution: Type | null;
}

/** A data type, newtype, data family, class or promoted constructor, with as many arguments as it has been given. */
export interface ConstructorType {
  readonly kind: "constructor";
  readonly name: Name;
  readonly arguments: readonly Type[];
}

/** `m a`. Once the head is known to be a constructor, `resolve` folds the argument into it. */
export interface ApplicationType {
  readonly kind: "application";
  readonly head: Type;
  readonly argument: Type;
}

export interface FunctionType {
  readonly kind: "function";
  readonly parameter: Type;
  readonly result: Type;
}

/** `forall variables. context => body`. One of the two lists may be empty. */
export interface ForallType {
  readonly kind: "forall";
  readonly variables: readonly TypeVariable[];
  readonly context: readonly Type[];
  readonly body: Type;
}

export interface LiteralType {
  readonly kind: "literal";
  readonly value: bigint | string;
}

/** A type family with exactly its own number of arguments. */
export interface FamilyType {
  readonly kind: "family";
  readonly name: Name;
  readonly arguments: readonly Type[];
}

export interface Synonym {
  readonly name: Name;
  readonly parameters: readonly TypeVariable[];
  readonly body: Type;
}

/**
 * A saturated synonym, kept for messages and expanded when first looked through. Its body uses every parameter, and
 * has no `forall` and no family, so its arguments tell all that is free in it. Other synonyms are expanded at once.
 */
export interface SynonymType {
  readonly kind: "synonym";
  readonly synonym: Synonym;
  readonly arguments: readonly Type[];
  expansion: Type | null;
}

export type Substitution = ReadonlyMap<TypeVariable, Type>;

export const NONE: readonly never[] = [];

export function constructorType(name: Name, values: readonly Type[] = NONE): ConstructorType | FunctionType {
  if (values.length === 2 && name === ARROW) return functionType(values[0], values[1]);
  return { kind: "constructor", name, arguments: values };
}

export function functionType(parameter: Type, result: Type): FunctionType {
  return { kind: "function", parameter, result };
}

export function functionTypes(parameters: readonly Type[], result: Type): Type {
  return parameters.reduceRight<Type>((rest, parameter) => functionType(parameter, rest), result);
}

export function applyType(head: Type, argument: Type): Resolved {
  if (head.kind === "constructor") return constructorType(head.name, [...head.arguments, argument]);
  return { kind: "application", head, argument };
}

export function applyTypes(head: Type, values: readonly Type[]): Type {
  return values.reduce<Type>(applyType, head);
}

/** With nothing to bind and nothing to ask for, this is the body. */
export function forallType(variables: readonly TypeVariable[], context: readonly Type[], body: Type): Type {
  return variables.length + context.length === 0 ? body : { kind: "forall", variables, context, body };
}

export function literalType(value: bigint | string): LiteralType {
  return { kind: "literal", value };
}

export function familyType(name: Name, values: readonly Type[]): FamilyType {
  return { kind: "family", name, arguments: values };
}

export function synonymType(synonym: Synonym, values: readonly Type[]): SynonymType {
  return { kind: "synonym", synonym, arguments: values, expansion: null };
}

/** Looks through solved meta variables, and stops at a synonym. */
export function follow(type: Type): Type {
  if (type.kind !== "meta" || type.solution === null) return type;
  let end = type.solution;
  while (end.kind === "meta" && end.solution !== null) end = end.solution;
  for (let link: Type = type; link !== end && link.kind === "meta"; ) {
    const next: Type = link.solution ?? end;
    link.solution = end;
    link = next;
  }
  return end;
}

/** The outermost form of a type. */
export function resolve(type: Type): Resolved {
  switch (type.kind) {
    case "meta":
      return type.solution === null ? type : resolve(follow(type));
    case "synonym":
      type.expansion ??= substitute(type.synonym.body, pairUp(type.synonym.parameters, type.arguments));
      return resolve(type.expansion);
    case "application": {
      const head = resolve(type.head);
      return head.kind === "constructor" ? applyType(head, type.argument) : type;
    }
    default:
      return type;
  }
}

export function pairUp(variables: readonly TypeVariable[], types: readonly Type[]): Map<TypeVariable, Type> {
  const substitution = new Map<TypeVariable, Type>();
  for (let index = 0; index < variables.length; index++) substitution.set(variables[index], types[index]);
  return substitution;
}

/** Gives the same list where no element changes. */
export function mapTypes(types: readonly Type[], change: (type: Type) => Type): readonly Type[] {
  let changed: Type[] | null = null;
  for (let index = 0; index < types.length; index++) {
    const type = change(types[index]);
    if (type !== types[index]) changed ??= types.slice();
    if (changed) changed[index] = type;
  }
  return changed ?? types;
}

/** Changes the types directly inside this one. Gives the same object where none changes. */
export function mapParts(type: Type, change: (type: Type) => Type): Type {
  switch (type.kind) {
    case "variable":
    case "literal":
      return type;
    case "meta":
      return type.solution === null ? type : change(follow(type));
    case "function": {
      const parameter = change(type.parameter);
      const result = change(type.result);
      return parameter === type.parameter && result === type.result ? type : functionType(parameter, result);
    }
    case "application": {
      const head = change(type.head);
      const argument = change(type.argument);
      return head === type.head && argument === type.argument ? type : applyType(head, argument);
    }
    case "forall": {
      const context = mapTypes(type.context, change);
      const body = change(type.body);
      return context === type.context && body === type.body ? type : forallType(type.variables, context, body);
    }
    default: {
      const values = mapTypes(type.arguments, change);
      if (values === type.arguments) return type;
      if (type.kind === "synonym") return synonymType(type.synonym, values);
      return type.kind === "family" ? familyType(type.name, values) : constructorType(type.name, values);
    }
  }
}

/**
 * A `forall` is always opened with fresh variables, so those that it binds are never free in a replacement, and
 * nothing can be captured. A synonym can put one `forall` inside a copy of itself, and then the inner one shadows.
 */
export function substitute(type: Type, substitution: Substitution): Type {
  if (substitution.size === 0) return type;
  const visit = (part: Type): Type => {
    if (part.kind === "variable") return substitution.get(part) ?? part;
    if (part.kind !== "forall" || !part.variables.some((bound) => substitution.has(bound)))
      return mapParts(part, visit);
    const outer = new Map(substitution);
    for (const bound of part.variables) outer.delete(bound);
    return mapParts(part, (inner) => substitute(inner, outer));
  };
  return visit(type);
}
