/** Installs Whittle outside the checkout, as its users do. It needs the registry, so it runs as `npm run test:packages`. */
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { publint } from "publint";
import { afterAll, beforeAll, describe, expect, test } from "vitest";

const root = fileURLToPath(new URL("../..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "whittle-install-"));
const tarballs = join(scratch, "tarballs");
const names = readdirSync(join(root, "packages"));
const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const tarball = (name: string) => join(tarballs, `whittle-${name}-${version}.tgz`);
const outside = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(NODE_PATH|npm_package_.*|npm_config_local_prefix)$/.test(name)),
);

function run(cwd: string, [command, ...words]: readonly string[], env: NodeJS.ProcessEnv = {}): string {
  return execFileSync(command, words, { cwd, env: { ...outside, ...env }, encoding: "utf8", stdio: "pipe" });
}

function installed(sources: readonly string[], files: { [file: string]: string }, env: NodeJS.ProcessEnv = {}): string {
  const folder = mkdtempSync(join(scratch, "user's project "));
  for (const [file, text] of Object.entries({ "package.json": "{}", ...files }))
    writeFileSync(join(folder, file), text);
  run(folder, ["npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...sources], env);
  return folder;
}

beforeAll(() => void run(root, ["npm", "run", "pack", "--", tarballs]));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test.each(names)("%s is clean under publint, and has its README, licence and types", async (name) => {
  const bytes = new Uint8Array(readFileSync(tarball(name)));
  expect((await publint({ pack: { tarball: bytes.buffer }, level: "warning" })).messages).toEqual([]);
  const files = run(scratch, ["tar", "-tzf", tarball(name)]).split("\n");
  expect(files).toEqual(
    expect.arrayContaining(["README.md", "LICENSE", "dist/index.d.ts"].map((it) => `package/${it}`)),
  );
  expect(files.filter((file) => /^package\/(src|test|\.whittle)\//.test(file))).toEqual([]);
});

test.each([
  ["pass-simplify", "simplify"],
  ["pass-specialise", "specialise"],
  ["pass-cse", "cse"],
  ["pass-worker-wrapper", "workerWrapper"],
  ["pass-float", "floatOut"],
  ["pass-spec-constr", "specConstr"],
])("%s works with core-ir alone", (name, pass) => {
  const script = `import { readFileSync } from "node:fs";
import { lint, parseCore, printCore, runPass } from "@whittle/core-ir";
import { ${pass} } from "@whittle/${name}";
const module = runPass(${pass}, parseCore(readFileSync("sample.core", "utf8")));
console.log(lint(module).length, printCore(module));`;
  const sample = readFileSync(join(root, "packages/core-ir/test/sample.core"), "utf8");
  const folder = installed([tarball("core-ir"), tarball(name)], { "script.mjs": script, "sample.core": sample });
  expect(readdirSync(join(folder, "node_modules", "@whittle"))).toEqual(["core-ir", name]);
  expect(run(folder, ["node", "script.mjs"])).toMatch(/^0 module Sample/);
});

const userFiles = {
  "Main.hs": 'main = putStrLn ("sum " ++ show (sum [1 .. 10 :: Integer]))\n',
  ".whittlerc.yaml": "plugins: [./count.ts]\nedit: [{ insert: count, at: start }]\n",
  "count.ts": `import { definePass } from "@whittle/core-ir";
import type { Plugin } from "@whittle/driver";

const count = definePass({
  name: "count",
  summary: "Names the module.",
  run(module) {
    console.log("counted", module.name);
    return module;
  },
});
const plugin: Plugin = { name: "count", apply: ({ hooks }) => hooks.passes.tap("count", (passes) => passes.add(count)) };
export default plugin;
`,
};

function stateOf(folder: string): string[] {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return files.map((file) => `${file} ${statSync(join(folder, file)).mtimeMs}`);
}

function expectNativeRun(folder: string): void {
  const before = stateOf(join(folder, "node_modules"));
  expect(run(folder, ["npx", "whittle", "run", "Main.hs", "--backend", "ncg"])).toBe("counted Main\nsum 55\n");
  expect(run(folder, ["npx", "whittle", "run", "Main.hs", "--backend", "bytecode"])).toBe("counted Main\nsum 55\n");
  expect(stateOf(join(folder, "node_modules"))).toEqual(before);
}

describe("with all tarballs installed", () => {
  let folder: string;
  const script = `import { createDriver } from "@whittle/driver";
const driver = await createDriver({ extends: "O2" }, { sources: { "Deep.hs": "main = print (" + "1 + (".repeat(3000) + "0" + ")".repeat(3001) } });
process.exitCode = await driver.run("Deep.hs");`;
  beforeAll(() => {
    folder = installed(names.map(tarball), { ...userFiles, "script.mjs": script });
  });

  test("the command runs a program with the user's plugin, and writes nothing into node_modules", () =>
    expectNativeRun(folder));

  test("the driver finds the presets, and a large stack, by itself", () =>
    expect(run(folder, ["node", "script.mjs"])).toBe("3000\n"));

  test("the types of every package check", () => {
    writeFileSync(
      join(folder, "all.mts"),
      names.map((name, index) => `export * as p${index} from "@whittle/${name}";\n`).join(""),
    );
    const types = ["--types", "node", "--typeRoots", join(root, "node_modules/@types")];
    const options = ["--noEmit", "--strict", "--module", "nodenext", "--target", "es2023", ...types];
    expect(
      run(folder, ["node", join(root, "node_modules/typescript/bin/tsc"), ...options, "all.mts", "count.ts"]),
    ).toBe("");
  });
});

test("an install from git does the same", () => {
  const repository = join(scratch, "repository");
  for (const file of run(root, ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]).split("\0")) {
    if (!statSync(join(root, file), { throwIfNoEntry: false })?.isFile()) continue;
    mkdirSync(dirname(join(repository, file)), { recursive: true });
    cpSync(join(root, file), join(repository, file));
  }
  const git = ["git", "-c", "user.name=test", "-c", "user.email=test@example.invalid"];
  for (const words of [["init"], ["add", "."], ["commit", "-m", "All"]]) run(repository, [...git, ...words]);
  // Starting from this checkout's library spares compiling the very same one again.
  expectNativeRun(installed([`git+${pathToFileURL(repository)}`], userFiles, { WHITTLE_SETUP: `--from ${root}` }));
});
