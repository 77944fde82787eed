/**
 * The contract of a back end: it turns each module's Core into an object, and links or runs the objects. An error that
 * it throws is taken for a bug, unless it has an `exitStatus`: then its message is shown as it is.
 */
import type { Environment, Json, Module, Name, PassContext, Stage } from "@whittle/core-ir";
import type { Evaluator, EvaluatorSettings } from "./interactive.ts";

export interface Backend {
  readonly name: string;
  /** Its passes of the later stages, in order, where the pipeline file has no `backendPipeline`. */
  readonly steps?: readonly string[];
  /** Why it cannot work on this machine, or null if it can. */
  unavailable?(): string | null;
  /** Left out by a back end that works from the Core in interfaces alone. */
  compile?(module: Module, context: BackendContext): BackendResult | Promise<BackendResult>;
  /** Writes the program to a file. */
  link?(program: Program, output: string): Promise<void>;
  /** Runs the program and gives its exit status. Without it, the driver links the program and starts that file. */
  run?(program: Program, programArguments: readonly string[]): Promise<number>;
  /** For the REPL. */
  evaluator?(settings: EvaluatorSettings): Evaluator;
  /** Called once when a library has been compiled, to leave in its folder whatever makes linking faster. */
  packLibrary?(library: { readonly folder: string; readonly modules: readonly LinkedModule[] }): void | Promise<void>;
}

export interface BackendContext {
  /** Names, declarations and imports, as a pass has them. */
  readonly core: PassContext;
  /** `-g`, `--profile` and their kin, as they were typed. */
  readonly flags: readonly string[];
  /** Where the module's source is, for finding files beside it. The object must not depend on the path itself. */
  readonly sourceFolder?: string;
  /** A folder for files that need not outlive this call. */
  readonly scratchFolder: string;
  /** Runs the pipeline's passes of one stage. */
  runStage<Program>(stage: Exclude<Stage, "core">, program: Program): Program;
  /** What this back end recorded for a value of another module. Recorded for recompilation. */
  importedFact(name: Name): Json | undefined;
  /** Shows a form of the program, if `--dump` asked for it. */
  dump(form: string, text: () => string): void;
  /** Counts the time of some work under a name, for `--timings`. */
  timed<Result>(name: string, work: () => Result): Result;
}

export interface BackendResult {
  readonly object: Uint8Array;
  /** Kept in the interface, for `importedFact`. */
  readonly facts?: ReadonlyMap<Name, Json>;
}

export interface Program {
  readonly entry: Name;
  /** The user's modules, each after its imports. */
  readonly modules: readonly LinkedModule[];
  /** The compiled library's modules that they import, directly or not. */
  readonly libraryModules: readonly LinkedModule[];
  /** The folder that `packLibrary` was given, if there is a library. */
  readonly libraryFolder: string | null;
  /** The Core of all of them. */
  readonly environment: Environment;
  /** `-l` flags, `.c` and `.o` files, and the flags of `BackendContext`. */
  readonly flags: readonly string[];
  readonly scratchFolder: string;
}

export interface LinkedModule {
  readonly name: string;
  /** Where `compile`'s object is stored. */
  readonly objectFile: string | null;
  /** Decodes the whole of its optimised Core. */
  core(): Module;
}
