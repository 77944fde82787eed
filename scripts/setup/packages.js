/** Bundles each package into its `dist/index.js`, which imports other packages and holds none of them. */
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { step } from "./stamps.js";
import { hashOf, hashOfContents, inputsIn, root } from "./workspace.js";

/** @typedef {import("./workspace.js").Package} Package */

/** @type {import("esbuild").BuildOptions} */
export const bundling = { absWorkingDir: root, bundle: true, platform: "node", target: "node20", logLevel: "error" };

/** @param {Package} it */
export const bundleOf = ({ folder }) => join(folder, "dist", "index.js");

/**
 * @param {string} entry
 * @param {string} outfile
 */
function bundle(entry, outfile) {
  return build({ ...bundling, entryPoints: [entry], outfile, format: "esm", packages: "external" });
}

/** @param {Package} it */
const codeOf = ({ folder }) => inputsIn(folder).filter((file) => !file.startsWith(join(folder, "lib")));

/**
 * For each package, a hash of all the code that it runs.
 * @param {readonly Package[]} packages
 */
function fingerprintsOf(packages) {
  const own = new Map(
    packages.map((it) => [
      it.name,
      hashOf([readFileSync(bundleOf(it)), hashOfContents(inputsIn(join(it.folder, "runtime")))]),
    ]),
  );
  const uses = new Map(packages.map((it) => [it.name, it.uses]));
  /** @type {(name: string) => string} */
  const whole = (name) => hashOf([own.get(name) ?? "", ...(uses.get(name) ?? []).map(whole)]);
  return Object.fromEntries(packages.map(({ name }) => [`@whittle/${name}`, whole(name)]));
}

/**
 * @param {readonly Package[]} packages
 * @param {string} tools A hash of set-up itself and of what it has installed.
 */
export async function bundlePackages(packages, tools) {
  const keyOf = (/** @type {Package} */ it) => hashOf([tools, hashOfContents(codeOf(it))]);
  await Promise.all(
    packages.map((it) =>
      step(it.name, keyOf(it), bundleOf(it), () => bundle(join(it.folder, "src", "index.ts"), bundleOf(it))),
    ),
  );
  const fingerprints = fingerprintsOf(packages);
  writeFileSync(
    join(root, "packages", "preset-default", "dist", "fingerprints.json"),
    `${JSON.stringify(fingerprints, null, 2)}\n`,
  );
  return fingerprints;
}

/**
 * A package with more to build than its bundle, such as a runtime in C, says how in its `build.ts`.
 * @param {readonly Package[]} packages
 * @param {(name: string) => string} keyOf
 */
export async function runBuildScripts(packages, keyOf) {
  for (const { name, folder } of packages) {
    const script = join(folder, "build.ts");
    if (!existsSync(script)) continue;
    const bundled = join(folder, ".whittle", "build.js");
    await step(`${name}-build`, hashOf([keyOf(name), readFileSync(script)]), bundled, async () => {
      await bundle(script, bundled);
      await (await import(pathToFileURL(bundled).href)).default(folder);
    });
  }
}
