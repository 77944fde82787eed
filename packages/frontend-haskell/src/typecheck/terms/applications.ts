/**
 * A head with all its arguments. The head's type is opened first and its result is compared with what is expected,
 * so that each argument is checked against as much of a type as can be known.
 */
import type { Span } from "@whittle/core-ir";
import { knownValues, magicFunctions } from "../../known-names.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { type Checker, fail } from "../checker.ts";
import { TypeConverter } from "../kinds/convert.ts";
import { convertSignature } from "../kinds/validity.ts";
import * as build from "../output/build.ts";
import type { Expression } from "../output/tree.ts";
import { arisingFrom, type Origin, usedAt } from "../solve/constraints.ts";
import { hasOpenKind, isUnlifted } from "../types/built-in.ts";
import type { DataConstructor } from "../types/entities.ts";
import { hasForall, splitForall } from "../types/inspect.ts";
import { quoteName, quoteType } from "../types/print.ts";
import {
  constructorType,
  functionType,
  functionTypes,
  NONE,
  pairUp,
  resolve,
  substitute,
  type Type,
  type TypeVariable,
} from "../types/type.ts";
import { checkAgainst, checkExpression, inferExpression } from "./expressions.ts";
import { checkPolymorphic, instantiateAt, phraseSite, type Typed } from "./polymorphism.ts";

type Argument = Syntax.Expression | Syntax.TypeArgument;

/** A constructor's wrapper, given the types and dictionaries that its signature asks for. */
export function constructorCall(
  member: DataConstructor,
  types: readonly Type[],
  dictionaries: readonly Expression[],
): Expression {
  const { owner, existentials, equalities, fields } = member;
  if (
    equalities.length === 0 &&
    !owner.isFamilyInstance &&
    member.typeArguments.every((type, at) => type === splitForall(member.signature).variables[at])
  ) {
    return build.constructorAt(member, types, dictionaries);
  }
  const written = pairUp(splitForall(member.signature).variables, types);
  const actual = member.typeArguments.map((type) => substitute(type, written));
  const substitution = pairUp([...owner.parameters, ...existentials], actual);
  const proofs = equalities.map((equality) => {
    const sides = resolve(substitute(equality, substitution));
    return build.reflexivity(sides.kind === "constructor" ? sides.arguments[0] : sides);
  });
  const call = build.constructorAt(member, actual, [...proofs, ...dictionaries]);
  if (!owner.isFamilyInstance) return call;
  const parameters = fields.map(({ type }) => substitute(type, substitution));
  const held = constructorType(owner.name, actual.slice(0, owner.parameters.length));
  const seen = substitute(owner.head, substitution);
  return build.cast(call, build.coercion(functionTypes(parameters, held), functionTypes(parameters, seen), "equality"));
}

function inferHead(checker: Checker, head: Syntax.Expression): Typed {
  if (head.kind === "variable") {
    const local = checker.locals.get(head.name);
    if (local) return { expression: local.reference, type: local.type };
    const type = checker.globals.findValue(head.name);
    if (type) return { expression: build.global(head.name), type };
    checker.globals.siblings(head.name);
    return fail(
      head.span,
      `The field ${quoteName(head.name)} has an existential type, so it is no function. Match on it.`,
    );
  }
  if (head.kind === "constructor") {
    const member = checker.globals.dataConstructor(head.name);
    const isPolymorphic = member.signature.kind === "forall";
    const expression: Expression = isPolymorphic
      ? { kind: "constructor", constructor: member }
      : constructorCall(member, NONE, NONE);
    return { expression, type: member.signature };
  }
  if (head.kind !== "annotated") return inferExpression(checker, head);
  const type = convertSignature(checker, head.type);
  const site = phraseSite(head.type.span, "the annotation");
  return {
    expression: checkPolymorphic(checker, type, site, true, (body) => checkExpression(checker, head.expression, body)),
    type,
  };
}

