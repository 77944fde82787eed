import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  createDriver,
  findPipelineFile,
  type PipelineConfig,
  type Settings,
  WhittleError,
  writtenForm,
} from "../src/index.ts";
import { distribution, type Files, idlePass, pluginOf, project, refusal, writeFiles } from "./project.ts";

const gentle = { simplify: { phase: "gentle" } };
const mine = pluginOf("mine", idlePass("mine"));

async function steps(config: PipelineConfig | string, settings: Settings = {}, module = "Main"): Promise<unknown[]> {
  const driver = await createDriver(config, { distribution, buildFolder: null, ...settings });
  return writtenForm(driver.pipelineFor(module).core);
}

const stepsOfFile = (file: string, files: Files, settings: Settings = {}) =>
  steps(file, { folder: project(files), ...settings });

describe("resolving", () => {
  test("a pipeline extends O1 unless it says otherwise", async () => {
    expect(await steps({})).toEqual([gentle, "specialise", "simplify"]);
    expect(await steps({ extends: "O0" })).toEqual([]);
    expect(await steps({ pipeline: [] })).toEqual([]);
    expect(await steps({ extends: null, plugins: [mine], pipeline: ["mine"] })).toEqual(["mine"]);
  });

  test("before is the first use, after the last, and remove all, also inside a repeat", async () => {
    const edit = [
      { insert: "mine", before: "simplify" },
      { insert: "mine", after: "simplify" },
      { remove: "simplify" },
    ];
    expect(await steps({ extends: "O2", plugins: [mine], edit })).toEqual([
      "mine",
      "specialise",
      { repeat: { atMost: 3, steps: ["cse", "mine"] } },
    ]);
    expect(await steps({ extends: "O2", edit: [{ remove: "cse" }, { remove: "simplify" }] })).toEqual(["specialise"]);
  });

  test("options reach every use, and a step of the same file has the last word", async () => {
    const options = { simplify: { inlineThreshold: 5 } };
    expect(await steps({ options, edit: [{ insert: { simplify: { inlineThreshold: 9 } }, at: "start" }] })).toEqual([
      { simplify: { inlineThreshold: 9 } },
      { simplify: { phase: "gentle", inlineThreshold: 5 } },
      "specialise",
      options,
    ]);
  });

  test("the command line's preset replaces the one at the bottom of the chain, and keeps the edits", async () => {
    const files = {
      "a.yaml": "extends: ./deep/b.json",
      "deep/b.json": '{"extends": "O2", "edit": [{"insert": "cse", "before": "specialise"}]}',
    };
    expect(await stepsOfFile("a.yaml", files, { preset: "O1" })).toEqual([gentle, "cse", "specialise", "simplify"]);
    expect(await stepsOfFile("a.yaml", files, { preset: "O0" })).toEqual(["cse"]);
  });

  test("a package can be extended", async () => {
    const files = {
      "a.yaml": "extends: team-pipeline",
      "node_modules/team-pipeline/package.json": '{"name": "team-pipeline", "exports": "./steps.json"}',
      "node_modules/team-pipeline/steps.json": '{"pipeline": ["cse"]}',
    };
    expect(await stepsOfFile("a.yaml", files)).toEqual(["cse"]);
  });

  test("overrides apply to the modules that match, in order", async () => {
    const overrides = [
      { modules: "Generated.*", extends: "O0" },
      { modules: ["*.Hot"], edit: [{ insert: "cse", at: "end" as const }] },
    ];
    expect(await steps({ overrides }, {}, "Generated.Deep.Table")).toEqual([]);
    expect(await steps({ overrides }, {}, "Generated.Hot")).toEqual(["cse"]);
    expect(await steps({ overrides }, {}, "GeneratedX")).toEqual([gentle, "specialise", "simplify"]);
  });

  test("the later stages keep their required steps", async () => {
    const later = async (config: PipelineConfig) =>
      writtenForm((await createDriver(config, { distribution })).pipelineFor("Main").backend);
    expect(await later({})).toEqual(["tidy", "allocate", "polish"]);
    expect(await later({ backendPipeline: [] })).toEqual(["allocate"]);
    expect(await later({ backendPipeline: ["tidy", "tidy", "polish"] })).toEqual([
      "tidy",
      "tidy",
      "allocate",
      "polish",
    ]);
    expect(await later({ edit: [{ remove: "tidy" }] })).toEqual(["allocate", "polish"]);
  });

  test("the pipeline hook has the last word", async () => {
    const driver = await createDriver({}, { distribution });
    driver.hooks.pipeline.tap("first only", (given, { module }) => (module === "Main" ? given.slice(0, 1) : given));
    expect(writtenForm(driver.pipelineFor("Main").core)).toEqual([gentle]);
  });

  test("a pipeline that breaks a pass's order is refused", async () => {
    const plugins = [pluginOf("picky", idlePass("picky", { after: ["specialise"], before: ["cse"] }))];
    expect(await steps({ plugins, pipeline: ["picky"] })).toEqual(["picky"]);
    expect(await steps({ plugins, pipeline: ["cse", "specialise", "picky", "cse"] })).toHaveLength(4);
    expect((await refusal(steps({ plugins, pipeline: ["picky", "specialise"] }))).message).toMatch(
      /picky must come after specialise/,
    );
    expect((await refusal(steps({ plugins, pipeline: ["cse", "picky"] }))).message).toMatch(
      /picky must come before cse/,
    );
  });
});

