import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { project, whittle } from "../command.ts";

const read = (path: string) => readFileSync(new URL(path, import.meta.url), "utf8");

test("the specimen classifier prints what it does under GHC", async () => {
  const folder = project({ "Main.lhs": read("../../examples/specimen-classifier.lhs") });
  const { stdout, stderr } = await whittle(folder, ["run", "Main.lhs", "-O2", "--no-config"]);
  expect(stdout, stderr).toBe(read("specimen-classifier.stdout"));
});