function convertArgument(checker: Checker, written: Syntax.Type, variable: TypeVariable): Type {
  if (written.kind === "wildcardType") return checker.metaFor(variable);
  const converter = new TypeConverter(checker);
  converter.allowsWildcards = true;
  const type = converter.check(
    written,
    hasOpenKind(variable) ? variable.ownKind : converter.instantiate(variable.ownKind),
  );
  converter.finish();
  if (hasForall(type)) fail(written.span, `The polymorphic type ${quoteType(type)} cannot be a type argument.`);
  return type;
}

/** `f $ x` is `f x`, which also lets `x` be polymorphic. */
function unwind(expression: Syntax.Expression): { head: Syntax.Expression; values: readonly Argument[] } {
  let head = expression;
  let values: readonly Argument[] = NONE;
  while (head.kind === "apply") {
    const { callee, arguments: given }: Syntax.Apply = head;
    const [first] = given;
    const isDollar =
      head.infix && callee.kind === "variable" && callee.name === magicFunctions.apply && first.kind !== "typeArgument";
    const own = isDollar ? given.slice(1) : given;
    values = values.length === 0 ? own : [...own, ...values];
    head = isDollar ? first : callee;
  }
  return { head, values };
}

/** Value arguments that wait to be checked, and the list of the typed call that is to hold them. */
interface Waiting {
  readonly written: Syntax.Expression[];
  readonly types: Type[];
  readonly checked: Expression[];
}

export function checkApplication(checker: Checker, whole: Syntax.Expression, expected: Type): Expression {
  const { head, values } = unwind(whole);
  if (head.kind === "variable" && head.name === knownValues.undefined && values.length === 0 && isUnlifted(expected)) {
    // A constant is a heap object, so only a call can have an unlifted type.
    const value = Array.from("Prelude.undefined", (character) => character.charCodeAt(0));
    const message: Syntax.Expression = { kind: "literal", span: head.span, literal: { sort: "string", value } };
    return checkApplication(checker, callKnown(knownValues.error, [message], head.span), expected);
  }
  const isNamed = head.kind === "variable" || head.kind === "constructor";
  const origin: Origin = isNamed ? usedAt(head.span, head.name) : arisingFrom(head.span, "this expression");
  let { expression, type } = inferHead(checker, head);
  const calls: Waiting[] = [];
  let next = 0;
  for (;;) {
    const shape = resolve(type);
    if (shape.kind === "forall") {
      const types = shape.variables.map((variable) => {
        const argument = values[next];
        if (variable.inferred || argument?.kind !== "typeArgument") return checker.metaFor(variable);
        next++;
        return convertArgument(checker, argument.type, variable);
      });
      const { evidence, body } = instantiateAt(checker, shape, types, origin);
      expression =
        expression.kind === "constructor"
          ? constructorCall(expression.constructor, types, evidence)
          : build.instantiate(expression, types, evidence);
      type = body;
      continue;
    }
    if (next === values.length) break;
    const first = values[next];
    if (first.kind === "typeArgument") {
      fail(
        first.span,
        `A value of type ${quoteType(type)} takes no type argument. Only the variables of a signature can be given.`,
      );
    }
    if (shape.kind !== "function") {
      const arrow = functionType(checker.meta("any"), checker.meta("any"));
      expression = checker.fit(expression, type, arrow, next === 0 ? head.span : whole.span);
      type = arrow;
    }
    const call: Waiting = { written: [], types: [], checked: [] };
    for (let arrow = resolve(type); arrow.kind === "function" && next < values.length; arrow = resolve(type)) {
      const argument = values[next];
      if (argument.kind === "typeArgument") break;
      call.written.push(argument);
      call.types.push(arrow.parameter);
      type = arrow.result;
      next++;
    }
    calls.push(call);
    expression = {
      kind: "apply",
      callee: expression,
      arguments: call.checked,
      argumentTypes: call.types,
      type,
      span: whole.span,
    };
  }
  const result = checker.fit(expression, type, expected, whole.span);
  for (const { written, types, checked } of calls) {
    for (let index = 0; index < written.length; index++)
      checked.push(checkAgainst(checker, written[index], types[index]));
  }
  return result;
}

export function callKnown(name: string, values: readonly Syntax.Expression[], span: Span): Syntax.Apply {
  return { kind: "apply", span, callee: { kind: "variable", span, name }, arguments: values, infix: false };
}
