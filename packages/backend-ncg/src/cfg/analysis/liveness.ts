/** Which values are still needed at the start of each block, and up to where within one. */
import { type Block, type Label, type Procedure, successors } from "../graph.ts";
import { NONE, type Operand, type Value } from "../instructions.ts";

/** The last use of a value that a later block needs. */
export const BEYOND_BLOCK = 0x7fffffff;

export class Liveness {
  /** For each block. Its own parameters are not among them. */
  readonly atEntry: (readonly Value[])[];
  /** After `focus`: for the values of that block, the position of their last use, or else of their definition. */
  readonly lastUse: Int32Array;
  private readonly blocks: readonly Block[];

  constructor({ blocks, classes }: Procedure, order: readonly Label[]) {
    this.blocks = blocks;
    this.atEntry = blocks.map(() => NONE);
    this.lastUse = new Int32Array(classes.length);
    if (order.length > 1) this.solve(order);
  }

  /** A parameter is defined at -1, and the terminator stands after the last instruction. */
  focus(label: Label, parameters: readonly Value[]): void {
    const { lastUse } = this;
    const { instructions, terminator } = this.blocks[label];
    for (const value of parameters) lastUse[value] = -1;
    for (let index = 0; index < instructions.length; index++) {
      const { results, operands } = instructions[index];
      for (const operand of operands) if (typeof operand === "number") lastUse[operand] = index;
      for (const result of results) lastUse[result] = index;
    }
    for (const operand of terminator.operands) if (typeof operand === "number") lastUse[operand] = instructions.length;
    for (const target of successors(terminator))
      for (const value of this.atEntry[target]) lastUse[value] = BEYOND_BLOCK;
  }

  private solve(order: readonly Label[]): void {
    // A value has been seen in the visit under way if it bears that visit's number.
    const seen = new Int32Array(this.lastUse.length);
    const readAt = new Int32Array(this.blocks.length);
    let visit = 0;
    for (let isStable = false; !isStable; ) {
      isStable = true;
      const firstVisit = visit + 1;
      for (let index = order.length - 1; index > 0; index--) {
        const label = order[index];
        const live = this.neededBy(this.blocks[label], seen, ++visit);
        for (const target of successors(this.blocks[label].terminator)) readAt[target] = visit;
        if (live.length === this.atEntry[label].length) continue;
        this.atEntry[label] = live;
        if (readAt[label] >= firstVisit) isStable = false;
      }
    }
  }

  private neededBy({ parameters, instructions, terminator }: Block, seen: Int32Array, visit: number): Value[] {
    const live: Value[] = [];
    const need = (operands: readonly Operand[]): void => {
      for (const operand of operands) {
        if (typeof operand !== "number" || seen[operand] === visit) continue;
        seen[operand] = visit;
        live.push(operand);
      }
    };
    for (const value of parameters) seen[value] = visit;
    for (const { results, operands } of instructions) {
      need(operands);
      for (const result of results) seen[result] = visit;
    }
    need(terminator.operands);
    for (const target of successors(terminator)) need(this.atEntry[target]);
    return live;
  }
}
