import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { canRunNatively, execute, project, whittle, writeFiles } from "../../../tests/command.ts";

const backends = canRunNatively ? ["ncg", "bytecode"] : ["bytecode"];
const hello = { "Main.hs": 'main = putStrLn "hello"\n' };
const echo = `import System.Environment
import System.Exit
main = do { getArgs >>= print; getLine >>= putStrLn; exitWith (ExitFailure 3) }
`;

test.each(backends)("run passes arguments, input and the exit status through, on %s", async (backend) => {
  const words = ["run", "Echo.hs", "--backend", backend, "--", "-O2", "a b", "--help"];
  expect(await whittle(project({ "Echo.hs": echo }), words, { input: "line\n" })).toEqual({
    status: 3,
    stdout: '["-O2","a b","--help"]\nline\n',
    stderr: "",
  });
});

test.runIf(canRunNatively)("build says what it compiled and why, and finds modules through -i", async () => {
  const folder = project({
    "app/Main.hs": "import Deep.Name\nmain = putStrLn name\n",
    "lib/Deep/Name.hs": 'module Deep.Name where\nname = "one"\n',
  });
  const build = async () =>
    JSON.parse((await whittle(folder, ["build", "app/Main.hs", "-ilib", "-o", "out/a", "--json"])).stdout).modules;
  expect(await build()).toMatchObject([
    { name: "Deep.Name", status: "compiled" },
    { name: "Main", status: "compiled" },
  ]);
  expect((await execute(folder, ["out/a"])).stdout).toBe("one\n");
  writeFiles(folder, { "lib/Deep/Name.hs": '-- A comment.\nmodule Deep.Name where\nname = "one"\n' });
  expect(await build()).toEqual([
    { name: "Deep.Name", status: "compiled", reason: "its source changed" },
    { name: "Main", status: "reused", reason: "nothing that it depends on changed" },
  ]);
});

