/** Compiles the standard library with the compiler that was just bundled. */
import { cpSync, existsSync, rmSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join, relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { tuneForCompiling } from "../../packages/cli/bin/engine.js";
import { inputsIn, root } from "./workspace.js";

/** @typedef {import("./options.js").Options} Options */

const base = join(root, "packages", "haskell-base");
const libraryFolder = join(base, "dist", "library");
export const sourceFolder = join(base, "lib");
export const manifest = join(libraryFolder, "manifest.json");

/** @param {string} name */
const load = (name) => import(pathToFileURL(join(root, "packages", name, "dist", "index.js")).href);

/**
 * Takes the compiled library, and the build folder behind it, from another checkout.
 * @param {string} checkout
 */
export function copyLibrary(checkout) {
  const other = join(resolve(checkout), "packages", "haskell-base");
  if (!existsSync(join(other, relative(base, manifest)))) throw new Error(`${checkout} has no compiled library.`);
  for (const part of [relative(base, libraryFolder), ".whittle"]) {
    rmSync(join(base, part), { recursive: true, force: true });
    cpSync(join(other, part), join(base, part), { recursive: true });
  }
}

/** @param {Options} options */
function sourcesFor({ only }) {
  if (only) return only.split(",").map((name) => `${join(sourceFolder, ...name.split("."))}.hs`);
  return inputsIn(sourceFolder).filter((file) => file.endsWith(".hs"));
}

/**
 * @param {import("../../packages/driver/src/index.ts").Driver} driver
 * @param {Options} options
 */
function showProgress({ hooks }, { verbose }) {
  hooks.beforeModule.tap("setup", ({ name, reason, finished, total }) => {
    if (verbose) process.stderr.write(`[${finished + 1} of ${total}] ${name}: ${reason}\n`);
    else if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K[${finished + 1} of ${total}] ${name}`);
  });
  hooks.done.tap("setup", () => process.stderr.isTTY && process.stderr.write("\r\x1b[K"));
}

/** @param {Options} options */
export async function compileLibrary(options) {
  tuneForCompiling();
  /** @type {typeof import("../../packages/driver/src/index.ts")} */
  const { createDriver, renderDiagnostic } = await load("driver");
  const { distribution } = await load("preset-default");
  const driver = await createDriver(options.config ?? {}, {
    distribution,
    libraryFolder: null,
    buildFolder: join(base, ".whittle"),
    cacheFolder: process.env.WHITTLE_CACHE || undefined,
    preset: `O${options.level ?? 2}`,
    backend: options.backend,
    lint: options.lint,
    // So that a debugger can get through the library's frames.
    backendFlags: ["-g1"],
    jobs: Number(options.jobs ?? availableParallelism()),
    reuse: options["backend-only"] ? "core" : options.changed ? "sources" : "exact",
  });
  /** @param {import("../../packages/driver/src/index.ts").Diagnostic} diagnostic */
  const show = (diagnostic) =>
    process.stderr.write(renderDiagnostic(diagnostic, diagnostic.file && driver.sources.read(diagnostic.file)));
  if (options.verbose) driver.hooks.diagnostic.tap("setup", show);
  process.stderr.write(
    `Compiling the library${driver.fallback ? ` for ${driver.backend?.name}, since ${driver.fallback}` : ""}\n`,
  );
  showProgress(driver, options);

  const sources = sourcesFor(options).map((file) => relative(".", file));
  const build = await driver.compile(sources, {
    goal: options.check ? "check" : "build",
    root: "never",
    keepGoing: true,
  });
  const { failure, modules } = build;
  failure?.diagnostics.forEach(show);
  if (failure?.cause) process.stderr.write(`${failure.cause instanceof Error ? failure.cause.stack : failure.cause}\n`);
  if (options.timings)
    for (const [name, time] of driver.timings) process.stderr.write(`${time.toFixed(0).padStart(7)} ms  ${name}\n`);
  if (!failure || options["keep-going"]) await build.writeLibrary(libraryFolder);
  if (!failure) return;
  const named = (/** @type {string} */ status) => modules.filter((it) => it.status === status).map((it) => it.name);
  const skipped = named("skipped").length;
  throw new Error(
    `The library does not compile. Failed: ${named("failed").join(", ") || "its imports"}. Skipped: ${skipped} of ${modules.length}.`,
  );
}
