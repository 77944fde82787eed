import { expect, test } from "vitest";
import { runTrials } from "./trials.ts";

test("random programs mean the same through random pipelines, on the evaluator, as bytecode and natively", async () => {
  const { compared, failures } = await runTrials({ firstSeed: 0, count: 300, size: 12, maxFailures: 1, shrink: true });
  expect(failures.join("\n")).toBe("");
  expect(compared).toBeGreaterThan(280);
}, 300_000);
