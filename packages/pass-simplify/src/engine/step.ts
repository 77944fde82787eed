/** One step of the simplifier: takes a term apart onto the continuation, or puts a simplified term back together. */
import { type Argument, type Construct, type Expression, make, type Variable } from "@whittle/core-ir";
import { simplifyJoin, simplifyJump, simplifyJumpingCall } from "../binding/joins.ts";
import { simplifyLet, simplifyLetrec } from "../binding/lets.ts";
import { selectFromInput } from "../case/known-constructor.ts";
import { select, simplifyCase } from "../case/select.ts";
import { simplifyCall } from "../inline/calls.ts";
import { simplifyPrimop } from "../primops/calls.ts";
import { applyCast, coercionOf, pushCast } from "./casts.ts";
import { ARGUMENT, applyingAll, type Continuation, RESULT } from "./continuation.ts";
import { simplifyLambda } from "./lambdas.ts";
import { resume, simplifyLazily, simplifyOperand } from "./operands.ts";
import type { Scope } from "./scope.ts";
import type { Simplifier, Step } from "./simplifier.ts";

export function step(simplifier: Simplifier, term: Expression, scope: Scope, continuation: Continuation): Step {
  switch (term.kind) {
    case "variable":
      return simplifyVariable(simplifier, term, scope, continuation);
    case "global":
      return simplifyCall(simplifier, simplifier.globals.known(term.name), scope, continuation);
    case "literal":
      return rebuild(simplifier, term, continuation);
    case "lambda":
      return simplifyLambda(simplifier, term, scope, continuation);
    case "apply": {
      const { callee } = term;
      const meaning = callee.kind === "variable" ? scope.meaning(callee.name) : undefined;
      if (callee.kind === "variable" && meaning && meaning.kind !== "known" && meaning.kind !== "operand") {
        return simplifyJumpingCall(simplifier, callee.name, term.arguments, scope, continuation);
      }
      return step(simplifier, callee, scope, applyingAll(term.arguments, scope, scope.span(term.span), continuation));
    }
    case "construct":
      return simplifyConstruct(simplifier, term, scope, continuation);
    case "primop":
      return simplifyPrimop(simplifier, term, scope, continuation);
    case "cast": {
      const inner = pushCast(simplifier, coercionOf(term, scope), continuation);
      return simplifier.continueWith(term.expression, scope, inner);
    }
    case "jump":
      return simplifyJump(simplifier, term.target, term.arguments, scope.type(term.type), scope, continuation);
  }
  if (continuation.kind !== "stop" && continuation.status === "new") {
    if (!simplifier.permits(term.kind === "case" ? "case-of-case" : "float-binding", null)) {
      return rebuild(simplifier, simplifier.simplify(term, scope, RESULT), continuation);
    }
    continuation.status = "entered";
  }
  switch (term.kind) {
    case "let":
      return simplifyLet(simplifier, term, scope, continuation);
    case "letrec":
      return simplifyLetrec(simplifier, term, scope, continuation);
    case "join":
      return simplifyJoin(simplifier, term, scope, continuation);
    case "case":
      return simplifyCase(simplifier, term, scope, continuation);
  }
}

function simplifyVariable(simplifier: Simplifier, term: Variable, scope: Scope, continuation: Continuation): Step {
  const meaning = scope.meaning(term.name) ?? simplifier.known(term);
  if (meaning.kind === "known") return simplifyCall(simplifier, meaning, scope, continuation);
  if (meaning.kind === "operand") return resume(simplifier, meaning, scope, continuation);
  return simplifyJumpingCall(simplifier, term.name, [], scope, continuation);
}

function simplifyConstruct(simplifier: Simplifier, term: Construct, scope: Scope, continuation: Continuation): Step {
  if (continuation.kind === "select") {
    const chosen = selectFromInput(simplifier, term, scope, continuation);
    if (chosen !== undefined) return chosen;
  }
  const types = scope.types(term.typeArguments);
  if (term.arguments.length === 0 && types === term.typeArguments) return rebuild(simplifier, term, continuation);
  const fields: Expression[] = [];
  for (const field of term.arguments) fields.push(simplifyLazily(simplifier, field, scope, ARGUMENT));
  return rebuild(simplifier, make.construct(term.name, types, fields), continuation);
}

/** Puts a simplified term into its continuation. */
export function rebuild(simplifier: Simplifier, simplified: Expression, continuation: Continuation): Step {
  let term = simplified;
  let rest = continuation;
  for (;;) {
    if (rest.kind === "stop") return term;
    if (rest.kind === "select") return select(simplifier, term, rest);
    if (rest.kind === "coerce") {
      term = applyCast(term, rest.cast);
      rest = rest.next;
      continue;
    }
    const { span } = rest;
    const values: Argument[] = [];
    for (; rest.kind === "apply"; rest = rest.next) {
      const { argument } = rest;
      values.push(argument.kind === "type" ? argument : simplifyOperand(simplifier, argument, ARGUMENT));
    }
    term = make.apply(term, values, span);
  }
}
