/**
 * Compiles large programs at -O2, and compares time and memory with a tenth of the size and with GHC.
 *
 *   node benchmarks/size/run.js [--ghc] [NAME...]
 *
 * Time is processor time, the assembler's and linker's included. Growth is the ratio of the full size to a tenth,
 * each less the cost of a one-line program. It needs GNU time.
 */
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { programs } from "./programs.js";

const whittle = [
  process.execPath,
  fileURLToPath(new URL("../../packages/cli/bin/whittle.js", import.meta.url)),
  "build",
];
const ghc = ["ghc", "-v0"];
const MOST_SECONDS = 600;

function measure(compiler, source) {
  const cwd = mkdtempSync(join(tmpdir(), "whittle-size-"));
  try {
    writeFileSync(join(cwd, "Main.hs"), source);
    const command = ["timeout", String(MOST_SECONDS), ...compiler, "-O2", "Main.hs", "-o", "main"];
    const build = spawnSync("time", ["-f", "%U %S %M", "-o", "usage", ...command], { cwd, encoding: "utf8" });
    if (build.error) throw new Error(`Cannot run GNU time: ${build.error.message}`);
    if (build.status !== 0) return { failure: build.stderr.slice(0, 300) || `exit status ${build.status}` };
    const [user, system, kilobytes] = readFileSync(join(cwd, "usage"), "utf8").split(" ").map(Number);
    const run = spawnSync(join(cwd, "main"), { input: "", encoding: "utf8" });
    if (run.status !== 0) return { failure: `the program failed: ${run.stderr}` };
    return { seconds: user + system, megabytes: kilobytes / 1024, output: run.stdout };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

const { values: options, positionals: names } = parseArgs({
  options: { ghc: { type: "boolean" } },
  allowPositionals: true,
});
const startUp = measure(whittle, "main = print 0\n");
const cost = ({ seconds, megabytes }) => `${seconds.toFixed(1)} s, ${megabytes.toFixed(0)} MB`;
const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);

row("program", "size", "Whittle", "time growth", "memory growth", "GHC");
row(...Array(6).fill("---"));
for (const { name, size, generate } of programs.filter(({ name }) => names.length === 0 || names.includes(name))) {
  const [tenth, full] = [size / 10, size].map((count) => measure(whittle, generate(count)));
  const peer = options.ghc ? measure(ghc, generate(size)) : null;
  const differs = peer && !peer.failure && peer.output !== full.output;
  const failure =
    startUp.failure ?? tenth.failure ?? full.failure ?? (differs ? "GHC's program prints something else" : null);
  if (failure) {
    console.error(`${name}: ${failure}`);
    process.exitCode = 1;
    continue;
  }
  const growth = (key) =>
    tenth[key] > startUp[key] ? ((full[key] - startUp[key]) / (tenth[key] - startUp[key])).toFixed(1) : "-";
  row(name, size, cost(full), growth("seconds"), growth("megabytes"), peer ? (peer.failure ?? cost(peer)) : "-");
}
