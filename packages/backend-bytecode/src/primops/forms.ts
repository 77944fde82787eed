/** The short forms in which primops are written. */
import { type PrimopName, primopSignature, primops, type Type } from "@whittle/core-ir";
import { Fault } from "../machine/outcome.ts";
import { type Whole, whole, word } from "../machine/values.ts";

type Binary = (a: Whole, b: Whole) => number;

const nameOf = (type: Type): string => (type.kind === "typeConstructor" ? type.name : "");

/** Runs a primop by the constant folder of Core's table: exact, but too slow for the usual case of a common one. */
export function byFolder(name: PrimopName): (...operands: Whole[]) => Whole {
  return (...operands) => {
    const { parameters, result } = primopSignature(name);
    const exact = parameters.map((type, index) => {
      if (nameOf(type) === "Double#" || nameOf(type) === "Float#") return operands[index];
      return nameOf(type) === "Word#" ? BigInt.asUintN(64, BigInt(operands[index])) : BigInt(operands[index]);
    });
    const folded = primops[name].fold?.(...(exact as never[])) ?? null;
    if (folded === null) throw new Fault(`${name} is not defined for ${exact.join(" and ")}`);
    const [part = result] = result.kind === "typeConstructor" ? result.arguments : [];
    const convert = (value: unknown) =>
      typeof value !== "bigint" ? value : nameOf(part) === "Integer" ? whole(value) : word(value);
    return (Array.isArray(folded) ? folded.map(convert) : convert(folded)) as Whole;
  };
}

export function allByFolder<const Name extends PrimopName>(names: readonly Name[]) {
  return Object.fromEntries(names.map((name) => [name, byFolder(name)])) as Record<Name, ReturnType<typeof byFolder>>;
}

/** A primop for each member, under the key `${prefix}${member}${suffix}`. */
export function family<const Prefix extends string, Member extends string, const Suffix extends string, Implementation>(
  prefix: Prefix,
  members: readonly Member[],
  suffix: Suffix,
  implement: (member: Member) => Implementation,
) {
  const entries = members.map((member) => [`${prefix}${member}${suffix}`, implement(member)]);
  return Object.fromEntries(entries) as Record<`${Prefix}${Member}${Suffix}`, Implementation>;
}

export type Relation = "eq" | "ne" | "lt" | "le" | "gt" | "ge";
export const RELATIONS: readonly Relation[] = ["eq", "ne", "lt", "le", "gt", "ge"];

export const SIGNED: Readonly<Record<Relation, Binary>> = {
  eq: (a, b) => (a === b ? 1 : 0),
  ne: (a, b) => (a !== b ? 1 : 0),
  lt: (a, b) => (a < b ? 1 : 0),
  le: (a, b) => (a <= b ? 1 : 0),
  gt: (a, b) => (a > b ? 1 : 0),
  ge: (a, b) => (a >= b ? 1 : 0),
};

/** Of two words with different signs, the negative one is the larger. */
const below: Binary = (a, b) => ((a < 0 === b < 0 ? a < b : b < 0) ? 1 : 0);

export const UNSIGNED: Readonly<Record<Relation, Binary>> = {
  ...SIGNED,
  lt: below,
  le: (a, b) => 1 - below(b, a),
  gt: (a, b) => below(b, a),
  ge: (a, b) => 1 - below(a, b),
};

/** The six comparisons under names such as `ltWord#`. */
export function comparisons<const Suffix extends string>(suffix: Suffix, tests: typeof SIGNED) {
  return family("", RELATIONS, suffix, (relation) => tests[relation]);
}

/** The six comparisons under names such as `<=##`. */
export function comparisonOperators<const Suffix extends string>(suffix: Suffix) {
  const { eq, ne, lt, le, gt, ge } = SIGNED;
  const tests = { "==": eq, "/=": ne, "<": lt, "<=": le, ">": gt, ">=": ge };
  return family("", Object.keys(tests) as (keyof typeof tests)[], suffix, (operator) => tests[operator]);
}
