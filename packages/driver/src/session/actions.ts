/**
 * Compiling one module and linking, each as an action for a build engine: it reads the files that it is told of,
 * writes one file, and gives the same bytes every time.
 */
import { resolve } from "node:path";
import { errorAt, WhittleError } from "../diagnostics/failure.ts";
import { readIfPossible, replaceFile } from "../files/replace.ts";
import { Interface } from "../interface/interface.ts";
import { Compilation } from "./compile.ts";
import { readUnit } from "./graph.ts";
import { link } from "./link.ts";
import { modulesOf } from "./program.ts";
import type { Session } from "./session.ts";
import { recipeFor } from "./staleness.ts";
import { ModuleTable } from "./table.ts";

export interface CompileAction {
  readonly file: string;
  /** The compiled forms of the user's modules below it, direct imports or not. Those that it does not need are left alone. */
  readonly interfaces: readonly string[];
  /** Given the module's name, where to write it. */
  readonly output: string | ((moduleName: string) => string);
  /** A program starts here, even if the module is not named Main. */
  readonly isRoot?: boolean;
}

function tableOf(session: Session, files: readonly string[]): ModuleTable {
  const table = new ModuleTable(session.library);
  for (const file of files) {
    const bytes = readIfPossible(resolve(session.folder, file));
    if (!bytes) throw new WhittleError("usage", `There is no file ${file}.`);
    const module = Interface.verified(bytes);
    if (typeof module === "string")
      throw new WhittleError("usage", `The interface ${file} ${module}. Compile it again.`);
    table.ready.set(module.name, module);
  }
  return table;
}

/** Refuses interfaces that do not belong together. */
function checkFit(session: Session, table: ModuleTable, modules: readonly Interface[]): void {
  for (const module of modules) {
    if (session.library?.owns(module)) continue;
    const { name, imports, inputs } = module.header;
    const lacking = imports.find((it) => !it.optional && !table.get(it.name));
    if (lacking) throw new WhittleError("usage", `${name} imports ${lacking.name}, whose interface was not given.`);
    const scope = table.scopeOf(name, imports);
    const fits =
      module.header.dependencySurfaces === scope.surfaces ||
      module.uses.every(([kind, key, from, found]) => scope.answer(kind, key, from) === found);
    if (inputs.compiler !== session.compiler || !fits) {
      throw new WhittleError(
        "usage",
        `${name} was compiled against other modules or by another compiler. Compile it again.`,
      );
    }
  }
}

export async function compileAction(session: Session, action: CompileAction): Promise<void> {
  const unit = readUnit(session, action.file, action.isRoot ? "always" : "ifMain");
  const { name, imports } = unit.header;
  const table = tableOf(session, action.interfaces);
  table.ready.delete(name);
  const lacking = imports.filter((it) => !it.optional && !table.get(it.name));
  if (lacking.length > 0) {
    const advice = "is not in the library, nor among the interfaces that were given. Compile it first.";
    throw new WhittleError(
      "program",
      lacking.map((it) => errorAt(unit.path, it.span, `The module ${it.name} ${advice}`)),
    );
  }
  const scope = table.scopeOf(name, imports);
  checkFit(session, table, scope.dependencies);
  const compiled = await new Compilation(session, { unit, scope, recipe: recipeFor(session, unit, "build") }).compile();
  for (const diagnostic of compiled.diagnostics) session.host.hooks.diagnostic.call(diagnostic);
  const output = typeof action.output === "string" ? action.output : action.output(name);
  replaceFile(resolve(session.folder, output), compiled.bytes);
}

export async function linkAction(session: Session, interfaces: readonly string[], output: string): Promise<void> {
  const table = tableOf(session, interfaces);
  const roots = [...table.ready.values()].filter(({ header }) => header.entry !== null && header.inputs.isRoot);
  if (roots.length !== 1) {
    const found = roots.map(({ name }) => name).join(", ") || "none";
    throw new WhittleError("usage", `One of the modules must be the root of a program. Roots given: ${found}.`);
  }
  const modules = modulesOf(table, roots[0]);
  checkFit(session, table, modules);
  await link(session, { root: roots[0], modules }, resolve(session.folder, output), null);
}
