/** Finds and reads pipeline files. */
import { readdirSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import type { PipelineConfig } from "../contracts/pipeline.ts";
import { errorAt, isStackOverflow, messageOf, WhittleError } from "../diagnostics/failure.ts";
import { strayByteOffset } from "../files/decode.ts";
import type { Memo } from "../files/memo.ts";
import { spanOf } from "../files/positions.ts";
import { readIfPossible } from "../files/replace.ts";
import { Sources } from "../files/sources.ts";
import { importDefault, surveyCode } from "../plugins/import-file.ts";
import { onDemand } from "../plugins/on-demand.ts";
import type { Document, Part, Path } from "./document.ts";
import { guessInCode, type Parsed, parseJson, parseYaml, SyntaxFault } from "./formats.ts";

const NAME = "whittle";
const DATA_ENDINGS = [".json", ".jsonc", ".yaml", ".yml"];
const CODE_ENDINGS = [".js", ".mjs", ".cjs", ".ts", ".mts", ".cts"];
const ENDINGS = [...DATA_ENDINGS, ...CODE_ENDINGS];
const SEARCH_PLACES = [
  "package.json",
  ...[`.${NAME}rc`, `.config/${NAME}rc`].flatMap((stem) => ["", ...ENDINGS].map((ending) => stem + ending)),
  ...ENDINGS.map((ending) => `${NAME}.config${ending}`),
  ...DATA_ENDINGS.map((ending) => NAME + ending),
];
/** A pipeline file that nests deeper is a mistake, or a YAML alias that holds itself. */
const DEEPEST_NESTING = 64;

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** Most folders have no pipeline file, and one look at their names spares loading cosmiconfig. */
function candidatesIn(folder: string): string[] {
  const names = new Set(namesIn(folder));
  if (names.has(".config")) for (const name of namesIn(join(folder, ".config"))) names.add(`.config/${name}`);
  const manifest = names.has("package.json") ? readIfPossible(join(folder, "package.json"))?.toString() : "";
  // A key `whittle` under "bin" or "dependencies" has a string for its value.
  if (!/"whittle"\s*:\s*[^"\s]/.test(manifest ?? "")) names.delete("package.json");
  return SEARCH_PLACES.filter((place) => names.has(place));
}

/** The nearest pipeline file, from a folder upward. */
export function findPipelineFile(start: string): string | null {
  for (let folder = resolve(start); ; folder = dirname(folder)) {
    const searchPlaces = candidatesIn(folder);
    const found = searchPlaces.length > 0 ? search(folder, searchPlaces) : null;
    if (found !== null) return relative(start, found);
    if (dirname(folder) === folder) return null;
  }
}

/** Only says which file it is. `readDocument` loads it, since that keeps the places of its values. */
function search(folder: string, searchPlaces: string[]): string | null {
  if (searchPlaces.length === 1 && searchPlaces[0] !== "package.json") return join(folder, searchPlaces[0]);
  const loaders = Object.fromEntries(["noExt", ...ENDINGS].map((ending) => [ending, () => ({ [NAME]: {} })]));
  try {
    const explorer = onDemand("cosmiconfig").cosmiconfigSync(NAME, { searchPlaces, loaders, mergeSearchPlaces: false });
    return explorer.search(folder)?.filepath ?? null;
  } catch {
    // cosmiconfig is stricter about package.json than its readers need be.
    return join(folder, searchPlaces[0]);
  }
}

/** What a text that was copied from a web page or a chat may have brought along, on the line of a fault. */
function pastingAdvice(text: string, line: number): string {
  const faulty = text.split("\n")[line - 1] ?? "";
  if (faulty.startsWith("```")) return " Remove the lines of backquotes, which belong to Markdown.";
  if (/[\u00a0\u2007\u202f]/.test(faulty)) return " This line has a no-break space: put a plain one in its place.";
  return /[\u2018\u2019\u201c\u201d]/.test(faulty) ? " This line has curly quotes: use straight ones." : "";
}

/** Gives objects their usual prototype, and refuses what no pipeline can hold. */
function plain(value: unknown, parsed: Parsed, path: Path): unknown {
  const refuse = (message: string) => new SyntaxFault(message, parsed.find(path, "value") ?? undefined);
  if (path.length > DEEPEST_NESTING) throw refuse(`This is nested more than ${DEEPEST_NESTING} deep.`);
  if (typeof value === "string" && strayByteOffset(value) >= 0) {
    throw refuse("This text has a byte that is not UTF-8. Save the file as UTF-8.");
  }
  if (Array.isArray(value)) return value.map((item, index) => plain(item, parsed, [...path, index]));
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plain(item, parsed, [...path, key])]));
}

function parseData(file: string, text: string): Parsed {
  const isJson = /\.jsonc?$/i.test(file) || (!/\.ya?ml$/i.test(file) && /^\s*(\{\s*["/}]|\/[/*])/.test(text));
  const parsed = isJson ? parseJson(text) : parseYaml(text);
  if (basename(file) !== "package.json") return { ...parsed, value: plain(parsed.value ?? {}, parsed, []) };
  const value = (parsed.value as Record<string, unknown> | null)?.[NAME];
  if (value === undefined) throw new SyntaxFault(`There is no key "${NAME}" here.`);
  return { value: plain(value, parsed, [NAME]), find: (path, part) => parsed.find([NAME, ...path], part) };
}

/** The places of values are only looked for to report a fault, so the parser is not needed before that. */
function recallData(file: string, text: string, memo: Memo): Parsed {
  const value = memo.recall(["parse", basename(file), text], () => parseData(file, text).value);
  return { value, find: (path, part) => parseData(file, text).find(path, part) };
}

function readText(file: string, folder: string): string {
  let text: string | null;
  try {
    text = new Sources(folder).read(file);
  } catch (error) {
    throw error instanceof WhittleError ? new WhittleError("usage", error.diagnostics) : error;
  }
  if (text === null) throw new WhittleError("usage", `There is no pipeline file ${file}.`);
  return text;
}

/** `file` is seen from `folder`, the one that the user works in. */
export async function readDocument(file: string, folder: string, memo: Memo): Promise<Document> {
  const path = resolve(folder, file);
  const text = readText(file, folder);
  const code = CODE_ENDINGS.some((ending) => file.endsWith(ending)) ? surveyCode(path) : null;
  try {
    const parsed = code
      ? guessInCode(text, await importDefault(code, memo.transformedFolder))
      : recallData(file, text, memo);
    const locate = (at: Path, part: Part) => {
      const stretch = parsed.find(at, part);
      return stretch && spanOf(text, stretch.offset, stretch.length);
    };
    const config = parsed.value as PipelineConfig;
    return { file, folder: dirname(path), config, trusted: false, inputs: code?.files ?? [path], locate };
  } catch (error) {
    if (error instanceof SyntaxFault) {
      const span = spanOf(text, error.stretch.offset, error.stretch.length);
      throw new WhittleError("usage", [errorAt(file, span, error.message + pastingAdvice(text, span.line))]);
    }
    if (isStackOverflow(error)) throw new WhittleError("usage", [errorAt(file, null, "This is nested too deeply.")]);
    throw new WhittleError("usage", [errorAt(file, null, `This cannot be loaded: ${messageOf(error).trim()}`)], error);
  }
}
