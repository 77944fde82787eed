/**
 * The forest of natural loops. An edge to a block that dominates its source closes a loop, and the loop is all that
 * reaches that source without passing its header. A cycle that can be entered at two places is not counted as one.
 */
import { type Block, type Label, predecessors, reversePostorder, successors } from "../graph.ts";
import { findDominators } from "./dominators.ts";

export interface Loops {
  /** For each block, the header of the innermost loop that it is in, or -1. A header is in its own loop. */
  readonly headerOf: readonly Label[];
  /** For each header, the header of the loop around its own, or -1. */
  readonly parent: readonly Label[];
  /** For each block, how many loops it is in. */
  readonly depth: readonly number[];
}

export function findLoops(blocks: readonly Block[], order: readonly Label[] = reversePostorder(blocks)): Loops {
  const headerOf = new Array<Label>(blocks.length).fill(-1);
  const parent = headerOf.slice();
  const depth = new Array<number>(blocks.length).fill(0);
  if (!hasCycle(blocks, order)) return { headerOf, parent, depth };

  const { dominates } = findDominators(blocks);
  const sources = predecessors(blocks, order);
  // Inner loops are found first, and each then stands for all its blocks.
  const representative = blocks.map((_, label) => label);
  const find = (start: Label): Label => {
    let label = start;
    for (; representative[label] !== label; label = representative[label]) {
      representative[label] = representative[representative[label]];
    }
    return label;
  };
  for (const header of order.toReversed()) {
    const pending = sources[header].filter((source) => dominates(header, source));
    if (pending.length > 0) headerOf[header] = header;
    while (pending.length > 0) {
      const member = find(pending.pop() as Label);
      if (member === header) continue;
      representative[member] = header;
      if (headerOf[member] === member) parent[member] = header;
      else headerOf[member] = header;
      for (const source of sources[member]) pending.push(source);
    }
  }
  for (const label of order) {
    if (headerOf[label] === label) depth[label] = 1 + (parent[label] < 0 ? 0 : depth[parent[label]]);
    else if (headerOf[label] >= 0) depth[label] = depth[headerOf[label]];
  }
  return { headerOf, parent, depth };
}

function hasCycle(blocks: readonly Block[], order: readonly Label[]): boolean {
  const passed = new Array<boolean>(blocks.length).fill(false);
  for (const label of order) {
    passed[label] = true;
    for (const target of successors(blocks[label].terminator)) if (passed[target]) return true;
  }
  return false;
}

export function isInLoop({ headerOf, parent, depth }: Loops, label: Label, header: Label): boolean {
  let around = headerOf[label];
  while (around >= 0 && depth[around] > depth[header]) around = parent[around];
  return around === header;
}
