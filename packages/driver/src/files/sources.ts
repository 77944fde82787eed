/** The one place that reads the user's text files, from memory or from disk. */
import { readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { errorAt, systemReason, WhittleError } from "../diagnostics/failure.ts";
import { decodeText, normaliseText } from "./decode.ts";

const LARGEST_FILE_MEGABYTES = 64;

export class Sources {
  readonly #folder: string;
  readonly #memory = new Map<string, string>();
  readonly #asked = new Set<string>();

  constructor(folder: string) {
    this.#folder = folder;
  }

  /** Gives a file its contents, in place of any on disk. */
  set(file: string, text: string): void {
    this.#memory.set(resolve(this.#folder, file), normaliseText(text));
  }

  delete(file: string): void {
    this.#memory.delete(resolve(this.#folder, file));
  }

  /** The files that were given by `set`. */
  get inMemory(): ReadonlyMap<string, string> {
    return this.#memory;
  }

  /** The full path of each file that was looked for on disk, whether it was there or not. */
  get asked(): ReadonlySet<string> {
    return this.#asked;
  }

  /** Null if there is no such file. */
  read(file: string): string | null {
    const path = resolve(this.#folder, file);
    const kept = this.#memory.get(path);
    if (kept !== undefined) return kept;
    this.#asked.add(path);
    let refusal = `This file is larger than the limit of ${LARGEST_FILE_MEGABYTES} MB.`;
    try {
      const status = statSync(path, { throwIfNoEntry: false });
      if (!status?.isFile()) return null;
      if (status.size <= LARGEST_FILE_MEGABYTES * 2 ** 20) return decodeText(readFileSync(path));
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "ENOTDIR" || code === "ENAMETOOLONG" || code === "ERR_INVALID_ARG_VALUE") return null;
      refusal = `This file cannot be read: ${systemReason(error)}.`;
    }
    throw new WhittleError("program", [errorAt(file, null, refusal)]);
  }
}
