/** One module's source, and what its front end is told about the world outside it. */
import { dirname, isAbsolute, join, normalize, sep } from "node:path";
import type { Module } from "@whittle/core-ir";
import type { Diagnostic } from "../contracts/diagnostic.ts";
import type { Frontend, Header, ScanContext, Source } from "../contracts/frontend.ts";
import { blameOn, errorAt, WhittleError } from "../diagnostics/failure.ts";
import { type Fingerprint, fingerprintOf } from "../interface/fingerprint.ts";
import type { Registered } from "../plugins/registry.ts";
import type { Session } from "./session.ts";

/** Plain data, so that it can go to another thread. */
export interface Unit {
  /** As the user would name it. */
  readonly path: string;
  /** The folder that `source.file` starts from. */
  readonly base: string;
  readonly source: Source;
  readonly fingerprint: Fingerprint;
  readonly header: Header;
  /** A program starts here. */
  readonly isRoot: boolean;
  /** Core that was given in memory, in place of a text. */
  readonly core: Module | null;
}

export function frontendFor({ host }: Session, path: string): Registered<Frontend> {
  // The longest ending wins, and between equals the later plugin.
  let best: Registered<Frontend> | null = null;
  let longest = 0;
  for (const frontend of host.frontends.all) {
    for (const ending of frontend.entry.extensions) {
      if (path.toLowerCase().endsWith(ending.toLowerCase()) && ending.length >= longest)
        [best, longest] = [frontend, ending.length];
    }
  }
  if (best) return best;
  const known = host.frontends.all.flatMap(({ entry }) => entry.extensions).join(", ");
  throw new WhittleError("usage", `No front end reads ${path}. The known endings are ${known}.`);
}

export function describeFrontend({ entry, plugin }: Registered<Frontend>): string {
  return `The front end ${entry.name} (plugin ${plugin})`;
}

/** `src/Data/Tree.hs` with the module `Data.Tree` lies under `src`. A file named otherwise lies in its own folder. */
export function splitPath(path: string, moduleName: string): { base: string; file: string } {
  const parts = normalize(path).split(sep);
  const names = moduleName.split(".");
  const tail = parts.slice(-names.length);
  const mirrors = tail.length === names.length && names.every((name, index) => tail[index].split(".")[0] === name);
  const depth = mirrors ? names.length : 1;
  let base = path;
  for (let level = 0; level < depth; level++) base = dirname(base);
  return { base, file: parts.slice(-depth).join("/") };
}

/** A file that a source includes is looked for from the source's base, and then from the user's folder. */
export function readInclude({ sources }: Session, base: string, file: string): { path: string; text: string } | null {
  for (const path of isAbsolute(file) ? [file] : [join(base, file), file]) {
    const text = sources.read(path);
    if (text !== null) return { path, text };
  }
  return null;
}

/** Gathers what a front end reports and which files it reads. */
export class Reading implements ScanContext {
  readonly flags: readonly string[];
  readonly diagnostics: Diagnostic[] = [];
  readonly includes: { [file: string]: Fingerprint | null } = {};
  readonly #session: Session;
  readonly #base: string;
  /** From a file as the front end knows it to the path that the user would type. */
  readonly #paths = new Map<string, string>();

  constructor(session: Session, { path, base, source }: Pick<Unit, "path" | "base" | "source">) {
    this.flags = session.settings.languageFlags ?? [];
    this.#session = session;
    this.#base = base;
    this.#paths.set(source.file, path);
  }

  readonly readFile = (file: string): Source | null => {
    const found = readInclude(this.#session, this.#base, file);
    this.includes[file] = found && fingerprintOf(found.text);
    if (found) this.#paths.set(file, found.path);
    return found && { file, text: found.text };
  };

  readonly report = (diagnostic: Diagnostic): void => {
    const { file = null, span = null } = diagnostic;
    this.diagnostics.push({ ...diagnostic, span, file: file === null ? null : (this.#paths.get(file) ?? file) });
  };

  /** Runs a front end's code, and throws the errors that it reports. */
  through<Result>(culprit: string, path: string, work: () => Result | null): Result {
    let result: Result | null;
    try {
      result = work();
    } catch (error) {
      throw blameOn(`${culprit}, on ${path},`, error);
    }
    const errors = this.diagnostics.filter(({ severity }) => severity === "error");
    if (errors.length > 0) throw new WhittleError("program", errors);
    if (result) return result;
    throw new WhittleError("internal", [errorAt(path, null, `${culprit} gave no result, and reported no error.`)]);
  }
}
