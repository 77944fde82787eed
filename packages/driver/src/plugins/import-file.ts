/**
 * Loads the user's code: a plugin, or a pipeline file in JavaScript or TypeScript. Node loads it where it can. jiti,
 * which is slow to start, takes over for TypeScript and for files that have no `@whittle/core-ir` of their own.
 */
import { statSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { dirname, isAbsolute, join, resolve, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import * as coreIr from "@whittle/core-ir";
import { readIfPossible } from "../files/replace.ts";
import { type Fingerprint, Hasher } from "../interface/fingerprint.ts";
import { onDemand } from "./on-demand.ts";

const CORE_IR = "@whittle/core-ir";
const SPECIFIER = /\b(?:from|import|require)\s*\(?\s*["']([^"'\n]+)["']/g;
const TYPESCRIPT = /\.[cm]?tsx?$/;

export interface Code {
  readonly entry: string;
  /** The entry and what it imports, as far as a look at their text can tell. */
  readonly files: readonly string[];
  readonly fingerprint: Fingerprint;
  readonly needsTransform: boolean;
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function resolveAsNodeDoes(specifier: string, from: string): string | null {
  try {
    return createRequire(from).resolve(specifier);
  } catch {
    return null;
  }
}

function resolvePath(path: string): string | null {
  const candidates = [path, path.replace(/\.([cm]?)js$/, ".$1ts"), `${path}.ts`];
  const manifest = join(path, "package.json");
  const name = /"name"\s*:\s*"([^"]+)"/.exec(readIfPossible(manifest)?.toString() ?? "")?.[1];
  return (
    candidates.find(isFile) ??
    (name ? resolvePackage(name, manifest) : null) ??
    resolveAsNodeDoes(path, manifest) ??
    [join(path, "index.ts")].find(isFile) ??
    null
  );
}

function resolvePackage(name: string, from: string): string | null {
  const found = resolveAsNodeDoes(name, from);
  if (found !== null) return isAbsolute(found) ? found : null;
  // `require` does not see a package that exports for `import` alone.
  const url = onDemand("jiti").createJiti(from).esmResolve(name, { try: true });
  return url?.startsWith("file:") ? fileURLToPath(url) : null;
}

/** The file that a path or a package name stands for, seen from a folder. */
export function resolveReference(reference: string, folder: string): string | null {
  const path = resolve(folder, reference);
  if (reference.startsWith(".") || isAbsolute(reference) || isFile(path)) return resolvePath(path);
  return resolvePackage(reference, join(folder, "package.json"));
}

/** The file of this name in the nearest folder above `from` that has one. */
function nearest(from: string, name: string): string | null {
  const folder = dirname(from);
  if (isFile(join(folder, name))) return join(folder, name);
  return folder === from ? null : nearest(folder, name);
}

function isMistakenForCommonJs(file: string, text: string): boolean {
  if (!file.endsWith(".js") || !/^\s*(import\s*[\w{*"']|export\s)/m.test(text)) return false;
  const manifest = nearest(file, "package.json");
  return manifest === null || !/"type"\s*:\s*"module"/.test(readIfPossible(manifest)?.toString() ?? "");
}

/** Follows imports through the user's own files. Of another installed package, the entry alone counts. */
export function surveyCode(entry: string): Code {
  const files = new Set([entry]);
  const installed = new Set<string>();
  const hasher = new Hasher();
  let needsTransform = false;
  for (const file of files) {
    const bytes = readIfPossible(file) ?? Buffer.alloc(0);
    hasher.bytes(bytes);
    if (installed.has(file)) continue;
    const text = bytes.toString();
    needsTransform ||= TYPESCRIPT.test(file) || isMistakenForCommonJs(file, text);
    for (const [, specifier] of text.matchAll(SPECIFIER)) {
      if (specifier === CORE_IR)
        needsTransform ||= nearest(file, join("node_modules", CORE_IR, "package.json")) === null;
      if (specifier === CORE_IR || isBuiltin(specifier)) continue;
      const isRelative = specifier.startsWith(".");
      const found = isRelative ? resolvePath(resolve(dirname(file), specifier)) : resolveAsNodeDoes(specifier, file);
      if (found === null) continue;
      if (!isRelative && found.includes(`${sep}node_modules${sep}`)) installed.add(found);
      files.add(found);
    }
  }
  return { entry, files: [...files], fingerprint: hasher.fingerprint, needsTransform };
}

async function importTransformed(entry: string, cacheFolder: string | null): Promise<Record<string, unknown>> {
  const jiti = onDemand("jiti").createJiti(entry, {
    fsCache: cacheFolder ?? false,
    moduleCache: false,
    interopDefault: true,
    virtualModules: { [CORE_IR]: { ...coreIr } },
  });
  const source = readIfPossible(entry)?.toString() ?? "";
  return (await jiti.evalModule(source, { filename: entry, async: true, forceTranspile: true })) as Record<
    string,
    unknown
  >;
}

/** The default export, or for CommonJS `module.exports`. `cacheFolder` keeps transformed code for the next time. */
export async function importDefault(code: Code, cacheFolder: string | null): Promise<unknown> {
  let loaded: unknown;
  try {
    loaded = code.needsTransform
      ? await importTransformed(code.entry, cacheFolder)
      : await onDemand("@whittle/driver/native-import")(`${pathToFileURL(code.entry)}?${code.fingerprint}`);
  } catch (error) {
    // CommonJS in a package of modules works at the second try. Of a syntax error, the second try says where it is.
    const isMistaken =
      error instanceof Error && (error.name === "SyntaxError" || /in ES module scope/.test(error.message));
    if (code.needsTransform || !isMistaken) throw error;
    loaded = await importTransformed(code.entry, cacheFolder);
  }
  // TypeScript's CommonJS output puts the default export one level further down.
  return defaultOf(defaultOf(loaded));
}

function defaultOf(exported: unknown): unknown {
  return (exported as { default?: unknown } | null | undefined)?.default ?? exported;
}
