/** RULES and SPECIALISE pragmas. */
import type { Name, Span } from "@whittle/core-ir";
import type * as Syntax from "../../syntax/tree.ts";
import type { Checker } from "../checker.ts";
import { instanceType } from "../environment/globals.ts";
import { TypeConverter } from "../kinds/convert.ts";
import { convertSignature } from "../kinds/validity.ts";
import * as build from "../output/build.ts";
import type { Expression, Rule, Variable } from "../output/tree.ts";
import { arisingFrom, type Constraint } from "../solve/constraints.ts";
import { quantify } from "../solve/generalise.ts";
import { checkExpression, inferExpression } from "../terms/expressions.ts";
import { phraseSite, subsume } from "../terms/polymorphism.ts";
import { openKind } from "../types/built-in.ts";
import type { ClassInstance } from "../types/entities.ts";
import { metasOf } from "../types/inspect.ts";
import { constructorType, forallType, NONE, type Type } from "../types/type.ts";
import { convertHead } from "./instance-heads.ts";

/** The type arguments in a rule's left side, which is calls and little else. */
function typesIn(expression: Expression, found: Type[]): Type[] {
  if (expression.kind === "instantiate") found.push(...expression.types);
  if (expression.kind === "instantiate" || expression.kind === "apply") typesIn(expression.callee, found);
  if (expression.kind === "apply") for (const argument of expression.arguments) typesIn(argument, found);
  if (expression.kind === "abstract") typesIn(expression.body, found);
  if (expression.kind === "cast") typesIn(expression.expression, found);
  return found;
}

/** Each dictionary of the left side becomes a parameter, so that the rule matches whichever is passed. */
export function checkRule(checker: Checker, written: Syntax.Rule): Rule {
  const { name, activation, span } = written;
  const scope = checker.enter(NONE, NONE, phraseSite(span, `the rule "${name}"`));
  const converter = new TypeConverter(checker);
  const stated = converter.bind(written.typeVariables);
  const parameters = written.parameters.map((parameter) =>
    checker.bindLocal(
      parameter.name,
      parameter.type ? converter.check(parameter.type, openKind) : checker.meta("any"),
      parameter.span,
    ),
  );
  converter.finish();
  for (const variable of stated) variable.level = scope.level;
  const left = inferExpression(checker, written.left);
  const givens: Variable[] = [];
  scope.wanted = scope.wanted.filter((constraint: Constraint) => {
    if (constraint.kind !== "predicate") return true;
    const [given] = checker.dictionaries([constraint.type]);
    givens.push(given);
    constraint.hole.filling = build.local(given.name);
    return false;
  });
  const right = checkExpression(checker, written.right, left.type);
  checker.detach();
  const types = typesIn(left.expression, [left.type, ...[...parameters, ...givens].map(({ type }) => type)]);
  const inferred = quantify(
    checker,
    [...metasOf(types)].filter(({ level }) => level > 0),
    scope.level,
  );
  const abstraction = { ...scope, typeVariables: [...stated, ...inferred], givens };
  checker.defer(abstraction);
  return { name, activation, abstraction, parameters, left: left.expression, right, span };
}

function specialise(checker: Checker, name: Name, general: Type, special: Type, span: Span): Expression {
  const phrase = "the SPECIALISE pragma";
  return subsume(
    checker,
    { expression: build.global(name), type: general },
    special,
    arisingFrom(span, phrase),
    phraseSite(span, phrase),
  );
}

export function checkSpecialisation(checker: Checker, name: Name, written: Syntax.Type): Expression {
  return specialise(checker, name, checker.globals.value(name), convertSignature(checker, written), written.span);
}

export function checkInstanceSpecialisation(
  checker: Checker,
  instance: ClassInstance,
  written: Syntax.InstanceHead,
): Expression {
  const { owner, variables, context, arguments: values } = convertHead(checker, written);
  return specialise(
    checker,
    instance.name,
    instanceType(instance),
    forallType(variables, context, constructorType(owner.name, values)),
    written.span,
  );
}
