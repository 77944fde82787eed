/** The world as a program sees it: the real one, but for the standard streams that the session's owner takes over. */
import { fstatSync } from "node:fs";
import { isatty } from "node:tty";
import { Files } from "./files.ts";

export interface Streams {
  /** Fills the start of the buffer from standard input, and gives the number of bytes: 0 at the end. */
  read?(buffer: Uint8Array): number;
  /** Takes what is written to standard output (1) and standard error (2). The bytes are only lent. */
  write?(descriptor: 1 | 2, bytes: Uint8Array): void;
}

export class Host {
  readonly files = new Files();
  /** The program's name comes first. */
  readonly arguments: readonly string[];
  readonly #streams: Streams;

  constructor(programArguments: readonly string[], streams: Streams) {
    this.arguments = programArguments;
    this.#streams = streams;
  }

  read(descriptor: number, buffer: Uint8Array): number {
    return descriptor === 0 && this.#streams.read ? this.#streams.read(buffer) : this.files.read(descriptor, buffer);
  }

  write(descriptor: number, bytes: Uint8Array): number {
    if (!this.#streams.write || (descriptor !== 1 && descriptor !== 2)) return this.files.write(descriptor, bytes);
    this.#streams.write(descriptor, bytes);
    return bytes.length;
  }

  isTerminal(descriptor: number): boolean {
    if (descriptor !== 0 && this.#streams.write) return false;
    // The command loads `node:tty` at its first use, which takes longer than a small program runs.
    if (descriptor <= 2 && !fstatSync(descriptor).isCharacterDevice()) return false;
    return isatty(descriptor);
  }
}
