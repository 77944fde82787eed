/** The two halves of passing a value by a plan: taking it apart, and putting it together again. */
import {
  type Binder,
  bindValue,
  castTo,
  type Demand,
  demands,
  type Expression,
  equalTypes,
  evaluate,
  isLifted,
  isTupleName,
  make,
  type Product,
  productOf,
  representationOf,
  stemOf,
  type Type,
} from "@whittle/core-ir";
import type { Context } from "./options.ts";
import { fieldPlans, isUnboxed } from "./plan.ts";
import { isWorthUnboxing, type Result } from "./results.ts";

/** Puts bindings around a body of the given type. */
export type Wrap = (body: Expression, type: Type) => Expression;

export function wrapAll(wraps: readonly Wrap[], body: Expression, type: Type): Expression {
  return wraps.reduceRight((inner, wrap) => wrap(inner, type), body);
}

export function filler(type: Type): Expression {
  return make.primop("absent#", [type], []);
}

function plannedProduct(type: Type, context: Context): Product {
  const product = productOf(type, context);
  if (!product) throw new Error("A value was planned to be unboxed, but its type is no product.");
  return product;
}

/** Adds to `wraps` the cases that take the value apart, and to `pieces` what is then passed. */
export function takeApart(
  value: Expression,
  type: Type,
  plan: Demand,
  stem: string,
  wraps: Wrap[],
  pieces: Expression[],
  context: Context,
): void {
  if (plan.absent) return;
  if (!isUnboxed(plan)) {
    pieces.push(value);
    return;
  }
  const product = plannedProduct(type, context);
  const whole = context.fresh(stem, product.type);
  const fields = product.fields.map((field) => context.fresh(stem, field.type));
  wraps.push((body, bodyType) => {
    const alternative = make.constructorAlternative(product.constructorName, [], fields, body);
    return make.caseOf(castTo(value, type, product.type), whole, [alternative], null, bodyType);
  });
  for (const [index, field] of fields.entries()) {
    takeApart(make.variable(field.name), field.type, fieldPlans(plan)[index], stem, wraps, pieces, context);
  }
}

export interface Pieces {
  readonly binders: Binder[];
  /** Those that are certain to be evaluated. */
  readonly strict: Binder[];
}

/** The value, made of new variables that are added to `pieces`. */
export function putTogether(type: Type, plan: Demand, stem: string, pieces: Pieces, context: Context): Expression {
  if (plan.absent) return filler(type);
  if (!isUnboxed(plan)) {
    const piece = context.fresh(stem, type);
    pieces.binders.push(piece);
    if (plan.strict && isLifted(type) && !demands.isDoomed(plan)) pieces.strict.push(piece);
    return make.variable(piece.name);
  }
  const product = plannedProduct(type, context);
  const fields = product.fields.map((field, index) =>
    putTogether(field.type, fieldPlans(plan)[index], stem, pieces, context),
  );
  return castTo(make.construct(product.constructorName, product.typeArguments, fields), product.type, type);
}

/** Stands for a parameter inside the worker: gives the binding that restores it, unless it is passed whole. */
export function receive(parameter: Binder, plan: Demand, pieces: Pieces, context: Context): Wrap[] {
  if (!plan.absent && !isUnboxed(plan)) {
    pieces.binders.push(parameter);
    if (plan.strict && !demands.isDoomed(plan)) pieces.strict.push(parameter);
    return [];
  }
  const value = putTogether(parameter.type, plan, stemOf(parameter.name), pieces, context);
  return [(body, type) => bindValue(make.binder(parameter.name, parameter.type, parameter.span), value, body, type)];
}

/** `case x of _ -> …`. At the start of a function, it lets the back end pass `x` evaluated. */
export function evaluateFirst(binder: Binder, context: Context): Wrap {
  return (body, type) =>
    evaluate(context.fresh(stemOf(binder.name), binder.type), make.variable(binder.name), body, type);
}

/** The plan for a result, as far as its type and the limit on results allow. */
export function planResult(type: Type, result: Result, context: Context): Demand {
  let spare = context.options.maxResults - 1;
  const plan = (inner: Type, shape: Result): Demand => {
    const product = isWorthUnboxing(shape) ? productOf(inner, context) : null;
    if (!product || !isWorthUnboxing(shape) || shape.name !== product.constructorName) return demands.UNKNOWN;
    const isRecursive = product.fields.some((field) => equalTypes(field.type, product.type));
    const added = product.fields.filter((field) => representationOf(field.type) !== "void").length - 1;
    if (isRecursive || added > spare) return demands.UNKNOWN;
    spare -= added;
    const fields = product.fields.map((field, index) => plan(field.type, shape.fields[index]));
    return isTupleName(shape.name) && !fields.some(isUnboxed) ? demands.UNKNOWN : demands.product(shape.name, fields);
  };
  return plan(type, result);
}
