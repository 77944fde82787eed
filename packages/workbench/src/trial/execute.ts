/** Runs a compiled program in a process of its own, and captures what it does. */
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { printCore } from "@whittle/core-ir";
import { type Build, type Driver, WhittleError } from "@whittle/driver";
import type { Bench } from "../bench.ts";

export interface Outcome {
  readonly stdout: string;
  /** `exit status 0`, `signal SIGSEGV`, or that it was stopped. */
  readonly ending: string;
}

const DEFAULT_SECONDS = 60;
const MOST_OUTPUT_BYTES = 256 << 20;

/** A back end that only runs programs would do so in this process, so the command is started on the optimised Core. */
function interpreting(bench: Bench, driver: Driver, build: Build, scratch: string): string[] {
  const { command, folder = ".", linkFlags = [] } = bench.settings ?? {};
  if (!command)
    throw new WhittleError(
      "usage",
      `The back end ${driver.backend?.name} makes no executable, so the settings need a command.`,
    );
  const fileOf = (name: string): string => `${join(scratch, ...name.split("."))}.core`;
  for (const { name } of build.modules) {
    mkdirSync(dirname(fileOf(name)), { recursive: true });
    writeFileSync(fileOf(name), printCore(build.core(name)));
  }
  const config = join(scratch, "pipeline.json");
  const base = typeof bench.config === "string" ? resolve(folder, bench.config) : "O0";
  writeFileSync(config, JSON.stringify({ extends: base, pipeline: [], backend: driver.backend?.name }));
  return [
    ...command.program,
    "run",
    fileOf(build.root),
    "--config",
    config,
    "--build-dir",
    join(scratch, "build"),
    ...linkFlags,
    "--",
  ];
}

export async function execute(bench: Bench, driver: Driver, build: Build): Promise<Outcome> {
  const scratch = mkdtempSync(join(tmpdir(), "whittle-trial-"));
  try {
    const executable = join(scratch, "main");
    if (driver.backend?.link) await build.link(executable);
    const [file, ...words] = driver.backend?.link ? [executable] : interpreting(bench, driver, build, scratch);
    const seconds = bench.seconds ?? DEFAULT_SECONDS;
    const { stdout, status, signal, error } = spawnSync(file, [...words, ...(bench.programArguments ?? [])], {
      cwd: bench.settings?.folder,
      input: bench.input ?? "",
      timeout: Math.ceil(seconds * 1000),
      killSignal: "SIGKILL",
      maxBuffer: MOST_OUTPUT_BYTES,
      encoding: "utf8",
    });
    const code = (error as NodeJS.ErrnoException | undefined)?.code;
    if (code === "ETIMEDOUT" || code === "ENOBUFS")
      return { stdout: "", ending: "no end within the limits on time and output" };
    if (error && code !== "EPIPE") throw error;
    return { stdout, ending: signal ? `signal ${signal}` : `exit status ${status}` };
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

export function hasEnded({ ending }: Outcome): boolean {
  return ending.startsWith("exit");
}

/** Null if there is none. */
export function differenceBetween(expected: Outcome, actual: Outcome): string | null {
  const [left, right] = [expected.stdout.split("\n"), actual.stdout.split("\n")];
  const line =
    expected.stdout === actual.stdout ? -1 : [...left, undefined].findIndex((text, index) => text !== right[index]);
  const show = (text: string | undefined): string =>
    text === undefined ? "(no such line)" : JSON.stringify(text.slice(0, 200));
  const parts = [
    ...(line < 0
      ? []
      : [
          `Line ${line + 1} of the output:`,
          `  unoptimised: ${show(left[line])}`,
          `  optimised:   ${show(right[line])}`,
        ]),
    ...(expected.ending === actual.ending
      ? []
      : ["The ending:", `  unoptimised: ${expected.ending}`, `  optimised:   ${actual.ending}`]),
  ];
  return parts.length === 0 ? null : parts.join("\n");
}
