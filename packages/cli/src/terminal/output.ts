/** Writes to the terminal at once and in order with a running program, without setting up Node's streams. */
import { fstatSync, writeSync } from "node:fs";
import { isatty } from "node:tty";

const STANDARD_OUTPUT = 1;
const STANDARD_ERROR = 2;
const FULL_PIPE_PAUSE_MILLISECONDS = 2;

function write(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  for (let offset = 0; offset < bytes.length; ) {
    try {
      offset += writeSync(descriptor, bytes, offset);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // A reader that has gone, such as `head`, has had all that it wants.
      if (code === "EPIPE" || (code !== "EAGAIN" && descriptor === STANDARD_ERROR)) return;
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, FULL_PIPE_PAUSE_MILLISECONDS);
    }
  }
}

export function print(text: string): void {
  write(STANDARD_OUTPUT, text);
}

export function printError(text: string): void {
  write(STANDARD_ERROR, text);
}

export function printJson(value: unknown): void {
  print(`${JSON.stringify(value, null, 2)}\n`);
}

/** Whether messages are read by a person. */
export function isTerminal(): boolean {
  return process.env.TERM !== "dumb" && fstatSync(STANDARD_ERROR).isCharacterDevice() && isatty(STANDARD_ERROR);
}

/** Lines whose columns stand under each other. `alignment` has `r` for a column of numbers and `l` for any other. */
export function table(rows: readonly (readonly string[])[], alignment: string): string {
  const widths = [...alignment].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const cell = (text: string, column: number) =>
    text[alignment[column] === "r" ? "padStart" : "padEnd"](widths[column]);
  return rows.map((row) => `${row.map(cell).join("  ").trimEnd()}\n`).join("");
}
