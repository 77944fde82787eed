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
 * @param {import("./cases.js").Case} program
 * @param {string | null} without
 */
function bestRun(program, without) {
  const config = join(scratch, "whittle.json");
  writeFileSync(config, JSON.stringify({ extends: "O2", edit: without ? [{ remove: without }] : [] }));
  buildWithWhittle(program, scratch, ["--config", config]);
  const results = Array.from({ length: Number(runs) }, () => runWithWhittle(program, scratch));
  return { seconds: Math.min(...results.map((result) => result.processorSeconds)), bytes: results[0].bytes };
}

/** @param {number[]} ratios One for each program. */
function summary(ratios) {
  const worst = Math.max(...ratios);
  return `${geometricMean(ratios).toFixed(2)} | ${worst.toFixed(2)} (${programs[ratios.indexOf(worst)].name})`;
}

try {
  const whole = programs.map((program) => bestRun(program, null));
  console.log("| without | time | worst | allocation | worst |\n| --- | ---: | --- | ---: | --- |");
  for (const pass of passes) {
    const results = programs.map((program) => bestRun(program, pass));
    const time = results.map(({ seconds }, index) => seconds / whole[index].seconds);
    const allocation = results.map(({ bytes }, index) => bytes / whole[index].bytes);
    console.log(`| \`${pass}\` | ${summary(time)} | ${summary(allocation)} |`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
