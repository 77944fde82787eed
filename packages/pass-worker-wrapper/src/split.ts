/**
 * Splits a function into a worker that takes and returns unboxed values, and a wrapper that is inlined at its calls.
 *
 *   f = \x unused -> body   ==>   f        = \x unused -> case x of I# n -> case f$worker n of r -> I# r
 *                                 f$worker = \n -> let x = I# n; unused = absent# in case body of I# r -> r
 *
 * The simplifier then cancels the boxes against the cases in the body.
 */
import {
  type Activation,
  type Argument,
  type Binder,
  type Binding,
  countValues,
  type Demand,
  type Expression,
  evaluate,
  isLifted,
  lambdaType,
  make,
  manifestArity,
  type Name,
  type Parameter,
  type Pragmas,
  stemOf,
  type Type,
  tupleName,
  tupleType,
} from "@whittle/core-ir";
import type { Context } from "./options.ts";
import { isUnboxed } from "./plan.ts";
import { evaluateFirst, type Pieces, putTogether, receive, takeApart, type Wrap, wrapAll } from "./unbox.ts";

/** A function's parameters and body, with the casts that stand between its lambdas kept aside. */
export interface Skeleton {
  readonly parameters: readonly Parameter[];
  readonly body: Expression;
  around(body: Expression): Expression;
}

export function skeletonOf(value: Expression): Skeleton {
  if (manifestArity(value) > 0 && value.kind === "lambda") {
    const inner = skeletonOf(value.body);
    const around = (body: Expression): Expression => make.lambda(value.parameters, inner.around(body));
    return { parameters: [...value.parameters, ...inner.parameters], body: inner.body, around };
  }
  if (manifestArity(value) > 0 && value.kind === "cast") {
    const inner = skeletonOf(value.expression);
    return {
      ...inner,
      around: (body) => make.cast(inner.around(body), value.from, value.to, value.reason, value.evidence),
    };
  }
  return { parameters: [], body: value, around: (body) => body };
}

export interface Received {
  readonly parameters: Parameter[];
  readonly strict: readonly Binder[];
  readonly restore: readonly Wrap[];
}

/** The parameters of a worker or of a rewritten join point. */
export function receiveAll(original: readonly Parameter[], plans: readonly Demand[], context: Context): Received {
  const parameters: Parameter[] = [];
  const strict: Binder[] = [];
  const restore: Wrap[] = [];
  let index = 0;
  for (const parameter of original) {
    const binders: Binder[] = [];
    if (parameter.kind === "binder") restore.push(...receive(parameter, plans[index++], { binders, strict }, context));
    parameters.push(...(parameter.kind === "binder" ? binders : [parameter]));
  }
  return { parameters, strict, restore };
}

interface Returning {
  readonly type: Type;
  readonly inWorker: (body: Expression) => Expression;
  readonly inWrapper: (call: Expression) => Expression;
}

function returning(type: Type, plan: Demand, context: Context): Returning {
  if (!isUnboxed(plan)) return { type, inWorker: (body) => body, inWrapper: (call) => call };
  const pieces: Pieces = { binders: [], strict: [] };
  const rebuilt = putTogether(type, plan, "result", pieces, context);
  const types = pieces.binders.map((binder) => binder.type);
  // A lone lifted value needs a tuple around it, or returning it would evaluate it.
  const bare = types.length === 1 && !isLifted(types[0]);
  const workerType = bare ? types[0] : tupleType(types);
  return {
    type: workerType,
    inWorker(body) {
      const [wraps, values]: [Wrap[], Expression[]] = [[], []];
      takeApart(body, type, plan, "result", wraps, values, context);
      return wrapAll(wraps, bare ? values[0] : make.tuple(types, values), workerType);
    },
    inWrapper(call) {
      if (bare) return evaluate(pieces.binders[0], call, rebuilt, type);
      const alternative = make.constructorAlternative(tupleName(types.length), [], pieces.binders, rebuilt);
      return make.caseOf(call, context.fresh("results", workerType), [alternative], null, type);
    },
  };
}

export interface Split {
  readonly binder: Binder;
  readonly skeleton: Skeleton;
  readonly bodyType: Type;
  readonly plans: readonly Demand[];
  readonly resultPlan: Demand;
  readonly worker: { readonly kind: "variable" | "global"; readonly name: Name };
  /** Rules may wait for calls of it. */
  readonly hasRules: boolean;
  readonly isWorthEvaluating: (binder: Binder) => boolean;
}

/** A wrapper is inlined no earlier than the function could have been, so that rules see the call first. */
function wrapperActivation({ binder, hasRules }: Split): Activation {
  const activation = binder.pragmas?.inline?.activation;
  if (activation?.kind === "from") return activation;
  return { kind: "from", phase: hasRules || activation?.kind === "never" ? 0 : 1 };
}

/** Gives the worker, then the wrapper. */
export function splitFunction(split: Split, context: Context): [Binding, Binding] {
  const { binder, skeleton, bodyType, plans, worker } = split;
  const { parameters, strict, restore } = receiveAll(skeleton.parameters, plans, context);
  const result = returning(bodyType, split.resultPlan, context);
  const wraps: Wrap[] = [];
  const values: Argument[] = [];
  let index = 0;
  for (const parameter of skeleton.parameters) {
    const pieces: Expression[] = [];
    if (parameter.kind === "typeVariable") values.push(make.typeArgument(parameter));
    else
      takeApart(
        make.variable(parameter.name),
        parameter.type,
        plans[index++],
        stemOf(parameter.name),
        wraps,
        pieces,
        context,
      );
    values.push(...pieces);
  }
  if (countValues(parameters) === 0) {
    // Without a parameter the worker would be a thunk, whose result lives on, or not lifted at all.
    parameters.push(context.fresh("void", tupleType([])));
    values.push(make.tuple([], []));
  }
  const evaluations = strict.filter(split.isWorthEvaluating).map((piece) => evaluateFirst(piece, context));
  const body = wrapAll([...evaluations, ...restore], result.inWorker(skeleton.body), result.type);
  const { inline, unfolding, ...others } = binder.pragmas ?? {};
  const forbidden = inline?.mode === "noinline" && inline.activation.kind === "never";
  const inherited: Pragmas = {
    ...(forbidden ? { inline } : {}),
    ...(others.annotations ? { annotations: others.annotations } : {}),
  };
  const workerBinder = make.binder(
    worker.name,
    lambdaType(parameters, result.type),
    binder.span,
    forbidden || others.annotations ? inherited : null,
  );
  const callee = worker.kind === "global" ? make.global(worker.name) : make.variable(worker.name);
  const wrapper = context.clone(
    skeleton.around(wrapAll(wraps, result.inWrapper(make.apply(callee, values)), bodyType)),
  );
  const pragmas: Pragmas = {
    ...(unfolding && worker.kind === "global" ? { template: unfolding.value } : {}),
    ...others,
    inline: { mode: "wrapper", activation: wrapperActivation(split) },
    unfolding: { value: context.clone(wrapper), arity: plans.length },
  };
  return [
    make.binding(workerBinder, make.lambda(parameters, body)),
    make.binding(make.binder(binder.name, binder.type, binder.span, pragmas), wrapper),
  ];
}
