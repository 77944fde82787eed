/** The shapes of terms that the simplifier tells apart at a glance. */
import {
  type Argument,
  type Binder,
  type Construct,
  countValues,
  type Expression,
  isStateToken,
  stripCasts,
} from "@whittle/core-ir";

/** Naming every part of data nested deeper than this would turn a long list into as many bindings. */
const DEEPEST_NAMED_DATA = 6;
/** The most arguments of a call that is copied where a jump could have been made instead. */
const MOST_COPIED_ARGUMENTS = 8;

/** It takes no work and no space, and binds nothing, so it may stand in any number of places. */
export function isAtom(expression: Expression): boolean {
  switch (expression.kind) {
    case "variable":
    case "global":
      return true;
    case "literal":
      return expression.sort !== "string";
    case "construct":
      return expression.arguments.length === 0;
    case "primop":
      return expression.arguments.length === 0;
    case "cast":
      return isAtom(expression.expression);
    case "apply":
      return countValues(expression.arguments) === 0 && isAtom(expression.callee);
    default:
      return false;
  }
}

export function areAtoms(values: readonly Argument[]): boolean {
  for (const value of values) if (value.kind !== "type" && !isAtom(value)) return false;
  return true;
}

/** It is about as small as a jump to it would be. */
export function isDuplicable(expression: Expression): boolean {
  switch (expression.kind) {
    case "jump":
      return areAtoms(expression.arguments);
    case "apply":
    case "construct":
    case "primop":
      if (expression.kind === "apply" && !isAtom(expression.callee)) return false;
      return countValues(expression.arguments) <= MOST_COPIED_ARGUMENTS && areAtoms(expression.arguments);
    case "cast":
      return isDuplicable(expression.expression);
    case "case":
      return !expression.fallback && expression.alternatives.length === 0 && isDuplicable(expression.scrutinee);
    default:
      return isAtom(expression);
  }
}

/** A lambda with at least one value parameter, perhaps under casts. */
export function isFunction(expression: Expression): boolean {
  const value = stripCasts(expression);
  return value.kind === "lambda" && countValues(value.parameters) > 0;
}

/** The state hack takes every lambda over the state token to be entered once. */
export function isOneShot(parameter: Binder, stateHack: boolean): boolean {
  return parameter.pragmas?.oneShot === true || (stateHack && isStateToken(parameter.type));
}

export function isDeepData(data: Construct, allowed = DEEPEST_NAMED_DATA): boolean {
  if (allowed === 0) return true;
  for (const field of data.arguments) if (field.kind === "construct" && isDeepData(field, allowed - 1)) return true;
  return false;
}
