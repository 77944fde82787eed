/** Turns a type-checked module into Core. */
import * as core from "@whittle/core-ir";
import { type Binding, make, type Name } from "@whittle/core-ir";
import type { FrontendContext } from "@whittle/driver";
import { knownValues } from "../known-names.ts";
import type * as Typed from "../typecheck/output/tree.ts";
import { type Definition, declare, define } from "./bindings/definition.ts";
import { definitionsOf } from "./bindings/groups.ts";
import { asCostCentre } from "./cost-centres.ts";
import { declareClass, dictionaryFunction } from "./declarations/classes.ts";
import { declareDataTypes } from "./declarations/data-types.ts";
import { desugarForeignImport } from "./declarations/foreign.ts";
import { desugarRule, desugarSpecialisation } from "./declarations/rules.ts";
import { desugarExpression } from "./expressions/expression.ts";
import { Scope } from "./scope.ts";
import { callGlobal } from "./terms.ts";

function entryOf(scope: Scope, { value, resultType }: NonNullable<Typed.TypedModule["main"]>): Binding {
  const token = scope.fresh("s", core.worldTokenType);
  const run = callGlobal(
    knownValues.runMain,
    [scope.type(resultType)],
    [desugarExpression(scope, value), make.variable(token.name)],
  );
  const binder = make.binder(`${scope.source.name}.$entry`, core.lambdaType([token], core.worldTokenType));
  return make.binding(binder, make.lambda([token], run));
}

/** The names that an importer's code can come to mention, whether or not it can write them. */
function publicNames({ renamed, classes }: Typed.TypedModule, implicit: readonly Binding[]): Set<Name> {
  const defaults = classes.flatMap(({ methods }) => methods.flatMap(({ defaultName }) => defaultName ?? []));
  return new Set([...renamed.exportedValues, ...defaults, ...implicit.map(({ binder }) => binder.name)]);
}

export function desugar(typed: Typed.TypedModule, context: FrontendContext): core.Module {
  const scope = new Scope(typed, context);
  const implicit = [
    ...typed.classes.flatMap((declared) => declareClass(scope, declared)),
    ...declareDataTypes(scope),
    ...typed.instances.map((instance) => dictionaryFunction(scope, instance)),
  ];
  // Nothing imports the root of a program.
  const exported = typed.main ? new Set<Name>() : publicNames(typed, implicit);

  const definitions = typed.bindings.flatMap((binding) => definitionsOf(scope, binding));
  const names = new Map(definitions.map((definition) => [definition, declare(scope, definition, "top")]));
  const defineAll = (isWanted: (definition: Definition) => boolean): Binding[] =>
    [...names].filter(([definition]) => isWanted(definition)).map(([definition, name]) => define(definition, name));
  const isSelector = ({ pragmas }: Definition) => pragmas?.role === "selector";
  const values = defineAll((definition) => !isSelector(definition)).map((each) => asCostCentre(scope, each));
  const foreign = typed.foreignImports.map((imported) => desugarForeignImport(scope, imported));
  const rules = typed.rules.flatMap((rule) => desugarRule(scope, rule));
  const specialisations = typed.specialisations.map((call) => desugarSpecialisation(scope, call));
  const entry = typed.main && entryOf(scope, typed.main);
  // Together a record's selectors are quadratic in its size, so only those that can be called are made.
  const isNeeded = ({ key }: Definition) => exported.has(key) || scope.mentionedGlobals.has(key);
  const selectors = defineAll((definition) => isSelector(definition) && isNeeded(definition));

  const bindings = [...implicit, ...selectors, ...foreign.map(({ wrapper }) => wrapper), ...scope.hoisted, ...values];
  return make.module(scope.source.name, {
    sourceFile: scope.source.file,
    types: [...scope.ownTypes.values()],
    foreignImports: foreign.map(({ call }) => call),
    bindings: entry ? [...bindings, entry] : bindings,
    rules,
    specialisations,
    exports: bindings.map(({ binder }) => binder.name).filter((name) => exported.has(name)),
    entry: entry?.binder.name ?? null,
  });
}
