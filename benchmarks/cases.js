/** Builds and runs a program of the corpus's form, and measures it. It needs GNU time. */
import { spawnSync } from "node:child_process";
import { closeSync, existsSync, openSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

/** @typedef {{ name: string, folder: string, main: string, args: string[], flags: string[] }} Case */
/** @typedef {{ wallSeconds: number, processorSeconds: number, megabytes: number, stdout: Buffer }} Usage */

export const OWN_CASES = fileURLToPath(new URL("../tests/corpus/bench", import.meta.url));
const WHITTLE = fileURLToPath(new URL("../packages/cli/bin/whittle.js", import.meta.url));
/** A program that has lost its optimisation may be very slow. */
const MOST_SECONDS = 120;

/**
 * @param {string} parent
 * @returns {Case[]}
 */
export function casesIn(parent) {
  const folders = readdirSync(parent).map((name) => join(parent, name));
  return folders
    .filter((folder) => existsSync(join(folder, "case.json")))
    .sort()
    .map((folder) => {
      const usual = existsSync(join(folder, "Main.lhs")) ? "Main.lhs" : "Main.hs";
      const { main = usual, args = [], flags = [] } = JSON.parse(readFileSync(join(folder, "case.json"), "utf8"));
      return { name: basename(folder), folder, main, args, flags };
    });
}

/**
 * @param {Case} program
 * @param {string} scratch
 * @param {readonly string[]} command
 * @param {NodeJS.ProcessEnv} [variables]
 * @returns {Usage}
 */
export function measure({ name, folder }, scratch, command, variables = {}) {
  const [usage, stdin] = [join(scratch, "usage"), join(folder, "stdin")];
  // The file itself: a pipe would break on a command that leaves a large input unread, as a compiler does.
  const input = openSync(existsSync(stdin) ? stdin : "/dev/null", "r");
  const env = { ...process.env, LC_ALL: "C.UTF-8", WHITTLE_CACHE: "", ...variables };
  const words = ["-f", "%U %S %M", "-o", usage, "timeout", String(MOST_SECONDS), ...command];
  const start = performance.now();
  const { error, status, stdout, stderr } = spawnSync("time", words, {
    cwd: folder,
    env,
    stdio: [input],
    maxBuffer: 1 << 28,
  });
  const wallSeconds = (performance.now() - start) / 1000;
  closeSync(input);
  if (error) throw new Error(`Cannot run GNU time: ${error.message}`);
  if (status !== 0) throw new Error(`${name}: ${command.join(" ")} ended with status ${status}.\n${stderr}`);
  const [user, system, kilobytes] = readFileSync(usage, "utf8").split(" ").map(Number);
  return { wallSeconds, processorSeconds: user + system, megabytes: kilobytes / 1024, stdout };
}

/**
 * @param {Case} program
 * @param {string} scratch
 * @param {readonly string[]} flags
 */
export function buildWithWhittle(program, scratch, flags) {
  const outputs = ["--build-dir", join(scratch, "whittle-build"), "-o", join(scratch, "whittle-main")];
  return measure(program, scratch, [
    process.execPath,
    WHITTLE,
    "build",
    program.main,
    ...program.flags,
    ...flags,
    ...outputs,
  ]);
}

/**
 * Runs what `buildWithWhittle` made, and checks its output.
 * @param {Case} program
 * @param {string} scratch
 */
export function runWithWhittle(program, scratch) {
  const counters = join(scratch, "counters.json");
  const usage = measure(program, scratch, [join(scratch, "whittle-main"), ...program.args], {
    WHITTLE_STATS: counters,
  });
  if (!usage.stdout.equals(readFileSync(join(program.folder, "expected.stdout")))) {
    throw new Error(`${program.name} does not print what it should.`);
  }
  return { ...usage, bytes: Number(JSON.parse(readFileSync(counters, "utf8")).bytesAllocated) };
}

/** @param {readonly number[]} ratios */
export function geometricMean(ratios) {
  return Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
}
