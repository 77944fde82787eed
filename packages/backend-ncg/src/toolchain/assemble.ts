/** Makes an object file from a module's assembly and its C stubs. */
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runTool } from "./cc.ts";

export interface ModuleSources {
  readonly name: string;
  readonly assembly: string;
  readonly stubs: readonly string[];
  /** Where the stubs' headers are looked for, beside the system's places. */
  readonly includeFolders: readonly string[];
}

export function assemble({ name, assembly, stubs, includeFolders }: ModuleSources, scratchFolder: string): Uint8Array {
  // Fixed names in a folder of their own keep paths out of the object.
  const folder = mkdtempSync(join(scratchFolder, "ncg-"));
  try {
    writeFileSync(join(folder, "module.s"), assembly);
    const hideFolder = ["-Xassembler", `--debug-prefix-map=${realpathSync(folder)}=.`];
    if (stubs.length === 0) {
      runTool("cc", [...hideFolder, "-c", "module.s", "-o", "module.o"], `assemble ${name}`, folder);
    } else {
      const files = stubs.map((_, index) => `stubs${index}.c`);
      for (const [index, file] of files.entries()) writeFileSync(join(folder, file), stubs[index]);
      const flags = ["-O2", "-fno-pie", "-w", "-r", "-nostdlib", ...includeFolders.flatMap((path) => ["-I", path])];
      runTool(
        "cc",
        [...flags, ...hideFolder, "module.s", ...files, "-o", "module.o"],
        `compile the foreign imports of ${name}`,
        folder,
      );
    }
    return readFileSync(join(folder, "module.o"));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
