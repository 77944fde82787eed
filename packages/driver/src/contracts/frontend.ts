/** The contract of a front end: it says what a file imports, and turns the file into Core. */
import type { Environment, Json, Module, Span } from "@whittle/core-ir";
import type { Diagnostic } from "./diagnostic.ts";
import type { Conversation, ConversationSettings } from "./interactive.ts";

export interface Frontend {
  readonly name: string;
  /** The endings of its files, such as `.hs`. */
  readonly extensions: readonly string[];
  /** Reads no more than it must. Without it, a file imports nothing and is named `Main`. Null after an error. */
  scan?(source: Source, context: ScanContext): Header | null;
  /** Null after it has reported an error. */
  compile(source: Source, context: FrontendContext): FrontendResult | null;
  /** For the REPL, which compiles every module with the flag `--interactive`. */
  converse?(settings: ConversationSettings): Conversation;
}

export interface Source {
  /** Relative to the folder that it was found from, so that output does not depend on where a project lies. */
  readonly file: string;
  /** Without a byte-order mark, and with `\n` for every line end. A byte that is not UTF-8 is U+DC00 plus that byte. */
  readonly text: string;
}

export interface Header {
  readonly name: string;
  /** Implicit ones too, with no span. */
  readonly imports: readonly Import[];
}

export interface Import {
  readonly name: string;
  readonly span: Span | null;
  /** The module compiles without it, so it is no error if it cannot be found. */
  readonly optional?: boolean;
}

export interface ScanContext {
  /** The language flags as they were typed: `-XGADTs`, `-cpp`, `-DNAME=1`, `-fglasgow-exts`, `-Ifolder`. */
  readonly flags: readonly string[];
  /** Reads a file that the source includes, and records it as an input. Null if there is none. */
  readFile(file: string): Source | null;
  report(diagnostic: Diagnostic): void;
}

export interface FrontendContext extends ScanContext {
  /** It is the root of a program that will run, so it needs an `entry`. */
  readonly needsEntry: boolean;
  /** The Core of every module that is already compiled. */
  readonly environment: Environment;
  /** Whether this module imports that one, directly or not. */
  reaches(module: string): boolean;
  /** Those of the modules that it reaches whose tables have this key, each after its own imports. */
  modulesWith(key: string): readonly string[];
  /** One entry of the tables that the front end left with a module. Recorded for recompilation, even if absent. */
  table(module: string, key: string): Json | undefined;
}

export interface FrontendResult {
  /** Its `imports` may be left empty: the driver declares them from the environment. */
  readonly module: Module;
  /** Kept in the interface. Each entry is fingerprinted and decoded by itself. */
  readonly tables?: ReadonlyMap<string, Json>;
}
