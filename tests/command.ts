/** Runs the `whittle` command as a user does: in a process of its own, in a folder of files. */
import { type ChildProcess, spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export { type Files, project, writeFiles } from "../packages/driver/test/project.ts";

export const commandFile = fileURLToPath(new URL("../packages/cli/bin/whittle.js", import.meta.url));
const LONGEST_RUN_MILLISECONDS = 110_000;

export interface Finished {
  /** Null if a signal ended it. */
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

export interface RunOptions {
  readonly input?: string | Uint8Array;
  readonly env?: NodeJS.ProcessEnv;
  /** Is given the process once it has been started. */
  readonly onStart?: (child: ChildProcess) => void;
}

export function execute(cwd: string, [file, ...words]: readonly string[], options: RunOptions = {}): Promise<Finished> {
  const env = { ...process.env, NO_COLOR: "1", LC_ALL: "C.UTF-8", NODE_PATH: "", WHITTLE_CACHE: "", ...options.env };
  const child = spawn(file, words, { cwd, env, timeout: LONGEST_RUN_MILLISECONDS, killSignal: "SIGKILL" });
  const [stdout, stderr] = [child.stdout, child.stderr].map((stream) => {
    const chunks: Buffer[] = [];
    stream.on("data", (chunk) => chunks.push(chunk));
    return () => Buffer.concat(chunks).toString();
  });
  // A program need not read all of its input.
  child.stdin.on("error", () => {}).end(options.input);
  options.onStart?.(child);
  return new Promise((done, fail) => {
    child.on("error", fail).on("close", (status) => done({ status, stdout: stdout(), stderr: stderr() }));
  });
}

export function whittle(cwd: string, words: readonly string[], options: RunOptions = {}): Promise<Finished> {
  return execute(cwd, [process.execPath, commandFile, ...words], options);
}

export function hasTool(name: string): boolean {
  return (process.env.PATH ?? "").split(delimiter).some((folder) => existsSync(join(folder, name)));
}

export const canRunNatively = process.platform === "linux" && process.arch === "x64" && hasTool("cc");
