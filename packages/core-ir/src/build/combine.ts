/** Ways to put terms together that keep Core's rules. */
import { isLifted } from "../language/built-in-types.ts";
import type { Name } from "../language/names.ts";
import type { Binder, CastReason, Expression } from "../language/terms.ts";
import type { Type } from "../language/types.ts";
import { equalTypes } from "../typing/compare.ts";
import * as make from "./terms.ts";

function weakerReason(first: CastReason, second: CastReason): CastReason {
  if (first === "unsafe" || second === "unsafe") return "unsafe";
  return first === "equality" ? first : second;
}

/** A cast, merged with one directly inside it, and left out if it changes nothing. */
export function castTo(
  expression: Expression,
  from: Type,
  to: Type,
  reason: CastReason = "newtype",
  evidence: readonly Name[] = [],
): Expression {
  if (expression.kind !== "cast") {
    return equalTypes(from, to) ? expression : make.cast(expression, from, to, reason, evidence);
  }
  if (equalTypes(from, to)) return expression;
  const merged = expression.evidence.length === 0 ? evidence : [...new Set([...expression.evidence, ...evidence])];
  return castTo(expression.expression, expression.from, to, weakerReason(expression.reason, reason), merged);
}

/** Evaluates the value and names it. */
export function evaluate(binder: Binder, value: Expression, body: Expression, bodyType: Type): Expression {
  return make.caseOf(value, binder, [], body, bodyType);
}

/** Names a value: lazily with `let` if it is lifted, and otherwise with `case`. */
export function bindValue(binder: Binder, value: Expression, body: Expression, bodyType: Type): Expression {
  return isLifted(binder.type)
    ? make.letIn(make.binding(binder, value), body)
    : evaluate(binder, value, body, bodyType);
}
