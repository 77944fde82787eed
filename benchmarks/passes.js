/**
 * `npm run bench:passes [-- RUNS [PASS…]]`: builds the programs of tests/corpus/bench at -O2, and again without each
 * pass, and prints what leaving it out does to processor time and allocation. The library stays as it was compiled.
 */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildWithWhittle, casesIn, geometricMean, OWN_CASES, runWithWhittle } from "./cases.js";

const [runs = "3", ...chosen] = process.argv.slice(2);
const preset = new URL("../packages/preset-default/presets/O2.json", import.meta.url);
/** @type {(string | object)[]} */
const steps = JSON.parse(readFileSync(preset, "utf8")).pipeline;
const passes = chosen[0]
  ? chosen
  : [...new Set(steps.map((step) => (typeof step === "string" ? step : Object.keys(step)[0])))];
const programs = casesIn(OWN_CASES);
const scratch = mkdtempSync(join(tmpdir(), "whittle-passes-"));

/**
 * Returns the folder that holds the executable.
 * @param {import("./cases.js").Case} program
 * @param {string | null} without
 */
function build(program, without) {
  const folder = mkdtempSync(join(scratch, "build-"));
  const config = join(folder, "whittle.json");
  writeFileSync(config, JSON.stringify({ extends: "O2", edit: without ? [{ remove: without }] : [] }));
  buildWithWhittle(program, folder, ["--config", config]);
  return folder;
}

/**
 * One result for each pass. The builds take turns to run, so that a machine whose speed drifts favours none of them.
 * @param {import("./cases.js").Case} program
 */
function ratiosToWhole(program) {
  const folders = [null, ...passes].map((without) => build(program, without));
  const rounds = Array.from({ length: Number(runs) }, () => folders.map((folder) => runWithWhittle(program, folder)));
  const [whole, ...others] = folders.map((_, index) => ({
    seconds: Math.min(...rounds.map((round) => round[index].processorSeconds)),
    bytes: rounds[0][index].bytes,
  }));
  return others.map(({ seconds, bytes }) => ({ time: seconds / whole.seconds, allocation: bytes / whole.bytes }));
}

/** @param {number[]} ratios One for each program. */
function summary(ratios) {
  const worst = Math.max(...ratios);
  return `${geometricMean(ratios).toFixed(2)} | ${worst.toFixed(2)} (${programs[ratios.indexOf(worst)].name})`;
}

try {
  const results = programs.map(ratiosToWhole);
  console.log("| without | time | worst | allocation | worst |\n| --- | ---: | --- | ---: | --- |");
  for (const [index, pass] of passes.entries()) {
    const time = results.map((ratios) => ratios[index].time);
    const allocation = results.map((ratios) => ratios[index].allocation);
    console.log(`| \`${pass}\` | ${summary(time)} | ${summary(allocation)} |`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
