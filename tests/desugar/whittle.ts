/** Runs the command on a program that is given as text. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const command = fileURLToPath(new URL("../../packages/cli/bin/whittle.js", import.meta.url));

export function whittle(
  words: readonly string[],
  source: string,
): { status: number | null; stdout: string; stderr: string } {
  const cwd = mkdtempSync(join(tmpdir(), "whittle-desugar-"));
  try {
    writeFileSync(join(cwd, "Main.hs"), source);
    const env = { ...process.env, NO_COLOR: "1" };
    return spawnSync(process.execPath, [command, ...words, "Main.hs"], {
      cwd,
      env,
      encoding: "utf8",
      maxBuffer: 1 << 28,
    });
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
