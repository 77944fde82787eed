/** Removes instructions whose results nothing uses, such as a comparison that was fused with its branch. */
import { type Block, type Procedure, reversePostorder } from "../graph.ts";
import { type Instruction, isRemovable, type Operand } from "../instructions.ts";

export function removeDeadCode(procedure: Procedure): Procedure {
  const used = new Uint8Array(procedure.classes.length);
  const use = (operands: readonly Operand[]): void => {
    for (const operand of operands) if (typeof operand === "number") used[operand] = 1;
  };
  const isDead = (step: Instruction): boolean => !step.results.some((result) => used[result]) && isRemovable(step);
  let blocks: Block[] | null = null;
  // Going backwards meets every use of a result before its definition, also in loops.
  for (const label of reversePostorder(procedure.blocks).reverse()) {
    const { parameters, instructions, terminator, cold } = procedure.blocks[label];
    use(terminator.operands);
    let hasDead = false;
    for (let index = instructions.length - 1; index >= 0; index--) {
      if (isDead(instructions[index])) hasDead = true;
      else use(instructions[index].operands);
    }
    if (!hasDead) continue;
    blocks ??= procedure.blocks.slice();
    blocks[label] = { parameters, instructions: instructions.filter((step) => !isDead(step)), terminator, cold };
  }
  return blocks ? { ...procedure, blocks } : procedure;
}
