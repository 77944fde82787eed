/**
 * Copies a higher-order loop into a call that gives it a known function. The arguments that the recursion never changes
 * are bound outside the loop, where the simplifier can inline them.
 *
 *   fold (\a x -> a + x) 0 xs   ==>   let f = \a x -> a + x in letrec go = \a xs -> … go (f a x) rest … in go 0 xs
 */
import {
  type Apply,
  type Argument,
  bindValue,
  countValues,
  type Expression,
  lambdaType,
  make,
  type Name,
  type Parameter,
  resultType,
  splitLambda,
  stemOf,
  stripErased,
  substitute,
  type Type,
  termSize,
  transform,
  unqualified,
  walk,
} from "@whittle/core-ir";
import type { Definitions } from "./definitions.ts";
import { globalCall } from "./dictionaries.ts";
import type { Context } from "./options.ts";

interface Loop {
  readonly value: Expression;
  readonly recursive: boolean;
  /** For each parameter: every recursive call passes it on unchanged. */
  readonly unchanged: readonly boolean[];
  /** The positions of the unchanged functions that the loop calls. */
  readonly called: readonly number[];
  /** The same for those that it calls only to fill a constructor's field. */
  readonly filling: readonly number[];
  /** It passes one of them to another loop. */
  readonly handsOn: boolean;
}

function passesOn(argument: Argument, parameter: Parameter): boolean {
  const passed = argument.kind === "type" ? argument.type : argument;
  return (passed.kind === "variable" || passed.kind === "typeVariable") && passed.name === parameter.name;
}

/** The most nodes of a function that a back end may run at once, in place of making a thunk of its call. */
const LARGEST_ARITHMETIC = 16;

/** A call that only fills a constructor's field stays a thunk, so it is set apart. */
function calledVariables(root: Expression, found: Set<Name>, filling: Set<Name>): void {
  const lazy = new Set<Expression>();
  walk(root, (term) => {
    if (term.kind === "construct") for (const field of term.arguments) lazy.add(field);
    const callee = term.kind === "apply" && countValues(term.arguments) > 0 && stripErased(term.callee);
    if (callee && callee.kind === "variable") (lazy.has(term) ? filling : found).add(callee.name);
  });
}

/** It only takes its arguments apart and computes with machine values. */
function isArithmetic(value: Expression): boolean {
  let [calls, computes] = [false, false];
  if (value.kind !== "lambda" || termSize(value, LARGEST_ARITHMETIC) > LARGEST_ARITHMETIC) return false;
  walk(value.body, (term) => {
    calls ||= term.kind === "apply" || term.kind === "lambda" || term.kind === "let" || term.kind === "letrec";
    computes ||= term.kind === "primop";
  });
  return computes && !calls;
}

function findLoop(name: Name, value: Expression, loopOf: (callee: Name) => Loop | null): Loop | null {
  const { parameters, body } = splitLambda(value);
  const unchanged = parameters.map(() => true);
  const [used, filled] = [new Set<Name>(), new Set<Name>()];
  let [mentions, calls] = [0, 0];
  walk(body, (term) => {
    if (term.kind === "global" && term.name === name) mentions++;
    if (term.kind === "letrec") for (const binding of term.bindings) calledVariables(binding.value, used, filled);
    if (term.kind === "join" && term.recursive)
      for (const point of term.points) calledVariables(point.body, used, filled);
    if (term.kind !== "apply" || globalCall(term)?.head !== name || term.arguments.length < parameters.length) return;
    calls++;
    for (const [index, parameter] of parameters.entries())
      unchanged[index] &&= passesOn(term.arguments[index], parameter);
  });
  const recursive = mentions > 0;
  if (mentions !== calls || parameters.some(({ kind }, index) => kind === "typeVariable" && !unchanged[index]))
    return null;
  if (recursive && unchanged.every(Boolean)) return null;
  if (recursive) calledVariables(body, used, filled);
  const functions = new Set(
    parameters.flatMap((bound) => (bound.kind === "binder" && bound.type.kind === "functionType" ? bound.name : [])),
  );
  // What is handed to a loop that calls it counts as called.
  let handsOn = false;
  walk(body, (term) => {
    const call = term.kind === "apply" ? globalCall(term) : null;
    if (
      !call ||
      call.head === name ||
      !call.values.some((given) => given.kind === "variable" && functions.has(given.name))
    )
      return;
    for (const index of loopOf(call.head)?.called ?? []) {
      const given = call.values[index];
      if (given?.kind !== "variable" || !functions.has(given.name)) continue;
      used.add(given.name);
      handsOn = true;
    }
  });
  const [called, filling] = [used, filled].map((names) =>
    parameters.flatMap((bound, index) =>
      bound.kind === "binder" && unchanged[index] && names.has(bound.name) ? index : [],
    ),
  );
  return called.length + filling.length > 0 ? { value, recursive, unchanged, called, filling, handsOn } : null;
}

