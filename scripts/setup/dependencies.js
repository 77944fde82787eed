/** Installs what the lock file lists. */
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./workspace.js";

export const installedLock = join(root, "node_modules", ".pnpm", "lock.yaml");

/**
 * Runs pnpm, with its output on stderr. npm's settings for a running script would make it act on the wrong project.
 * @param {readonly string[]} words
 */
export function pnpm(words, cwd = root) {
  const isOfScript =
    /^npm_(config_(local_prefix|prefix|global|omit|include|force|call|package)|package_.*|lifecycle_.*)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !isOfScript.test(name)));
  const { status, error } = spawnSync("npx", ["--yes", "pnpm@10.34", ...words], { cwd, env, stdio: ["ignore", 2, 2] });
  if (status !== 0) throw new Error(`pnpm ${words[0]} failed${error ? `: ${error.message}` : ""}.`);
}

export function installDependencies() {
  if (existsSync(installedLock) && readFileSync(installedLock).equals(readFileSync(join(root, "pnpm-lock.yaml"))))
    return;
  process.stderr.write("Installing dependencies\n");
  pnpm(["install", "--frozen-lockfile", "--prod=false", "--reporter=silent", "--config.confirmModulesPurge=false"]);
}