test.runIf(canRunNatively)("C files are linked in", async () => {
  const source = 'foreign import ccall "triple" triple :: Int -> Int\nmain = print (triple 14)\n';
  const folder = project({ "Main.hs": source, "it's.c": "long triple(long n) { return 3 * n; }\n" });
  expect((await whittle(folder, ["run", "Main.hs", "it's.c", "-lm"])).stdout).toBe("42\n");
  expect(await whittle(folder, ["run", "Main.hs"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("triple"),
  });
});

test("language flags reach the front end, and an included file is an input", async () => {
  const folder = project({
    "Main.hs": '#include "n.h"\nmain = print ((\\case () -> N + M) ())\n',
    "n.h": "#define N 1\n",
  });
  const run = async () => (await whittle(folder, ["run", "Main.hs", "-cpp", "-DM=10", "-XLambdaCase"])).stdout;
  expect(await run()).toBe("11\n");
  writeFiles(folder, { "n.h": "#define N 2\n" });
  expect(await run()).toBe("12\n");
});

test.each([
  ["Hello.core", /^module Main/],
  ["Hello.core.json", /^\{/],
])("what opt writes to %s can be run", async (file, start) => {
  const folder = project(hello);
  expect((await whittle(folder, ["opt", "Main.hs", "--passes", "simplify,cse", "-o", file])).status).toBe(0);
  expect(readFileSync(join(folder, file), "utf8")).toMatch(start);
  expect(await whittle(folder, ["run", file])).toMatchObject({ status: 0, stdout: "hello\n" });
});

test("passes and pipeline show the nearest file's plugin, and what pipeline prints is a pipeline file", async () => {
  const plugin = `import { definePass } from "@whittle/core-ir";
const idle = definePass({ name: "idle", summary: "Rests.", run: (module) => module });
export default { name: "mine", apply: ({ hooks }) => hooks.passes.tap("mine", (passes) => passes.add(idle)) };`;
  const root = project({
    "plugin.mjs": plugin,
    ".whittlerc.yaml": "plugins: [./plugin.mjs]\nedit: [{insert: idle, at: end}]",
    "a/b": "",
  });
  const json = async (...words: string[]) => JSON.parse((await whittle(join(root, "a"), [...words, "--json"])).stdout);
  expect(await json("passes")).toContainEqual(expect.objectContaining({ name: "idle", plugin: "mine", stage: "core" }));
  expect((await json("pipeline", "-O0")).pipeline).toEqual(["idle"]);
  writeFiles(root, { "a/printed.yaml": (await whittle(root, ["pipeline", "-O2", "--no-config"])).stdout });
  expect(await json("pipeline", "--config", "printed.yaml")).toEqual(await json("pipeline", "-O2", "--no-config"));
});

test("dumps, statistics and timings are shown even if the module could be reused", async () => {
  const folder = project(hello);
  await whittle(folder, ["run", "Main.hs"]);
  const { stdout, stderr } = await whittle(folder, [
    "run",
    "Main.hs",
    "--dump-after",
    "simplify",
    "--statistics",
    "--timings",
  ]);
  expect(stdout).toMatch(/^-- Main: after simplify\nmodule Main.*hello\n$/s);
  expect(stderr).toMatch(/^simplify +\S+ +\d+$.*^front end +[\d.]+ ms/ms);
});

describe("exit statuses", () => {
  test("a fault in the program gives 1, the line and a caret", async () => {
    const { status, stderr } = await whittle(project({ "src/Main.hs": "main = print (lenght [])\n" }), [
      "check",
      "src/Main.hs",
    ]);
    expect(status).toBe(1);
    expect(stderr).toMatch(/^src\/Main.hs:1:15: error: .*\n1 \| main = print \(lenght \[\]\)\n {2}\| {15}\^{6}\n/s);
  });

  test.each<[{ [file: string]: string }, RegExp]>([
    [{ "Main.hs": "import Data.Lsit\nmain = pure ()" }, /^Main.hs:1:\d+: error: .*Did you mean Data.List\?/],
    [{ "Main.hs": "import A\nmain = pure ()", "A.hs": "module B where" }, /A.hs should hold the module A, but holds B/],
    [
      { "Main.hs": "import A\nmain = pure ()", "A.hs": "module A where\nimport B", "B.hs": "module B where\nimport A" },
      /^B.hs:2:.*A imports B imports A/,
    ],
  ])("a fault in the imports gives 1", async (files, message) => {
    expect(await whittle(project(files), ["check", "Main.hs"])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(message),
    });
  });

  test.each([
    [["biuld", "Main.hs"], /Did you mean build/],
    [["run"], /needs a file/],
    [["run", "Gone.hs"], /There is no file Gone.hs/],
    [["run", "Main.hs", "--lnit"], /Did you mean --lint/],
    [["run", "Main.hs", "-O3"], /0, 1, 2/],
    [["run", "Main.hs", "-j0"], /whole number/],
    [["run", "Main.hs", "12"], /go after --/],
    [["run", "Main.hs", "--backend", "bytcode"], /Did you mean "bytecode"/],
    [["run", "Main.hs", "--config", "gone.yaml"], /no pipeline file gone.yaml/],
    [["opt", "Main.hs", "--passes", "simplfy"], /Did you mean "simplify"/],
    [["build", "Main.hs", "-o", "Main.hs"], /would replace the input/],
    [["build", "Main.hs", "--backend", "bytecode"], /writes no file/],
  ])("%j gives 2", async (words, message) => {
    expect(await whittle(project(hello), words)).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(message),
    });
  });

  test("a failing pass gives 70, no stack unless asked, and a command that fails again", async () => {
    const plugin = `module.exports = { name: "mine", apply: ({ hooks }) => hooks.passes.tap("mine", (passes) =>
      passes.add({ name: "boom", run(_, { options }) { throw new Error(options.word); } })) };`;
    const folder = project({
      ...hello,
      "plugin.cjs": plugin,
      ".whittlerc": "plugins: [./plugin.cjs]\npipeline: [{boom: {word: it's broken}}]",
    });
    const failure = "The pass boom (plugin mine), on the module Main, failed: it's broken";
    const { status, stderr } = await whittle(folder, ["run", "Main.hs"]);
    expect([status, stderr]).toEqual([70, expect.stringContaining(failure)]);
    expect(stderr).not.toMatch(/^\s+at /m);
    const again = await execute(folder, ["sh", "-c", `${/again:\n\s*(.*)/.exec(stderr)?.[1]} --stack-trace`]);
    expect([again.status, again.stderr]).toEqual([70, expect.stringContaining(failure)]);
    expect(again.stderr).toMatch(/^\s+at .*plugin.cjs/m);
  });
});

test("a plainly recursive plugin works on a deep module, whether or not it watches from a hook", async () => {
  const plugin = `const depth = (it) => (typeof it === "object" && it ? 1 + Math.max(0, ...Object.values(it).map(depth)) : 0);
const measure = (module) => (console.log(depth(module) > 20000), module);
module.exports = { name: "mine", apply({ hooks }, watches) {
  hooks.passes.tap("mine", (passes) => passes.add({ name: "measure", run: measure }));
  if (watches) hooks.afterPass.tap("mine", () => {});
} };`;
  const deep = `module Deep\ndata N = Z | S N\nn :: N = ${"S(".repeat(12_000)}Z${")".repeat(12_000)}\n`;
  for (const watches of [false, true]) {
    const folder = project({
      "Deep.core": deep,
      "plugin.cjs": plugin,
      ".whittlerc": `plugins: [[./plugin.cjs, ${watches}]]\npipeline: [measure]`,
    });
    const words = watches ? ["opt", "Deep.core", "-o", "out"] : ["compile", "Deep.core", "--backend", "bytecode"];
    expect(await whittle(folder, words)).toEqual({ status: 0, stdout: "true\n", stderr: "" });
  }
});
