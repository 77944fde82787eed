import { readFileSync, rmSync, statSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { mapBindings } from "@whittle/core-ir";
import { expect, test } from "vitest";
import { createDriver, type PipelineConfig, type Settings } from "../src/index.ts";
import { distribution, type Files, idlePass, pluginOf, project, refusal, writeFiles } from "./project.ts";

const low =
  "module Low\nexport used, unused, opaque\nused :: Integer = 1\nunused :: Integer = 2\nopaque :: Integer = 3\n";
const program = {
  "Low.core": low,
  "Main.core": `module Main
entry main
copy :: Integer = Low.used
both :: (# #) -> (# Integer, Integer #) = \\_ -> (# copy, Low.opaque #)
main :: State# RealWorld -> State# RealWorld = \\s -> s
`,
};

/** Reads the body of an import that is all of a right-hand side. */
const inline = idlePass("inline", {
  run: (module, context) =>
    mapBindings(module, (binding) => {
      const value = binding.value.kind === "global" ? context.lookup(binding.value.name)?.value : null;
      return value ? { ...binding, value } : binding;
    }),
});
const usual: PipelineConfig = { plugins: [pluginOf("inliner", inline)], pipeline: ["inline"] };

/** A build in a session of its own. Gives the reason for each module that was compiled. */
async function build(folder: string, config = usual, settings: Settings = {}): Promise<{ [name: string]: string }> {
  const { modules } = await (await createDriver(config, { distribution, folder, ...settings })).build(
    "Main.core",
    "main",
  );
  return Object.fromEntries(
    modules.filter(({ status }) => status === "compiled").map(({ name, reason }) => [name, reason]),
  );
}

async function built(files: Files = {}, config = usual): Promise<string> {
  const folder = project({ ...program, ...files });
  expect(Object.keys(await build(folder, config))).toEqual(["Low", "Main"]);
  return folder;
}

test("nothing is compiled or linked when only times have changed", async () => {
  const folder = await built();
  const linked = statSync(join(folder, "main")).ino;
  utimesSync(join(folder, "Low.core"), 1, 1);
  expect(await build(folder)).toEqual({});
  expect(statSync(join(folder, "main")).ino).toBe(linked);
});

test.each([
  ["a comment", `-- new\n${low}`, {}],
  ["a value that it never uses", low.replace("= 2", "= 5"), {}],
  ["a body that it never read", low.replace("= 3", "= 5"), {}],
  ["a body that it read", low.replace("= 1", "= 5"), { Main: "the body of Low.used changed" }],
  [
    "a pragma",
    low.replace("opaque :: Integer", "opaque :: Integer [noinline never]"),
    { Main: "the signature of Low.opaque changed" },
  ],
])("what becomes of an importer after an edit to %s", async (_, edited, importer) => {
  const folder = await built();
  writeFiles(folder, { "Low.core": edited });
  expect(await build(folder)).toEqual({ Low: "its source changed", ...importer });
  const clean = await built({ "Low.core": edited });
  expect(readFileSync(join(folder, "main"))).toEqual(readFileSync(join(clean, "main")));
});

test.each<[string, PipelineConfig, Settings]>([
  ["the pipeline changed", { ...usual, pipeline: ["inline", "cse"] }, {}],
  ["the flags changed", usual, { languageFlags: ["-XGADTs"] }],
  ["the back end's steps or flags changed", usual, { backendFlags: ["-g"] }],
  ["it has not been linted", usual, { lint: true }],
  ["the plugin inliner changed", { ...usual, plugins: [[pluginOf("inliner", inline), { eager: true }]] }, {}],
  ["the compiler or its library changed", usual, { distribution: { ...distribution, fingerprint: () => "2" } }],
])("all is compiled again if %s", async (reason, config, settings) => {
  expect(await build(await built(), config, settings)).toEqual({ Low: reason, Main: reason });
});

test("having a plugin file forces nothing, and editing what it imports does", async () => {
  const config = { plugins: ["./plugin.mjs"] };
  const plugin = 'import { name } from "./name.mjs";\nexport default { name, apply() {} };';
  const folder = await built({ "plugin.mjs": plugin, "name.mjs": 'export const name = "mine";' }, config);
  expect(await build(folder, config)).toEqual({});
  writeFiles(folder, { "name.mjs": 'export const name = "mine"; // edited' });
  expect((await build(folder, config)).Low).toBe("the plugin mine changed");
});

test("a plugin object with no fingerprint is trusted within its session only", async () => {
  const config = { plugins: [{ name: "unknown", apply() {} }] };
  const driver = await createDriver(config, { distribution, folder: await built({}, config) });
  const statuses = async () => (await driver.compile("Main.core")).modules.map(({ status }) => status);
  expect([await statuses(), await statuses()]).toEqual([
    ["compiled", "compiled"],
    ["reused", "reused"],
  ]);
});

test.each<[string, (bytes: Buffer) => Uint8Array]>([
  ["is damaged", (bytes) => bytes.subarray(0, bytes.length >> 1)],
  ["is damaged", (bytes) => bytes.map((byte, at) => (at === bytes.length - 3 ? byte ^ 1 : byte))],
  ["is from another version", (bytes) => bytes.map((byte, at) => (at === 4 ? byte + 1 : byte))],
])("an interface that %s is made again", async (flaw, spoil) => {
  const folder = await built();
  const file = ".whittle/listing/Low.whi";
  writeFiles(folder, { [file]: spoil(readFileSync(join(folder, file))) });
  expect(await build(folder)).toEqual({ Low: `its interface ${flaw}` });
});

test("an executable that was tampered with is linked again", async () => {
  const folder = await built();
  const linked = readFileSync(join(folder, "main"));
  writeFiles(folder, { main: "x".repeat(linked.length) });
  await build(folder);
  expect(readFileSync(join(folder, "main"))).toEqual(linked);
});

test("a cache serves another build folder", async () => {
  const cacheFolder = project();
  await build(project(program), usual, { cacheFolder });
  expect(await build(project(program), usual, { cacheFolder })).toEqual({});
});

test("a compiled library is used without its sources", async () => {
  const folder = project(program);
  await (await (await createDriver(usual, { distribution, folder })).compile("Low.core")).writeLibrary("library");
  rmSync(join(folder, "Low.core"));
  expect(Object.keys(await build(folder, usual, { libraryFolder: "library" }))).toEqual(["Main"]);
  expect(readFileSync(join(folder, "main"), "utf8")).toContain("copy :: Integer = 1");
});

test("a cycle is reported with its modules", async () => {
  const error = await refusal(build(project({ ...program, "Low.core": `${low}back :: Integer = Main.copy\n` })));
  expect([error.exitStatus, error.message]).toEqual([
    1,
    "Low.core: The imports form a cycle: Main imports Low imports Main.",
  ]);
});

test("modules that do not import a failed one are still compiled", async () => {
  const folder = project({ ...program, "Low.core": `${low}bad :: Integer = 1#\n`, "Other.core": "module Other\n" });
  const driver = await createDriver(usual, { distribution, folder });
  const { modules, failure } = await driver.compile(["Main.core", "Other.core"], { keepGoing: true });
  expect(modules.map(({ status }) => status)).toEqual(["failed", "skipped", "compiled"]);
  expect(failure?.message).toMatch(/^Low.core:6:1: In Low.bad: /);
});
