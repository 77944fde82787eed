/** Set-up: install, bundle, compile the library, warm the command up. Each step is skipped if its inputs are unchanged. */
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { installDependencies, installedLock } from "./dependencies.js";
import { readOptions } from "./options.js";
import { exclusively, readStamp, step, writeStamp } from "./stamps.js";
import { hashOf, hashOfContents, hashOfStatus, inputsIn, listPackages, root } from "./workspace.js";

/** @typedef {import("./options.js").Options} Options */

const hasCompiler = () => (process.env.PATH ?? "").split(delimiter).some((folder) => existsSync(join(folder, "cc")));
const toolFiles = () => [join(root, "pnpm-lock.yaml"), ...inputsIn(join(root, "scripts", "setup"))];
const launcher = () => hashOfContents(inputsIn(join(root, "packages", "cli", "bin")));

/**
 * Changes if any input or output has been touched. Checking it is all that a finished set-up does.
 * @param {Options} options
 */
function overview(options) {
  const packages = join(root, "packages");
  const outputs = [
    installedLock,
    join(packages, "cli", "dist", "command.bundle"),
    join(packages, "haskell-base", "dist", "library", "manifest.json"),
    ...listPackages().map(({ folder }) => join(folder, "dist", "index.js")),
  ];
  const files = [...toolFiles(), ...inputsIn(packages), ...outputs];
  return hashOf([hashOfStatus(files), JSON.stringify(options), process.version, `${hasCompiler()}`]);
}

/**
 * @param {Options} options
 * @param {string} compiler
 */
async function setUpLibrary(options, compiler) {
  const { compileLibrary, copyLibrary, manifest, sourceFolder } = await import("./library.js");
  const { from, changed, only, check, level, config, backend, lint, "backend-only": backendOnly } = options;
  const choices = [changed, only, check, level, config, backend, lint, backendOnly];
  if (from) {
    writeStamp("library", "");
    copyLibrary(from);
  }
  if (options["keep-library"] || (from && choices.every((choice) => choice === undefined))) return;
  const files = [...inputsIn(sourceFolder), ...(config ? [config] : [])];
  await step("library", hashOf([compiler, hashOfContents(files), JSON.stringify(choices)]), manifest, () =>
    compileLibrary(options),
  );
}

/** @param {Options} options */
async function bringUpToDate(options) {
  installDependencies();
  // These need what has just been installed.
  const { bundlePackages, runBuildScripts } = await import("./packages.js");
  const { bundleCommand, commandBundle, makeCodeCache } = await import("./command.js");
  const packages = listPackages();
  const tools = hashOfContents(toolFiles());
  const fingerprints = await bundlePackages(packages, tools);
  const keyOf = (/** @type {string} */ name) => hashOf([fingerprints[`@whittle/${name}`], `${hasCompiler()}`]);
  await runBuildScripts(packages, keyOf);
  await step("command", hashOf([tools, keyOf("cli")]), commandBundle, bundleCommand);
  await setUpLibrary(options, hashOf([keyOf("driver"), keyOf("preset-default")]));
  if (options["no-code-cache"]) return;
  await step(
    "code-cache",
    hashOf([tools, keyOf("cli"), launcher(), process.version, readStamp("library") ?? ""]),
    `${commandBundle}.cache`,
    makeCodeCache,
  );
}

/**
 * Ends the process if it fails.
 * @param {readonly string[]} words
 */
export async function setUp(words) {
  try {
    const options = readOptions(words);
    if (!options.from && readStamp("overview") === overview(options)) return;
    await exclusively(async () => {
      const sources = () => hashOfStatus(inputsIn(join(root, "packages")));
      const before = sources();
      await bringUpToDate(options);
      // A file that was saved meanwhile may not have been seen.
      writeStamp("overview", before === sources() ? overview(options) : "");
    });
  } catch (error) {
    const wasPrinted = error instanceof Error && "errors" in error;
    process.stderr.write(`Set-up failed${wasPrinted ? "." : `: ${error instanceof Error ? error.message : error}`}\n`);
    process.exit(1);
  }
}
