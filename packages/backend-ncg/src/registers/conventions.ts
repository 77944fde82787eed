/** Where the operands and results of calls and returns must be. */
import type { Procedure } from "../cfg/graph.ts";
import { type Instruction, isFloating, type Operand, type Terminator, type ValueClass } from "../cfg/instructions.ts";
import type { Location } from "./locations.ts";
import { assignLocations, type Convention, type Target } from "./target.ts";

export function locate(
  convention: Convention,
  operands: readonly Operand[],
  classes: readonly ValueClass[],
): Location[] {
  return assignLocations(
    convention,
    operands.map((operand) => typeof operand === "number" && isFloating(classes[operand])),
  );
}

/** Null if the step takes its operands wherever they are. */
export function operandConvention(step: Instruction | Terminator, target: Target): Convention | null {
  switch (step.kind) {
    case "call":
    case "tailCall":
      return step.detail.passesClosure ? target.closureCall : target.plainCall;
    case "callC":
      return step.detail.symbol === null ? target.indirectCCall : target.cCall;
    case "return":
      return target.results;
    default:
      return null;
  }
}

/** The values that a procedure is entered with, and where they are. */
export function arrivals({ self, parameters, classes }: Procedure, target: Target): [readonly number[], Location[]] {
  const values = self === null ? parameters : [self, ...parameters];
  return [values, locate(self === null ? target.plainCall : target.closureCall, values, classes)];
}