describe("a wrong file is refused at its place", () => {
  test.each([
    ["a.yaml", "extends: O2\npipelin: []", /^a.yaml:2:1: There is no key named "pipelin". Did you mean "pipeline"\?/],
    [
      "a.yaml",
      "pipeline:\n  - cse\n  - simplfy",
      /^a.yaml:3:5: There is no pass named "simplfy". Did you mean "simplify"\?/,
    ],
    [
      "a.yaml",
      "options:\n  simplify: { inlineTreshold: 1 }",
      /^a.yaml:2:15: .*option of simplify.*"inlineThreshold"\?/,
    ],
    [
      "a.yaml",
      "options:\n  simplify: { inlineThreshold: big }",
      /^a.yaml:2:32: This must be a whole number, not "big"/,
    ],
    ["a.yaml", "pipeline:\n  - simplify: { phase: gentel }", /^a.yaml:2:24: .*Did you mean "gentle"\?/],
    ["a.yaml", "pipeline:\n  - simplify:\n    phase: 2", /^a.yaml:3:12: /],
    ["a.yaml", "pipeline:\n  - repeat: { atMost: 0, steps: [] }", /^a.yaml:2:23: This must be >= 1/],
    ["a.yaml", "extends:\u00a0O2\nedit: []", /^a.yaml:1:1: .*no-break space/],
    ["a.json", "```json\n{}\n```", /^a.json:1:1: .*Markdown/],
    ["a.json", "{ \u201cextends\u201d: 1 }", /^a.json:1:3: .*curly quotes/],
    ["a.yaml", "pipeline: [tidy]", /^a.yaml:1:12: .*"backendPipeline"/],
    ["a.yaml", "edit:\n  - { insert: simplify, after: cse }", /^a.yaml:2:32: The pass cse is not in the pipeline/],
    ["a.yaml", "edit:\n  - { insert: cse }", /^a.yaml:2:5: An edit is either/],
    ["a.yaml", "edit:\n  - { remove: allocate }", /^a.yaml:2:15: The back end cannot do without/],
    ["a.yaml", "overrides:\n  - { modules: X, pipeline: [sce] }", /^a.yaml:2:30: .*"cse"\?/],
    ["a.yaml", "backend: listng", /^a.yaml:1:10: .*Did you mean "listing"\?/],
    ["a.yaml", "extends: o2", /^a.yaml:1:10: .*Did you mean "O2"\?/],
    ["a.yaml", "extends: ./a.yaml", /^a.yaml:1:10: .*extends itself/],
    ["a.yaml", "plugins: [./gone.js]", /^a.yaml:1:11: The plugin ".\/gone.js" cannot be found/],
    ["a.yaml", "pipeline:\n\t- cse", /^a.yaml:2:1: This is not YAML: Tabs/],
    ["a.yaml", "pipeline: &a [*a]", /^a.yaml:1:.*nested more than/],
    ["a.yaml", "- cse", /^a.yaml:1:1: This must be an object, not a list/],
    ["a.json", '{\n  "pipeline": ["cse" "cse"]\n}', /^a.json:2:22: This is not JSON: comma expected/],
    ["a.json", '{ "edit": [], "edit": [] }', /^a.json:1:15: The key "edit" stands twice/],
    ["package.json", '{\n "whittle": { "pipeline": ["cs"] } }', /^package.json:2:28: .*"cse"\?/],
    ["a.mjs", 'export default {\n  pipeline: ["cse", "simplfy"],\n};', /^a.mjs:2:22: .*"simplify"\?/],
    ["a.mjs", 'throw new Error("no");', /^a.mjs: This cannot be loaded: no$/],
  ])("%s: %j", async (file, text, message) => {
    const error = await refusal(stepsOfFile(file, { [file]: text }));
    expect(error.message).toMatch(message);
    expect(error.exitStatus).toBe(2);
  });

  test("a Latin-1 byte in a string is named", async () => {
    const error = await refusal(stepsOfFile("a.yaml", { "a.yaml": Buffer.from("plugins: [./caf\xe9.js]", "latin1") }));
    expect(error.message).toMatch(/^a.yaml:1:11: .*not UTF-8/);
  });
});

