/**
 * Gives a function all the parameters that it can take at once, also those behind newtypes, and drops a lambda that
 * only passes its parameters on.
 *
 *   \n -> case n of { 0 -> Action (\s -> a); _ -> Action (\s -> b) }
 *     ==>  (\n s -> case n of { 0 -> a; _ -> b }) |> Int -> Action
 *   \x -> f x  ==>  f            if f is known to be a function: otherwise `seq` could tell them apart
 */
import {
  type Argument,
  type Binding,
  countValues,
  type Expression,
  freeTypeVariables,
  isDictionaryType,
  lambdaType,
  make,
  type Parameter,
  representationOf,
  resultType,
  stripErased,
  type Type,
  unwrapNewtypes,
} from "@whittle/core-ir";
import { isAtom, isFunction, isOneShot } from "../engine/atoms.ts";
import { applyCast, coercion, partOf, reversed } from "../engine/casts.ts";
import type { Known } from "../engine/known.ts";
import type { Simplifier } from "../engine/simplifier.ts";
import { instantiate, typeOfOutput } from "../engine/types.ts";
import { ArityAnalysis, arityOf, type Shots } from "./arity.ts";

/** A newtype may hide an endless row of `forall`s. */
const MOST_TYPE_PARAMETERS = 16;

/** A lambda from simplified parts. */
export function buildLambda(simplifier: Simplifier, parameters: readonly Parameter[], body: Expression): Expression {
  const reduced = etaReduced(simplifier, parameters, body);
  if (reduced && simplifier.permits("eta-reduce", null)) return reduced;
  const mayExpand = simplifier.mode !== "pattern" && countValues(parameters) > 0 && !isFunction(body);
  const type = mayExpand ? functionResult(simplifier, body) : null;
  const expanded = type ? expand(simplifier, null, body, type, new ArityAnalysis(simplifier).shotsOf(body)) : body;
  return joinLambdas(simplifier, parameters, expanded);
}

/** A cast between two lambdas moves outside them, so that they are one. */
function joinLambdas(simplifier: Simplifier, parameters: readonly Parameter[], body: Expression): Expression {
  if (body.kind !== "cast" || !isFunction(body) || parameters.length === 0) return make.lambda(parameters, body);
  const hasOwnEvidence = parameters.some(({ name }) => body.evidence.includes(name));
  if (hasOwnEvidence || !simplifier.permits("float-cast", null)) return make.lambda(parameters, body);
  const [from, to] = [lambdaType(parameters, body.from), lambdaType(parameters, body.to)];
  return make.cast(make.lambda(parameters, body.expression), from, to, body.reason, body.evidence);
}

function etaReduced(simplifier: Simplifier, parameters: readonly Parameter[], body: Expression): Expression | null {
  if (body.kind !== "apply" || (body.callee.kind !== "variable" && body.callee.kind !== "global")) return null;
  const start = body.arguments.length - parameters.length;
  if (start < 0 || !parameters.every((parameter, index) => passesOn(body.arguments[start + index], parameter)))
    return null;
  const leading = body.arguments.slice(0, start);
  const mentionsParameter = (type: Type) => parameters.some(({ name }) => freeTypeVariables(type).has(name));
  if (!leading.every((value) => value.kind === "type" && !mentionsParameter(value.type))) return null;
  const callee = simplifier.known(body.callee);
  if (callee.arity < countValues(parameters) || callee.binder.pragmas?.inline || callee.rules.length > 0) return null;
  // A function's own arity is no evidence about it while it is being defined.
  const isUnfinished = callee === simplifier.globals.current || (!callee.imported && !callee.definition);
  return isUnfinished ? null : make.apply(body.callee, leading);
}

export function passesOn(argument: Argument, { name }: Parameter): boolean {
  if (argument.kind !== "type") return argument.kind === "variable" && argument.name === name;
  return argument.type.kind === "typeVariable" && argument.type.name === name;
}

/** The type of a term, if that is a function under its newtypes. */
function functionResult(simplifier: Simplifier, term: Expression): Type | null {
  if (term.kind === "construct" || term.kind === "primop" || term.kind === "literal") return null;
  return functionType(simplifier, typeOfOutput(simplifier, term));
}

function functionType(simplifier: Simplifier, type: Type): Type | null {
  const { kind } = unwrapNewtypes(type, simplifier.context);
  return (kind === "functionType" || kind === "forall") && !isDictionaryType(type, simplifier.context) ? type : null;
}

