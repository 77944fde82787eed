/** Links programs, and packs a library so that a program takes from it only the modules that it needs. */
import { existsSync, rmSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { LinkedModule, Program } from "@whittle/driver";
import { closureSymbol } from "../layout/symbols.ts";
import { plainError } from "../plain-error.ts";
import { isOnPath, runTool } from "./cc.ts";
import { appendToImage } from "./image/append.ts";
import { prepareImage } from "./image/prepare.ts";

const ARCHIVE = "library.a";

/** The library that comes with gcc has no unversioned name. */
const SYSTEM_LIBRARIES = ["-l:libgmp.so.10", "-lm"];

const objectsOf = (modules: readonly LinkedModule[]): string[] =>
  modules.flatMap(({ objectFile }) => (objectFile === null ? [] : [resolve(objectFile)]));

const foreignFiles = (flags: readonly string[]): string[] =>
  flags.filter((flag) => /\.[co]$/.test(flag) && !/^-[lLI]/.test(flag)).map((file) => resolve(file));

/** A header is looked for in the current folder, under `-I`, and beside the C files. */
export function includeFolders(flags: readonly string[]): string[] {
  const named = flags.filter((flag) => /^-I./.test(flag)).map((flag) => resolve(flag.slice(2)));
  return [process.cwd(), ...named, ...foreignFiles(flags).map(dirname)];
}

function linkWithCc(inputs: readonly string[], entrySymbol: string, output: string): void {
  // Gold takes half the time of the usual linker.
  const linker = isOnPath("ld.gold") ? ["-fuse-ld=gold"] : [];
  const settings = ["-no-pie", "-O2", "-o", resolve(output), `-Wl,--defsym=whittle_main=${entrySymbol}`];
  runTool("cc", [...linker, ...settings, ...inputs, ...SYSTEM_LIBRARIES], "link the program");
}

export function packLibrary(folder: string, modules: readonly LinkedModule[], runtime: string): void {
  const archive = resolve(folder, ARCHIVE);
  rmSync(archive, { force: true });
  if (isOnPath("ar")) runTool("ar", ["qcsD", archive, ...objectsOf(modules)], "pack the library");
  if (!existsSync(runtime)) return;
  prepareImage(resolve(folder), runtime, objectsOf(modules), (inputs, output) =>
    linkWithCc(["-Wl,--strip-debug,--build-id=none", ...inputs], "0", output),
  );
}

export type Linkable = Pick<Program, "entry" | "modules" | "libraryModules" | "libraryFolder" | "flags">;

export function link(program: Linkable, runtime: string, output: string): void {
  if (!existsSync(runtime))
    throw plainError(`the runtime ${runtime} is missing: there was no C compiler when Whittle was set up`);
  const { entry, modules, libraryModules, libraryFolder, flags } = program;
  const [objects, entrySymbol] = [objectsOf(modules), closureSymbol(entry)];
  const extras = [...foreignFiles(flags), ...flags.filter((flag) => /^-[lL]./.test(flag))];
  if (flags.includes("--debug-runtime")) extras.push("-Wl,--defsym=whittle_always_debug=whittle_enter");
  const isPlain = libraryFolder !== null && extras.length === 0 && !flags.includes("-g");
  if (isPlain && appendToImage({ libraryFolder, runtime, objects, entrySymbol }, output)) return;

  const archive = libraryFolder === null ? null : resolve(join(libraryFolder, ARCHIVE));
  const library = archive !== null && existsSync(archive) ? [archive] : objectsOf(libraryModules);
  if (!flags.includes("-g")) extras.push("-Wl,--strip-debug");
  linkWithCc([...objects, runtime, ...library, ...extras], entrySymbol, output);
}
