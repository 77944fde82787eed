/**
 * `npm run bench:passes [-- RUNS [PASS…]]`: builds the programs of tests/corpus/bench at -O2, and again without each
 * pass, and prints what leaving it out does to processor time and allocation. The library stays as it was compiled.
 */
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const at = (/** @type {string} */ path) => fileURLToPath(new URL(path, import.meta.url));
const whittle = at("../packages/cli/bin/whittle.js");
const corpus = at("../tests/corpus/bench");
const [runs = "3", ...chosen] = process.argv.slice(2);
/** A program that has lost its optimisation may be very slow. */
const MOST_SECONDS = 120;

/** @type {(string | object)[]} */
const steps = JSON.parse(readFileSync(at("../packages/preset-default/presets/O2.json"), "utf8")).pipeline;
const passes = chosen[0]
  ? chosen
  : [...new Set(steps.map((step) => (typeof step === "string" ? step : Object.keys(step)[0])))];
const programs = readdirSync(corpus).sort();
const scratch = mkdtempSync(join(tmpdir(), "whittle-passes-"));

/** The processor time of this process's finished children, in seconds. Linux counts it in hundredths. */
function childSeconds() {
  const fields = readFileSync("/proc/self/stat", "utf8")
    .replace(/^.*\) /s, "")
    .split(" ");
  return (Number(fields[13]) + Number(fields[14])) / 100;
}

/**
 * @param {string} program
 * @param {string | null} without
 */
function measure(program, without) {
  const cwd = join(corpus, program);
  const { main = "Main.hs", args = [], flags = [] } = JSON.parse(readFileSync(join(cwd, "case.json"), "utf8"));
  const [config, executable, counters] = ["whittle.json", "main", "counters.json"].map((name) => join(scratch, name));
  writeFileSync(config, JSON.stringify({ extends: "O2", edit: without ? [{ remove: without }] : [] }));
  const words = ["build", main, ...flags, "--config", config, "--build-dir", join(scratch, program), "-o", executable];
  const built = spawnSync(process.execPath, [whittle, ...words], { cwd, encoding: "utf8" });
  if (built.status !== 0) throw new Error(`${program} does not compile without ${without}:\n${built.stderr}`);
  const input = existsSync(join(cwd, "stdin")) ? readFileSync(join(cwd, "stdin")) : "";
  const env = { ...process.env, WHITTLE_STATS: counters };
  let seconds = Number.POSITIVE_INFINITY;
  for (let run = 0; run < Number(runs); run++) {
    const start = childSeconds();
    const { stdout } = spawnSync(executable, args, {
      cwd,
      env,
      input,
      timeout: MOST_SECONDS * 1000,
      maxBuffer: 1 << 28,
    });
    seconds = Math.min(seconds, childSeconds() - start);
    if (!stdout.equals(readFileSync(join(cwd, "expected.stdout")))) {
      throw new Error(`${program} without ${without} is wrong, or took more than ${MOST_SECONDS} s.`);
    }
  }
  return { seconds, bytes: Number(JSON.parse(readFileSync(counters, "utf8")).bytesAllocated) };
}

/** @param {number[]} ratios One for each program. */
function summary(ratios) {
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
  const worst = Math.max(...ratios);
  return `${mean.toFixed(2)} | ${worst.toFixed(2)} (${programs[ratios.indexOf(worst)]})`;
}

try {
  const whole = programs.map((program) => measure(program, null));
  console.log("| without | time | worst | allocation | worst |\n| --- | ---: | --- | ---: | --- |");
  for (const pass of passes) {
    const results = programs.map((program) => measure(program, pass));
    const time = results.map(({ seconds }, index) => seconds / whole[index].seconds);
    const allocation = results.map(({ bytes }, index) => bytes / whole[index].bytes);
    console.log(`| \`${pass}\` | ${summary(time)} | ${summary(allocation)} |`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
