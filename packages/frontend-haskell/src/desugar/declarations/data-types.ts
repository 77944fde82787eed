/** Declares the module's data types and newtypes in Core, each after the types that its strict fields unpack. */

import type { Binding, Name } from "@whittle/core-ir";
import * as core from "@whittle/core-ir";
import { coreTypeVariable } from "../../typecheck/output/core-types.ts";
import type { DataConstructor, DataType } from "../../typecheck/types/entities.ts";
import type { Scope } from "../scope.ts";

function describe(
  scope: Scope,
  { name, existentials, equalities, context, fields }: DataConstructor,
): core.ConstructorDescription {
  const evidence = [...equalities, ...context].map((type) => ({ type: scope.type(type) }));
  const values = fields.map(({ type, strict, unpack }) => ({
    type: scope.type(type),
    strict,
    unpack: unpack ?? undefined,
  }));
  return { name, existentials: existentials.map(coreTypeVariable), fields: [...evidence, ...values] };
}

/** Gives the wrappers of the constructors. */
export function declareDataTypes(scope: Scope): Binding[] {
  const wrappers: Binding[] = [];
  const waiting = new Map<Name, DataType>(scope.typed.dataTypes.map((type) => [type.name, type]));
  const started = new Set<Name>();
  // A type that is still being declared is not found, which is where unpacking a recursive type stops.
  const lookupType = (name: Name): core.TypeDeclaration | undefined => {
    const type = waiting.get(name);
    if (!type) return scope.lookupType(name);
    if (started.has(name)) return scope.ownTypes.get(name);
    started.add(name);
    const parameters = type.parameters.map(coreTypeVariable);
    if (type.isNewtype) {
      const representation = scope.type(type.constructors[0].fields[0].type);
      scope.ownTypes.set(name, { kind: "newtype", name, parameters, representation, isClass: false });
    } else {
      const constructors = type.constructors.map((each) => describe(scope, each));
      const declared = core.declareData({ name, parameters, constructors }, { lookupType, freshName: scope.freshName });
      scope.ownTypes.set(name, declared.declaration);
      for (const wrapper of declared.bindings) wrappers.push(wrapper);
    }
    return scope.ownTypes.get(name);
  };
  for (const name of waiting.keys()) lookupType(name);
  for (const name of scope.typed.abstractTypes) scope.ownTypes.set(name, { kind: "abstract", name });
  return wrappers;
}
