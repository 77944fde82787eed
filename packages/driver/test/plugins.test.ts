import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Module, make, mapBindings, type Pass, parseCore, printCore } from "@whittle/core-ir";
import { describe, expect, test } from "vitest";
import { createDriver, type Plugin, type Settings } from "../src/index.ts";
import { distribution, idlePass, pluginOf, project, refusal } from "./project.ts";

const source = "module Main\nexport one, two\n\none :: Integer = 1\ntwo :: Integer = 2\n";

/** Sets every binding to zero, one rewrite each. */
const zero = idlePass("zero", {
  run: (module, context) => {
    const bindings = module.bindings.map((binding) => {
      const isZero = binding.value.kind === "literal" && binding.value.value === 0n;
      if (isZero || !context.rewrite("zero", binding.binder, "it was not zero")) return binding;
      return make.binding(binding.binder, make.literal("integer", 0n));
    });
    return bindings.some((binding, index) => binding !== module.bindings[index]) ? { ...module, bindings } : module;
  },
});

function open(pass: Pass, settings: Settings = {}, more: Plugin[] = []) {
  const config = {
    plugins: [pluginOf("my-plugin", pass), ...more],
    pipeline: [{ repeat: { atMost: 9, steps: [pass.name] } }],
  };
  return createDriver(config, { distribution, folder: project({ "Main.core": source }), ...settings });
}

describe("hooks", () => {
  test("show each pass with its modules, statistics and remarks, and a repeat stops when nothing changes", async () => {
    const driver = await open(zero);
    const log: string[] = [];
    driver.hooks.beforePass.tap("log", ({ pass, module }) => log.push(`before ${pass.name} ${module.name}`));
    driver.hooks.remark.tap("log", ({ subject, file, why }) => log.push(`${file}:${subject?.span?.line} ${why}`));
    driver.hooks.afterPass.tap("log", ({ plugin, changed, statistics }) =>
      log.push(`after ${plugin} ${changed} ${[...statistics]}`),
    );
    driver.hooks.done.tap("log", ({ modules }) => log.push(`done ${modules[0].status}`));
    await driver.compile("Main.core");
    expect(log).toEqual([
      "before zero Main",
      "Main.core:4 it was not zero",
      "Main.core:5 it was not zero",
      "after my-plugin true zero,2",
      "before zero Main",
      "after my-plugin false ",
      "done compiled",
    ]);
  });

  test("fuel stops the rewrites", async () => {
    const build = await (await open(zero, { fuel: 1 })).compile("Main.core");
    expect(build.fuelSpent).toBe(1);
    expect(printCore(build.core())).toMatch(/one :: Integer = 0\s+two :: Integer = 2/);
  });

  test("a pass that never stops rewriting is stopped, with a warning", async () => {
    const spin = idlePass("spin", {
      run: (module, context) => {
        while (context.rewrite("turn", module.bindings[0].binder));
        return module;
      },
    });
    const driver = await open(spin);
    const messages: string[] = [];
    driver.hooks.diagnostic.tap("log", ({ message }) => messages.push(message));
    await driver.compile("Main.core");
    expect(messages).toEqual([expect.stringMatching(/spin was stopped after \d+ rewrites, at a "turn" of Main.one/)]);
  });

  test("without Lint too, the blame goes to the pass that broke Core, not to the one that tripped", async () => {
    const breaks = idlePass("breaks", {
      run: (module) => ({ ...module, bindings: [...module.bindings, module.bindings[0]] }),
    });
    const trips = idlePass("trips", {
      run: () => {
        throw new Error("twice");
      },
    });
    const config = { plugins: [pluginOf("first", breaks), pluginOf("second", trips)], pipeline: ["breaks", "trips"] };
    const driver = await createDriver(config, { distribution, folder: project({ "Main.core": source }) });
    await expect(driver.compile("Main.core")).rejects.toThrow(
      "The pass breaks (plugin first), on the module Main, broke Core.",
    );
  });

  test("a pass's report is a diagnostic at its subject", async () => {
    const run: Pass["run"] = (module, context) => {
      context.report("warning", module.bindings[1].binder, "Look here.");
      return module;
    };
    const driver = await open(idlePass("nag", { run }));
    const seen: unknown[] = [];
    driver.hooks.diagnostic.tap("log", (diagnostic) => seen.push(diagnostic));
    await driver.compile("Main.core");
    expect(seen).toMatchObject([{ severity: "warning", file: "Main.core", span: { line: 5 }, message: "Look here." }]);
  });

  test("two sessions share nothing, and sources may be in memory", async () => {
    const open = (text: string) =>
      createDriver({}, { distribution, buildFolder: null, sources: { "Main.core": text } });
    const [first, second] = await Promise.all([open(source), open(source.replace("= 1", "= 7"))]);
    const passes: string[] = [];
    first.hooks.beforePass.tap("log", ({ pass }) => passes.push(pass.name));
    expect(printCore((await second.compile("Main.core")).core())).toContain("= 7");
    expect(passes).toEqual([]);
    expect(printCore((await first.compile("Main.core")).core())).toContain("= 1");
  });

  test("one call takes Core in memory to a program", async () => {
    const folder = project();
    const module = parseCore("module Main\nentry main\nmain :: State# RealWorld -> State# RealWorld = \\s -> s");
    await (await createDriver({}, { distribution, folder })).build(module, "program");
    expect(readFileSync(join(folder, "program"), "utf8")).toBe(printCore(module));
  });
});

