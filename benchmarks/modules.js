/**
 * `npm run bench:modules [-- COUNT [JOBS]]`: builds a generated program of 200 modules from clean, again with no change,
 * and after an edit to a function body at the bottom and at the top, beside `ghc --make -O2` if that is installed.
 */
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { fileName, generatedProgram, moduleText } from "./generated-program.js";

const [count = 200, jobs = 1] = process.argv.slice(2).map(Number);
const whittle = fileURLToPath(new URL("../packages/cli/bin/whittle.js", import.meta.url));
const shared = ["Main.hs", "-O2", `-j${jobs}`, "-o", "main"];
const compilers = [
  { name: "Whittle", command: [process.execPath, whittle, "build", ...shared, "--json"], compiled: /"compiled"/g },
  { name: "GHC", command: ["ghc", "--make", ...shared, "-outputdir", "build"], compiled: /Compiling/g },
].filter(({ command }) => !spawnSync(command[0], ["--version"]).error);

/** @type {[string, { [file: string]: string }][]} */
const rounds = [
  ["clean build", generatedProgram(count)],
  ["no change", {}],
  ["edit at the bottom", { [fileName(0)]: moduleText(0, 2) }],
  ["edit at the top", { [fileName(count - 1)]: moduleText(count - 1, 2) }],
];

/**
 * @param {string} cwd
 * @param {readonly string[]} command
 */
function timed(cwd, [file, ...words]) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(file, words, {
    cwd,
    encoding: "utf8",
    env: { ...process.env, WHITTLE_CACHE: "" },
  });
  if (status !== 0) throw new Error(`${file} failed:\n${stderr}`);
  return { seconds: (performance.now() - start) / 1000, stdout };
}

const scratch = mkdtempSync(join(tmpdir(), "whittle-modules-"));
try {
  console.log(
    `| ${count} modules, -j${jobs} | ${compilers.map(({ name }) => `${name} | modules compiled`).join(" | ")} |`,
  );
  console.log(`| --- |${" ---: | ---: |".repeat(compilers.length)}`);
  for (const [round, files] of rounds) {
    const outputs = new Set();
    const cells = compilers.map(({ name, command, compiled }) => {
      const folder = join(scratch, name);
      for (const [file, text] of Object.entries(files)) {
        mkdirSync(dirname(join(folder, file)), { recursive: true });
        writeFileSync(join(folder, file), text);
      }
      const { seconds, stdout } = timed(folder, command);
      outputs.add(timed(folder, [join(folder, "main")]).stdout);
      return `${seconds.toFixed(2)} s | ${stdout.match(compiled)?.length ?? 0}`;
    });
    if (outputs.size > 1) throw new Error(`The programs disagree after the ${round}.`);
    console.log(`| ${round} | ${cells.join(" | ")} |`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
