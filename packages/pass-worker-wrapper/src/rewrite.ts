/**
 * Acts on the findings for one top-level binding: splits its functions, unboxes the parameters of its join points, and
 * writes strictness down as cases, which no later pass can leave stale.
 *
 *   let x = e in body      ==>   case e of x -> body              where body is strict in x
 *   f (g y)                ==>   case g y of a -> f a             where f is strict
 */
import {
  type Apply,
  type Argument,
  type Binder,
  type Binding,
  type Case,
  countValues,
  type Demand,
  type DemandFindings,
  definitionOf,
  demands,
  type Expression,
  evaluate,
  forEachBound,
  isDictionaryType,
  isLifted,
  isTrivial,
  isValue,
  type Join,
  type JoinPoint,
  type Jump,
  type Let,
  type Letrec,
  make,
  mapChildren,
  type Name,
  productOf,
  type Signature,
  stemOf,
  stripErased,
  type Type,
  typeOf,
  unwrapNewtypes,
  withPointBody,
  withValue,
} from "@whittle/core-ir";
import { isCheapChoice } from "./cheap-choices.ts";
import type { Context } from "./options.ts";
import { isUnboxed, isWorthSplitting, planArguments } from "./plan.ts";
import type { Result } from "./results.ts";
import { receiveAll, skeletonOf, splitFunction } from "./split.ts";
import { evaluateFirst, filler, planResult, takeApart, type Wrap, wrapAll } from "./unbox.ts";

export interface Knowledge {
  readonly findings: DemandFindings;
  readonly globalSignature: (name: Name) => Signature | null | undefined;
  readonly resultOf: (name: Name, isTopLevel: boolean) => Result;
  readonly hasRules: (name: Name) => boolean;
}

const changesPassing = (plan: Demand): boolean => plan.absent || isUnboxed(plan);
const isWorthForcing = (demand: Demand): boolean => demand.strict && !demand.absent && !demands.isDoomed(demand);

/** The variables that the leading cases of a body evaluate. */
function evaluatedFirst(body: Expression): Set<Name> {
  const names = new Set<Name>();
  for (
    let term: Expression | null = body;
    term?.kind === "case";
    term = term.alternatives.length === 0 ? term.fallback : null
  ) {
    const scrutinee = stripErased(term.scrutinee);
    if (scrutinee.kind !== "variable") break;
    names.add(scrutinee.name);
  }
  return names;
}

export class Rewriter {
  readonly #context: Context;
  readonly #knowledge: Knowledge;
  readonly #types = new Map<Name, Type>();
  readonly #evaluated = new Set<Name>();
  /** The join points whose parameters change, with their plans. */
  readonly #unboxedPoints = new Map<Name, readonly Demand[]>();

  constructor(context: Context, knowledge: Knowledge) {
    this.#context = context;
    this.#knowledge = knowledge;
  }

  #typeOf(term: Expression): Type {
    return typeOf(term, (name) => this.#types.get(name), this.#context);
  }

