/**
 * Coalescing. Going backwards, each value learns the register in which its most frequent use wants it, through
 * jumps and through instructions that overwrite their first operand. A value that feeds a block's parameter also
 * learns that parameter, whose register is known by the time that a loop comes round to it.
 */
import type { Label, Procedure } from "../cfg/graph.ts";
import type { Instruction, Operand, Terminator, Value } from "../cfg/instructions.ts";
import { locate, operandConvention } from "./conventions.ts";
import { isRegister, type Location, NOWHERE } from "./locations.ts";
import type { Target } from "./target.ts";

export class Preferences {
  readonly register: Int8Array;
  /** The block parameter that a value ends up as, or -1. */
  readonly partner: Int32Array;
  /** How often a value is used, for one entry to the procedure: what it costs to keep it in memory. */
  readonly weight: Float32Array;
  /** The registers that some instruction destroys, and that are therefore handed out last. */
  clobbered = 0;
  private readonly strength: Float32Array;

  constructor({ blocks, classes }: Procedure, order: readonly Label[], frequencies: readonly number[], target: Target) {
    this.register = new Int8Array(classes.length).fill(NOWHERE);
    this.partner = new Int32Array(classes.length).fill(-1);
    this.weight = new Float32Array(classes.length);
    this.strength = new Float32Array(classes.length);

    const visit = (step: Instruction | Terminator, frequency: number): void => {
      const { operands } = step;
      for (const operand of operands) if (typeof operand === "number") this.weight[operand] += frequency;
      const convention = operandConvention(step, target);
      if (!convention) return;
      const locations = locate(convention, operands, classes);
      for (let index = 0; index < operands.length; index++)
        this.suggest(operands[index], locations[index], -1, frequency);
    };

    for (let position = order.length - 1; position >= 0; position--) {
      const { instructions, terminator } = blocks[order[position]];
      const frequency = frequencies[order[position]];
      visit(terminator, frequency);
      if (terminator.kind === "jump") {
        blocks[terminator.targets[0]].parameters.forEach((parameter, index) => {
          const partner = this.partner[parameter] < 0 ? parameter : this.partner[parameter];
          this.suggest(terminator.operands[index], this.register[parameter], partner, frequency);
        });
      }
      for (let index = instructions.length - 1; index >= 0; index--) {
        const step = instructions[index];
        visit(step, frequency);
        if (step.kind !== "compute" && step.kind !== "move" && step.kind !== "unbox") continue;
        const [result] = step.results;
        this.clobbered |= target.clobbers(step);
        this.suggest(step.operands[0], this.register[result], this.partner[result], this.strength[result] / 2);
      }
    }
  }

  /** An earlier use wins a tie: a later one may lie beyond a call, after which the value is loaded anew anyway. */
  private suggest(operand: Operand, register: Location, partner: Value, strength: number): void {
    if (typeof operand !== "number" || Math.fround(strength) < this.strength[operand]) return;
    if (partner < 0 && (register === NOWHERE || !isRegister(register))) return;
    this.register[operand] = register;
    this.partner[operand] = partner;
    this.strength[operand] = strength;
  }
}
