/** Recognises the thunks that need no code of their own, or that the collector can evaluate. */
import type { Expression, ThunkForm, Variable } from "../language/terms.ts";
import { soleAlternative } from "../traverse/walk.ts";

export function thunkForm(body: Expression, free: readonly Variable[]): ThunkForm | null {
  if (body.kind !== "tail") return free.length === 1 ? selectorForm(body, free[0]) : null;
  const { operation } = body;
  if (operation.kind !== "call" || operation.target === null || operation.arguments.length !== 1) return null;
  const {
    callee,
    arguments: [only],
  } = operation;
  const isString = callee.kind === "global" && only.kind === "literal" && only.sort === "string";
  return isString ? { kind: "string", callee: callee.name, value: only.value } : null;
}

function selectorForm(body: Expression, captured: Variable): ThunkForm | null {
  const isForced = body.kind === "bind" && body.operation.kind === "evaluate" && body.operation.value === captured;
  const selection = isForced ? body.body : body;
  if (selection.kind !== "switch" || selection.scrutinee !== (isForced ? body.results[0] : captured)) return null;
  const alternative = soleAlternative(selection);
  if (alternative?.constructor.familySize !== 1) return null;
  const last = alternative.body;
  const isStrictField = last.kind === "return";
  const selected = isStrictField
    ? last.values[0]
    : last.kind === "tail" && last.operation.kind === "evaluate" && last.operation.value;
  const field = alternative.fields.indexOf(selected as Variable);
  return field < 0 ? null : { kind: "selector", constructor: alternative.constructor, field };
}
