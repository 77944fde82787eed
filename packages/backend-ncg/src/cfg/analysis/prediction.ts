/**
 * Guesses which way branches go. Each rule of thumb scales the weight of an edge, so that several can speak to one
 * branch: cold paths are not taken, loops are not left, and a value does not equal a constant.
 */
import { type Block, type Label, successors } from "../graph.ts";
import type { Terminator } from "../instructions.ts";
import { isInLoop, type Loops } from "./loops.ts";

/** Against an ordinary edge. Small enough that a cold block in a deep loop still counts for less than the entry. */
const COLD_WEIGHT = 1e-4;
/** Makes a loop run about eight times. */
const LOOP_EXIT_WEIGHT = 1 / 7;
const EQUAL_TO_CONSTANT_WEIGHT = 1 / 2;
/** A branch that only returns is more often the base case of a recursion than its step. */
const BARE_RETURN_WEIGHT = 2 / 3;

/** For each block, whether it is marked as cold, never returns, or only leads to such blocks. */
export function findColdBlocks(blocks: readonly Block[], order: readonly Label[]): boolean[] {
  const cold = new Array<boolean>(blocks.length).fill(false);
  for (let index = order.length - 1; index >= 0; index--) {
    const block = blocks[order[index]];
    const targets = successors(block.terminator);
    const leadsToCold = targets.length > 0 && targets.every((target) => cold[target]);
    cold[order[index]] = block.cold || block.terminator.kind === "unreachable" || leadsToCold;
  }
  return cold;
}

const CERTAIN: readonly number[] = [1];

/** The probability of each edge out of a block, in the order of its successors. */
export function predictBranch(
  blocks: readonly Block[],
  label: Label,
  loops: Loops,
  cold: readonly boolean[],
): readonly number[] {
  const { terminator } = blocks[label];
  const targets = successors(terminator);
  if (targets.length < 2) return CERTAIN;
  const header = loops.headerOf[label];
  const equalEdge = edgeWhenEqualToConstant(terminator);
  const weights = targets.map((target, edge) => {
    if (cold[target]) return COLD_WEIGHT;
    if (header >= 0 && !isInLoop(loops, target, header)) return LOOP_EXIT_WEIGHT;
    return (
      (edge === equalEdge ? EQUAL_TO_CONSTANT_WEIGHT : 1) * (isBareReturn(blocks[target]) ? BARE_RETURN_WEIGHT : 1)
    );
  });
  const total = weights.reduce((sum, weight) => sum + weight);
  return weights.map((weight) => weight / total);
}

function edgeWhenEqualToConstant({ kind, detail, operands }: Terminator): number {
  if (kind !== "branch" || operands.every((operand) => typeof operand === "number")) return -1;
  return detail === "equal" ? 0 : detail === "unequal" ? 1 : -1;
}

function isBareReturn({ instructions, terminator }: Block): boolean {
  return terminator.kind === "return" && instructions.length === 0;
}
