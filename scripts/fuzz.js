/**
 * Runs random programs through random pipelines for longer than the tests do.
 *
 *   npm run fuzz -- [--count 1000] [--seed 0] [--size 12] [--failures 3] [--no-shrink]
 *   npm run fuzz -- --planted [N…]   plants each bug of tests/fuzz/planted-bugs.json, or the Nth, and tells if it is caught
 */
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { build } from "esbuild";

/** @typedef {{ about: string, file: string, find: string, replace: string }} Bug */

const root = fileURLToPath(new URL("..", import.meta.url));
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    count: { type: "string", default: "1000" },
    seed: { type: "string", default: "0" },
    size: { type: "string", default: "12" },
    failures: { type: "string", default: "3" },
    "no-shrink": { type: "boolean", default: false },
    planted: { type: "boolean", default: false },
  },
});
const campaign = {
  firstSeed: Number(values.seed),
  count: Number(values.count),
  size: Number(values.size),
  maxFailures: Number(values.failures),
  shrink: !values["no-shrink"],
};

/**
 * Changes a file on its way into the bundle, and leaves it alone on disk.
 * @param {Bug} bug
 * @returns {import("esbuild").Plugin}
 */
function planting({ about, file, find, replace }) {
  const parts = readFileSync(join(root, file), "utf8").split(find);
  if (parts.length !== 2) throw new Error(`"${about}" cannot be planted: ${file} must hold its text exactly once.`);
  return {
    name: "plant",
    setup: (bundler) =>
      bundler.onLoad({ filter: /\.ts$/ }, ({ path }) =>
        path === join(root, file) ? { contents: parts.join(replace), loader: "ts" } : null,
      ),
  };
}

/**
 * @param {Bug | null} bug
 * @param {typeof campaign} settings
 * @returns {Promise<{ compared: number, failures: string[] }>}
 */
async function fuzz(bug, settings) {
  const folder = mkdtempSync(join(tmpdir(), "whittle-fuzzer-"));
  try {
    // The native back end looks for its runtime at ../dist from its own code.
    symlinkSync(join(root, "packages/backend-ncg/dist"), join(folder, "dist"));
    mkdirSync(join(folder, "bundle"));
    const outfile = join(folder, "bundle/trials.mjs");
    const entryPoints = [join(root, "tests/fuzz/trials.ts")];
    const plugins = bug ? [planting(bug)] : [];
    await build({
      entryPoints,
      outfile,
      plugins,
      bundle: true,
      platform: "node",
      format: "esm",
      conditions: ["whittle-source"],
    });
    return await (await import(pathToFileURL(outfile).href)).runTrials(settings);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

if (values.planted) {
  /** @type {Bug[]} */
  const all = JSON.parse(readFileSync(join(root, "tests/fuzz/planted-bugs.json"), "utf8"));
  const bugs = positionals.length > 0 ? positionals.map((number) => all[Number(number) - 1]) : all;
  let caught = 0;
  for (const bug of bugs) {
    const { failures } = await fuzz(bug, { ...campaign, maxFailures: 1, shrink: false });
    caught += failures.length;
    console.log(
      `${failures.length > 0 ? "caught" : "MISSED"}  ${bug.about}\n        ${failures[0]?.slice(0, 110) ?? ""}`,
    );
  }
  console.log(`${caught} of ${bugs.length} planted bugs were caught.`);
  process.exitCode = caught === bugs.length ? 0 : 1;
} else {
  const { compared, failures } = await fuzz(null, campaign);
  for (const failure of failures) console.log(`${failure}\n`);
  console.log(`${compared} programs agreed everywhere, and ${failures.length} did not.`);
  process.exitCode = failures.length === 0 ? 0 : 1;
}
