/**
 * A known call passes each argument as it is, and leaves out those without width. An unknown call passes a pointer
 * for every argument, boxing the others, so that partial applications and the apply routines need only a count.
 */
import { type Atom, type Call, type FunctionClosure, kindOf, type Void } from "@whittle/stg";
import { type CallSite, NONE, type Operand, terminator, type Value, type ValueClass } from "../cfg/instructions.ts";
import { isTraced, MAXIMUM_APPLIED } from "../layout/objects.ts";
import { box, unbox } from "./boxes.ts";
import type { Builder } from "./builder.ts";
import type { Scope } from "./scope.ts";
import { NO_VALUE } from "./statics.ts";

interface PreparedCall {
  readonly site: CallSite;
  readonly operands: readonly Operand[];
}

export function lowerCall(scope: Scope, call: Call, classes: readonly ValueClass[]): readonly Value[] {
  const { site, operands } = prepareCall(scope, call);
  return scope.call(site, operands, classes);
}

export function lowerTailCall(scope: Scope, call: Call): void {
  if (call.target === scope.label) {
    scope.loop ??= scope.newBlock();
    scope.jump(scope.loop, knownArguments(scope, call, []));
    return;
  }
  const { site, operands } = prepareCall(scope, call);
  leaveByCall(scope, site, operands);
}

export function leaveByCall(scope: Scope, site: CallSite, operands: readonly Operand[]): void {
  scope.finish(terminator("tailCall", operands, NONE, site));
}

function knownArguments(scope: Scope, call: Call, operands: Operand[]): Operand[] {
  for (const atom of call.arguments) if (atom.kind !== "void") operands.push(scope.passed(atom));
  return operands;
}

function prepareCall(scope: Scope, call: Call): PreparedCall {
  const { callee, target, span } = call;
  if (target !== null) {
    const passesClosure = callee.kind === "variable";
    const operands = knownArguments(scope, call, passesClosure ? [scope.lookUp(callee)] : []);
    return { site: { target: scope.module.statics.code(target), passesClosure, span }, operands };
  }
  const site = { target: null, passesClosure: true, span };
  const pointers = call.arguments.map((atom) => asPointer(scope, atom));
  let closure = scope.operand(callee);
  let first = 0;
  for (; pointers.length - first > MAXIMUM_APPLIED; first += MAXIMUM_APPLIED) {
    [closure] = scope.call(site, [closure, ...pointers.slice(first, first + MAXIMUM_APPLIED)], ["pointer"]);
  }
  return { site, operands: [closure, ...pointers.slice(first)] };
}

function asPointer(scope: Scope, atom: Atom | Void): Operand {
  if (atom.kind === "void") return NO_VALUE;
  const operand = scope.operand(atom);
  const kind = kindOf(atom);
  return isTraced(kind) ? operand : box(scope, kind, operand);
}

/** Whether an unknown call would leave its arguments elsewhere, or in another form, than the function expects. */
export function needsGenericEntry({ parameters }: FunctionClosure): boolean {
  return parameters.some((parameter, index) =>
    parameter.kind === "void" ? parameters[index + 1]?.kind === "variable" : !isTraced(parameter.holds),
  );
}

/** The arguments of the known call that a generic entry makes, from the pointers that it was given. */
export function unboxArguments(builder: Builder, closure: FunctionClosure, pointers: readonly Value[]): Operand[] {
  return closure.parameters.flatMap((parameter, index) => {
    if (parameter.kind === "void") return [];
    return isTraced(parameter.holds) ? pointers[index] : unbox(builder, parameter.holds, pointers[index], false);
  });
}
