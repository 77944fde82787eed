/** The form in which a primop's code is given, and the short forms for the usual cases. */
import type { Condition, Operand, Operation, Relation, ValueClass } from "../../cfg/instructions.ts";
import { primopSymbol } from "../../layout/symbols.ts";
import type { Builder } from "../builder.ts";

export interface PrimopUse {
  readonly name: string;
  /** The class of each result. */
  readonly classes: readonly ValueClass[];
}

/** Emits the primop's code, and gives its results. */
export type Lowering = (builder: Builder, operands: readonly Operand[], use: PrimopUse) => readonly Operand[];

export const identity: Lowering = (_builder, operands) => operands;

export const computing =
  (operation: Operation): Lowering =>
  (builder, operands, { classes }) => [builder.compute(operation, operands, classes[0])];

/** Calls C, which neither allocates nor asks for a collection. */
export const calling =
  (symbol?: string): Lowering =>
  (builder, operands, { name, classes }) =>
    builder.callC(symbol ?? primopSymbol(name), operands, classes, false);

/** Calls the primop's own C function, and then checks the heap. */
export const callingRuntime: Lowering = (builder, operands, { name, classes }) =>
  builder.callC(primopSymbol(name), operands, classes, true);

export function family<const Member extends string, const Prefix extends string, const Suffix extends string>(
  prefix: Prefix,
  members: readonly Member[],
  suffix: Suffix,
  make: (member: Member) => Lowering,
): Record<`${Prefix}${Member}${Suffix}`, Lowering> {
  const entries = members.map((member) => [prefix + member + suffix, make(member)]);
  return Object.fromEntries(entries);
}

export const RELATIONS = {
  eq: "equal",
  ne: "unequal",
  lt: "less",
  le: "atMost",
  gt: "greater",
  ge: "atLeast",
} as const;
export const RELATION_NAMES = ["eq", "ne", "lt", "le", "gt", "ge"] as const;

export const comparing =
  (condition: Condition): Lowering =>
  (builder, operands) => [builder.compare(condition, operands)];

export function unsigned(relation: Relation): Condition {
  return relation === "equal" || relation === "unequal" ? relation : `${relation}Unsigned`;
}
