/** Sequences of statements: guards, comprehensions, and `do` blocks, which become calls of `>>=` and `>>`. */
import { knownClasses, knownTypes, knownValues } from "../../known-names.ts";
import type * as Syntax from "../../syntax/tree.ts";
import type { Checker } from "../checker.ts";
import * as build from "../output/build.ts";
import type { Clause, Expression, Qualifier } from "../output/tree.ts";
import { arisingFrom } from "../solve/constraints.ts";
import { boolType, listType, stringType } from "../types/built-in.ts";
import { applyType, follow, functionType, NONE, type Type } from "../types/type.ts";
import { checkLocalBindings } from "./bindings.ts";
import { checkExpression, inferExpression } from "./expressions.ts";
import { methodAt, wantClass } from "./literals.ts";
import { canFail, checkPattern } from "./patterns.ts";
import type { Typed } from "./polymorphism.ts";
import { expectShape } from "./shapes.ts";

/** `source` checks what a pattern is matched against, and gives the type that the pattern has. */
function checkQualifiers(
  checker: Checker,
  statements: readonly Syntax.Statement[],
  source: (value: Syntax.Expression) => Typed,
): Qualifier[] {
  return statements.map((statement): Qualifier => {
    if (statement.kind === "letStatement")
      return { kind: "let", groups: checkLocalBindings(checker, statement.bindings) };
    if (statement.kind === "expressionStatement")
      return { kind: "test", condition: checkExpression(checker, statement.expression, boolType) };
    const { expression: value, type } = source(statement.expression);
    return { kind: "bind", pattern: checkPattern(checker, statement.pattern, type, null), value, type };
  });
}

export function checkGuards(checker: Checker, guards: readonly Syntax.Statement[]): Qualifier[] {
  return checkQualifiers(checker, guards, (value) => inferExpression(checker, value));
}

export function checkComprehension(
  checker: Checker,
  { statements, result, span }: Syntax.Do,
  expected: Type,
): Expression {
  const { level } = checker;
  const { types, coercion } = expectShape(checker, knownTypes.List, 1, expected, span);
  const qualifiers = checkQualifiers(checker, statements, (value) => {
    const type = checker.meta();
    return { expression: checkExpression(checker, value, listType(type)), type };
  });
  const element = checkExpression(checker, result, types[0]);
  checker.leave(level);
  return build.cast({ kind: "comprehension", qualifiers, element, elementType: types[0] }, coercion);
}

/** A block with only `let` statements needs no monad. */
function checkLets(
  checker: Checker,
  statements: readonly Syntax.Statement[],
  result: Syntax.Expression,
  expected: Type,
): Expression {
  const groups = statements.flatMap((statement) =>
    statement.kind === "letStatement" ? checkLocalBindings(checker, statement.bindings) : [],
  );
  const body = checkExpression(checker, result, expected);
  return groups.length === 0 ? body : { kind: "let", groups, body, type: expected };
}

/** It goes by a loop, and asks for one dictionary, however long the block is. */
export function checkDo(checker: Checker, { statements, result, span }: Syntax.Do, expected: Type): Expression {
  const first = statements.find(({ kind }) => kind !== "letStatement");
  if (!first) return checkLets(checker, statements, result, expected);
  const { level } = checker;
  const monad = checker.supply.meta(level, "lifted", "m");
  const resultType = checker.meta();
  const coercion = checker.unify(applyType(monad, resultType), expected, span);
  const dictionary = wantClass(checker, knownClasses.Monad, monad, arisingFrom(first.span, "this `do` block"));
  const action = (type: Type): Type => applyType(follow(monad), type);
  const whole = action(resultType);

  const wrappers = statements.map((statement): ((rest: Expression) => Expression) => {
    if (statement.kind === "letStatement") {
      const groups = checkLocalBindings(checker, statement.bindings);
      return (body) => ({ kind: "let", groups, body, type: whole });
    }
    const at = statement.span;
    const type = checker.meta();
    const valueType = action(type);
    const value = checkExpression(checker, statement.expression, valueType);
    const join = (method: string, rest: Expression, restType: Type): Expression => {
      const callee = build.instantiate(
        build.instantiate(build.global(method), [monad], [dictionary]),
        [type, resultType],
        NONE,
      );
      return build.apply(callee, [value, rest], [valueType, restType], whole, at);
    };
    if (statement.kind === "expressionStatement") return (rest) => join(knownValues.thenDo, rest, whole);
    const otherwise: Clause[] = [];
    if (canFail(checker, statement.pattern)) {
      const origin = arisingFrom(statement.pattern.span, "this pattern that can fail");
      const callee = build.instantiate(
        methodAt(checker, knownValues.fail, knownClasses.MonadFail, monad, origin),
        [resultType],
        NONE,
      );
      const message = `Pattern match failure in do expression at ${placeOf(checker, statement.pattern)}`;
      otherwise.push(
        build.plainClause(
          [build.WILDCARD],
          build.apply(callee, [build.stringLiteral(message)], [stringType], whole),
          at,
        ),
      );
    }
    const pattern = checkPattern(checker, statement.pattern, type, null);
    return (rest) => {
      const matches = build.generatedMatches([type], whole, [build.plainClause([pattern], rest, at), ...otherwise], at);
      return join(knownValues.bind, { kind: "function", matches }, functionType(type, whole));
    };
  });
  const last = checkExpression(checker, result, whole);
  checker.leave(level);
  return build.cast(
    wrappers.reduceRight((rest, wrap) => wrap(rest), last),
    coercion,
  );
}

/** Only the file's own name is given, so that a program does not depend on where it was built. */
function placeOf(checker: Checker, { span }: Syntax.Pattern): string {
  const file = checker.renamed.module.file.split(/[\\/]/).at(-1);
  const last = span.endColumn - 1;
  if (span.line !== span.endLine) return `${file}:(${span.line},${span.column})-(${span.endLine},${last})`;
  return `${file}:${span.line}:${span.column}${last > span.column ? `-${last}` : ""}`;
}
