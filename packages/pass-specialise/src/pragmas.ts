/** Makes the copies that the programmer asked for, each with a rule by which other modules find it. */
import {
  type Argument,
  type Expression,
  make,
  type Parameter,
  type Rule,
  resultType,
  splitLambda,
  stripCasts,
  unqualified,
} from "@whittle/core-ir";
import { RULE_PREFIX } from "./definitions.ts";
import { type Call, globalCall } from "./dictionaries.ts";
import type { Context } from "./options.ts";
import { copyArguments, requestFor } from "./request.ts";
import type { Specialiser } from "./specialiser.ts";

/** For an instance, the calls of all its members. */
function callsOf(term: Expression, { definitions, dictionaries }: Specialiser): Call[] {
  const call = globalCall(term);
  if (!call || definitions.binder(call.head)?.pragmas?.role !== "dictionary") return call ? [call] : [];
  const dictionary = dictionaries.known(term);
  const value = definitions.value(call.head);
  const outline = value && splitLambda(value).body;
  const count = outline?.kind === "construct" ? outline.arguments.length : 1;
  return Array.from({ length: count }).flatMap((_, index) => {
    const member = dictionary && dictionaries.member(dictionary, index);
    return member && !dictionaries.known(member) ? (globalCall(stripCasts(member)) ?? []) : [];
  });
}

function ruleFor({ head, values }: Call, specialiser: Specialiser, context: Context): Rule | null {
  const origin = specialiser.definitions.binder(head);
  const request = origin && !origin.pragmas?.role && requestFor(origin.type, values, specialiser.dictionaries, context);
  const copy = request && specialiser.copyOf(origin, request, origin.span);
  if (!copy) return null;
  const parameters: Parameter[] = [...request.variables];
  let type = origin.type;
  // A type has one instance, so the rule fixes the types and takes whatever dictionaries it is given.
  const patterns = request.fixed.map((fixed): Argument => {
    const bound =
      fixed?.kind === "type"
        ? null
        : type.kind === "forall"
          ? context.freshTypeVariable(type.variable)
          : context.fresh("argument", type.kind === "functionType" ? type.parameter : type);
    if (bound) parameters.push(bound);
    const pattern = bound ? make.argumentFor(bound) : (fixed as Argument);
    type = resultType(type, [pattern]);
    return pattern;
  });
  const result = make.apply(make.global(copy), copyArguments(request, patterns));
  return {
    name: RULE_PREFIX + unqualified(copy),
    activation: { kind: "always" },
    parameters,
    head,
    arguments: patterns,
    result,
  };
}

export function requestedRules(request: Expression, specialiser: Specialiser, context: Context): Rule[] {
  let body = context.clone(request);
  specialiser.dictionaries.locals.clear();
  for (
    ;
    body.kind === "lambda" || body.kind === "let" || body.kind === "cast";
    body = body.kind === "cast" ? body.expression : body.body
  ) {
    const dictionary = body.kind === "let" && specialiser.dictionaries.known(body.binding.value);
    if (body.kind === "let" && dictionary) specialiser.dictionaries.locals.set(body.binding.binder.name, dictionary);
  }
  return callsOf(body, specialiser).flatMap((call) => ruleFor(call, specialiser, context) ?? []);
}
