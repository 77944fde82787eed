/** Finds the modules of a program by following imports from its roots. */
import { basename, dirname, join, resolve } from "node:path";
import { declareImports, type Module, moduleOf } from "@whittle/core-ir";
import type { Diagnostic } from "../contracts/diagnostic.ts";
import type { Header, Import } from "../contracts/frontend.ts";
import { errorAt, WhittleError } from "../diagnostics/failure.ts";
import { nearest } from "../diagnostics/suggest.ts";
import { fingerprintOf } from "../interface/fingerprint.ts";
import type { Session } from "./session.ts";
import { storedHeader } from "./staleness.ts";
import { describeFrontend, frontendFor, Reading, readInclude, splitPath, type Unit } from "./unit.ts";

/** A file, or Core in memory. */
export type Input = string | Module;

export interface Graph {
  /** The user's modules, each after its imports. */
  readonly units: ReadonlyMap<string, Unit>;
  readonly roots: readonly Unit[];
}

/** `always`: the input is the start of a program. `ifMain`: it is, if its module is named Main. */
export type Rooting = "always" | "ifMain" | "never";

function scan(session: Session, path: string, text: string): { header: Header; includes: readonly string[] } {
  const frontend = frontendFor(session, path);
  const { entry } = frontend;
  if (!entry.scan) return { header: { name: "Main", imports: [] }, includes: [] };
  const source = { file: basename(path), text };
  const reading = new Reading(session, { path, base: dirname(path), source });
  const work = () => reading.through(describeFrontend(frontend), path, () => entry.scan?.(source, reading) ?? null);
  return { header: session.timings.measure("scan", work), includes: Object.keys(reading.includes) };
}

/** The paths of the files that a scan of the unit reads. */
export function includesOf(session: Session, { path, source, core }: Unit): string[] {
  const asked = core ? [] : scan(session, path, source.text).includes;
  return asked.flatMap((file) => readInclude(session, dirname(path), file)?.path ?? []);
}

function unitOf(path: string, text: string, header: Header, isRoot: boolean): Unit {
  const { base, file } = splitPath(path, header.name);
  return { path, base, source: { file, text }, fingerprint: fingerprintOf(text), header, isRoot, core: null };
}

function unitInMemory(core: Module, isRoot: boolean): Unit {
  const { values, types } = core.imports;
  const names = new Set([...values, ...types].map(({ name }) => moduleOf(name)));
  const imports = [...names].map((name) => ({ name, span: null, optional: true }));
  const path = core.sourceFile ?? `${core.name}.core`;
  return { ...unitOf(path, "", { name: core.name, imports }, isRoot), core: declareImports(core) };
}

export function readUnit(session: Session, input: Input, rooting: Rooting): Unit {
  const isRoot = (name: string) => rooting === "always" || (rooting === "ifMain" && name === "Main");
  if (typeof input !== "string") return unitInMemory(input, isRoot(input.name));
  const text = session.sources.read(input);
  if (text === null) throw new WhittleError("usage", `There is no file ${input}.`);
  const { header } = scan(session, input, text);
  return unitOf(input, text, header, isRoot(header.name));
}

class Search {
  readonly units = new Map<string, Unit>();
  readonly errors: Diagnostic[] = [];
  readonly #session: Session;
  readonly #shelf: string;
  readonly #folders: readonly string[];
  readonly #endings: readonly string[];
  /** Null for a module that is not the user's. */
  readonly #found = new Map<string, Unit | null>();
  readonly #broken = new Set<string>();
  readonly #path: Unit[] = [];

  constructor(session: Session, shelf: string, roots: readonly Unit[]) {
    this.#session = session;
    this.#shelf = shelf;
    const folders = [...roots.map(({ base }) => base), ...(session.settings.searchFolders ?? []), "."];
    const distinct = new Map(folders.map((folder) => [resolve(session.folder, folder), folder]));
    this.#folders = [...distinct.values()];
    // The driver's own front ends were added first. They come last, so that Core printed beside its source is not read.
    this.#endings = session.host.frontends.all.reverse().flatMap(({ entry }) => entry.extensions);
    for (const root of roots) this.#found.set(root.header.name, root);
  }

