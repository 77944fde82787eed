/**
 * The image: the runtime and the whole library, linked once by the system's linker. A program that needs nothing else
 * is a copy of it with two more segments, which takes a tenth of the time of a link.
 */
import { readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import type { SectionHeader } from "./elf.ts";

/** In the library's folder. */
export const IMAGE_FILES = {
  /** An executable but for its last parts. It ends in the names of its symbols. */
  start: "image.start",
  symbols: "image.symbols",
  directory: "image.directory",
  /** Written last, so that the others are whole if it is there. */
  description: "image.json",
} as const;

export interface ImageDescription {
  readonly origin: string;
  readonly sections: readonly SectionHeader[];
  /** Positions among the sections. */
  readonly positions: Readonly<Record<"code" | "data" | "symbols" | "names", number>>;
  /** Where the names of the added sections are in their table. */
  readonly addedNames: Readonly<Record<"code" | "data", number>>;
  /** The first page that it does not use. */
  readonly freeAddress: number;
  /** Where in the file two segments can be described, and where `whittle_program` is (see runtime/program.h). */
  readonly segmentsOffset: number;
  readonly programOffset: number;
}

/** Beside the runtime's object: a digest of what it was made from. */
export const RUNTIME_STAMP = "sources.sha256";

const LOADER = "/lib64/ld-linux-x86-64.so.2";

/** An image is only good for the runtime and the system's libraries that it was linked with. */
export function originOf(runtime: string): string {
  const loader = statSync(LOADER, { throwIfNoEntry: false });
  return `${readFileSync(join(dirname(runtime), RUNTIME_STAMP), "latin1")} ${loader?.size} ${loader?.mtimeMs}`;
}
