/**
 * How often each block runs for one entry of its procedure, from the predicted branches.
 *
 * Loops are solved from the inside out, as Wu and Larus do: one entry is sent through the body, and if a share p of
 * it comes back, the header runs 1 / (1 - p) times for each time that the loop is entered.
 */
import { type Block, type Label, reversePostorder, successors } from "../graph.ts";
import { findLoops } from "./loops.ts";
import { findColdBlocks, predictBranch } from "./prediction.ts";

/** Keeps a loop with no exit, or only cold ones, from drowning all else. */
const MOST_ITERATIONS = 32;
/** Each block is visited once for each loop around it that is solved, so deeper loops count as running once. */
const DEEPEST_LOOP = 8;

export function estimateFrequencies(blocks: readonly Block[]): number[] {
  if (blocks.length === 1) return [1];
  const order = reversePostorder(blocks);
  const loops = findLoops(blocks, order);
  const cold = findColdBlocks(blocks, order);
  const probabilities = blocks.map((_, label) => predictBranch(blocks, label, loops, cold));
  const position = new Array<number>(blocks.length).fill(-1);
  for (let index = 0; index < order.length; index++) position[order[index]] = index;

  const iterations = new Array<number>(blocks.length).fill(1);
  const frequencies = new Array<number>(blocks.length).fill(0);
  /** Sends one entry through a region, and gives the share of it that comes back to the region's first block. */
  const propagate = (region: readonly Label[]): number => {
    let returned = 0;
    for (const label of region) frequencies[label] = 0;
    frequencies[region[0]] = 1;
    for (const label of region) {
      frequencies[label] *= iterations[label];
      const targets = successors(blocks[label].terminator);
      for (let edge = 0; edge < targets.length; edge++) {
        const share = frequencies[label] * probabilities[label][edge];
        if (position[targets[edge]] > position[label]) frequencies[targets[edge]] += share;
        else if (targets[edge] === region[0]) returned += share;
      }
    }
    return returned;
  };

  const bodies = new Map<Label, Label[]>();
  for (const label of order) {
    if (loops.headerOf[label] === label && loops.depth[label] <= DEEPEST_LOOP) bodies.set(label, []);
    for (let header = loops.headerOf[label]; header >= 0; header = loops.parent[header])
      bodies.get(header)?.push(label);
  }
  for (const [header, body] of [...bodies].reverse()) {
    iterations[header] = 1 / Math.max(1 - propagate(body), 1 / MOST_ITERATIONS);
  }
  propagate(order);
  return frequencies;
}
