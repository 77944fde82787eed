/**
 * What a call asks a copy to be. Its known dictionaries are fixed, with the types that they are about. The copy is
 * polymorphic in the type variables that those mention, and keeps every other parameter.
 *
 *   advance @(ST s) ($MonadST @s) n   ==>   advance$specialised @s n
 */
import {
  type Argument,
  type Binder,
  type Binding,
  countValues,
  type Expression,
  freeTypeVariables,
  freeTypeVariablesIn,
  isDictionaryType,
  isLifted,
  lambdaType,
  make,
  type Name,
  type Parameter,
  resultType,
  substitute,
  substituteType,
  type Type,
  type TypeVariable,
  tupleType,
} from "@whittle/core-ir";
import { instantiate } from "./definitions.ts";
import type { Dictionaries } from "./dictionaries.ts";
import type { Context } from "./options.ts";

export interface Request {
  /** For the call's leading arguments: what is fixed, or null for a parameter that stays. */
  readonly fixed: readonly (Argument | null)[];
  readonly variables: readonly TypeVariable[];
  /** The same for requests that differ only in the names of their type variables. */
  readonly key: string;
  /** The copy would be unlifted, so it takes an empty tuple. */
  readonly needsVoid: boolean;
}

function keyOf(fixed: Request["fixed"], variables: readonly TypeVariable[]): string {
  const names = variables.map(({ name }) => name);
  const type = (part: Type): string => {
    switch (part.kind) {
      case "typeVariable":
        return names.includes(part.name) ? `#${names.indexOf(part.name)}` : part.name;
      case "typeConstructor":
        return `${part.name}(${part.arguments.map(type)})`;
      case "typeApplication":
        return `${type(part.head)}(${type(part.argument)})`;
      case "functionType":
        return `->(${type(part.parameter)},${type(part.result)})`;
      case "forall":
        return `forall ${part.variable.name}(${type(part.body)})`;
      case "typeLiteral":
        return typeof part.value === "string" ? JSON.stringify(part.value) : String(part.value);
    }
  };
  const argument = (part: Argument | null): string => {
    if (part?.kind === "type") return type(part.type);
    if (part?.kind === "apply") return `${argument(part.callee)}(${part.arguments.map(argument)})`;
    if (part?.kind === "cast") return `cast(${argument(part.expression)},${type(part.to)})`;
    return part?.kind === "global" ? part.name : "_";
  };
  return fixed.map(argument).join(" ");
}

export function requestFor(
  calleeType: Type,
  values: readonly Argument[],
  dictionaries: Dictionaries,
  context: Context,
): Request | null {
  const known: (Expression | null)[] = [];
  const quantified: (Name | null)[] = [];
  const constrained = new Map<Name, TypeVariable>();
  let length = 0;
  let rest = calleeType;
  for (const value of values) {
    if (rest.kind !== "forall" && rest.kind !== "functionType") break;
    const parameter = rest.kind === "functionType" ? rest.parameter : null;
    const dictionary =
      parameter && value.kind !== "type" && isDictionaryType(parameter, context) ? dictionaries.known(value) : null;
    known.push(dictionary);
    quantified.push(rest.kind === "forall" ? rest.variable.name : null);
    if (parameter && dictionary) {
      freeTypeVariables(parameter, constrained);
      length = known.length;
    }
    rest = rest.kind === "forall" ? rest.body : rest.result;
  }
  // A local function's dictionary may be about a type variable of its surroundings, which a copy cannot abstract.
  if (length === 0 || [...constrained.keys()].some((name) => !quantified.includes(name))) return null;
  const fixed = values.slice(0, length).map((value, index) => {
    const name = quantified[index];
    return name !== null && constrained.has(name) ? value : known[index];
  });
  const given = fixed.filter((value) => value !== null);
  const variables = [...freeTypeVariablesIn(make.apply(make.global(""), given)).values()];
  const kept = values.slice(0, length).filter((_, index) => !fixed[index]);
  const needsVoid = countValues(kept) === 0 && !isLifted(resultType(calleeType, values.slice(0, length)));
  return { fixed, variables, key: keyOf(fixed, variables), needsVoid };
}

/** The arguments with which the copy is called. */
export function copyArguments({ fixed, variables, needsVoid }: Request, values: readonly Argument[]): Argument[] {
  return [
    ...variables.map(make.typeArgument),
    ...(needsVoid ? [make.tuple([], [])] : []),
    ...values.filter((_, index) => !fixed[index]),
  ];
}

export function makeCopy(
  name: Name,
  original: Binder,
  source: Expression,
  request: Request,
  context: Context,
): Binding {
  const variables = request.variables.map(context.freshTypeVariable);
  const types = new Map(request.variables.map((variable, index) => [variable.name, variables[index]]));
  const parameters: Parameter[] = [...variables, ...(request.needsVoid ? [context.fresh("void", tupleType([]))] : [])];
  let type = original.type;
  const values = request.fixed.map((fixed): Argument => {
    let value: Argument;
    if (fixed)
      value =
        fixed.kind === "type"
          ? make.typeArgument(substituteType(fixed.type, types))
          : substitute(fixed, { types }, context);
    else {
      const kept =
        type.kind === "forall"
          ? context.freshTypeVariable(type.variable)
          : context.fresh("argument", type.kind === "functionType" ? type.parameter : type);
      parameters.push(kept);
      value = make.argumentFor(kept);
    }
    type = resultType(type, [value]);
    return value;
  });
  const { inline, annotations } = original.pragmas ?? {};
  const forbidden = inline?.mode === "noinline" && inline.activation.kind === "never";
  const pragmas =
    forbidden || annotations ? { ...(forbidden ? { inline } : {}), ...(annotations ? { annotations } : {}) } : null;
  const binder = make.binder(name, lambdaType(parameters, type), original.span, pragmas);
  return make.binding(binder, make.lambda(parameters, instantiate(source, values, context)));
}
