/** The dictionaries that no instance declares: tuples of constraints, `Typeable`, `KnownNat` and `KnownSymbol`. */
import type { Name } from "@whittle/core-ir";
import { boxedTupleSize, knownClasses, knownTypes, knownValues } from "../../known-names.ts";
import type { Globals } from "../environment/globals.ts";
import * as build from "../output/build.ts";
import type { Expression } from "../output/tree.ts";
import { integerType, PRIMITIVE_EQUALITY, stringType } from "../types/built-in.ts";
import type { DataType } from "../types/entities.ts";
import { splitApplication } from "../types/inspect.ts";
import { type ConstructorType, constructorType, forallType, resolve, type Type } from "../types/type.ts";

/** The classes of which a program may not declare an instance. */
export const BUILT_IN_CLASSES: ReadonlySet<Name> = new Set([
  knownClasses.Equal,
  knownClasses.Coercible,
  knownClasses.Typeable,
  knownClasses.KnownNat,
  knownClasses.KnownSymbol,
]);

/** Null if there is none, or none yet. `want` asks for a dictionary that this one is built from. */
export function builtInDictionary(
  globals: Globals,
  goal: ConstructorType,
  want: (type: Type) => Expression,
): Expression | null {
  const { name, arguments: values } = goal;
  if (boxedTupleSize(name) !== null) {
    return build.apply(build.constructorAt(globals.dataConstructor(name), values), values.map(want), values, goal);
  }
  if (!BUILT_IN_CLASSES.has(name)) return null;
  const type = resolve(values[0]);
  const wrap = (value: Expression, from: Type): Expression => build.cast(value, build.coercion(from, goal, "newtype"));
  if (name !== knownClasses.Typeable) {
    if (type.kind !== "literal") return null;
    if (typeof type.value === "string")
      return name === knownClasses.KnownSymbol ? wrap(build.stringLiteral(type.value), stringType) : null;
    const number: Expression = { kind: "literal", literal: { sort: "integer", value: type.value } };
    return name === knownClasses.KnownNat ? wrap(number, integerType) : null;
  }
  const representation = constructorType(knownTypes.TypeRep);
  const parts = splitApplication(type);
  if (parts) {
    const [head, argument] = parts.map((part) => {
      const needed = constructorType(name, [part]);
      return build.cast(want(needed), build.coercion(needed, representation, "newtype"));
    });
    const types = [representation, representation];
    return wrap(
      build.apply(build.global(knownValues.applyRep), [head, argument], types, representation),
      representation,
    );
  }
  if (type.kind !== "constructor" && type.kind !== "literal") return null;
  const written = (value: bigint | string): string => (typeof value === "string" ? JSON.stringify(value) : `${value}`);
  const label = build.stringLiteral(type.kind === "literal" ? written(type.value) : type.name);
  return wrap(
    build.apply(build.global(knownValues.constructorRep), [label], [stringType], representation),
    representation,
  );
}

/** The data type that the dictionaries of `Equal` or `Coercible` have in Core. */
export function equalityBox(globals: Globals, name: Name): DataType {
  const { ownKind, parameters } = globals.class(name);
  const head = constructorType(name, parameters);
  const owner: DataType = {
    sort: "data",
    name,
    ownKind,
    parameters,
    isNewtype: false,
    constructors: [],
    roles: [],
    head,
    isFamilyInstance: false,
  };
  const equalities = [constructorType(PRIMITIVE_EQUALITY, parameters)];
  const signature = forallType(parameters, equalities, head);
  owner.constructors = [
    {
      name,
      owner,
      tag: 0,
      existentials: [],
      equalities,
      context: [],
      fields: [],
      isInfix: false,
      signature,
      typeArguments: parameters,
    },
  ];
  return owner;
}
