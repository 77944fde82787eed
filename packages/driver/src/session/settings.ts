/** How a session works, apart from its pipeline: what the command line says. */
import type { Distribution } from "../contracts/distribution.ts";

export interface Settings {
  /** Where relative paths start. The current folder by default. */
  readonly folder?: string;
  /** The presets, their plugins and the library. By default `@whittle/preset-default`, if it is installed. */
  readonly distribution?: Distribution | null;
  /** Replaces the preset that the pipeline extends, as `-O2` does. */
  readonly preset?: string;
  /** Replaces the pipeline's back end. */
  readonly backend?: string;
  /** `.whittle` by default. With null, compiled modules are kept in memory only. */
  readonly buildFolder?: string | null;
  /** A second store of compiled modules, keyed by content, that many build folders may share. */
  readonly cacheFolder?: string;
  /** Replaces the distribution's compiled library. */
  readonly libraryFolder?: string | null;
  /** Where to look for imported modules, after the folder of the root. */
  readonly searchFolders?: readonly string[];
  /** Files that need not be on disk, by path. */
  readonly sources?: { readonly [file: string]: string };
  /** For the front end, as typed: `-XGADTs`, `-cpp`, `-DNAME=1`. */
  readonly languageFlags?: readonly string[];
  /** For the back end, as typed: `-g`, `--profile`. */
  readonly backendFlags?: readonly string[];
  /** For linking alone: `-lm`, `.c` and `.o` files. */
  readonly linkFlags?: readonly string[];
  /** Lint after the front end and after every pass. */
  readonly lint?: boolean;
  /** How many rewrites one build may make, over all its modules in order. Nothing is reused if it is set. */
  readonly fuel?: number;
  /** How many modules may be compiled at once. 1 by default. */
  readonly jobs?: number;
  /**
   * When a compiled module is used again. `exact`, the default: if compiling would give the same. `never` is for those
   * who watch passes. The others are for work on the compiler: `sources` overlooks changes to its code and pipeline,
   * and `core` does too, but runs the back end again on the stored Core.
   */
  readonly reuse?: "exact" | "never" | "sources" | "core";
  /** The forms that the back end is to show, such as `stg`, and who is shown them. */
  readonly dump?: { readonly forms: readonly string[]; show(form: string, moduleName: string, text: string): void };
  /** The words that start this same compiler with these same settings, for the command that repeats a failure. */
  readonly command?: { readonly program: readonly string[]; readonly flags: readonly string[] };
  /** A module for worker threads whose default export is the result of `serveJobs`. */
  readonly workerFile?: string;
  /** This thread has the large stack already, so a module that overflows it is refused. */
  readonly hasLargeStack?: boolean;
}

/** What a thread needs to compile the deepest modules that Whittle promises to take. */
export const LARGE_THREAD = { stackSizeMb: 480, maxYoungGenerationSizeMb: 48, maxOldGenerationSizeMb: 4096 } as const;
