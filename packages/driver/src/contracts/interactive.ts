/** What a front end and a back end add so that the REPL can use them. Each input becomes a module of its own. */
import type { Environment, Json, Module, Name } from "@whittle/core-ir";
import type { Source } from "./frontend.ts";

/** `run` takes any input. `type` and `core` take an expression. `names` takes nothing, and asks what is in scope. */
export type Request = "run" | "type" | "core" | "names";

/** Remembers what has been defined and imported so far. */
export interface Conversation {
  /** Whether more lines are to come. */
  isUnfinished(input: string): boolean;
  turn(request: Request, input: string): Turn;
}

/** A file for the front end to compile. The first lines of its text are the input. */
export interface Turn extends Source {
  /** Takes the tables of the compiled module. */
  answer(table: (key: string) => Json | undefined): Answer;
  /** Makes later turns see what this one defines or imports. */
  accept(): void;
}

export interface Answer {
  /** For `run`, the action to run, if there is one. For `core`, the value to show. */
  readonly value: Name | null;
  /** For `type`, the type. For `names`, the names. */
  readonly lines: readonly string[];
}

export interface ConversationSettings {
  /** The language flags of the session, and any that were set since. */
  readonly flags: readonly string[];
  /** A file whose whole top-level scope is to be seen. It is compiled along with each turn. */
  readonly loaded: Source | null;
  /** Reads a file that the loaded one includes. */
  readFile(file: string): Source | null;
}

/** Keeps what it has evaluated from one run to the next. */
export interface Evaluator {
  load(module: Module): void;
  /** Gives the exit status that a program would have. Ctrl-C ends the run and not the process. */
  run(entry: Name): Promise<number>;
}

export interface EvaluatorSettings {
  /** Where the names are found that no loaded module defines. */
  readonly environment: Environment;
  coreOf(moduleName: string): Module | undefined;
  /** The program's name, and then its arguments. */
  readonly arguments: readonly string[];
  readonly flags: readonly string[];
  /** Stands in for standard input: fills the start of the buffer, and gives the number of bytes. */
  read?(buffer: Uint8Array): number;
}
