/**
 * `npm run bench [-- --runs N] [--chart FILE.svg] [FOLDER]`: builds and runs each program of tests/corpus/bench, or of
 * another folder of that form, with Whittle and with GHC at -O2, and prints the ratios. docs/performance.md has the method.
 */
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { buildWithWhittle, casesIn, geometricMean, measure, OWN_CASES, runWithWhittle } from "./cases.js";
import { chart } from "./chart.js";

const COLUMNS = ["run time", "allocation", "compile time", "peak memory"];
/** So that a program which allocates next to nothing cannot swing the mean. */
const LEAST_BYTES = 1_000_000;

const { values: options, positionals } = parseArgs({
  options: { runs: { type: "string", default: "5" }, chart: { type: "string" } },
  allowPositionals: true,
});

/** @param {readonly import("./cases.js").Usage[]} runs */
const medianSeconds = (runs) => runs.map((run) => run.processorSeconds).sort((a, b) => a - b)[runs.length >> 1];

/**
 * @param {import("./cases.js").Case} program
 * @param {string} scratch
 */
function compare(program, scratch) {
  const [executable, counters] = [join(scratch, "ghc-main"), join(scratch, "ghc-counters")];
  const ghc = ["ghc", "-O2", "-v0", "-w", "-rtsopts", "-outputdir", join(scratch, "ghc-build"), "-o", executable];
  const ourBuild = buildWithWhittle(program, scratch, ["-O2", "--no-config"]);
  const theirBuild = measure(program, scratch, [...ghc, ...program.flags, program.main]);
  const runWithGhc = (/** @type {string[]} */ ...settings) =>
    measure(program, scratch, [
      executable,
      "+RTS",
      `-t${counters}`,
      "--machine-readable",
      ...settings,
      "-RTS",
      ...program.args,
    ]);
  const rounds = Array.from({ length: Number(options.runs) }, () => ({
    ours: runWithWhittle(program, scratch),
    usual: runWithGhc(),
    roomy: runWithGhc("-A16m"),
  }));
  const seconds = (/** @type {"ours" | "usual" | "roomy"} */ key) => medianSeconds(rounds.map((round) => round[key]));
  const theirBytes = Number(/"bytes allocated", "(\d+)"/.exec(readFileSync(counters, "utf8"))?.[1]);
  const [{ ours, roomy }] = rounds;
  return [
    seconds("ours") / Math.min(seconds("usual"), seconds("roomy")),
    Math.max(ours.bytes, LEAST_BYTES) / Math.max(theirBytes, LEAST_BYTES),
    ourBuild.wallSeconds / theirBuild.wallSeconds,
    ours.megabytes / roomy.megabytes,
  ];
}

/** @param {import("./chart.js").Row} row */
function print(row) {
  console.log(`| ${row.name} | ${row.ratios.map((ratio) => ratio.toFixed(2)).join(" | ")} |`);
  return row;
}

if (spawnSync("ghc", ["--version"]).error) {
  console.error("This compares with GHC, which is not on the PATH.");
  process.exit(2);
}
console.log(`| Whittle / GHC | ${COLUMNS.join(" | ")} |\n| --- |${" ---: |".repeat(COLUMNS.length)}`);
const rows = casesIn(resolve(positionals[0] ?? OWN_CASES)).map((program) => {
  const scratch = mkdtempSync(join(tmpdir(), "whittle-bench-"));
  try {
    return print({ name: program.name, ratios: compare(program, scratch) });
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
});
const means = COLUMNS.map((_, column) => geometricMean(rows.map(({ ratios }) => ratios[column])));
const mean = print({ name: "geometric mean", ratios: means });
if (options.chart) writeFileSync(options.chart, chart(COLUMNS, [...rows, mean]));
