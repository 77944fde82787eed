/** Links programs, and packs a library so that a program takes from it only the modules that it needs. */
import { existsSync, rmSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { LinkedModule, Program } from "@whittle/driver";
import { closureSymbol } from "../layout/symbols.ts";
import { plainError } from "../plain-error.ts";
import { isOnPath, runTool } from "./cc.ts";

const ARCHIVE = "library.a";

/** The library that comes with gcc has no unversioned name. */
const SYSTEM_LIBRARIES = ["-l:libgmp.so.10", "-lm"];

const objectsOf = (modules: readonly LinkedModule[]): string[] =>
  modules.flatMap(({ objectFile }) => (objectFile === null ? [] : [resolve(objectFile)]));

const foreignFiles = (flags: readonly string[]): string[] =>
  flags.filter((flag) => /\.[co]$/.test(flag) && !flag.startsWith("-l")).map((file) => resolve(file));

/** A header is looked for in the current folder, and beside the C files. */
export function includeFolders(flags: readonly string[]): string[] {
  return [process.cwd(), ...foreignFiles(flags).map(dirname)];
}

export function packLibrary(folder: string, modules: readonly LinkedModule[]): void {
  const archive = resolve(folder, ARCHIVE);
  rmSync(archive, { force: true });
  if (isOnPath("ar")) runTool("ar", ["qcsD", archive, ...objectsOf(modules)], "pack the library");
}

export type Linkable = Pick<Program, "entry" | "modules" | "libraryModules" | "libraryFolder" | "flags">;

export function link(program: Linkable, runtime: string, output: string): void {
  if (!existsSync(runtime))
    throw plainError(`the runtime ${runtime} is missing: there was no C compiler when Whittle was set up`);
  const { entry, modules, libraryModules, libraryFolder, flags } = program;
  const archive = libraryFolder === null ? null : resolve(join(libraryFolder, ARCHIVE));
  const linkArguments = [
    // Gold takes half the time of the usual linker.
    ...(isOnPath("ld.gold") ? ["-fuse-ld=gold"] : []),
    ...["-no-pie", "-O2", "-o", resolve(output), `-Wl,--defsym=whittle_main=${closureSymbol(entry)}`],
    ...objectsOf(modules),
    runtime,
    ...(archive !== null && existsSync(archive) ? [archive] : objectsOf(libraryModules)),
    ...foreignFiles(flags),
    ...flags.filter((flag) => /^-[lL]./.test(flag)),
    ...SYSTEM_LIBRARIES,
  ];
  runTool("cc", linkArguments, "link the program");
}