  #note = (bound: Binder | { readonly kind: "typeVariable" }): void => {
    if (bound.kind === "binder") this.#types.set(bound.name, bound.type);
  };

  /** Evaluating a function or a dictionary early saves nothing, and would hide it from specialisation. */
  #isData = ({ type }: Binder): boolean => {
    const { kind } = unwrapNewtypes(type, this.#context);
    return isLifted(type) && kind !== "functionType" && kind !== "forall" && !isDictionaryType(type, this.#context);
  };

  binding(binding: Binding, recursive: boolean, isTopLevel: boolean): Binding[] {
    const context = this.#context;
    const { binder } = binding;
    const { findings, globalSignature, resultOf, hasRules } = this.#knowledge;
    const value = this.#term(binding.value);
    const signature = isTopLevel ? globalSignature(binder.name) : findings.signatures.get(binder.name);
    const skeleton = skeletonOf(value);
    const arity = countValues(skeleton.parameters);
    const unchanged = [withValue(binding, value)];
    if (arity === 0 || signature?.arguments.length !== arity || signature.diverges) return unchanged;
    if (!isWorthSplitting(definitionOf(binding, recursive), context)) return unchanged;
    const plans = signature.arguments;
    const binders = skeleton.parameters.filter((parameter) => parameter.kind === "binder");
    const bodyType = this.#typeOf(skeleton.body);
    const resultPlan = planResult(bodyType, resultOf(binder.name, isTopLevel), context);
    const ready = evaluatedFirst(skeleton.body);
    this.#explainBoxes(binder, binders, plans);
    if (!plans.some(changesPassing) && !isUnboxed(resultPlan)) {
      const strict = binders.filter((each, index) => isWorthForcing(plans[index]) && this.#isData(each));
      if (!recursive || strict.every(({ name }) => ready.has(name)) || !context.rewrite("evaluate-arguments", binder))
        return unchanged;
      const evaluations = strict.filter(({ name }) => !ready.has(name)).map((each) => evaluateFirst(each, context));
      return [make.binding(binder, skeleton.around(wrapAll(evaluations, skeleton.body, bodyType)))];
    }
    const describe = (): string =>
      [
        ...binders.flatMap(({ name }, index) =>
          changesPassing(plans[index]) ? [`${plans[index].absent ? "drops" : "unboxes"} ${stemOf(name)}`] : [],
        ),
        ...(isUnboxed(resultPlan) ? ["unboxes the result"] : []),
      ].join(", ");
    if (!context.rewrite("unbox", binder, describe)) return unchanged;
    const worker = isTopLevel
      ? ({ kind: "global", name: context.freshGlobal(binder.name, "worker") } as const)
      : ({ kind: "variable", name: context.freshName(`${stemOf(binder.name)}$worker`) } as const);
    const rules = isTopLevel && hasRules(binder.name);
    return splitFunction(
      { binder, skeleton, bodyType, plans, resultPlan, worker, hasRules: rules, isWorthEvaluating: this.#isData },
      context,
    );
  }

  #explainBoxes(owner: Binder, parameters: readonly Binder[], plans: readonly Demand[]): void {
    for (const [index, parameter] of parameters.entries()) {
      const plan = plans[index];
      if (changesPassing(plan) || !isUnboxed(planArguments([parameter.type], [demands.STRICT], this.#context)[0]))
        continue;
      this.#context.missed("unbox", owner, () => `it is lazy in ${stemOf(parameter.name)}, which so stays boxed`);
    }
  }

  /** Evaluates the value, and keeps only its fields if the box is not needed. That splits a thunk. */
  #force(binder: Binder, value: Expression, demand: Demand, body: Expression, type: Type): Expression {
    const context = this.#context;
    const [plan] = planArguments([binder.type], [demand], context);
    if (!isUnboxed(plan) || demand.box === 2)
      return evaluate(make.binder(binder.name, binder.type, binder.span), value, body, type);
    const { parameters, restore } = receiveAll([binder], [plan], context);
    const [wraps, pieces]: [Wrap[], Expression[]] = [[], []];
    takeApart(value, binder.type, plan, stemOf(binder.name), wraps, pieces, context);
    const point = make.joinPoint(context.freshName("unboxed"), parameters, wrapAll(restore, body, type));
    return make.join(false, [point], wrapAll(wraps, make.jump(point.name, pieces, type), type));
  }

  /** A whole spine of lets at once, since they share one type. */
  #lets(first: Let): Expression {
    const context = this.#context;
    const spine: { readonly term: Let; readonly bindings: readonly Binding[] }[] = [];
    let rest: Expression = first;
    for (; rest.kind === "let"; rest = rest.body) {
      const { binder, value } = rest.binding;
      this.#note(binder);
      const unused =
        this.#knowledge.findings.demands.get(binder.name)?.absent && !isTrivial(value) && isLifted(binder.type);
      const dropped = unused && context.rewrite("drop-unused", binder);
      spine.push({
        term: rest,
        bindings: dropped ? [make.binding(binder, filler(binder.type))] : this.binding(rest.binding, false, false),
      });
    }
    let type: Type | undefined;
    const last = rest;
    return spine.reduceRight((body, { term, bindings }) => {
      const [{ binder, value }] = bindings;
      const demand = this.#knowledge.findings.demands.get(binder.name);
      const takesWork = !isValue(value) && !isTrivial(value);
      if (
        demand &&
        takesWork &&
        isWorthForcing(demand) &&
        !isDictionaryType(binder.type, context) &&
        context.rewrite("let-to-case", binder)
      ) {
        type ??= this.#typeOf(last);
        return this.#force(binder, value, demand, body, type);
      }
      if (bindings[0] === term.binding && body === term.body) return term;
      return bindings.reduceRight<Expression>((inner, binding) => make.letIn(binding, inner), body);
    }, this.#term(last));
  }

  #case(term: Case): Expression {
    this.#evaluated.add(term.binder.name);
    const rewritten = mapChildren(term, this.#term);
    const demand = this.#knowledge.findings.demands.get(term.binder.name);
    const branches = ["case", "join", "let", "letrec"].includes(term.scrutinee.kind);
    if (rewritten.kind !== "case" || !rewritten.fallback || term.alternatives.length > 0 || !branches) return rewritten;
    if (!demand || demand.absent || demand.box === 2 || demand.parts.shape === null) return rewritten;
    const forced = demands.evaluated(demand);
    if (!isUnboxed(planArguments([term.binder.type], [forced], this.#context)[0])) return rewritten;
    if (!this.#context.rewrite("split-thunk", term.binder)) return rewritten;
    return this.#force(term.binder, rewritten.scrutinee, forced, rewritten.fallback, term.type);
  }

  #operand = (value: Expression): Expression => {
    const unused = this.#knowledge.findings.unusedArguments.get(value);
    return unused && this.#context.rewrite("drop-unused", null) ? filler(this.#typeOf(value)) : this.#term(value);
  };

  /** Adds a case for an argument that is cheap or certain to be evaluated, and would otherwise be a thunk. */
  #strictArgument(value: Expression, demand: Demand | undefined, call: Apply | Jump, wraps: Wrap[]): Expression {
    if (!demand || isTrivial(value) || isValue(value)) return value;
    if (!isWorthForcing(demand) && (demand.absent || !isCheapChoice(value))) return value;
    const type = this.#typeOf(value);
    const span = call.kind === "apply" ? call.span : null;
    if (!isLifted(type) || isDictionaryType(type, this.#context)) return value;
    if (!this.#context.rewrite("strict-argument", { name: "argument", span })) return value;
    const binder = this.#context.fresh("argument", type, span);
    this.#note(binder);
    wraps.push((body, bodyType) => evaluate(binder, value, body, bodyType));
    return make.variable(binder.name);
  }

  #call(term: Apply | Jump): Expression {
    const { findings, globalSignature } = this.#knowledge;
    const head = term.kind === "jump" ? make.variable(term.target) : stripErased(term.callee);
    const signature =
      head.kind === "global"
        ? globalSignature(head.name)
        : head.kind === "variable"
          ? findings.signatures.get(head.name)
          : null;
    const asked = signature && countValues(term.arguments) >= signature.arguments.length ? signature.arguments : [];
    const plans = term.kind === "jump" ? this.#unboxedPoints.get(term.target) : undefined;
    const wraps: Wrap[] = [];
    const values: Argument[] = [];
    let index = 0;
    for (const given of term.arguments) {
      if (given.kind === "type") {
        values.push(given);
        continue;
      }
      const [demand, plan] = [asked[index], plans?.[index]];
      index++;
      const pieces: Expression[] = [];
      if (plan && changesPassing(plan)) {
        if (!plan.absent)
          takeApart(this.#term(given), this.#typeOf(given), plan, "argument", wraps, pieces, this.#context);
      } else pieces.push(this.#strictArgument(this.#operand(given), demand, term, wraps));
      values.push(...pieces);
    }
    const callee = term.kind === "apply" ? this.#term(term.callee) : null;
    const same = values.length === term.arguments.length && values.every((value, at) => value === term.arguments[at]);
    if (term.kind === "jump") return same ? term : wrapAll(wraps, make.jump(term.target, values, term.type), term.type);
    if (same && callee === term.callee) return term;
    const call = make.apply(callee ?? term.callee, values, term.span);
    return wraps.length === 0 ? call : wrapAll(wraps, call, this.#typeOf(term));
  }

  #join(term: Join): Expression {
    const context = this.#context;
    for (const point of term.points) {
      const signature = this.#knowledge.findings.signatures.get(point.name);
      if (!signature || signature.diverges || !signature.arguments.some(changesPassing)) continue;
      if (context.rewrite("unbox-join-point", point)) this.#unboxedPoints.set(point.name, signature.arguments);
    }
    const points = term.points.map((point): JoinPoint => {
      const body = this.#term(point.body);
      const plans = this.#unboxedPoints.get(point.name);
      if (!plans) return withPointBody(point, body);
      const { parameters, restore } = receiveAll(point.parameters, plans, context);
      return make.joinPoint(
        point.name,
        parameters,
        wrapAll(restore, body, this.#typeOf(point.body)),
        point.span,
        point.pragmas,
      );
    });
    const body = this.#term(term.body);
    const same = body === term.body && points.every((point, index) => point === term.points[index]);
    return same ? term : make.join(term.recursive, points, body);
  }

  /** Takes apart once what each turn would. A closure would have to hold all the fields, so it gets only scalars. */
  #beforeLoop(loop: Join | Letrec, rewritten: Expression): Expression {
    const context = this.#context;
    const subject = loop.kind === "join" ? loop.points[0] : loop.bindings[0].binder;
    const wraps: Wrap[] = [];
    for (const [name, demand] of this.#knowledge.findings.loopInvariants.get(subject.name) ?? []) {
      const type = this.#types.get(name);
      if (!type || this.#evaluated.has(name) || productOf(type, context)?.constructorName !== demand.parts.shape)
        continue;
      const [plan] = planArguments(
        [type],
        [loop.kind === "join" ? demands.withBox(demand, 0) : demands.STRICT],
        context,
      );
      if (!isUnboxed(plan) || !isLifted(type) || !context.rewrite("evaluate-before-loop", subject)) continue;
      takeApart(make.variable(name), type, plan, stemOf(name), wraps, [], context);
    }
    return wraps.length === 0 ? rewritten : wrapAll(wraps, rewritten, this.#typeOf(loop));
  }

  #term = (term: Expression): Expression => {
    forEachBound(term, this.#note);
    switch (term.kind) {
      case "let":
        return this.#lets(term);
      case "letrec": {
        const bindings = term.bindings.flatMap((binding) => this.binding(binding, true, false));
        const body = this.#term(term.body);
        const same = body === term.body && bindings.every((binding, index) => binding === term.bindings[index]);
        return this.#beforeLoop(term, same ? term : make.letrec(bindings, body));
      }
      case "join":
        return this.#beforeLoop(term, this.#join(term));
      case "apply":
      case "jump":
        return this.#call(term);
      case "case":
        return this.#case(term);
      case "construct":
        return mapChildren(term, this.#operand);
      default:
        return mapChildren(term, this.#term);
    }
  };
}
