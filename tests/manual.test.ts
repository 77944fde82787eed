/** Runs the examples in the manual. Blocks marked `file=` make up a project, in which each `console` block is replayed. */
import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { execute, project, whittle } from "./command.ts";

function blocksOf(page) {
  const text = readFileSync(new URL(`../docs/${page}`, import.meta.url), "utf8");
  return [...text.matchAll(/^```(\w+)(?: file=(\S+))?\n(.*?)^```/gms)].map(([, language, file, code]) => ({
    language,
    file,
    code,
  }));
}

function projectWith(files) {
  const folder = project({ "package.json": '{ "type": "module" }', "node_modules/.keep": "", ...files });
  symlinkSync(fileURLToPath(new URL("../packages", import.meta.url)), join(folder, "node_modules", "@whittle"));
  return folder;
}

test.each(["plugins.md", "workbench.md"])("the commands in %s print what it shows", async (page) => {
  const blocks = blocksOf(page);
  const folder = projectWith(
    Object.fromEntries(blocks.filter(({ file }) => file).map(({ file, code }) => [file, code])),
  );
  const exchanges = blocks.flatMap(({ language, code }) =>
    language === "console" ? code.split(/^\$ /m).slice(1) : [],
  );
  expect(exchanges).not.toEqual([]);
  for (const exchange of exchanges) {
    const [command, ...shown] = exchange.trimEnd().split("\n");
    const [program, ...words] = command.split(" ");
    const result = await (program === "whittle"
      ? whittle(folder, words)
      : execute(folder, [process.execPath, ...words]));
    expect({ status: result.status, stderr: result.stderr }).toEqual({ status: 0, stderr: "" });
    expect(result.stdout.split("\n")).toEqual(expect.arrayContaining(shown));
  }
});

test("the examples in core.md run", async () => {
  const code = (language) => blocksOf("core.md").find((block) => block.language === language).code;
  const folder = projectWith({ "count.core": code("core"), "Answer.core.json": code("json"), "build.js": code("js") });
  expect((await whittle(folder, ["run", "count.core"])).stdout).toBe("2");
  expect((await whittle(folder, ["opt", "Answer.core.json"])).stdout).toContain("answer :: Integer = 42");
  expect((await execute(folder, [process.execPath, "build.js"])).stdout).toBe("A");
});
