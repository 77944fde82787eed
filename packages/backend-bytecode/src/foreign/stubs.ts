/** Builds the shared libraries that C calls need: a stub for a `capi` import, and the user's own C. */
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Fault } from "../machine/outcome.ts";

/** Runs `cc` on these arguments and this standard input, and lends the library's file to `load`. */
export function withSharedLibrary<Loaded>(
  purpose: string,
  compilerArguments: readonly string[],
  source: string,
  load: (file: string) => Loaded,
): Loaded {
  const { spawnSync }: typeof import("node:child_process") = createRequire(import.meta.url)("node:child_process");
  const folder = mkdtempSync(join(tmpdir(), "whittle-c-"));
  try {
    const file = join(folder, "library.so");
    const options = { input: source, encoding: "utf8" } as const;
    const { error, status, stderr } = spawnSync(
      "cc",
      ["-shared", "-fPIC", "-w", "-o", file, ...compilerArguments],
      options,
    );
    if (error) throw new Fault(`${purpose} needs a C compiler, and cc could not be started: ${error.message}`);
    if (status !== 0) throw new Fault(`cc failed on ${purpose}:\n${stderr.trimEnd()}`);
    return load(file);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