  #look(name: string): Unit | null {
    for (const folder of this.#folders) {
      for (const ending of this.#endings) {
        const path = join(folder, ...name.split(".")) + ending;
        const text = this.#session.sources.read(path);
        if (text === null) continue;
        const guessed = unitOf(path, text, { name, imports: [] }, false);
        const header = storedHeader(this.#session, this.#shelf, guessed) ?? scan(this.#session, path, text).header;
        return { ...guessed, header };
      }
    }
    return null;
  }

  #find(importer: Unit, { name, span, optional }: Import): Unit | null {
    let unit = this.#found.get(name);
    if (unit !== undefined) return unit;
    try {
      unit = this.#look(name);
    } catch (error) {
      if (!(error instanceof WhittleError) || error.blame !== "program") throw error;
      for (const diagnostic of error.diagnostics) this.errors.push(diagnostic);
      this.#broken.add(name);
      unit = null;
    }
    if (unit && unit.header.name !== name) {
      const message = `${unit.path} should hold the module ${name}, but holds ${unit.header.name}.`;
      if (!optional) this.errors.push(errorAt(importer.path, span, message));
      if (!optional) this.#broken.add(name);
      unit = null;
    }
    this.#found.set(name, unit);
    return unit;
  }

  #missing(name: string): string {
    const { library } = this.#session;
    const near = nearest(name, [...this.units.keys(), ...(library?.modules.keys() ?? [])]);
    const lacksLibrary = !library && this.#session.settings.libraryFolder !== null && this.#session.distribution;
    return [
      `The module ${name} cannot be found.${near ? ` Did you mean ${near}?` : ""}`,
      `Looked for ${name.replaceAll(".", "/")}{${this.#endings.join(",")}} in: ${this.#folders.join(", ")}`,
      ...(lacksLibrary ? ["The standard library has not been set up."] : []),
    ].join("\n");
  }

  visit(unit: Unit): void {
    if (this.units.has(unit.header.name)) return;
    this.#path.push(unit);
    for (const imported of unit.header.imports) {
      const { name, span, optional } = imported;
      const found = this.#find(unit, imported);
      const start = found && !this.units.has(name) ? this.#path.indexOf(found) : -1;
      if (start >= 0) {
        const cycle = [...this.#path.slice(start).map(({ header }) => header.name), name];
        this.errors.push(errorAt(unit.path, span, `The imports form a cycle: ${cycle.join(" imports ")}.`));
      } else if (found) this.visit(found);
      else if (!optional && !this.#broken.has(name) && !this.#session.library?.modules.has(name)) {
        this.errors.push(errorAt(unit.path, span, this.#missing(name)));
      }
    }
    this.#path.pop();
    this.units.set(unit.header.name, unit);
  }

  /** A module of the user's hides one of the library, unless the part of the library in use is built on that one. */
  checkHiding(): void {
    const modules = this.#session.library?.modules;
    if (!modules || ![...this.units.keys()].some((name) => modules.has(name))) return;
    const imported = [...this.units.values()].flatMap(({ header }) => header.imports.map(({ name }) => name));
    const inUse = new Set(imported.filter((name) => !this.units.has(name)));
    for (const name of inUse) {
      for (const below of modules.get(name)?.summary.imports ?? []) {
        const unit = this.units.get(below);
        if (unit && !inUse.has(below)) {
          const message = `The library's ${name} is built on its own module ${below}, so this one needs another name.`;
          this.errors.push(errorAt(unit.path, null, message));
        }
        inUse.add(below);
      }
    }
  }
}

/** What is wrong is returned beside the graph, so that a caller may go on with the rest of it. */
export function findGraph(session: Session, shelf: string, roots: readonly Unit[]): Graph & { errors: Diagnostic[] } {
  const search = new Search(session, shelf, roots);
  for (const root of roots) search.visit(root);
  search.checkHiding();
  return { units: search.units, roots, errors: search.errors };
}