const samples = {
  "a.yaml":
    "# caf\xe9\nextends: O2\noptions:\n  simplify: { inlineThreshold: 7 }\nedit:\n  - { remove: cse }\noverrides:\n  - { modules: G.*, extends: O0 }\n",
  "a.json":
    '// caf\xe9\n{\n\t"pipeline": [\n\t\t{"simplify": {"phase": 1}},\n\t\t{"repeat": {"atMost": 2, "steps": ["cse",]}},\n\t],\n}\n',
};

describe.each(Object.entries(samples))("%s", (file, text) => {
  test.each<[string, string | Buffer]>([
    ["a byte-order mark", `\ufeff${text}`],
    ["CRLF", text.replaceAll("\n", "\r\n")],
    ["CR", text.replaceAll("\n", "\r")],
    ["no last newline", text.trimEnd()],
    ["a #! line", `#!/usr/bin/env whittle\n${text}`],
    ["UTF-16LE", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-16BE", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
    ["Latin-1 in a comment", Buffer.from(text, "latin1")],
  ])("reads the same with %s", async (_, variant) => {
    expect(await stepsOfFile(file, { [file]: variant })).toEqual(await stepsOfFile(file, { [file]: text }));
  });

  test("any mutation gives a pipeline or a located message", async () => {
    const folder = project();
    const pieces = fc.constantFrom(
      "",
      ..."{}[]:,\"'-&*!|>#\n\t\0".split(""),
      "null",
      "1e999",
      "__proto__",
      "repeat",
      "constructor",
    );
    const splice = fc.tuple(fc.nat(text.length), fc.nat(12), pieces);
    const property = fc.asyncProperty(fc.array(splice, { minLength: 1, maxLength: 3 }), async (splices) => {
      const mutated = splices.reduce((it, [at, cut, piece]) => it.slice(0, at) + piece + it.slice(at + cut), text);
      writeFiles(folder, { [file]: mutated });
      await steps(file, { folder }).catch((error) => {
        if (!(error instanceof WhittleError)) throw error;
        expect(error.message).toMatch(/^a\.\w+:\d+:\d+: /);
      });
    });
    await fc.assert(property, { seed: 1, numRuns: Number(process.env.WHITTLE_FUZZ_RUNS ?? 200) });
  });
});

test("what was remembered of a file does not outlast an edit, nor hide the place of a fault", async () => {
  const folder = project({ "a.yaml": "pipeline: [cse]", ".whittle/.keep": "" });
  const read = () => steps("a.yaml", { folder, buildFolder: ".whittle" });
  expect([await read(), await read()]).toEqual([["cse"], ["cse"]]);
  writeFiles(folder, { "a.yaml": "pipeline: [cse, 7]" });
  for (const _ of [1, 2]) expect((await refusal(read())).message).toMatch(/^a.yaml:1:17: /);
});

describe("finding the file", () => {
  test.each([
    [".whittlerc", "pipeline: [cse]"],
    [".whittlerc", '{ "pipeline": ["cse"], /* why */ }'],
    [".whittlerc.yml", "pipeline: [cse]"],
    [".config/whittlerc.json", '{ "pipeline": ["cse"] }'],
    ["whittle.config.yaml", "pipeline: [cse]"],
    ["whittle.config.js", 'module.exports = { pipeline: ["cse"] };'],
    ["whittle.config.js", 'export default { pipeline: ["cse"] };'],
    ["whittle.config.ts", 'const pipeline: string[] = ["cse"];\nexport default { pipeline };'],
    ["package.json", '{ "whittle": { "pipeline": ["cse"] } }'],
  ])("%s, from a folder below it", async (file, text) => {
    const folder = join(
      project({ [file]: text, "a/b/package.json": '{ "dependencies": { "whittle": "1" } }' }),
      "a",
      "b",
    );
    expect(findPipelineFile(folder)).toBe(`../../${file}`);
    expect(await steps(`../../${file}`, { folder })).toEqual(["cse"]);
  });

  test("there may be none", () => expect(findPipelineFile(project())).toBeNull());
});
