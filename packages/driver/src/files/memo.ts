/**
 * Remembers small results in the build folder, so that the next command need not load the library that worked them
 * out. It never makes that folder, and one that cannot be written only costs time.
 */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fingerprintOf } from "../interface/fingerprint.ts";
import { readIfPossible, replaceFile } from "./replace.ts";

/** A deeper value may well hold itself. */
const DEEPEST_VALUE = 32;

export class Memo {
  readonly #buildFolder: string | null;
  readonly #compiler: string;

  constructor(buildFolder: string | null, compiler: string) {
    this.#buildFolder = buildFolder;
    this.#compiler = compiler;
  }

  /** Where TypeScript that was turned into JavaScript may be kept. */
  get transformedFolder(): string | null {
    return this.#buildFolder && join(this.#buildFolder, "transformed");
  }

  /** `question` holds all that the answer depends on. An answer that JSON cannot hold exactly is not kept. */
  recall<Answer>(question: readonly string[], workOut: () => Answer): Answer {
    if (this.#buildFolder === null || !existsSync(this.#buildFolder)) return workOut();
    const key = fingerprintOf(this.#compiler, ...question);
    const file = join(this.#buildFolder, "remembered", key);
    const [checksum, kept] = readIfPossible(file)?.toString().split("\n") ?? [];
    if (kept !== undefined && checksum === fingerprintOf(key, kept)) return JSON.parse(kept);
    const answer = workOut();
    const text = exactJson(answer);
    try {
      if (text !== null) replaceFile(file, `${fingerprintOf(key, text)}\n${text}`);
    } catch {
      // The next command works it out again.
    }
    return answer;
  }
}

/** Null if the value has a part that JSON would change or drop. */
export function exactJson(value: unknown): string | null {
  const isExact = (it: unknown, depth: number): boolean => {
    if (depth > DEEPEST_VALUE) return false;
    if (typeof it !== "object") return typeof it === "string" || typeof it === "boolean" || Number.isFinite(it);
    return (
      it === null ||
      ((Array.isArray(it) || Object.getPrototypeOf(it) === Object.prototype) &&
        Object.values(it).every((part) => isExact(part, depth + 1)))
    );
  };
  return isExact(value, 0) ? JSON.stringify(value) : null;
}
