/**
 * Abstractions over types and dictionaries, and the dictionaries that the solver built under them.
 *
 * A dictionary is made only if the code uses it. One that needs nothing local is shared by the whole module, and the
 * others go under the function's lambdas, so that they hide neither its arity nor its unfolding.
 */
import * as core from "@whittle/core-ir";
import { type Binding, type Expression, make } from "@whittle/core-ir";
import { coreTypeVariable } from "../../typecheck/output/core-types.ts";
import type * as Typed from "../../typecheck/output/tree.ts";
import { desugarExpression } from "../expressions/expression.ts";
import type { Scope } from "../scope.ts";
import { isClosedType, isConstant, use } from "../terms.ts";

function shareAtTopLevel(scope: Scope, type: core.Type & { kind: "typeConstructor" }, value: Expression): Expression {
  const key = core.printType(type);
  const shared =
    scope.sharedDictionaries.get(key) ?? scope.hoist(`d${core.unqualified(type.name).replace(/\W/g, "")}`, type, value);
  scope.sharedDictionaries.set(key, shared);
  return shared;
}

export function withEvidence(
  scope: Scope,
  evidence: Typed.EvidenceBindings,
  desugarBody: () => Expression,
): Expression {
  if (evidence.length === 0) return desugarBody();
  const needed: Binding[] = [];
  let isRecursive = false;
  for (const { variable, value: definition } of evidence) {
    const demand = (): Expression => {
      const type = scope.type(variable.type);
      const binder = scope.bind(variable, type);
      let mentionsItself = false;
      scope.locals.set(variable.name, () => {
        mentionsItself = isRecursive = true;
        return use(binder);
      });
      const value = desugarExpression(scope, definition);
      const settle = (meaning: Expression): Expression => {
        scope.locals.set(variable.name, meaning);
        return meaning;
      };
      if (!mentionsItself) {
        if (!core.isLifted(type) || scope.inlinesEvidence || value.kind === "construct") {
          scope.locals.set(variable.name, demand);
          return value;
        }
        if (value.kind === "global" || value.kind === "variable") return settle(value);
        if (type.kind === "typeConstructor" && isClosedType(type) && isConstant(value, () => true)) {
          return settle(shareAtTopLevel(scope, type, value));
        }
      }
      needed.push(make.binding(binder, value));
      return settle(use(binder));
    };
    scope.locals.set(variable.name, demand);
  }
  const body = desugarBody();
  if (needed.length === 0) return body;
  const bind = (inner: Expression): Expression =>
    isRecursive
      ? make.letrec(needed, inner)
      : needed.reduceRight<Expression>((rest, binding) => make.letIn(binding, rest), inner);
  return body.kind === "lambda" ? make.lambda(body.parameters, bind(body.body)) : bind(body);
}

export function bindAbstraction(scope: Scope, { typeVariables, givens }: Typed.Abstraction): core.Parameter[] {
  return [...typeVariables.map(coreTypeVariable), ...givens.map((given) => scope.bind(given))];
}

export function desugarAbstraction(
  scope: Scope,
  abstraction: Typed.Abstraction,
  desugarBody: (parameters: readonly core.Parameter[]) => Expression,
): Expression {
  const parameters = bindAbstraction(scope, abstraction);
  return make.lambda(
    parameters,
    withEvidence(scope, abstraction.evidence, () => desugarBody(parameters)),
  );
}
