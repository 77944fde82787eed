/**
 * Classes and instances. A dictionary function only puts together calls of top-level bindings, one for each field,
 * so that selecting from a known dictionary needs no more than its outline:
 *
 *   $Eq[] = \@a d -> Eq @[a] ($Eq[]$== @a d) ($Eq[]$/= @a d)
 */
import * as core from "@whittle/core-ir";
import { type Binding, make, type Name } from "@whittle/core-ir";
import { knownClasses } from "../../known-names.ts";
import { coreTypeVariable } from "../../typecheck/output/core-types.ts";
import type * as Typed from "../../typecheck/output/tree.ts";
import type { Class } from "../../typecheck/types/entities.ts";
import type { Scope } from "../scope.ts";

export function superclassSelector({ name }: Class, index: number): Name {
  return `${core.moduleOf(name)}.$super${index + 1}${core.unqualified(name)}`;
}

/** Gives the selectors of its superclasses and methods. */
export function declareClass(scope: Scope, declared: Class): readonly Binding[] {
  const { name, superclasses, methods } = declared;
  const parameters = declared.parameters.map(coreTypeVariable);
  if (name === knownClasses.Equal || name === knownClasses.Coercible) {
    const fields = [{ type: core.evidenceType(parameters[0], parameters[1]), strict: false }];
    scope.ownTypes.set(name, {
      kind: "data",
      name,
      parameters,
      constructors: [{ name, existentials: [], fields }],
      isClass: true,
    });
    return [];
  }
  const members = [
    ...superclasses.map((type, index) => ({ selector: superclassSelector(declared, index), type: scope.type(type) })),
    ...methods.map((method) => ({ selector: method.name, type: scope.type(method.type) })),
  ];
  const { declaration, bindings } = core.declareClass({ name, parameters, members }, scope);
  scope.ownTypes.set(name, declaration);
  return bindings;
}

export function dictionaryFunction(scope: Scope, instance: Typed.InstanceDefinition): Binding {
  const dictionaries = instance.context.map((constraint) => scope.fresh("dictionary", scope.type(constraint)));
  const parameters = [...instance.variables.map(coreTypeVariable), ...dictionaries];
  const fields = instance.fields.map((field) => make.apply(make.global(field), parameters.map(make.argumentFor)));
  const types = instance.arguments.map(scope.type);
  const type = core.typeConstructor(instance.owner.name, types);
  const onlyField = core.unwrapNewtype(type, scope);
  const body = onlyField
    ? make.cast(fields[0], onlyField, type, "newtype")
    : make.construct(instance.owner.name, types, fields);
  const binder = make.binder(instance.name, core.lambdaType(parameters, type), instance.span, { role: "dictionary" });
  return make.binding(binder, make.lambda(parameters, body));
}
