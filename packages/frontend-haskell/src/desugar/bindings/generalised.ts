/**
 * A group whose types were inferred becomes one polymorphic binding for each member, and no tuple. The members call
 * each other at their own type variables and dictionaries:
 *
 *   even = \@a d n -> … odd @a d (n - 1) …
 *
 * A lone recursive function with dictionaries takes them once, and then loops without them:
 *
 *   count = \@a d -> letrec count = \n -> … count (n - 1) … in count
 */
import * as core from "@whittle/core-ir";
import { type Expression, make } from "@whittle/core-ir";
import { coreTypeVariable } from "../../typecheck/output/core-types.ts";
import type * as Typed from "../../typecheck/output/tree.ts";
import { desugarExpression } from "../expressions/expression.ts";
import { type Scope, stemFor } from "../scope.ts";
import { use } from "../terms.ts";
import type { Definition } from "./definition.ts";
import { desugarAbstraction } from "./evidence.ts";

function loopWithoutDictionaries(scope: Scope, member: Definition): Expression {
  const binder = make.binder(scope.typed.fresh(stemFor(member.key)), member.type, member.span);
  let isRecursive = false;
  scope.locals.set(member.key, () => {
    isRecursive = true;
    return use(binder);
  });
  const value = member.value();
  return isRecursive ? make.letrec([make.binding(binder, value)], use(binder)) : value;
}

function adapted(scope: Scope, outer: Typed.Variable, body: Typed.Expression): Definition {
  const { name: key, type, span } = outer;
  return {
    key,
    type: scope.type(type),
    span,
    pragmas: null,
    arity: 0,
    strict: false,
    value: () => desugarExpression(scope, body),
  };
}

export function generalisedDefinitions(
  scope: Scope,
  group: Typed.GeneralisedBinding,
  members: readonly Definition[],
): Definition[] {
  const { abstraction } = group;
  const variables = abstraction.typeVariables.map(coreTypeVariable);
  const context = abstraction.givens.map(({ type }) => scope.type(type));
  const exports = new Map(group.exports.map((each) => [each.inner.name, each]));
  const keys = members.map(({ key }) => {
    const exported = exports.get(key);
    return exported ? (exported.adapter?.whole ?? exported.outer).name : scope.typed.fresh(stemFor(key));
  });

  // What the members pass to each other. It is set anew for each, since each binds the dictionaries again.
  let passedOn: readonly core.Argument[] = [];
  const relate = () => {
    for (const [index, { key }] of members.entries()) {
      const outer = scope.locals.get(keys[index]);
      if (typeof outer === "object") scope.locals.set(key, () => make.apply(outer, passedOn));
    }
  };

  const generalise = (member: Definition, index: number): Definition => ({
    ...member,
    key: keys[index],
    type: core.forallType(variables, core.curriedType(context, member.type)),
    arity: context.length + member.arity,
    value() {
      if (index === 0) relate();
      const value = desugarAbstraction(scope, abstraction, (parameters) => {
        passedOn = parameters.map(make.argumentFor);
        return members.length === 1 && context.length > 0 ? loopWithoutDictionaries(scope, member) : member.value();
      });
      return index > 0 && variables.length > 0 ? scope.copy(value) : value;
    },
  });
  const adapters = group.exports.flatMap(({ outer, adapter }) =>
    adapter ? [adapted(scope, outer, adapter.body)] : [],
  );
  return [...members.map(generalise), ...adapters];
}