describe("a failure names its culprit", () => {
  const boom = () => {
    throw new Error("boom");
  };
  const breakTypes = (module: Module) =>
    mapBindings(module, ({ binder }) => make.binding(binder, make.literal("double", 1)));

  test.each<[string, unknown, RegExp]>([
    ["throws", boom, /failed: boom/],
    ["returns nothing", () => undefined, /returned no module: it returned undefined/],
    ["returns a part", (module: Module) => module.bindings, /returned no module: .*without "bindings"/],
    ["is asynchronous", async (module: Module) => module, /a promise/],
    [
      "breaks types",
      breakTypes,
      /broke Core.\nIn Main.one, the rule "\w+" is broken.*Before:\n {2}one :: Integer = 1\nAfter:\n {2}one :: Integer = 1.0##/s,
    ],
  ])("a pass that %s", async (_, run, message) => {
    const folder = project({ "Main.core": source });
    const driver = await open(idlePass("faulty", { run: run as Pass["run"] }), { lint: true, folder });
    const error = await refusal(driver.compile("Main.core"));
    expect(error.exitStatus).toBe(70);
    expect(error.message).toMatch(/^The pass faulty \(plugin my-plugin\), on the module Main, /);
    expect(error.message).toMatch(message);
    const [, reproducer] = /whittle opt (\S+) --passes faulty --lint$/.exec(error.message) ?? [];
    expect((await refusal(driver.optimise(reproducer, ["faulty"]))).message).toMatch(message);
  });

  test("a hook that throws", async () => {
    const watcher: Plugin = { name: "watcher", apply: ({ hooks }) => hooks.afterPass.tap("any name", boom) };
    const error = await refusal((await open(zero, {}, [watcher])).compile("Main.core"));
    expect([error.exitStatus, error.message]).toEqual([70, "The plugin watcher, in the hook afterPass, failed: boom"]);
  });

  test.each<[Plugin, RegExp]>([
    [{ name: "future", apiVersion: 99, apply() {} }, /future needs apiVersion 99/],
    [pluginOf("twin", idlePass("cse")), /plugin twin adds a pass named cse, and so does the plugin toys/],
    [pluginOf("hollow", { name: "x" } as Pass), /plugin hollow adds the pass x, which has no "run"/],
    [idlePass("bare") as unknown as Plugin, /is not a plugin/],
  ])("a plugin that cannot be used is refused", async (plugin, message) => {
    const error = await refusal(createDriver({ plugins: [plugin] }, { distribution }));
    expect([error.exitStatus, error.message]).toEqual([2, expect.stringMatching(message)]);
  });
});

describe("a plugin file with no copy of Core beside it", () => {
  const body = `{ name: "mine", apply(driver, options) {
    driver.hooks.passes.tap("mine", (registry) => registry.add(definePass({ name: options.name + suffix, summary: "", run: (it) => it })));
  } }`;
  const esm = (helper: string) =>
    `import { definePass } from "@whittle/core-ir";\nimport { suffix } from "./${helper}";\nexport default ${body};`;
  const cjs = `const { definePass } = require("@whittle/core-ir");\nconst { suffix } = require("./b.cjs");\nmodule.exports = ${body};`;

  test.each([
    ["./a.mjs", { "a.mjs": esm("b.mjs"), "b.mjs": 'export const suffix = await Promise.resolve("!");' }],
    ["./a.js", { "a.js": esm("b.js"), "b.js": 'export const suffix = "!";', "package.json": '{"type": "module"}' }],
    ["./a.js", { "a.js": esm("b.js"), "b.js": 'export const suffix = "!";', "package.json": '{"type": "commonjs"}' }],
    ["./a.cjs", { "a.cjs": cjs, "b.cjs": 'exports.suffix = "!";' }],
    ["./a.js", { "a.js": cjs, "b.cjs": 'exports.suffix = "!";' }],
    ["./a.cjs", { "a.cjs": 'module.exports = require("./c.cjs");', "c.cjs": cjs, "b.cjs": 'exports.suffix = "!";' }],
    [
      "./a.mjs",
      { "a.mjs": 'export { default } from "./c.mjs";', "c.mjs": esm("b.mjs"), "b.mjs": 'export const suffix = "!";' },
    ],
    ["./a.ts", { "a.ts": esm("b.js"), "b.ts": 'enum Mark { Bang = "!" }\nexport const suffix: string = Mark.Bang;' }],
    [
      "only-import",
      {
        "node_modules/only-import/package.json": '{"type": "module", "exports": {"import": "./a.js"}}',
        "node_modules/only-import/a.js": esm("b.js"),
        "node_modules/only-import/b.js": 'export const suffix = "!";',
      },
    ],
  ])("%s %#", async (name, files) => {
    const driver = await createDriver({ plugins: [[name, { name: "hey" }]] }, { distribution, folder: project(files) });
    expect(driver.passes.at(-1)).toMatchObject({ plugin: "mine", entry: { name: "hey!" } });
  });
});
