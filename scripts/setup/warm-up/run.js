/** Compiles a program that touches most of the compiler, then saves V8's bytecode of all that ran. */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { loadCommand } from "../../../packages/cli/bin/load.js";

const { main, saveCodeCache } = loadCommand();
const folder = mkdtempSync(join(tmpdir(), "whittle-"));
const shared = [fileURLToPath(new URL("Main.hs", import.meta.url)), "--no-config", "--build-dir", folder];
try {
  await main(["run", ...shared, "-O2"]);
  await main(["run", ...shared, "-O2"]);
  await main(["run", ...shared, "-O0", "--backend", "bytecode"]);
  saveCodeCache();
} finally {
  rmSync(folder, { recursive: true, force: true });
}
