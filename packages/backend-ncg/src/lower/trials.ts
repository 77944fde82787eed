/**
 * Tries the code of an eager thunk where the thunk would be allocated, and allocates it only if that gives up.
 *
 * The value may never be needed, so its inputs may be rubbish that stands for an absent value. Hence no field is read
 * without a test for the very constructor, and no switch counts on its alternatives being complete.
 */
import { type Allocate, canBeTried, type Expression, type Thunk } from "@whittle/stg";
import type { Label } from "../cfg/graph.ts";
import type { Operand } from "../cfg/instructions.ts";
import { isBookkeeping } from "../profile/instrument.ts";
import { lowerAllocate } from "./allocation.ts";
import type { Scope } from "./scope.ts";

/** Each splits a block, and the register allocator's work grows with blocks times live values. */
const MOST_TRIALS = 24;

export interface Trial {
  readonly thunk: Thunk;
  readonly done: Label;
  /** The least that any path leaves of the heap check's budget. */
  budget: number;
}

export function eagerThunkOf(scope: Scope, { allocations, recursive }: Allocate): Thunk | null {
  const [{ closure }] = allocations;
  const isEager = !recursive && allocations.length === 1 && closure.kind === "thunk" && closure.eager;
  return isEager && scope.trialCount < MOST_TRIALS ? closure : null;
}

export function lowerTrial(
  scope: Scope,
  allocate: Allocate,
  thunk: Thunk,
  lowerBody: (scope: Scope, body: Expression) => void,
): void {
  const [{ variable }] = allocate.allocations;
  // One check serves both ways, and what follows.
  if (scope.budget <= 0) scope.checkHeap();
  const { budget } = scope;
  const value = scope.newValue("pointer");
  const [giveUp, done] = [scope.newBlock(), scope.newBlock([value])];
  const trial = { thunk, done, budget };
  scope.trialCount++;
  [scope.trial, scope.giveUp] = [trial, giveUp];
  lowerBody(scope, thunk.body);
  [scope.trial, scope.giveUp] = [null, null];

  scope.enter(giveUp, budget);
  lowerAllocate(scope, allocate);
  succeed(scope, trial, scope.lookUp(variable));
  scope.enter(done, trial.budget);
  scope.variables.set(variable, value);
}

function succeed(scope: Scope, trial: Trial, value: Operand): void {
  trial.budget = Math.min(trial.budget, scope.budget);
  scope.jump(trial.done, [value]);
}

/** Ends the block and gives true, unless the trial goes on through this node as ordinary code would. */
export function endsTrial(scope: Scope, trial: Trial, expression: Expression): boolean {
  if (goesOn(expression)) return false;
  if (expression.kind === "return") {
    succeed(scope, trial, scope.operand(expression.values[0]));
  } else if (expression.kind === "tail" && expression.operation.kind === "evaluate") {
    // A captured thunk may be one that is not updated, and so must not gain a second name. A field never is.
    const { value } = expression.operation;
    const isCaptured = value.kind === "variable" && trial.thunk.free.includes(value);
    succeed(scope, trial, isCaptured ? scope.evaluate(scope.operand(value)) : scope.operand(value));
  } else {
    scope.jump(scope.giveUp as Label);
  }
  return true;
}

function goesOn(expression: Expression): boolean {
  switch (expression.kind) {
    case "allocate":
      return expression.allocations.every(({ closure }) => closure.kind === "construct");
    case "bind": {
      const { operation } = expression;
      if (operation.kind === "foreign") return isBookkeeping(operation.declaration);
      return operation.kind === "primop" ? canBeTried(operation) : operation.kind !== "call";
    }
    case "join":
      return !expression.recursive;
    default:
      return expression.kind === "switch" || expression.kind === "jump";
  }
}
