/**
 * Orders blocks so that the most travelled edges fall through, in the manner of Pettis and Hansen.
 *
 * Every block starts as a chain of its own. From the heaviest edge down, an edge from the end of one chain to the
 * start of another joins the two. The entry's chain goes first, and cold chains go last.
 */
import { type Block, type Label, reversePostorder, successors } from "../graph.ts";
import { findColdBlocks } from "./prediction.ts";

export interface Layout {
  /** The blocks that can be reached, the entry first. */
  readonly order: readonly Label[];
  /** The tops of hot loops. */
  readonly aligned: readonly Label[];
}

interface Edge {
  readonly source: Label;
  readonly target: Label;
  readonly weight: number;
}

/** Falling through saves a jump its whole instruction, and a branch only its being taken. */
const JUMP_BONUS = 1.25;
/** Padding costs size, and time on the way in, so a loop must run this often for each entry to be aligned. */
const ALIGNED_FREQUENCY = 3;

export function layOutBlocks(blocks: readonly Block[], frequencies: readonly number[]): Layout {
  const reachable = reversePostorder(blocks);
  if (reachable.length === 1) return { order: reachable, aligned: [] };
  const cold = findColdBlocks(blocks, reachable);
  const next = new Array<Label>(blocks.length).fill(-1);
  const previous = next.slice();
  /** For a block at either end of a chain, the block at the other. */
  const otherEnd = blocks.map((_, label) => label);
  for (const { source, target } of edgesByWeight(blocks, reachable, frequencies)) {
    if (next[source] >= 0 || previous[target] >= 0 || otherEnd[source] === target) continue;
    if (cold[source] && !cold[target]) continue;
    const [first, last] = [otherEnd[source], otherEnd[target]];
    next[source] = target;
    previous[target] = source;
    otherEnd[first] = last;
    otherEnd[last] = first;
  }

  const order: Label[] = [];
  const position = new Array<number>(blocks.length).fill(-1);
  const placeChainOf = (member: Label): void => {
    if (position[member] >= 0) return;
    let label = member;
    while (previous[label] >= 0) label = previous[label];
    for (; label >= 0; label = next[label]) position[label] = order.push(label) - 1;
  };
  for (const label of reachable) if (label === 0 || !cold[label]) placeChainOf(label);
  for (const label of reachable) placeChainOf(label);

  const isHot = (label: Label) => !cold[label] && frequencies[label] >= ALIGNED_FREQUENCY;
  const aligned = new Set<Label>();
  for (const source of order.filter(isHot)) {
    for (const target of successors(blocks[source].terminator)) {
      // Padding before a block that a hot one falls into would be run on every round.
      const isTop = position[target] <= position[source] && !(previous[target] >= 0 && isHot(previous[target]));
      if (isTop && isHot(target)) aligned.add(target);
    }
  }
  return { order, aligned: [...aligned] };
}

function edgesByWeight(blocks: readonly Block[], labels: readonly Label[], frequencies: readonly number[]): Edge[] {
  const edges: Edge[] = [];
  const isPassed = new Uint8Array(blocks.length);
  for (const source of labels) {
    isPassed[source] = 1;
    const { kind, targets } = blocks[source].terminator;
    const add = (target: Label, weight: number): void => {
      // Each round of a loop takes one branch wherever it is cut. Cutting it at its head spares the way in a jump.
      if (!isPassed[target]) edges.push({ source, target, weight });
    };
    if (kind === "jump") add(targets[0], frequencies[source] * JUMP_BONUS);
    if (kind !== "branch") continue;
    // A target that others lead to as well may run more often than this branch; it then gets what the other leaves.
    const [taken, other] = targets.map((target) => frequencies[target]);
    const lighter = Math.min(taken, other, frequencies[source] / 2);
    const weights =
      taken <= other ? [lighter, frequencies[source] - lighter] : [frequencies[source] - lighter, lighter];
    for (const [edge, target] of targets.entries()) add(target, weights[edge]);
  }
  return edges.sort((left, right) => right.weight - left.weight);
}
