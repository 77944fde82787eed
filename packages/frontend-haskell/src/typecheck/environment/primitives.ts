/** The kinds of Core's built-in types and the types of its primops, which no source declares. */
import * as core from "@whittle/core-ir";
import { PRIMITIVE_MODULE } from "../../known-names.ts";
import { isUnliftedName, openKind, typeKind, unliftedKind } from "../types/built-in.ts";
import type { Supply } from "../types/supply.ts";
import { constructorType, forallType, functionType, functionTypes, type Kind, type Type } from "../types/type.ts";

const PREFIX = `${PRIMITIVE_MODULE}.`;

export function primopReference(name: core.PrimopName): core.Name {
  return `${PREFIX}${name}`;
}

export function builtInKind(name: core.Name): Kind | undefined {
  const known = core.builtInTypes.get(name);
  const isCompound = core.isTupleName(name) || core.isSumName(name);
  if (!known && !isCompound) return undefined;
  const count = known?.parameters ?? Number(name.slice(name.indexOf("#") + 1));
  const parameters = Array<Kind>(count).fill(isCompound || name === core.ARROW ? openKind : typeKind);
  return functionTypes(parameters, isUnliftedName(name) ? unliftedKind : typeKind);
}

export function primopType(reference: core.Name, supply: Supply): Type | undefined {
  const name = reference.slice(PREFIX.length);
  if (!reference.startsWith(PREFIX) || !core.isPrimopName(name)) return undefined;
  const signature = core.primopSignature(name);
  const variables = signature.variables.map((variable) =>
    supply.variable(variable.name, variable.representation === "any" ? openKind : typeKind),
  );
  const convert = (type: core.Type): Type => {
    if (type.kind === "functionType") return functionType(convert(type.parameter), convert(type.result));
    if (type.kind === "typeConstructor") return constructorType(type.name, type.arguments.map(convert));
    const variable = type.kind === "typeVariable" && variables.find((candidate) => candidate.name === type.name);
    if (!variable) throw new Error(`The type of ${name} has no form in Haskell.`);
    return variable;
  };
  return forallType(variables, [], functionTypes(signature.parameters.map(convert), convert(signature.result)));
}
