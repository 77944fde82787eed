/** Where the REPL's lines come from: a person at a terminal, or a pipe. */
import { appendFileSync, mkdirSync, readFileSync, readSync } from "node:fs";
import * as os from "node:os";
import { dirname, join } from "node:path";
import * as readline from "node:readline";
import * as tty from "node:tty";

const STANDARD_INPUT = 0;
const HISTORY_LINES = 1000;
const CHUNK_BYTES = 65_536;
const EMPTY_PIPE_PAUSE_MILLISECONDS = 5;

export type Line = { readonly text: string } | "end" | "interrupted";
export type Complete = (line: string) => Promise<[string[], string]>;

export interface Lines {
  readonly isTerminal: boolean;
  next(prompt: string): Promise<Line>;
  /** Standard input for the program, where that is not simply the terminal. */
  read?(buffer: Uint8Array): number;
}

export function openLines(complete: Complete): Lines {
  return tty.isatty(STANDARD_INPUT) ? terminalLines(complete) : pipedLines();
}

/** A program that reads is given one line at a time, so that the rest stays for the REPL. */
function pipedLines(): Lines {
  let pending = Buffer.alloc(0);
  function readMore(): boolean {
    const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
    for (;;) {
      try {
        const count = readSync(STANDARD_INPUT, chunk);
        pending = Buffer.concat([pending, chunk.subarray(0, count)]);
        return count > 0;
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== "EAGAIN") return false;
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, EMPTY_PIPE_PAUSE_MILLISECONDS);
      }
    }
  }
  function takeLine(longest: number): Buffer {
    while (!pending.includes("\n") && readMore());
    const line = pending.subarray(0, Math.min(longest, pending.indexOf("\n") + 1 || pending.length));
    pending = pending.subarray(line.length);
    return line;
  }
  return {
    isTerminal: false,
    async next() {
      const line = takeLine(Number.POSITIVE_INFINITY);
      return line.length === 0 ? "end" : { text: line.toString().replace(/^\ufeff|\r?\n$/g, "") };
    },
    read: (buffer) => takeLine(buffer.length).copy(buffer),
  };
}

/** History is a convenience: a home folder that cannot be read or written is no reason to stop. */
function withHistory<Result>(use: (file: string) => Result): Result | null {
  try {
    return use(join(process.env.XDG_STATE_HOME || join(os.homedir(), ".local", "state"), "whittle", "history"));
  } catch {
    return null;
  }
}

/** The editor is paused between prompts, so that a running program has the terminal, and Ctrl-C is a signal. */
function terminalLines(complete: Complete): Lines {
  const editor = readline.createInterface({
    input: process.stdin,
    output: process.stdout,
    history:
      withHistory((file) => readFileSync(file, "utf8").trimEnd().split("\n").slice(-HISTORY_LINES).reverse()) ?? [],
    historySize: HISTORY_LINES,
    completer: (line: string, done: (error: null, result: [string[], string]) => void) => {
      void complete(line).then((result) => done(null, result));
    },
  });
  const arrived: Line[] = [];
  let wake = () => {};
  const deliver = (line: Line) => {
    arrived.push(line);
    wake();
  };
  editor.on("close", () => deliver("end"));
  editor.on("SIGINT", () => {
    editor.write(null, { ctrl: true, name: "e" });
    editor.write(null, { ctrl: true, name: "u" });
    deliver("interrupted");
  });
  editor.on("line", (text) => {
    deliver({ text });
    if (text.trim() === "") return;
    withHistory((file) => {
      mkdirSync(dirname(file), { recursive: true });
      appendFileSync(file, `${text}\n`, { mode: 0o600 });
    });
  });
  return {
    isTerminal: true,
    async next(prompt) {
      if (arrived.length === 0) {
        process.stdin.setRawMode(true);
        // The editor clears the line that it starts on. These spaces wrap only if a program left that line unfinished.
        process.stdout.write(`${" ".repeat(process.stdout.columns ?? 0)}\r`);
        editor.setPrompt(prompt);
        editor.prompt();
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
        editor.pause();
        process.stdin.setRawMode(false);
      }
      return arrived.shift() ?? "end";
    },
  };
}
