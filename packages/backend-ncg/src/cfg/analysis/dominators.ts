/** Dominators, by the algorithm of Lengauer and Tarjan with path compression. Nothing in it recurses. */
import { type Block, type Label, predecessors, successors } from "../graph.ts";

export interface Dominators {
  /** For each block, the nearest other one that every path to it passes. -1 for the entry and for dead blocks. */
  readonly immediate: Int32Array;
  /** In constant time. A block dominates itself. Both must be reachable. */
  dominates(above: Label, below: Label): boolean;
}

export function findDominators(blocks: readonly Block[]): Dominators {
  const { labels, numbers, parents } = depthFirstTree(blocks);
  const sources = predecessors(blocks, labels);
  const byNumber = immediateDominators(parents, (number) => sources[labels[number]].map((label) => numbers[label]));

  // Each block's descendants take up a range of positions. A dominator has a smaller number than what it dominates.
  const sizes = new Int32Array(labels.length).fill(1);
  for (let number = labels.length - 1; number > 0; number--) sizes[byNumber[number]] += sizes[number];
  const starts = new Int32Array(labels.length);
  const taken = new Int32Array(labels.length).fill(1);
  const immediate = new Int32Array(blocks.length).fill(-1);
  for (let number = 1; number < labels.length; number++) {
    const above = byNumber[number];
    starts[number] = starts[above] + taken[above];
    taken[above] += sizes[number];
    immediate[labels[number]] = labels[above];
  }
  return {
    immediate,
    dominates(above, below) {
      const distance = starts[numbers[below]] - starts[numbers[above]];
      return distance >= 0 && distance < sizes[numbers[above]];
    },
  };
}

function depthFirstTree(blocks: readonly Block[]) {
  const labels: Label[] = [];
  const parents: number[] = [];
  const numbers = new Int32Array(blocks.length).fill(-1);
  const pending = [0, 0];
  while (pending.length > 0) {
    const parent = pending.pop() as number;
    const label = pending.pop() as Label;
    if (numbers[label] >= 0) continue;
    numbers[label] = labels.push(label) - 1;
    parents.push(parent);
    for (const target of successors(blocks[label].terminator)) pending.push(target, numbers[label]);
  }
  return { labels, numbers, parents };
}

/** Vertices are their depth-first numbers. */
function immediateDominators(parents: readonly number[], sourcesOf: (vertex: number) => number[]): Int32Array {
  const count = parents.length;
  const semi = Int32Array.from(parents.keys());
  const best = semi.slice();
  const ancestors = new Int32Array(count).fill(-1);
  const dominators = new Int32Array(count);
  const buckets = parents.map((): number[] => []);

  /** The vertex with the least semidominator on the way up the forest from this one. */
  const least = (vertex: number): number => {
    const path: number[] = [];
    for (let at = vertex; ancestors[at] >= 0 && ancestors[ancestors[at]] >= 0; at = ancestors[at]) path.push(at);
    for (const at of path.reverse()) {
      const ancestor = ancestors[at];
      if (semi[best[ancestor]] < semi[best[at]]) best[at] = best[ancestor];
      ancestors[at] = ancestors[ancestor];
    }
    return best[vertex];
  };

  for (let vertex = count - 1; vertex > 0; vertex--) {
    for (const source of sourcesOf(vertex)) semi[vertex] = Math.min(semi[vertex], semi[least(source)]);
    buckets[semi[vertex]].push(vertex);
    const parent = parents[vertex];
    ancestors[vertex] = parent;
    for (const waiting of buckets[parent].splice(0)) {
      const candidate = least(waiting);
      dominators[waiting] = semi[candidate] < semi[waiting] ? candidate : parent;
    }
  }
  for (let vertex = 1; vertex < count; vertex++) {
    if (dominators[vertex] !== semi[vertex]) dominators[vertex] = dominators[dominators[vertex]];
  }
  return dominators;
}
