/**
 * Makes what `packages/cli/bin/load.js` starts from: one bundle with the command and all that it comes with, Core as a
 * bundle beside it, and V8's bytecode for both.
 */
import { spawnSync } from "node:child_process";
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { build } from "esbuild";
import { bundling } from "./packages.js";
import { hashOf, root } from "./workspace.js";

const packagesFolder = join(root, "packages");
export const commandBundle = join(packagesFolder, "cli", "dist", "command.bundle");

/**
 * Takes Core from the loader. Its exports become plain variables, where a module's would each be behind a getter.
 * @param {readonly string[]} names
 * @returns {import("esbuild").Plugin}
 */
function providedCore(names) {
  const copied = (/** @type {string} */ name) =>
    name === "make" ? "flat(provided.coreIr.make)" : `provided.coreIr.${name}`;
  const contents = [
    "const flat = (namespace) => Object.fromEntries(Object.entries(namespace));",
    ...names.map((name) => `export const ${name} = ${copied(name)};`),
  ].join("\n");
  return {
    name: "provided-core",
    setup(bundler) {
      bundler.onResolve({ filter: /^@whittle\/core-ir$/ }, () => ({ path: "core-ir", namespace: "provided" }));
      bundler.onLoad({ filter: /./, namespace: "provided" }, () => ({ contents }));
    },
  };
}

/**
 * Code that looks for its package's files still finds them: `import.meta.url` stays that of the package's own bundle.
 * @type {import("esbuild").Plugin}
 */
const packageUrls = {
  name: "package-urls",
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const [name] = relative(packagesFolder, path).split(sep);
      return {
        contents: readFileSync(path, "utf8").replaceAll("import.meta.url", `provided.packageUrl("${name}")`),
        loader: "ts",
      };
    });
  },
};

/**
 * @param {string} name
 * @param {string} packageName
 * @param {import("esbuild").Plugin[]} plugins
 */
async function writeBundle(name, packageName, plugins) {
  const { outputFiles = [] } = await build({
    ...bundling,
    entryPoints: [join(packagesFolder, packageName, "src", "index.ts")],
    format: "cjs",
    conditions: ["whittle-source"],
    supported: { "dynamic-import": false },
    external: ["koffi"],
    // Names stay, for stack traces and profiles.
    minifyWhitespace: true,
    lineLimit: 200,
    write: false,
    plugins,
  });
  // esbuild leaves other characters in comments and patterns. Pure ASCII is loaded without being decoded.
  const text = outputFiles[0].text.replace(
    /[\x80-\uffff]/g,
    (it) => `\\u${it.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  const file = join(packagesFolder, "cli", "dist", `${name}.bundle`);
  writeFileSync(`${file}.new`, `// ${hashOf([text])}\n(function (module, exports, require, provided) {${text}})\n`);
  renameSync(`${file}.new`, file);
}

export async function bundleCommand() {
  const entryPoints = [join(packagesFolder, "core-ir", "src", "index.ts")];
  const { metafile } = await build({ ...bundling, entryPoints, format: "esm", write: false, metafile: true });
  const [{ exports }] = Object.values(metafile?.outputs ?? {});
  await Promise.all([
    writeBundle("core-ir", "core-ir", []),
    writeBundle("command", "cli", [providedCore(exports), packageUrls]),
  ]);
}

/** V8 compiles a function when it first runs, so the cache is taken after a program has gone through the compiler. */
export function makeCodeCache() {
  spawnSync(process.execPath, [join(root, "scripts", "setup", "warm-up", "run.js")], { stdio: "ignore" });
}
