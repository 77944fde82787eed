/** Installs what the lock file lists. */
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./workspace.js";

export const installedLock = join(root, "node_modules", ".pnpm", "lock.yaml");

/**
 * Runs pnpm, and shows its output if it fails. npm's settings for a running script would make it act on the wrong project.
 * @param {readonly string[]} words
 */
export function pnpm(words) {
  const isOfScript =
    /^npm_(config_(local_prefix|prefix|global|omit|include|force|call|package)|package_.*|lifecycle_.*)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !isOfScript.test(name)));
  const { status, error, stdout, stderr } = spawnSync("npx", ["--yes", "pnpm@10.34", ...words], {
    cwd: root,
    env,
    maxBuffer: 2 ** 28,
  });
  if (status !== 0) throw new Error(`pnpm ${words[0]} failed.\n${error?.message ?? `${stdout}${stderr}`}`);
}

export function installDependencies() {
  if (existsSync(installedLock) && readFileSync(installedLock).equals(readFileSync(join(root, "pnpm-lock.yaml"))))
    return;
  process.stderr.write("Installing dependencies\n");
  pnpm(["install", "--frozen-lockfile", "--prod=false", "--config.confirmModulesPurge=false"]);
}
