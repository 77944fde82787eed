/**
 * The type checker: from a renamed module to a typed tree in which types, dictionaries and casts are explicit.
 *
 * `declarations/` and `kinds/` turn declarations into the entities of `types/`. `terms/` walks the values, unifying
 * what it can and collecting the rest as constraints, which `solve/` discharges. `environment/` holds what is known of
 * top-level names, and reads and writes interfaces. `output/` is what the desugarer sees.
 */
import type { FrontendContext } from "@whittle/driver";
import { knownClasses, knownTypes } from "../known-names.ts";
import type { Renamed } from "../rename/result.ts";
import type * as Syntax from "../syntax/tree.ts";
import { Checker, fail } from "./checker.ts";
import { attemptEach, type Declared, declareAll } from "./declarations/all.ts";
import { checkDefaultMethods } from "./declarations/classes.ts";
import { checkInstance } from "./declarations/instance-bodies.ts";
import { checkInstanceSpecialisation, checkRule, checkSpecialisation } from "./declarations/rules.ts";
import { checkSelector } from "./declarations/selectors.ts";
import { TypeConverter } from "./kinds/convert.ts";
import * as build from "./output/build.ts";
import type { TypedModule } from "./output/tree.ts";
import { equalityBox } from "./solve/built-in-classes.ts";
import { arisingFrom, usedAt } from "./solve/constraints.ts";
import { solveWithDefaults } from "./solve/defaulting.ts";
import { explain, type Problem } from "./solve/report.ts";
import { bindersOf, checkTopBindings } from "./terms/bindings.ts";
import { wantClass } from "./terms/literals.ts";
import { phraseSite, subsume } from "./terms/polymorphism.ts";
import { doubleType, integerType, isUnlifted, stringType, tupleType, typeKind } from "./types/built-in.ts";
import { quoteName, quoteType } from "./types/print.ts";
import { constructorType, NONE, resolve, type Type } from "./types/type.ts";

export { printType } from "./types/print.ts";

function defaultTypes(checker: Checker): Type[] {
  const { defaults } = checker.renamed.module;
  const isExtended = checker.has("ExtendedDefaultRules");
  if (!defaults) {
    const first = isExtended ? [tupleType(NONE), constructorType(knownTypes.List)] : [];
    return [...first, integerType, doubleType, ...(checker.has("OverloadedStrings") ? [stringType] : [])];
  }
  return attemptEach(checker, defaults.types, (written) => {
    const converter = new TypeConverter(checker);
    const type = converter.check(written, isExtended ? converter.freshKind() : typeKind);
    converter.finish();
    if (!isExtended && !checker.has("OverloadedStrings")) {
      const phrase = "the `default` declaration";
      checker.abstracting(NONE, NONE, phraseSite(written.span, phrase), () =>
        wantClass(checker, knownClasses.Num, type, arisingFrom(written.span, phrase)),
      );
    }
    return type;
  });
}

function checkMain(checker: Checker, binders: readonly Syntax.ValueBinder[]): TypedModule["main"] {
  const { main } = checker.renamed;
  if (main === null) return null;
  const span = binders.find(({ name }) => name === main)?.span ?? checker.top.site.span;
  return checker.attempt(span, () => {
    const resultType = checker.meta();
    const given = { expression: build.global(main), type: checker.globals.value(main) };
    const head = resolve(given.type);
    if (head.kind === "function" || (head.kind === "constructor" && head.name !== knownTypes.IO)) {
      fail(span, `\`main\` must be an action, of a type \`IO t\`, but has the type ${quoteType(given.type)}.`);
    }
    const value = subsume(
      checker,
      given,
      constructorType(knownTypes.IO, [resultType]),
      usedAt(span, main),
      phraseSite(span, "the program"),
    );
    return { value, resultType };
  });
}

function checkValues(checker: Checker, declared: Declared): Omit<TypedModule, "tables"> {
  const { renamed, globals, supply } = checker;
  const { module } = renamed;
  const binders = module.bindings.groups.flatMap((group) => group.bindings.flatMap(bindersOf));
  const bindings = [
    ...attemptEach(checker, declared.selectors, (selector) => checkSelector(checker, selector)),
    ...checkTopBindings(checker, module.bindings),
    ...module.typeGroups
      .flat()
      .flatMap((declaration) => (declaration.kind === "class" ? checkDefaultMethods(checker, declaration) : [])),
  ];
  const instances = declared.instances.map((instance) => checkInstance(checker, instance, bindings));
  const rules = attemptEach(checker, module.rules, (rule) => checkRule(checker, rule));
  const requests = [
    ...binders.flatMap(({ name, span, specialisations }) => specialisations.map((type) => ({ name, span, type }))),
    ...module.specialisations,
  ];
  const specialisations = [
    ...attemptEach(checker, requests, ({ name, type }) => checkSpecialisation(checker, name, type)),
    ...attemptEach(checker, declared.specialisedInstances, ({ instance, head }) =>
      checkInstanceSpecialisation(checker, instance, head),
    ),
  ];
  const main = checkMain(checker, binders);
  checker.attempt(checker.top.site.span, () => {
    solveWithDefaults(checker.solver, checker.top, defaultTypes(checker), module.extensions);
    for (const problem of explain(checker.top.wanted, globals, checker.errors.length > 0)) checker.errors.push(problem);
  });
  for (const { name, span } of binders) {
    if (isUnlifted(globals.value(name)))
      checker.errors.push({ span, message: `The top-level value ${quoteName(name)} cannot have an unlifted type.` });
  }

  for (const { name, span, type, because } of checker.thunks) {
    if (isUnlifted(type))
      checker.errors.push({ span, message: `${quoteName(name)} has an unlifted type, so it cannot be ${because}.` });
  }
  const entities = globals.ownEntities;
  const isRelation = ({ name }: { name: string }): boolean =>
    name === knownClasses.Equal || name === knownClasses.Coercible;
  return {
    dataTypes: [
      ...entities.filter((entity) => entity.sort === "data"),
      ...entities.filter(isRelation).map(({ name }) => equalityBox(globals, name)),
    ],
    classes: entities.filter((entity) => entity.sort === "class").filter((entity) => !isRelation(entity)),
    abstractTypes: entities.filter(({ sort }) => sort === "family").map(({ name }) => name),
    instances,
    bindings,
    foreignImports: declared.foreignImports,
    rules,
    specialisations,
    main,
    renamed,
    fresh: (stem) => supply.name(stem),
    globalType: (name) => globals.value(name),
    dataConstructor: (name) => globals.dataConstructor(name),
    lookupClass: (name) => globals.class(name),
  };
}

/** Null after it has reported an error. */
export function typecheck(renamed: Renamed, context: FrontendContext): TypedModule | null {
  const checker = new Checker(renamed, context);
  const declared = declareAll(checker);
  const checked = declared && checkValues(checker, declared);
  const report = (severity: "error" | "warning", problems: readonly Problem[]): void => {
    const distinct = new Map(
      problems.map((problem) => [
        `${problem.span.line} ${problem.span.column} ${problem.message.split(",")[0]}`,
        problem,
      ]),
    );
    const sorted = [...distinct.values()].sort(
      (one, other) => one.span.line - other.span.line || one.span.column - other.span.column,
    );
    for (const { span, message } of sorted) context.report({ severity, file: renamed.module.file, span, message });
  };
  report("error", checker.errors);
  if (!checked || checker.errors.length > 0) return null;
  report("warning", checker.warnings);
  return { ...checked, tables: checker.globals.tables() };
}
