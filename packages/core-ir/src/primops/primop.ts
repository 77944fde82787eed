/** What the table says about each primop, and the short forms in which its entries are written. */
import type { Literal } from "../language/terms.ts";

/**
 * `pure`: total, so it may be run early, twice or not at all. `canFail`: undefined on some arguments, so it may be
 * dropped or delayed but never run early. `reads`: depends on mutable state, and stays where its token puts it.
 * `writes`: changes state, and runs exactly once. `diverges`: never returns.
 */
export type Effect = "pure" | "canFail" | "reads" | "writes" | "diverges";

export type LiteralValue = Literal["value"];

/** Gives the result (for an unboxed tuple, its components), or null where it is not defined or not worth folding. */
export type Folder = (...values: never[]) => LiteralValue | readonly LiteralValue[] | null;

export interface Primop {
  /**
   * Its type as Core text, with one arrow for each argument. Its type variables are the lower-case names in the
   * order of their first appearance, which is the order of its type arguments; `r` may have any representation.
   * Every argument of type `Integer` is evaluated by the primop, and so is every `Integer` that it returns.
   */
  readonly signature: string;
  readonly effect: Effect;
  /** Roughly the machine instructions that it takes. From `CALL_COST` on it is a call, not worth repeating. */
  readonly cost: number;
  readonly fold: Folder | null;
}

export const CALL_COST = 30;

const withEffect =
  (effect: Effect) =>
  (signature: string, cost = 1, fold: Folder | null = null): Primop => ({ signature, effect, cost, fold });

export const pure = withEffect("pure");
export const canFail = withEffect("canFail");
export const reads = withEffect("reads");
export const writes = withEffect("writes");
export const diverges = withEffect("diverges");

export const signed = (value: bigint): bigint => BigInt.asIntN(64, value);
export const unsigned = (value: bigint): bigint => BigInt.asUintN(64, value);
export const truth = (value: boolean): bigint => (value ? 1n : 0n);

type Ordered = bigint | number;

/** The six comparisons of a type, under the names for equal, unequal, less, at most, greater and at least. */
export function comparisons<const Names extends readonly [string, string, string, string, string, string]>(
  type: string,
  names: Names,
  cost = 1,
): Record<Names[number], Primop> {
  const tests: readonly ((left: Ordered, right: Ordered) => boolean)[] = [
    (left, right) => left === right,
    (left, right) => left !== right,
    (left, right) => left < right,
    (left, right) => left <= right,
    (left, right) => left > right,
    (left, right) => left >= right,
  ];
  const entries = tests.map((test, index) => [
    names[index],
    pure(`${type} -> ${type} -> Int#`, cost, (left: Ordered, right: Ordered) => truth(test(left, right))),
  ]);
  return Object.fromEntries(entries);
}

/** One primop for each name, under the key `${prefix}${name}${suffix}`. */
export function family<const Prefix extends string, const Member extends string, const Suffix extends string>(
  prefix: Prefix,
  members: readonly Member[],
  suffix: Suffix,
  make: (member: Member) => Primop,
): Record<`${Prefix}${Member}${Suffix}`, Primop> {
  const entries = members.map((member) => [`${prefix}${member}${suffix}`, make(member)]);
  return Object.fromEntries(entries);
}
