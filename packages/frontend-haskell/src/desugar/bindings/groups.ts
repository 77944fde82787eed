/** The binding groups of a `let` or `where`. A strict or unlifted binding becomes a `case`, and any other a `let`. */
import * as core from "@whittle/core-ir";
import { type Binding, type Expression, make } from "@whittle/core-ir";
import type * as Typed from "../../typecheck/output/tree.ts";
import { desugarExpression } from "../expressions/expression.ts";
import type { Scope } from "../scope.ts";
import { type Definition, declare, define, valueDefinition } from "./definition.ts";
import { withEvidence } from "./evidence.ts";
import { generalisedDefinitions } from "./generalised.ts";
import { isStrictBinding, matchAtOnce, patternDefinitions } from "./patterns.ts";

export function definitionsOf(scope: Scope, binding: Typed.Binding): Definition[] {
  switch (binding.kind) {
    case "value":
      return [valueDefinition(scope, binding)];
    case "pattern":
      return patternDefinitions(scope, binding.pattern, binding.type, binding.span, () =>
        desugarExpression(scope, binding.value),
      );
    case "generalised":
      return generalisedDefinitions(
        scope,
        binding,
        binding.bindings.flatMap((inner) => definitionsOf(scope, inner)),
      );
  }
}

/** Evaluates a value, at any type if it is polymorphic. */
function force(scope: Scope, { binder }: Binding, body: Expression, type: core.Type): Expression {
  let value: Expression = make.variable(binder.name);
  let valueType = binder.type;
  while (valueType.kind === "forall") {
    value = make.apply(value, [make.typeArgument(core.anyType)]);
    valueType = core.substituteType(valueType.body, new Map([[valueType.variable.name, core.anyType]]));
  }
  return core.evaluate(scope.fresh("forced", valueType), value, body, type);
}

/** What a group puts around the code in its scope. */
type Wrapper = (body: Expression) => Expression;

function bindDefinitions(
  scope: Scope,
  definitions: readonly Definition[],
  recursive: boolean,
  type: core.Type,
): Wrapper {
  const names = definitions.map((definition) => declare(scope, definition, "local"));
  const bindings = definitions.map((definition, index) => define(definition, names[index]));
  return (body) => {
    const strict = bindings.filter((_, index) => definitions[index].strict);
    const inner = strict.reduceRight((rest, binding) => force(scope, binding, rest, type), body);
    if (recursive) return make.letrec(bindings, inner);
    const bindOne = (rest: Expression, binding: Binding) => core.bindValue(binding.binder, binding.value, rest, type);
    return bindings.reduceRight(bindOne, inner);
  };
}

/** A strict binding that abstracts over nothing can be matched on the spot, with no thunk. */
function matchedAtOnce(
  scope: Scope,
  binding: Typed.Binding,
  type: core.Type,
  body: () => Expression,
): Expression | null {
  if (binding.kind === "pattern") return isStrictBinding(binding) ? matchAtOnce(scope, binding, type, body) : null;
  if (binding.kind !== "generalised") return null;
  const { abstraction, bindings, exports } = binding;
  const [inner] = bindings;
  const isMonomorphic =
    abstraction.typeVariables.length + abstraction.givens.length === 0 && !exports.some(({ adapter }) => adapter);
  if (!isMonomorphic || bindings.length !== 1 || inner.kind !== "pattern" || !isStrictBinding(inner)) return null;
  return withEvidence(scope, abstraction.evidence, () =>
    matchAtOnce(scope, inner, type, () => {
      for (const each of exports) scope.locals.set(each.outer.name, scope.local(each.inner.name));
      return body();
    }),
  );
}

/** `type` is that of the body. */
export function desugarGroups(
  scope: Scope,
  groups: readonly Typed.BindingGroup[],
  type: core.Type,
  desugarBody: () => Expression,
  start = 0,
): Expression {
  const wrappers: Wrapper[] = [];
  let body: Expression | null = null;
  for (let index = start; index < groups.length && !body; index++) {
    const { recursive, bindings } = groups[index];
    const rest = () => desugarGroups(scope, groups, type, desugarBody, index + 1);
    body = !recursive && bindings.length === 1 ? matchedAtOnce(scope, bindings[0], type, rest) : null;
    if (!body)
      wrappers.push(
        bindDefinitions(
          scope,
          bindings.flatMap((binding) => definitionsOf(scope, binding)),
          recursive,
          type,
        ),
      );
  }
  return wrappers.reduceRight((inner, wrap) => wrap(inner), body ?? desugarBody());
}