/** `term` as a lambda with a parameter for each of the shots, as far as its type allows. */
function expand(simplifier: Simplifier, owner: Known | null, term: Expression, type: Type, shots: Shots): Expression {
  if (!shots || shots.length === 0) return term;
  const { context } = simplifier;
  const parameters: Parameter[] = [];
  // Only the parameters up to the last value are taken, so `result` lags behind `rest`.
  let [result, taken] = [type, 0];
  for (let rest = type, values = 0; values < shots.length && parameters.length - values < MOST_TYPE_PARAMETERS; ) {
    rest = unwrapNewtypes(rest, context);
    if (rest.kind === "forall") {
      const variable = context.freshTypeVariable(rest.variable);
      parameters.push(variable);
      rest = instantiate(rest, variable);
    } else if (rest.kind === "functionType" && representationOf(rest.parameter) !== "any") {
      const plain = context.fresh("eta", rest.parameter);
      const isPromised = shots[values++] && !isOneShot(plain, true);
      parameters.push(isPromised ? make.binder(plain.name, plain.type, null, { oneShot: true }) : plain);
      rest = rest.result;
      [result, taken] = [rest, parameters.length];
    } else break;
  }
  if (taken === 0 || !simplifier.permits("eta-expand", owner?.binder ?? null)) return term;
  parameters.length = taken;
  for (const parameter of parameters) if (parameter.kind === "binder") simplifier.declare(parameter);
  const unwrapped = lambdaType(parameters, result);
  const unwrap = partOf(coercion(type, unwrapped, "newtype", []), type, unwrapped);
  const lambda = make.lambda(parameters, make.apply(applyCast(term, unwrap), parameters.map(make.argumentFor)));
  return applyCast(lambda, unwrap && reversed(unwrap));
}

/** The right-hand side of a binding with its full arity. Lambdas that are not recursive have theirs already. */
export function expandBinding(simplifier: Simplifier, known: Known, value: Expression): Expression {
  const inner = value.kind === "cast" ? value.expression : value;
  const parameters = inner.kind === "lambda" ? inner.parameters : [];
  const body = inner.kind === "lambda" ? inner.body : inner;
  const isThunk = countValues(parameters) === 0;
  if (simplifier.mode === "pattern" || (isThunk ? isAtom(body) : !known.loopBreaker) || isFunction(body)) return value;
  const type = functionResult(simplifier, body);
  if (!type || isDictionaryType(known.binder.type, simplifier.context)) return value;
  const shots = isThunk
    ? shotsOfThunk(simplifier, body)
    : new ArityAnalysis(simplifier).solve([make.binding(known.binder, value)])[0];
  const expanded = expand(simplifier, known, body, type, shots);
  if (expanded === body) return value;
  return applyCast(joinLambdas(simplifier, parameters, expanded), value.kind === "cast" ? value : null);
}

/** A thunk shares its work and can be told from a function by `seq`: only a partial application or cheap action goes. */
function shotsOfThunk(simplifier: Simplifier, body: Expression): Shots {
  const analysis = new ArityAnalysis(simplifier);
  if (!analysis.isCheap(body)) return null;
  const shots = analysis.shotsOf(body);
  const isPartialApplication = stripErased(body).kind === "apply" && arityOf(simplifier, body) > 0;
  return isPartialApplication || shots?.[0] ? shots : null;
}

/** The members of a top-level recursive group that can take more parameters if all of them do, each with those. */
export function expandGroup(simplifier: Simplifier, group: readonly Binding[]): Binding[] {
  const members = group.filter(({ binder, value }) => !binder.pragmas?.role && (isFunction(value) || isAtom(value)));
  const resultTypes = members.map(({ binder, value }) => {
    const [inner, type] = value.kind === "cast" ? [value.expression, value.from] : [value, binder.type];
    if (inner.kind !== "lambda" || isFunction(inner.body)) return null;
    return functionType(simplifier, resultType(type, inner.parameters.map(make.argumentFor)));
  });
  if (members.length < 2 || !resultTypes.some(Boolean)) return [];
  const shots = new ArityAnalysis(simplifier).solve(members);
  return members.flatMap(({ binder, value }, index) => {
    const [inner, type] = [value.kind === "cast" ? value.expression : value, resultTypes[index]];
    if (!type || inner.kind !== "lambda") return [];
    const body = expand(simplifier, simplifier.globals.known(binder.name), inner.body, type, shots[index]);
    if (body === inner.body) return [];
    return make.binding(
      binder,
      applyCast(joinLambdas(simplifier, inner.parameters, body), value.kind === "cast" ? value : null),
    );
  });
}
