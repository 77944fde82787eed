/**
 * Decides how each argument is passed to a worker. The plan is itself a demand, in one of three forms: absent
 * (dropped), a product with `box` 0 (passed as its fields, each by its own plan), or anything else (passed whole).
 */
import {
  type Definition,
  type Demand,
  demands,
  equalTypes,
  isLifted,
  type Product,
  productOf,
  representationOf,
  type Type,
  termSize,
} from "@whittle/core-ir";
import type { Context } from "./options.ts";

/** A product that is sometimes returned as it came is unboxed up to this many fields: it may have to be built again. */
const MOST_FIELDS_REBUILT = 4;

/** Ends the unboxing of a type that contains ever larger instances of itself. */
const DEEPEST_UNBOXING = 6;

export function isUnboxed(plan: Demand): boolean {
  return !plan.absent && plan.box === 0 && plan.parts.shape !== null;
}

export function fieldPlans({ parts }: Demand): readonly Demand[] {
  return parts.shape === null ? [] : parts.demands;
}

/** A box around one machine value, such as `Int`, which is too cheap to rebuild to be worth passing. */
export function isScalarBox({ fields }: Product): boolean {
  return fields.length === 1 && !isLifted(fields[0].type);
}

export function isWorthSplitting(definition: Definition, context: Context): boolean {
  const { pragmas, recursive, isJoinPoint, body } = definition;
  const mode = pragmas?.inline?.mode;
  if (isJoinPoint) return true;
  if (pragmas?.role || mode === "wrapper") return false;
  if (mode === "inline") return recursive && !pragmas?.unfolding;
  return recursive || mode === "noinline" || termSize(body, context.options.tinySize) > context.options.tinySize;
}

interface Budget {
  /** How many more arguments the worker may get. */
  spare: number;
}

function planValue(type: Type, demand: Demand, budget: Budget, outer: readonly Type[], context: Context): Demand {
  // A token or evidence takes no space, and holds the worker's effects and casts in place.
  if (representationOf(type) === "void") return demands.UNKNOWN;
  if (demand.absent) return demand;
  const product = demand.strict && isLifted(type) && !demands.isDoomed(demand) ? productOf(type, context) : null;
  const whole = isLifted(type) ? demands.keepingBox(demand) : demands.UNKNOWN;
  if (!product || outer.length >= DEEPEST_UNBOXING || outer.some((other) => equalTypes(other, type))) return whole;
  const { constructorName, fields } = product;
  const takenApart = demand.parts.shape === constructorName;
  const boxIsCheap =
    demand.box === 0
      ? takenApart || fields.length <= 1
      : demand.box === 1 && takenApart && fields.length <= MOST_FIELDS_REBUILT;
  if (!isScalarBox(product) && !boxIsCheap) return whole;
  const asked = fields.map((field, index) => {
    const part = demands.part(demand, constructorName, index);
    return field.strict && !part.absent ? demands.evaluated(part) : part;
  });
  const added = asked.filter((part) => !part.absent).length - 1;
  if (added > budget.spare) return whole;
  budget.spare -= added;
  const path = [...outer, type];
  return demands.product(
    constructorName,
    fields.map((field, index) => planValue(field.type, asked[index], budget, path, context)),
  );
}

export function planArguments(types: readonly Type[], found: readonly Demand[], context: Context): Demand[] {
  const passed = types.filter((type, index) => !found[index].absent && representationOf(type) !== "void").length;
  const budget = { spare: Math.max(0, context.options.maxWorkerArguments - passed) };
  return types.map((type, index) => planValue(type, found[index], budget, [], context));
}
