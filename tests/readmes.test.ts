/** Runs the example in these READMEs against the built packages. A comment at the end of a line is what it prints. */
import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { execute, project } from "./command.ts";

const packages = fileURLToPath(new URL("../packages", import.meta.url));

test.each([
  "..",
  "core-ir",
  "pass-cse",
  "pass-float",
  "pass-spec-constr",
  "pass-specialise",
  "pass-worker-wrapper",
  "workbench",
  "driver",
  "frontend-haskell",
  "pass-simplify",
  "preset-default",
  "haskell-base",
  "cli",
  "stg",
  "testkit",
  "backend-bytecode",
])("the example in packages/%s", async (name) => {
  const [, code] = /```js\n(.*?)```/s.exec(readFileSync(join(packages, name, "README.md"), "utf8")) ?? [];
  const promised = [...code.matchAll(/; \/\/ (.*)/g)].map(([, line]) => line);
  const folder = project({ "example.mjs": code, "node_modules/.keep": "" });
  symlinkSync(packages, join(folder, "node_modules", "@whittle"));
  const { stdout, stderr } = await execute(folder, [process.execPath, "example.mjs"]);
  expect(stderr).toBe("");
  expect(stdout.split("\n")).toEqual(expect.arrayContaining(promised));
  expect(promised).not.toEqual([]);
});
