/** One step of reducing a type family, by its equations or by arithmetic on literals. */
import type { Name } from "@whittle/core-ir";
import { knownConstructors, knownTypes } from "../../known-names.ts";
import type { Globals } from "../environment/globals.ts";
import { PROMOTION_MARK } from "../types/built-in.ts";
import type { Equation } from "../types/entities.ts";
import { equalTypes } from "../types/inspect.ts";
import { matchTypes, unifierOf } from "../types/match.ts";
import { applyTypes, constructorType, literalType, resolve, substitute, type Type } from "../types/type.ts";

/** Wherever both apply, they give the same result. */
export function areCompatible(first: Equation, second: Equation): boolean {
  const unifier = unifierOf(first.arguments, second.arguments);
  return unifier === null || equalTypes(unifier(first.result), unifier(second.result));
}

/** For a data family this gives the type that holds the constructors of the instance. */
export function reduceFamily(globals: Globals, name: Name, values: readonly Type[]): Type | null {
  const closed = globals.family(name).equations;
  const equations = closed ?? globals.equations.matching(name, values[0]);
  for (const [index, equation] of equations.entries()) {
    const substitution = matchTypes(equation.arguments, values);
    if (!substitution) continue;
    const isRival = (earlier: Equation): boolean =>
      unifierOf(earlier.arguments, values) !== null && !areCompatible(earlier, equation);
    if (closed?.slice(0, index).some(isRival)) continue;
    return applyTypes(substitute(equation.result, substitution), values.slice(equation.arguments.length));
  }
  return values.length === 2 ? calculate(name, values[0], values[1]) : null;
}

const promoted = (name: Name): Type => constructorType(`${PROMOTION_MARK}${name}`);

/** A product or power with more bits is left alone, and does not fill the memory. */
const MOST_BITS = 1_000_000n;

const bitsIn = (value: bigint): bigint => BigInt(value.toString(2).length);

function calculate(name: Name, first: Type, second: Type): Type | null {
  const [left, right] = [first, second].map(resolve).map((type) => (type.kind === "literal" ? type.value : null));
  if (left === null || right === null) return simplify(name, first, second, left, right);
  if (name === knownTypes.CmpNat || name === knownTypes.CmpSymbol) {
    return promoted(left < right ? knownConstructors.LT : left > right ? knownConstructors.GT : knownConstructors.EQ);
  }
  if (typeof left === "string" || typeof right === "string") {
    return name === knownTypes.AppendSymbol ? literalType(`${left}${right}`) : null;
  }
  switch (name) {
    case knownTypes.natAdd:
      return literalType(left + right);
    case knownTypes.natSubtract:
      return left >= right ? literalType(left - right) : null;
    case knownTypes.natMultiply:
      return bitsIn(left) + bitsIn(right) <= MOST_BITS ? literalType(left * right) : null;
    case knownTypes.natPower:
      return bitsIn(left) * right <= MOST_BITS ? literalType(left ** right) : null;
    case knownTypes.natDiv:
      return right > 0n ? literalType(left / right) : null;
    case knownTypes.natMod:
      return right > 0n ? literalType(left % right) : null;
    case knownTypes.natAtMost:
      return promoted(left <= right ? knownConstructors.True : knownConstructors.False);
    default:
      return null;
  }
}

type Value = bigint | string | null;

/** The laws that hold whatever the other argument is. */
function simplify(name: Name, first: Type, second: Type, left: Value, right: Value): Type | null {
  const unit = (value: Value): Type | null => (left === value ? second : right === value ? first : null);
  switch (name) {
    case knownTypes.natAdd:
      return unit(0n);
    case knownTypes.natMultiply:
      return left === 0n || right === 0n ? literalType(0n) : unit(1n);
    case knownTypes.AppendSymbol:
      return unit("");
    case knownTypes.natSubtract:
      return right === 0n ? first : null;
    case knownTypes.natPower:
      return right === 0n ? literalType(1n) : right === 1n ? first : null;
    case knownTypes.natAtMost:
      return left === 0n || equalTypes(first, second) ? promoted(knownConstructors.True) : null;
    case knownTypes.CmpNat:
    case knownTypes.CmpSymbol:
      return equalTypes(first, second) ? promoted(knownConstructors.EQ) : null;
    default:
      return null;
  }
}

/** From `a + 2 ~ 5`, the equation `a ~ 3` that must hold too. */
export function invertArithmetic(application: Type, result: Type): [Type, Type] | null {
  const [sum, total] = [resolve(application), resolve(result)];
  if (sum.kind !== "family" || sum.name !== knownTypes.natAdd || total.kind !== "literal") return null;
  for (const [index, operand] of sum.arguments.map(resolve).entries()) {
    if (operand.kind !== "literal" || operand.value > total.value) continue;
    return [sum.arguments[1 - index], literalType(BigInt(total.value) - BigInt(operand.value))];
  }
  return null;
}
