/**
 * After register allocation: sends edges past empty blocks, and puts a bare return or test in place of a jump to it.
 * So a loop that starts with its test comes to end with it.
 */
import type { Block, Label, Procedure } from "../graph.ts";

/** A block that leaves the procedure is copied into those that jump to it if it is at most this long. */
const COPIED_INSTRUCTIONS = 2;

const isCopied = ({ instructions, terminator }: Block): boolean =>
  (terminator.kind === "return" || (terminator.kind === "branch" && instructions.length === 0)) &&
  instructions.length <= COPIED_INSTRUCTIONS &&
  instructions.every((step) => step.safepoint === null);

export function shortenJumps(procedure: Procedure): Procedure {
  const { blocks } = procedure;
  if (blocks.length === 1 || !procedure.allocated) return procedure;

  const destination = (start: Label): Label => {
    let label = start;
    // The bound ends a loop of empty blocks.
    for (let steps = 0; steps < blocks.length; steps++) {
      const { instructions, terminator } = blocks[label];
      if (instructions.length > 0 || terminator.kind !== "jump") break;
      label = terminator.targets[0];
    }
    return label;
  };

  const shorten = (block: Block): Block => {
    const { parameters, instructions, terminator, cold } = block;
    const targets = terminator.targets.map(destination);
    if (terminator.kind === "jump" && isCopied(blocks[targets[0]])) {
      const exit = blocks[targets[0]];
      const copy = { ...exit.terminator, targets: exit.terminator.targets.map(destination) };
      return { parameters, instructions: instructions.concat(exit.instructions), terminator: copy, cold };
    }
    if (targets.every((target, index) => target === terminator.targets[index])) return block;
    return { parameters, instructions, terminator: { ...terminator, targets }, cold };
  };
  return { ...procedure, blocks: blocks.map(shorten) };
}
