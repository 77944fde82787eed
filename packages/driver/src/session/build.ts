/** What a session gives back once it has brought the modules of a program or a library up to date. */
import { resolve } from "node:path";
import { declareImports, type Environment, type Json, type Module, type Name } from "@whittle/core-ir";
import type { Program } from "../contracts/backend.ts";
import type { ModuleOutcome } from "../contracts/events.ts";
import { blameOn, WhittleError } from "../diagnostics/failure.ts";
import type { Scratch } from "../files/scratch.ts";
import { Kind } from "../interface/format.ts";
import type { Interface } from "../interface/interface.ts";
import { Library } from "../interface/library.ts";
import { type Linkable, link, run, stampFileFor } from "./link.ts";
import { entryOf, environmentOf, linkedModule, modulesOf, programOf } from "./program.ts";
import type { Session } from "./session.ts";
import type { Goal } from "./staleness.ts";
import type { ModuleTable } from "./table.ts";

export interface Build {
  /** The name of the first input's module. */
  readonly root: string;
  /** The user's modules, each after its imports. */
  readonly modules: readonly ModuleOutcome[];
  /** What went wrong, if `keepGoing` kept it from being thrown. */
  readonly failure: WhittleError | null;
  /** How many rewrites spent fuel, in the modules that were compiled on this thread. */
  readonly fuelSpent: number;
  /** The Core of the user's modules and of the library. */
  readonly environment: Environment;
  /** The optimised Core of a module, the root by default. It has no spans. */
  core(moduleName?: string): Module;
  /** An entry of the tables that the front end left with a module. */
  table(moduleName: string, key: string): Json | undefined;
  /** What a back end is given, for those who call one themselves. */
  program(entry?: Name): Program;
  link(output: string): Promise<void>;
  /** Gives the program's exit status. */
  run(programArguments?: readonly string[]): Promise<number>;
  /** Replaces the folder's contents by the modules that are ready, as a library for `libraryFolder`. */
  writeLibrary(folder: string): Promise<void>;
}

export interface BuildParts extends Pick<Build, "root" | "modules" | "failure" | "fuelSpent"> {
  readonly goal: Goal;
  readonly ready: ModuleTable;
  /** It lives until the session is closed. */
  readonly scratch: Scratch;
}

async function writeLibrary(
  session: Session,
  goal: Goal,
  modules: readonly Interface[],
  folder: string,
): Promise<void> {
  const backend = goal === "build" && session.backend?.entry.compile ? session.backend : null;
  const library = Library.write(folder, modules, backend?.entry.name ?? null);
  const environment = environmentOf(session, modules);
  const linked = modules.map((module) => linkedModule(module, environment, () => library.objectFile(module.name)));
  try {
    await backend?.entry.packLibrary?.({ folder, modules: linked });
  } catch (error) {
    throw blameOn(`The back end ${backend?.entry.name}`, error);
  }
}

export function buildOf(session: Session, { goal, ready, scratch, ...facts }: BuildParts): Build {
  const own = facts.modules.flatMap(({ name }) => ready.ready.get(name) ?? []);
  const environment = environmentOf(session, own);
  const compiled = (name: string): Interface => {
    const module = ready.get(name);
    if (module) return module;
    throw facts.failure ?? new WhittleError("usage", `This build has no module ${name}.`);
  };
  const linkable = (): Linkable => ({ root: compiled(facts.root), modules: modulesOf(ready, compiled(facts.root)) });
  return {
    ...facts,
    environment,
    core: (name = facts.root) => declareImports(compiled(name).module(), environment),
    table: (name, key) => compiled(name).entry(Kind.table, key),
    program: (entry = entryOf(compiled(facts.root))) => programOf(session, linkable().modules, entry, scratch),
    async link(output) {
      const file = resolve(session.folder, output);
      await link(session, linkable(), file, stampFileFor(session, file));
    },
    run: async (programArguments = []) => run(session, linkable(), programArguments),
    writeLibrary: (folder) => writeLibrary(session, goal, own, resolve(session.folder, folder)),
  };
}
