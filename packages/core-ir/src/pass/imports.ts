/** Declares in a module all that it mentions of others, so that it prints, parses and lints alone. */
import type { Imports, Module, TypeDeclaration } from "../language/module.ts";
import type { Name } from "../language/names.ts";
import type { Type } from "../language/types.ts";
import { forEachRoot, forEachType, walk } from "../traverse/walk.ts";
import type { Environment } from "./environment.ts";

/** The types that a declaration's fields or representation are made of. */
export function typesInDeclaration(declaration: TypeDeclaration): Type[] {
  if (declaration.kind === "abstract") return [];
  if (declaration.kind === "newtype") return [declaration.representation];
  return declaration.constructors.flatMap(({ fields }) => fields.map((field) => field.type));
}

const byName = (left: { name: Name }, right: { name: Name }): number => (left.name < right.name ? -1 : 1);

const sameNames = (left: readonly { name: Name }[], right: readonly { name: Name }[]): boolean =>
  left.length === right.length && left.every((entry, index) => entry.name === right[index].name);

/** Drops what is no longer mentioned. What neither the module nor the environment knows is left for Lint to report. */
export function declareImports(module: Module, environment?: Environment): Module {
  const declaredValues = new Map(module.imports.values.map((value) => [value.name, value.type]));
  const declaredTypes = new Map(module.imports.types.map((type) => [type.name, type]));
  const owners = new Map<Name, TypeDeclaration>();
  for (const type of [...module.imports.types, ...module.types]) {
    if (type.kind === "data") for (const { name } of type.constructors) owners.set(name, type);
  }
  const seenValues = new Set(module.bindings.map(({ binder }) => binder.name));
  for (const { name } of module.foreignImports) seenValues.add(name);
  const seenTypes = new Set(module.types.map((type) => type.name));
  const seenConstructors = new Set<Name>();
  const values: Imports["values"][number][] = [];
  const types: TypeDeclaration[] = [];

  const addTypeName = (name: Name): void => {
    if (seenTypes.has(name)) return;
    seenTypes.add(name);
    const declaration = declaredTypes.get(name) ?? (name.includes(".") ? environment?.lookupType(name) : undefined);
    if (!declaration) return;
    types.push(declaration);
    typesInDeclaration(declaration).forEach(addType);
  };
  const addType = (type: Type): void => {
    if (type.kind === "typeConstructor") {
      addTypeName(type.name);
      type.arguments.forEach(addType);
    } else if (type.kind === "typeApplication") [type.head, type.argument].forEach(addType);
    else if (type.kind === "functionType") [type.parameter, type.result].forEach(addType);
    else if (type.kind === "forall") addType(type.body);
  };
  const addValue = (name: Name): void => {
    if (seenValues.has(name)) return;
    seenValues.add(name);
    const type = declaredValues.get(name) ?? environment?.lookup(name)?.binder.type;
    if (!type) return;
    values.push({ name, type });
    addType(type);
  };
  const addConstructor = (name: Name): void => {
    if (seenConstructors.has(name) || !name.includes(".")) return;
    seenConstructors.add(name);
    const owner = owners.get(name) ?? environment?.typeOfConstructor(name);
    if (owner) addTypeName(owner.name);
  };

  module.types.flatMap(typesInDeclaration).forEach(addType);
  for (const { type } of module.foreignImports) addType(type);
  for (const { binder } of module.bindings) addType(binder.type);
  forEachRoot(module, (root) =>
    walk(root, (term) => {
      if (term.kind === "global") addValue(term.name);
      else if (term.kind === "construct") addConstructor(term.name);
      forEachType(term, addType);
    }),
  );
  values.sort(byName);
  types.sort(byName);
  const unchanged = sameNames(values, module.imports.values) && sameNames(types, module.imports.types);
  return unchanged ? module : { ...module, imports: { values, types } };
}
