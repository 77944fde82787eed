/** Runs the C compiler and the archiver, with no shell, and explains it when they fail. */
import { accessSync, constants } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { plainError } from "../plain-error.ts";

export function isOnPath(command: string): boolean {
  return (process.env.PATH ?? "").split(delimiter).some((folder) => {
    try {
      accessSync(join(folder, command), constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}

export function whyUnavailable(): string | null {
  if (process.platform !== "linux" || process.arch !== "x64") return "native code needs x86-64 Linux";
  return isOnPath("cc") ? null : "native code needs a C compiler, and there is no `cc` on PATH";
}

/** `purpose` completes "could not …". */
export function runTool(command: string, toolArguments: readonly string[], purpose: string, folder?: string): void {
  // Loading this module takes longer than a build that has nothing to do.
  const { spawnSync }: typeof import("node:child_process") = createRequire(import.meta.url)("node:child_process");
  const { error, status, signal, stderr } = spawnSync(command, toolArguments, {
    cwd: folder,
    stdio: ["ignore", "ignore", "pipe"],
    encoding: "utf8",
    maxBuffer: Number.POSITIVE_INFINITY,
  });
  if (error) throw plainError(`could not ${purpose}: \`${command}\` did not start (${error.message})`);
  if (status === 0) return;
  const ending = signal ? `was ended by ${signal}` : `exited with status ${status}`;
  throw plainError(`could not ${purpose}: \`${command}\` ${ending}\n${firstLines(stderr)}`);
}

const SHOWN_LINES = 20;

function firstLines(text: string): string {
  const lines = text.trimEnd().split("\n");
  return (lines.length > SHOWN_LINES ? [...lines.slice(0, SHOWN_LINES), "…"] : lines).join("\n");
}
