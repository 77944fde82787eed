/** Each "after" in docs/passes.md is what the passes that it names make of the "before" above it. */
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { lint, type Pass, parseCore, printBinding, runPass } from "../packages/core-ir/src/index.ts";
import { cse } from "../packages/pass-cse/src/index.ts";
import { callArity, exitify, floatIn, floatOut } from "../packages/pass-float/src/index.ts";
import { simplify } from "../packages/pass-simplify/src/index.ts";
import { specConstr } from "../packages/pass-spec-constr/src/index.ts";
import { specialise } from "../packages/pass-specialise/src/index.ts";
import { workerWrapper } from "../packages/pass-worker-wrapper/src/index.ts";

const passes = [
  simplify,
  specialise,
  workerWrapper,
  cse,
  floatOut,
  floatIn,
  exitify,
  callArity,
  specConstr,
] as Pass<never>[];
const manual = readFileSync(new URL("../docs/passes.md", import.meta.url), "utf8");
const [declarations, ...blocks] = [...manual.matchAll(/```core\n(.*?)```/gs)].map(([, text]) => text);
const examples = blocks.flatMap((block, index) => {
  const [, names, after] = /^-- after (.*?)\n(.*)/s.exec(block) ?? [];
  return names ? [{ names: names.split(", "), before: blocks[index - 1], after }] : [];
});

test("every pass has an example", () => {
  expect(examples.map(({ names }) => names[0])).toEqual(passes.map(({ name }) => name));
});

test.each(examples)("the example of $names", ({ names, before, after }) => {
  let module = parseCore(`module Main\nexport f\n${declarations}${before}`);
  expect(lint(module)).toEqual([]);
  for (const name of names) module = runPass(passes.find((pass) => pass.name === name) as Pass<never>, module);
  const words = (text: string) => text.trim().split(/\s+/).join(" ");
  expect(words(module.bindings.map((binding) => printBinding(binding, "Main")).join("\n"))).toBe(words(after));
});
