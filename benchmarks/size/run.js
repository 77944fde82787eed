/**
 * `npm run bench:size [-- NAME...]`: compiles large programs at -O2, and compares time and memory with a tenth of the
 * size, and with GHC if that is installed. It needs GNU time.
 *
 * Time is wall-clock time. Growth is the ratio of the full size to a tenth, each less the cost of a one-line program.
 * GHC would take minutes on some, so it is stopped once it has taken `--patience` times as long as Whittle: 2 by default.
 */
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { programs } from "./programs.js";

/** @typedef {{ seconds: number, megabytes: number, output: string }} Cost */

const WHITTLE = [
  process.execPath,
  fileURLToPath(new URL("../../packages/cli/bin/whittle.js", import.meta.url)),
  "build",
];
const GHC = ["ghc", "-v0"];
const MOST_SECONDS = 300;
const TIMED_OUT = 124;
const ROUNDS = 3;
const ONE_LINE = "main = print 0\n";

/**
 * @param {readonly string[]} compiler
 * @param {string} source
 * @param {number} mostSeconds
 * @returns {Cost | null} Null if it was stopped.
 */
function measure(compiler, source, mostSeconds) {
  const cwd = mkdtempSync(join(tmpdir(), "whittle-size-"));
  try {
    writeFileSync(join(cwd, "Main.hs"), source);
    const command = ["timeout", mostSeconds.toFixed(2), ...compiler, "-O2", "Main.hs", "-o", "main"];
    const env = { ...process.env, WHITTLE_CACHE: "" };
    const start = performance.now();
    const build = spawnSync("time", ["-f", "%M", "-o", "usage", ...command], { cwd, env, encoding: "utf8" });
    const seconds = (performance.now() - start) / 1000;
    if (build.error) throw new Error(`Cannot run GNU time: ${build.error.message}`);
    if (build.status === TIMED_OUT) return null;
    if (build.status !== 0) throw new Error(`${compiler.join(" ")} failed:\n${build.stderr.slice(0, 1000)}`);
    const run = spawnSync(join(cwd, "main"), { input: "", encoding: "utf8" });
    if (run.status !== 0) throw new Error(`The program failed: ${run.stderr}`);
    return { seconds, megabytes: Number(readFileSync(join(cwd, "usage"), "utf8")) / 1024, output: run.stdout };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** @param {string} source */
function measureWhittle(source) {
  const cost = measure(WHITTLE, source, MOST_SECONDS);
  if (!cost) throw new Error(`Whittle took more than ${MOST_SECONDS} s.`);
  return cost;
}

const quicker = (/** @type {Cost} */ one, /** @type {Cost} */ other) => (other.seconds < one.seconds ? other : one);

/**
 * The quickest build of each. They take turns, because their costs are taken from each other and a machine's speed drifts.
 * @param {readonly string[]} sources
 */
function quickestBuilds(sources) {
  const rounds = Array.from({ length: ROUNDS }, () => sources.map(measureWhittle));
  return rounds.reduce((best, round) => round.map((cost, index) => quicker(best[index], cost)));
}

/**
 * GHC gets as many tries as Whittle, unless it is stopped at the first.
 * @param {string} source
 * @param {number} mostSeconds
 */
function quickestGhcBuild(source, mostSeconds) {
  const first = measure(GHC, source, mostSeconds);
  if (!first) return null;
  return Array.from({ length: ROUNDS - 1 }, () => measure(GHC, source, mostSeconds) ?? first).reduce(quicker, first);
}

const describe = (/** @type {Cost} */ { seconds, megabytes }) => `${seconds.toFixed(1)} s, ${megabytes.toFixed(0)} MB`;
const printRow = (/** @type {(string | number)[]} */ ...cells) => console.log(`| ${cells.join(" | ")} |`);

const { values: options, positionals: names } = parseArgs({
  options: { patience: { type: "string", default: "2" } },
  allowPositionals: true,
});
const unknown = names.find((name) => !programs.some((program) => program.name === name));
if (unknown)
  throw new Error(`There is no program ${unknown}. There are: ${programs.map(({ name }) => name).join(", ")}.`);
const patience = Number(options.patience);
const hasGhc = patience > 0 && !spawnSync(GHC[0], ["--version"]).error;

printRow("program", "size", "Whittle", "time growth", "memory growth", "GHC");
printRow("---", ...Array(5).fill("---:"));
for (const { name, size, generate } of programs.filter(({ name }) => names.length === 0 || names.includes(name))) {
  const [startUp, tenth, full] = quickestBuilds([ONE_LINE, generate(size / 10), generate(size)]);
  const waited = patience * full.seconds;
  const peer = hasGhc ? quickestGhcBuild(generate(size), waited) : null;
  if (peer && peer.output !== full.output) throw new Error(`${name}: GHC's program prints something else.`);
  const growth = (/** @type {"seconds" | "megabytes"} */ key) =>
    tenth[key] > startUp[key] ? ((full[key] - startUp[key]) / (tenth[key] - startUp[key])).toFixed(1) : "-";
  const stopped = hasGhc ? `over ${waited.toFixed(1)} s` : "-";
  printRow(name, size, describe(full), growth("seconds"), growth("megabytes"), peer ? describe(peer) : stopped);
}
