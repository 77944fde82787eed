/**
 * Declares one group of types, classes and families that mention each other. Each first gets a kind made of meta
 * variables, which converting the bodies then solves.
 */

import type { Name } from "@whittle/core-ir";
import { knownTypes } from "../../known-names.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { type Checker, fail } from "../checker.ts";
import { TypeConverter } from "../kinds/convert.ts";
import { constraintKind, isConstructor, typeKind } from "../types/built-in.ts";
import type { Class, Family, SynonymEntity } from "../types/entities.ts";
import { freeVariables } from "../types/inspect.ts";
import { quoteName } from "../types/print.ts";
import { isAnyTooLarge, TOO_LARGE } from "../types/size.ts";
import { constructorType, forallType, functionTypes, type Kind, NONE, type TypeVariable } from "../types/type.ts";
import { checkClass, defineClass } from "./classes.ts";
import { checkConstructors, defineConstructors, emptyDataType, remainingParameters } from "./data-types.ts";
import { checkEquation, convertEquation } from "./families.ts";
import { inferRoles } from "./roles.ts";

function kindOf(parameters: readonly TypeVariable[], result: Kind): Kind {
  return functionTypes(
    parameters.map(({ ownKind }) => ownKind),
    result,
  );
}

class Group {
  readonly #checker: Checker;
  readonly converter: TypeConverter;
  /** What is to be done once every declaration of the group has a kind, and once all kinds are settled. */
  readonly bodies: (() => void)[] = [];
  readonly checks: (() => void)[] = [];
  /** A synonym is defined when it is first needed, since it is expanded there. Null while that is under way. */
  readonly #synonyms = new Map<Name, { declaration: Syntax.SynonymDeclaration; define: (() => void) | null }>();

  constructor(checker: Checker) {
    this.#checker = checker;
    this.converter = new TypeConverter(checker);
    this.converter.beforeUse = (name) => this.#defineSynonym(name);
  }

  #defineSynonym(name: Name): void {
    const waiting = this.#synonyms.get(name);
    if (!waiting) return;
    const { declaration, define } = waiting;
    if (!define)
      fail(declaration.span, `The type synonym ${quoteName(name)} is defined in terms of itself: that is a cycle.`);
    waiting.define = null;
    define();
    this.#synonyms.delete(name);
  }

  #declareSynonym(declaration: Syntax.SynonymDeclaration): void {
    const { name, span } = declaration;
    const parameters = this.converter.bind(declaration.parameters);
    const result = this.converter.freshKind();
    const entity: SynonymEntity = {
      sort: "synonym",
      name,
      ownKind: kindOf(parameters, result),
      parameters,
      body: typeKind,
    };
    this.#checker.globals.defineEntity(entity);
    const define = (): void => {
      entity.body = this.converter.check(declaration.type, result);
      if (isAnyTooLarge([entity.body])) fail(span, TOO_LARGE);
    };
    this.#synonyms.set(name, { declaration, define });
    this.bodies.push(() => this.#defineSynonym(name));
    this.checks.push(() => {
      if (isConstructor(result, knownTypes.Constraint))
        this.#checker.require("ConstraintKinds", span, "A synonym for a constraint");
    });
  }

  #declareData(declaration: Syntax.DataDeclaration): void {
    const checker = this.#checker;
    const written = this.converter.bind(declaration.parameters);
    const rest = declaration.resultKind ? this.converter.kind(declaration.resultKind) : typeKind;
    const parameters = [...written, ...remainingParameters(checker, rest, declaration.span)];
    const entity = emptyDataType(
      declaration.name,
      parameters,
      constructorType(declaration.name, parameters),
      declaration.isNewtype,
    );
    checker.globals.defineEntity(entity);
    this.bodies.push(() => defineConstructors(checker, this.converter, entity, declaration));
    this.checks.push(() => checkConstructors(checker, entity, declaration));
  }

  #declareFamily(declaration: Syntax.FamilyDeclaration, shared: readonly TypeVariable[]): void {
    const checker = this.#checker;
    const { name, equations, resultKind } = declaration;
    const unstated = (): Kind => (equations ? this.converter.freshKind() : typeKind);
    const parameters = declaration.parameters.map((binder) => {
      const variable = shared.find((candidate) => candidate.name === binder.name);
      if (!variable) return this.converter.bind([binder], unstated)[0];
      if (binder.annotation)
        this.converter.expect(
          { type: variable, ownKind: variable.ownKind },
          this.converter.kind(binder.annotation),
          binder.span,
        );
      return variable;
    });
    const ownKind = kindOf(parameters, resultKind ? this.converter.kind(resultKind) : unstated());
    const entity: Family = {
      sort: "family",
      name,
      ownKind,
      parameters,
      isData: declaration.sort === "data",
      equations: null,
      fallback: null,
    };
    checker.globals.defineEntity(entity);
    if (!equations) return;
    this.bodies.push(() => {
      const converted = equations.map((equation) => convertEquation(checker, this.converter, equation));
      entity.equations = converted;
      this.checks.push(() =>
        converted.forEach((equation, index) => void checkEquation(checker, entity, equation, equations[index].span)),
      );
    });
  }

  #declareClass(declaration: Syntax.ClassDeclaration): void {
    const checker = this.#checker;
    const parameters = this.converter.bind(declaration.parameters);
    const positions = (names: readonly Syntax.Located[]): number[] =>
      names.map(({ name }) => parameters.findIndex((parameter) => parameter.name === name));
    const entity: Class = {
      sort: "class",
      name: declaration.name,
      ownKind: kindOf(parameters, constraintKind),
      parameters,
      superclasses: NONE,
      methods: NONE,
      dependencies: declaration.dependencies.map(({ from, to }) => ({ from: positions(from), to: positions(to) })),
      families: declaration.families.map(({ name }) => name),
      minimal: { all: true, of: NONE },
    };
    checker.globals.defineEntity(entity);
    for (const family of declaration.families) this.#declareFamily(family, parameters);
    this.bodies.push(() => defineClass(checker, this.converter, entity, declaration));
    this.checks.push(() => checkClass(checker, entity, declaration));
  }

  declare(declaration: Syntax.TypeDeclaration): void {
    if (declaration.kind === "synonym") this.#declareSynonym(declaration);
    else if (declaration.kind === "data") this.#declareData(declaration);
    else if (declaration.kind === "class") this.#declareClass(declaration);
    else this.#declareFamily(declaration, NONE);
  }
}

/** False if a declaration is so wrong that nothing that uses it can be checked. */
export function declareTypeGroup(checker: Checker, declarations: readonly Syntax.TypeDeclaration[]): boolean {
  const { span } = declarations[0];
  const { ownEntities } = checker.globals;
  const start = ownEntities.length;
  const group = new Group(checker);
  const run = (steps: readonly (() => void)[]): boolean => steps.every((step) => checker.attempt(span, step) !== null);
  if (!run(declarations.map((declaration) => () => group.declare(declaration)))) return false;
  const entities = ownEntities.slice(start);
  const closeKinds = (): void => {
    for (const entity of entities) {
      const body = entity.ownKind.kind === "forall" ? entity.ownKind.body : entity.ownKind;
      entity.ownKind = forallType([...freeVariables([body])], NONE, body);
    }
  };
  // A kind variable that is written may already differ from use to use within the group.
  closeKinds();
  const isDefined = run(group.bodies);
  group.converter.finish();
  closeKinds();
  if (!isDefined) return false;
  inferRoles(checker, entities);
  return run(group.checks);
}
