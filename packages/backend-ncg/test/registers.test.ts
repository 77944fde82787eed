/** Register allocation and calling conventions, against the bytecode interpreter. */
import { runModule } from "@whittle/backend-bytecode";
import { expect, test } from "vitest";
import { compile, DEBUG_HEAP, parseSaid, program, run } from "./native.ts";
import { PressureGenerator } from "./pressure.ts";

const SEEDS = Array.from({ length: Number(process.env.WHITTLE_TEST_SEEDS ?? 8) }, (_, index) => index + 1);

test.each(SEEDS)("random program %i under register pressure prints what bytecode prints", async (seed) => {
  const module = program(new PressureGenerator(seed).definitions(12));
  const expected = parseSaid(runModule(module).stdout);
  expect(expected).toHaveLength(12);
  const compiled = await compile(module, { bare: seed % 4 === 0, flags: seed % 3 === 0 ? ["-g"] : [] });
  expect(run(compiled)).toMatchObject({ status: 0, stderr: "", said: expected });
  expect(run(compiled, DEBUG_HEAP)).toMatchObject({ status: 0, stderr: "", said: expected });
});
