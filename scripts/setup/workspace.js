/** The packages of this checkout, and the files in them. */
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

const NOT_INPUTS = new Set(["node_modules", "dist", "test", "README.md", "LICENSE", "api-report.md"]);

/**
 * @typedef {object} Package
 * @property {string} name Without its scope.
 * @property {string} folder
 * @property {string[]} uses The packages of ours whose code it runs.
 */

/** @returns {Package[]} */
export function listPackages() {
  const names = readdirSync(join(root, "packages")).sort();
  return names.flatMap((name) => {
    const folder = join(root, "packages", name);
    if (!existsSync(join(folder, "src", "index.ts"))) return [];
    const { dependencies = {} } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const ours = Object.keys(dependencies).flatMap((it) => /^@whittle\/(.*)/.exec(it)?.[1] ?? []);
    return { name, folder, uses: name === "core-ir" ? [] : [...new Set(["core-ir", ...ours])] };
  });
}

/**
 * The files under a folder that a build may read, in a fixed order.
 * @param {string} folder
 * @returns {string[]}
 */
export function inputsIn(folder) {
  const entries = existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : [];
  return entries
    .filter(({ name }) => !name.startsWith(".") && !NOT_INPUTS.has(name))
    .sort((left, right) => (left.name < right.name ? -1 : 1))
    .flatMap((entry) => (entry.isDirectory() ? inputsIn(join(folder, entry.name)) : join(folder, entry.name)));
}

/** @param {readonly (string | Uint8Array)[]} parts */
export function hashOf(parts) {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest("hex").slice(0, 24);
}

/** @param {readonly string[]} files */
export function hashOfContents(files) {
  return hashOf(files.flatMap((file) => [relative(root, file), readFileSync(file)]));
}

/**
 * Quicker than reading the files. It changes whenever their contents do, and sometimes when they do not.
 * @param {readonly string[]} files
 */
export function hashOfStatus(files) {
  const statuses = files.map((file) => statSync(file, { throwIfNoEntry: false }));
  return hashOf([files.join(), statuses.map((status) => `${status?.size} ${status?.ctimeMs}`).join()]);
}