export class FunctionArguments {
  /** The local variables of the current top-level binding that name known functions. */
  readonly localFunctions = new Set<Name>();
  readonly #context: Context;
  readonly #definitions: Definitions;
  readonly #loops = new Map<Name, Loop | null>();

  constructor(definitions: Definitions, context: Context) {
    this.#definitions = definitions;
    this.#context = context;
  }

  isKnownFunction = (argument: Argument): boolean => {
    if (argument.kind === "type") return false;
    const term = stripErased(argument);
    if (term.kind === "lambda") return true;
    const head = term.kind === "apply" ? stripErased(term.callee) : term;
    if (head.kind !== "global") return term.kind === "variable" && this.localFunctions.has(term.name);
    return this.#definitions.arity(head.name) > (term.kind === "apply" ? countValues(term.arguments) : 0);
  };

  #isArithmetic = (argument: Argument): boolean => {
    const term = argument.kind === "type" ? null : stripErased(argument);
    if (term?.kind !== "global") return !!term && isArithmetic(term);
    const value = this.#smallValue(term.name, LARGEST_ARITHMETIC);
    return !!value && isArithmetic(value);
  };

  /** A body that is too large is not read, so that the module does not come to depend on it. */
  #smallValue(name: Name, limit: number): Expression | null {
    const knownSize = this.#definitions.isOwn(name) ? 0 : (this.#context.lookup(name)?.facts?.size ?? 0);
    const value = knownSize > limit ? null : this.#definitions.value(name);
    return value && termSize(value, limit) <= limit ? value : null;
  }

  #loopOf(name: Name): Loop | null {
    let loop = this.#loops.get(name);
    if (loop !== undefined) return loop;
    this.#loops.set(name, null);
    const { maxFunctionArgumentSize } = this.#context.options;
    const binder = this.#definitions.binder(name);
    const inline = binder?.pragmas?.inline;
    const forbidden =
      !binder ||
      inline?.activation.kind === "never" ||
      inline?.mode === "wrapper" ||
      this.#definitions.mustWait(binder);
    const value = forbidden ? null : this.#smallValue(name, maxFunctionArgumentSize);
    loop = value && findLoop(name, value, (callee) => this.#loopOf(callee));
    this.#loops.set(name, loop);
    return loop;
  }

  handsOn(name: Name): boolean {
    return this.#loopOf(name)?.handsOn ?? false;
  }

  /** Gives the call back unless it has been replaced by a copy of the loop. */
  specialise(call: Apply, name: Name, owner: Name): Expression {
    const context = this.#context;
    const loop = name !== owner && call.arguments.some(this.isKnownFunction) ? this.#loopOf(name) : null;
    const calleeType = loop && context.globalType(name);
    // A partial application will do if it has all that the recursion leaves unchanged.
    const needed = loop?.recursive ? loop.unchanged.lastIndexOf(true) + 1 : loop?.unchanged.length;
    if (!loop || !calleeType || call.arguments.length < (needed ?? 0)) return call;
    const gains = (positions: readonly number[], test: (argument: Argument) => boolean) =>
      positions.some((index) => test(call.arguments[index]));
    if (!gains(loop.called, this.isKnownFunction) && !gains(loop.filling, this.#isArithmetic)) return call;
    if (!context.rewrite("specialise-on-function", { name, span: call.span }, "its argument is a known function"))
      return call;
    if (!loop.recursive) return make.apply(context.clone(loop.value), call.arguments, call.span);

    const original = splitLambda(loop.value);
    const types = new Map<Name, Type>();
    for (const [index, parameter] of original.parameters.entries()) {
      const argument = call.arguments[index];
      if (argument?.kind === "type") types.set(parameter.name, argument.type);
    }
    const positions = original.parameters.flatMap(({ kind }, index) => (kind === "binder" ? [index] : []));
    const monomorphic: Expression = {
      kind: "lambda",
      parameters: positions.map((index) => original.parameters[index]),
      body: original.body,
    };
    const { parameters, body } = splitLambda(substitute(monomorphic, { types }, context));
    const changing = parameters.filter((_, index) => !loop.unchanged[positions[index]]);
    const bodyType = resultType(
      calleeType,
      original.parameters.map((bound, index) => call.arguments[index] ?? make.argumentFor(bound)),
    );
    const self = context.fresh(stemOf(unqualified(name)), lambdaType(changing, bodyType), call.span);
    const enter = ({ arguments: values, span }: Apply): Expression =>
      make.apply(
        make.variable(self.name),
        values.filter((_, index) => !loop.unchanged[index]),
        span,
      );
    const looping = transform(body, (term) =>
      term.kind === "apply" && globalCall(term)?.head === name ? enter(term) : term,
    );
    const type = resultType(calleeType, call.arguments);
    return parameters.reduceRight(
      (inner, parameter, index) => {
        const argument = call.arguments[positions[index]];
        const isBound = loop.unchanged[positions[index]] && parameter.kind === "binder" && argument.kind !== "type";
        return isBound ? bindValue(parameter, argument, inner, type) : inner;
      },
      make.letrec([make.binding(self, make.lambda(changing, looping))], enter(call)),
    );
  }
}
