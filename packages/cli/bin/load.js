/**
 * Loads the command from its one bundle, and Core beside it, each with the bytecode that V8 made of it at set-up.
 * Parsing and compiling them anew would take longer than compiling a small program does.
 */
const { closeSync, existsSync, fstatSync, openSync, readFileSync, readSync, writeFileSync } = require("node:fs");
const { dirname, join } = require("node:path");
const { pathToFileURL } = require("node:url");
const { Script } = require("node:vm");
const { tuneForCompiling } = require("./engine.js");

const cliFolder = dirname(__dirname);
/** Touching fresh memory costs more than reading a file into it, so all are read into the same. */
const reused = Buffer.allocUnsafeSlow(4 * 2 ** 20);
/**
 * V8 holds cached code against the length of the source alone, so a cache starts as its bundle does, with a hash.
 * A multiple of eight, or V8 would copy what follows.
 */
const MARK_LENGTH = 32;
const ALWAYS_LOADED = new Set(["node:fs", "node:path", "node:url", "node:buffer", "node:events"]);

/**
 * Whittle's packages lie side by side, in a checkout and in `node_modules`, unless an installer has nested them.
 * @param {string} name
 */
function packageFolder(name) {
  const sibling = join(dirname(cliFolder), name);
  if (existsSync(join(sibling, "dist"))) return sibling;
  const preset = dirname(require.resolve("@whittle/preset-default/package.json"));
  return dirname(require.resolve(`@whittle/${name}/package.json`, { paths: [cliFolder, preset] }));
}

/**
 * A part of Node is loaded when it is first used, not when a file of the bundle names it.
 * @param {string} name
 */
function requireWhenUsed(name) {
  if (ALWAYS_LOADED.has(name)) return require(name);
  // The bundle copies a module's own properties, and keeps its prototype.
  return Object.create(new Proxy({}, { get: (_, key) => (key === "__esModule" ? undefined : require(name)[key]) }));
}

/**
 * The contents last until the next call.
 * @param {string} file
 */
function readBriefly(file) {
  const descriptor = openSync(file, "r");
  try {
    const length = readSync(descriptor, reused);
    return length === fstatSync(descriptor).size ? reused.subarray(0, length) : readFileSync(file);
  } finally {
    closeSync(descriptor);
  }
}

/**
 * @param {string} name
 * @param {object} provided
 */
function runBundle(name, provided) {
  const file = join(cliFolder, "dist", `${name}.bundle`);
  const source = readBriefly(file).toString("latin1");
  const mark = Buffer.from(source.slice(0, MARK_LENGTH));
  const cacheFile = `${file}.cache`;
  const cache = existsSync(cacheFile) ? readBriefly(cacheFile) : null;
  const cachedData = cache?.subarray(0, MARK_LENGTH).equals(mark) ? cache.subarray(MARK_LENGTH) : undefined;
  const script = new Script(source, { filename: file, cachedData });
  const loaded = { exports: {} };
  script.runInThisContext()(loaded, loaded.exports, requireWhenUsed, provided);
  return {
    exports: loaded.exports,
    save: () => writeFileSync(cacheFile, Buffer.concat([mark, script.createCachedData()])),
  };
}

exports.loadCommand = () => {
  if (!existsSync(join(cliFolder, "dist", "command.bundle"))) {
    process.stderr.write("Whittle is not set up yet. Run `npm run setup` in its folder.\n");
    process.exit(2);
  }
  tuneForCompiling();
  const packageUrl = (/** @type {string} */ name) => pathToFileURL(join(packageFolder(name), "dist", "index.js")).href;
  const core = runBundle("core-ir", {});
  const command = runBundle("command", { coreIr: core.exports, packageUrl });
  return {
    .../** @type {typeof import("../src/index.ts")} */ (command.exports),
    /** Keeps the bytecode of every function that has run so far. */
    saveCodeCache: () => [core, command].map(({ save }) => save()),
  };
};
