/**
 * Puts a file in place in one step. It is made under another name and renamed, so that a build which is killed, runs
 * out of disk or races with another one leaves the old file or a whole new one.
 */
import { mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { isSystemError, systemReason, WhittleError } from "../diagnostics/failure.ts";

export function temporaryNameFor(file: string): string {
  return join(dirname(file), `.${basename(file).slice(0, 64)}.${process.pid}-${Math.random().toString(36).slice(2)}`);
}

export function cannotWrite(file: string, error: unknown): WhittleError {
  const isMisnamed = isSystemError(error) && error.code !== "ENOSPC" && error.code !== "EFBIG";
  return new WhittleError(isMisnamed ? "usage" : "internal", `Cannot write ${file}: ${systemReason(error)}.`, error);
}

export function replaceFile(file: string, contents: Uint8Array | string, mode = 0o666): void {
  let temporary: string | null = null;
  try {
    // Renaming over a device or a pipe would put a plain file in its place.
    const existing = statSync(file, { throwIfNoEntry: false });
    if (existing && !existing.isFile()) {
      writeFileSync(file, contents);
      return;
    }
    mkdirSync(dirname(file), { recursive: true });
    temporary = temporaryNameFor(file);
    writeFileSync(temporary, contents, { mode });
    renameSync(temporary, file);
  } catch (error) {
    if (temporary !== null) rmSync(temporary, { force: true });
    throw cannotWrite(file, error);
  }
}

/** For files that can be made again: one that cannot be read is as good as none. */
export function readIfPossible(file: string): Buffer | null {
  try {
    return statSync(file, { throwIfNoEntry: false })?.isFile() ? readFileSync(file) : null;
  } catch {
    return null;
  }
}
