/** Hands compiled modules to a back end as a program. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { declareImports, type Environment, type Name } from "@whittle/core-ir";
import type { LinkedModule, Program } from "../contracts/backend.ts";
import { errorAt, WhittleError } from "../diagnostics/failure.ts";
import { cannotWrite } from "../files/replace.ts";
import type { Scratch } from "../files/scratch.ts";
import { RecordingEnvironment } from "../interface/environment.ts";
import { fileStemOf } from "../interface/format.ts";
import type { Interface } from "../interface/interface.ts";
import { Scope } from "../interface/scope.ts";
import type { Session } from "./session.ts";
import type { ModuleTable } from "./table.ts";

/** The modules that a program is made of: what its root imports, and what their code mentions. */
export function modulesOf(table: ModuleTable, root: Interface): Interface[] {
  return table.closure([root.name], ({ summary }) => [...summary.imports, ...summary.needs]);
}

export function entryOf({ header }: Interface): Name {
  if (header.entry !== null) return header.entry;
  throw new WhittleError("program", [
    errorAt(header.file, null, `The module ${header.name} has no entry, so it is not a program.`),
  ]);
}

export function environmentOf({ library }: Session, modules: readonly Interface[]): Environment {
  return new RecordingEnvironment(new Scope(null, modules, library));
}

/** `objectFile` is asked for once, and only if the back end wants to know. */
export function linkedModule(
  module: Interface,
  environment: Environment,
  objectFile: () => string | null,
): LinkedModule {
  let file: string | null | undefined;
  return {
    name: module.name,
    get objectFile() {
      if (file === undefined) file = objectFile();
      return file;
    },
    core: () => declareImports(module.module(), environment),
  };
}

function unpackObject(module: Interface, scratch: Scratch): string {
  const file = join(scratch.path, `${fileStemOf(module.name)}.o`);
  try {
    writeFileSync(file, module.object);
  } catch (error) {
    throw cannotWrite(file, error);
  }
  return file;
}

export function programOf(session: Session, modules: readonly Interface[], entry: Name, scratch: Scratch): Program {
  const { library, backend, settings } = session;
  const environment = environmentOf(session, modules);
  const hasLibraryObjects = library !== null && library.backend === backend?.entry.name;
  const own = modules.filter((module) => !library?.owns(module));
  const shipped = modules.filter((module) => library?.owns(module));
  return {
    entry,
    environment,
    modules: own.map((it) =>
      linkedModule(it, environment, () => (backend?.entry.compile ? unpackObject(it, scratch) : null)),
    ),
    libraryModules: shipped.map((it) =>
      linkedModule(it, environment, () => (hasLibraryObjects ? library.objectFile(it.name) : null)),
    ),
    libraryFolder: library?.folder ?? null,
    flags: [...(settings.backendFlags ?? []), ...(settings.linkFlags ?? [])],
    get scratchFolder() {
      return scratch.path;
    },
  };
}
