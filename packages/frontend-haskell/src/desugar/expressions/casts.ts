/** Casts. Each names the evidence that makes it true, which may first have to be taken out of a dictionary. */
import * as core from "@whittle/core-ir";
import { type Expression, make, type Name, type Type } from "@whittle/core-ir";
import type * as Typed from "../../typecheck/output/tree.ts";
import type { Scope } from "../scope.ts";
import { desugarExpression } from "./expression.ts";

/** A value of type `Equal# a b`, or a dictionary of `Equal` or `Coercible` that holds one. */
export interface Witness {
  readonly value: Expression;
  readonly type: Type;
}

export function castBy(
  scope: Scope,
  value: Expression,
  from: Type,
  to: Type,
  reason: core.CastReason,
  witnesses: readonly Witness[],
): Expression {
  if (core.equalTypes(from, to)) return value;
  const evidence: Name[] = [];
  const openings: ((body: Expression) => Expression)[] = [];
  for (const { value: given, type } of witnesses) {
    const witness = given.kind === "construct" ? given.arguments[0] : given;
    if (type.kind !== "typeConstructor" || (witness.kind === "primop" && witness.name === "evidence#")) continue;
    const isBoxed = witness === given && core.isLifted(type);
    if (!isBoxed && witness.kind === "variable") {
      if (!evidence.includes(witness.name)) evidence.push(witness.name);
      continue;
    }
    const binder = scope.fresh("evidence", core.evidenceType(type.arguments[0], type.arguments[1]));
    evidence.push(binder.name);
    openings.push((body) => {
      if (!isBoxed) return core.evaluate(binder, witness, body, to);
      const alternative = make.constructorAlternative(type.name, [], [binder], body);
      return make.caseOf(witness, scope.fresh("dictionary", type), [alternative], null, to);
    });
  }
  return openings.reduce((body, open) => open(body), make.cast(value, from, to, reason, evidence) as Expression);
}

export function desugarCast(scope: Scope, value: Expression, coercion: Typed.Coercion): Expression {
  const [from, to] = [scope.type(coercion.from), scope.type(coercion.to)];
  if (core.equalTypes(from, to)) return value;
  const witnesses = coercion.proof.assumptions.map(({ evidence, type }) => ({
    value: desugarExpression(scope, evidence),
    type: scope.type(type),
  }));
  return castBy(scope, value, from, to, coercion.reason, witnesses);
}
