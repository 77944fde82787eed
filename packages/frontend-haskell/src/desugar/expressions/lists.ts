/**
 * List literals and comprehensions. A comprehension is a `build` of `foldr`s, so that it fuses on both sides:
 *
 *   [e | x <- xs, p]  ==>  build (\cons nil -> foldr (\x rest -> if p then cons e rest else rest) nil xs)
 *
 * Unoptimised, that still allocates no list but the result.
 */
import * as core from "@whittle/core-ir";
import { type Expression, make, type Type } from "@whittle/core-ir";
import { knownConstructors, knownValues } from "../../known-names.ts";
import type * as Typed from "../../typecheck/output/tree.ts";
import { desugarGroups } from "../bindings/groups.ts";
import { repeatable } from "../match/failure.ts";
import { Match } from "../match/match.ts";
import type { Scope } from "../scope.ts";
import { callGlobal, ifThenElse, isClosedType, isConstant, listType, use } from "../terms.ts";
import { desugarExpression } from "./expression.ts";

/** A longer list of constants is cut into top-level pieces of this length, which keeps every term shallow. */
const STATIC_PIECE = 64;

const opaque: core.Pragmas = { inline: { mode: "noinline", activation: { kind: "never" } } };

export const nil = (element: Type): Expression => make.construct(knownConstructors.Nil, [element], []);

export const cons = (element: Type, head: Expression, tail: Expression): Expression =>
  make.construct(knownConstructors.Cons, [element], [head, tail]);

const isStringLiteral = (callee: string): boolean =>
  callee === knownValues.unpackString || callee === knownValues.unpackUtf8;

export function desugarList(scope: Scope, elements: readonly Typed.Expression[], type: Type): Expression {
  const values = elements.map((element) => desugarExpression(scope, element));
  const isStatic =
    values.length > STATIC_PIECE && isClosedType(type) && values.every((value) => isConstant(value, isStringLiteral));
  return values.reduceRight((rest, value, index) => {
    const list = cons(type, value, rest);
    return isStatic && index % STATIC_PIECE === 0 ? scope.hoist("list", listType(type), list, opaque) : list;
  }, nil(type));
}

export function desugarComprehension(
  scope: Scope,
  comprehension: Typed.Expression & { kind: "comprehension" },
): Expression {
  const elementType = scope.type(comprehension.elementType);
  const result = core.typeVariable(scope.typed.fresh("r"));
  const add = scope.fresh("cons", core.curriedType([elementType, result], result));
  const end = scope.fresh("nil", result);

  const from = (index: number, rest: Expression): Expression => {
    const qualifier = comprehension.qualifiers.at(index);
    switch (qualifier?.kind) {
      case undefined:
        return make.apply(use(add), [desugarExpression(scope, comprehension.element), rest]);
      case "test":
        return ifThenElse(scope, desugarExpression(scope, qualifier.condition), from(index + 1, rest), rest, result);
      case "let":
        return desugarGroups(scope, qualifier.groups, result, () => from(index + 1, rest));
      case "bind": {
        const list = desugarExpression(scope, qualifier.value);
        const later = scope.fresh("rest", result);
        const arm = { patterns: [qualifier.pattern], fallible: false, body: () => from(index + 1, use(later)) };
        const { parameters, body } = new Match(scope, [qualifier.type], [arm]).overParameters(
          result,
          repeatable(() => use(later)),
        );
        const step = make.lambda([...parameters, later], body);
        return callGlobal(knownValues.foldr, [scope.type(qualifier.type), result], [step, rest, list]);
      }
    }
  };
  return callGlobal(knownValues.build, [elementType], [make.lambda([result, add, end], from(0, use(end)))]);
}
