/** What each loop does, as far as it matters for where values should be kept while it runs. */
import { findLoops } from "../cfg/analysis/loops.ts";
import type { Block, Label } from "../cfg/graph.ts";
import { isCall, type Operand, type Value } from "../cfg/instructions.ts";

export interface LoopNeeds {
  /** How often the loop uses each value, and how often it calls, for one entry to the procedure. */
  readonly uses: Map<Value, number>;
  calls: number;
}

/** A block counts for no more than this many of the loops around it, which keeps the work linear. */
const MOST_LEVELS = 4;

/** By the label of the loop's header. */
export function findLoopNeeds(
  blocks: readonly Block[],
  order: readonly Label[],
  frequencies: readonly number[],
): Map<Label, LoopNeeds> {
  const { headerOf, parent } = findLoops(blocks, order);
  const needs = new Map<Label, LoopNeeds>();
  for (const label of order) {
    if (headerOf[label] === label) needs.set(label, { uses: new Map(), calls: 0 });
    let header = headerOf[label];
    for (let level = 0; header >= 0 && level < MOST_LEVELS; level++, header = parent[header]) {
      addBlock(needs.get(header) as LoopNeeds, blocks[label], frequencies[label]);
    }
  }
  return needs;
}

function addBlock(needs: LoopNeeds, { instructions, terminator }: Block, frequency: number): void {
  const use = (operands: readonly Operand[]): void => {
    for (const operand of operands) {
      if (typeof operand === "number") needs.uses.set(operand, (needs.uses.get(operand) ?? 0) + frequency);
    }
  };
  for (const step of instructions) use(step.operands);
  use(terminator.operands);
  if (instructions.some(isCall)) needs.calls += frequency;
}
