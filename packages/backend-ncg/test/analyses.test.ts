import fc from "fast-check";
import { expect, test } from "vitest";
import { findDominators } from "../src/cfg/analysis/dominators.ts";
import { estimateFrequencies } from "../src/cfg/analysis/frequencies.ts";
import { layOutBlocks } from "../src/cfg/analysis/layout.ts";
import { findLoops } from "../src/cfg/analysis/loops.ts";
import { type Block, reversePostorder } from "../src/cfg/graph.ts";
import { terminator } from "../src/cfg/instructions.ts";

/** Each block is given by its successors. */
function graph(edges: readonly (readonly number[])[], cold: readonly number[] = []): Block[] {
  return edges.map((targets, label) => ({
    parameters: [],
    instructions: [],
    cold: cold.includes(label),
    terminator:
      targets.length === 2
        ? terminator("branch", [0, 1], targets, "less")
        : terminator((["return", "jump"] as const)[targets.length] ?? "table", [], targets, null),
  }));
}

const graphs = fc
  .integer({ min: 2, max: 14 })
  .chain((size) =>
    fc.array(fc.array(fc.integer({ min: 1, max: size - 1 }), { maxLength: 3 }), { minLength: size, maxLength: size }),
  );

test("a block dominates just those that cannot be reached without it", () => {
  const holds = fc.property(graphs, (edges) => {
    const { dominates } = findDominators(graph(edges));
    const reachable = reversePostorder(graph(edges));
    return reachable.every((above) => {
      const without = reversePostorder(graph(edges.with(above, [])));
      return reachable.every((below) => dominates(above, below) === (above === below || !without.includes(below)));
    });
  });
  fc.assert(holds, { seed: 1, numRuns: 1000 });
});

const NESTED = [[1], [2, 5], [3, 4], [2], [1], []];

test("loops nest", () => {
  const { headerOf, parent, depth } = findLoops(graph(NESTED));
  expect([headerOf, parent[2], depth]).toEqual([[-1, 1, 2, 2, 1, -1], 1, [0, 1, 2, 2, 1, 0]]);
});

test("an inner loop runs more often than an outer one, and all that enters leaves", () => {
  const [entry, outer, inner, , , exit] = estimateFrequencies(graph(NESTED));
  expect(outer).toBeGreaterThan(5 * entry);
  expect(inner).toBeGreaterThan(5 * outer);
  expect(exit).toBeCloseTo(1);
});

test("a loop keeps its head first and aligned, and its cold path goes last", () => {
  const blocks = graph([[1], [2, 5], [3, 4], [4], [1], []], [3]);
  const frequencies = estimateFrequencies(blocks);
  expect(frequencies[3]).toBeLessThan(0.01);
  expect(layOutBlocks(blocks, frequencies)).toEqual({ order: [0, 1, 2, 4, 5, 3], aligned: [1] });
});

test("any graph is laid out whole, with its entry first and finite frequencies", () => {
  const holds = fc.property(graphs, (edges) => {
    const blocks = graph(edges, [2]);
    const frequencies = estimateFrequencies(blocks);
    const { order } = layOutBlocks(blocks, frequencies);
    expect(frequencies.every(Number.isFinite)).toBe(true);
    expect([order[0], order.toSorted()]).toEqual([0, reversePostorder(blocks).sort()]);
  });
  fc.assert(holds, { seed: 1, numRuns: 500 });
});
