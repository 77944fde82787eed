/** Links and runs a program. An executable is linked again only if something in it would differ. */
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync } from "node:fs";
import { constants } from "node:os";
import { dirname, join, resolve } from "node:path";
import type { Backend } from "../contracts/backend.ts";
import { blameOn, systemReason, WhittleError } from "../diagnostics/failure.ts";
import { cannotWrite, readIfPossible, replaceFile, temporaryNameFor } from "../files/replace.ts";
import { Scratch } from "../files/scratch.ts";
import { type Fingerprint, fingerprintOf, fingerprintOfBytes } from "../interface/fingerprint.ts";
import type { Interface } from "../interface/interface.ts";
import { onDemand } from "../plugins/on-demand.ts";
import type { Registered } from "../plugins/registry.ts";
import { entryOf, programOf } from "./program.ts";
import { obstacleTo, type Session } from "./session.ts";

/** An executable that `run` made this long ago is no longer about to be started by anybody. */
const STALE_PROGRAM_MILLISECONDS = 60_000;

export interface Linkable {
  readonly root: Interface;
  readonly modules: readonly Interface[];
}

export function usableBackend({ backend, library }: Session): Registered<Backend> {
  if (!backend) throw new WhittleError("usage", "No plugin of this pipeline adds a back end.");
  const obstacle = obstacleTo(backend, library)?.replace(/\.$/, "");
  if (obstacle) throw new WhittleError("usage", `The back end ${backend.entry.name} cannot work here: ${obstacle}.`);
  return backend;
}

export function linkingBackend(session: Session): Registered<Backend> {
  const backend = usableBackend(session);
  if (backend.entry.link) return backend;
  const why = session.fallback ? `, and ${session.fallback}` : "";
  throw new WhittleError("usage", `The back end ${backend.entry.name} runs programs but writes no file${why}.`);
}

const describe = ({ entry, plugin }: Registered<Backend>): string => `The back end ${entry.name} (plugin ${plugin})`;

/** Null if files outside our view go into the program. */
function keyOf(session: Session, { root, modules }: Linkable): Fingerprint | null {
  const { settings, host, backend, library, compiler } = session;
  if (settings.linkFlags?.length) return null;
  const plugins = host.plugins.filter(({ plugin }) => plugin.name === backend?.plugin).map((it) => it.fingerprint);
  const contents = modules.map((module) => {
    if (library?.owns(module)) return module.name;
    return module.name + (backend?.entry.compile ? fingerprintOfBytes(module.object) : "") + module.summary.surface;
  });
  return fingerprintOf(compiler, entryOf(root), JSON.stringify(settings.backendFlags ?? []), ...plugins, ...contents);
}

/** Tells whether a file is still the very one that was linked. */
function identityOf(file: string): string | null {
  const status = statSync(file, { throwIfNoEntry: false, bigint: true });
  return status?.isFile() ? `${status.ino} ${status.size} ${status.mtimeNs} ${status.ctimeNs}` : null;
}

async function linkAnew(session: Session, { root, modules }: Linkable, output: string): Promise<void> {
  const backend = linkingBackend(session);
  const scratch = new Scratch();
  const isSpecial = statSync(output, { throwIfNoEntry: false })?.isFile() === false;
  const temporary = isSpecial ? join(scratch.path, "program") : temporaryNameFor(output);
  try {
    const program = programOf(session, modules, entryOf(root), scratch);
    await session.timings.measureAsync("link", () => backend.entry.link?.(program, temporary));
    if (isSpecial) replaceFile(output, readFileSync(temporary));
    else renameSync(temporary, output);
  } catch (error) {
    throw blameOn(describe(backend), error);
  } finally {
    rmSync(temporary, { force: true });
    scratch.remove();
  }
}

/** `stampFile` is where the output's key is remembered, if anywhere. */
export async function link(
  session: Session,
  linkable: Linkable,
  output: string,
  stampFile: string | null,
): Promise<void> {
  const key = stampFile === null ? null : keyOf(session, linkable);
  try {
    mkdirSync(dirname(output), { recursive: true });
    const stamp = key === null || stampFile === null ? null : readIfPossible(stampFile)?.toString();
    if (stamp === `${key} ${identityOf(output)}`) return;
  } catch (error) {
    throw cannotWrite(output, error);
  }
  await linkAnew(session, linkable, output);
  if (key !== null && stampFile !== null) replaceFile(stampFile, `${key} ${identityOf(output)}`);
}

export function stampFileFor({ buildFolder }: Session, output: string): string | null {
  return buildFolder && join(buildFolder, "linked", fingerprintOf(output));
}

function removeStalePrograms(folder: string, current: string): void {
  for (const name of readdirSync(folder)) {
    const file = join(folder, name);
    const made = statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    if (!file.startsWith(current) && Date.now() - made > STALE_PROGRAM_MILLISECONDS) rmSync(file, { force: true });
  }
}

/** Ctrl-C reaches the program from the terminal, and it decides what comes of that. */
function execute(file: string, name: string, programArguments: readonly string[], folder: string): Promise<number> {
  const child = onDemand("node:child_process").spawn(file, programArguments, {
    argv0: name,
    cwd: folder,
    stdio: "inherit",
  });
  const handlers = {
    SIGINT: () => {},
    SIGQUIT: () => {},
    SIGTERM: () => child.kill("SIGTERM"),
    SIGHUP: () => child.kill("SIGHUP"),
  };
  for (const [signal, handler] of Object.entries(handlers)) process.on(signal, handler);
  return new Promise<number>((done, fail) => {
    child.on("error", (error) =>
      fail(new WhittleError("internal", `Cannot start ${file}: ${systemReason(error)}.`, error)),
    );
    child.on("exit", (status, signal) => done(status ?? 128 + (signal ? constants.signals[signal] : 0)));
  }).finally(() => {
    for (const [signal, handler] of Object.entries(handlers)) process.off(signal, handler);
  });
}

/** Links the program into the build folder, under a name that two different programs never share. */
async function linkToRun(session: Session, linkable: Linkable, scratch: Scratch): Promise<string> {
  const key = keyOf(session, linkable);
  if (key === null || session.buildFolder === null) {
    const file = join(scratch.path, "program");
    await link(session, linkable, file, null);
    return file;
  }
  const file = resolve(session.buildFolder, "programs", key);
  await link(session, linkable, file, `${file}.stamp`);
  removeStalePrograms(dirname(file), file);
  return file;
}

export async function run(session: Session, linkable: Linkable, programArguments: readonly string[]): Promise<number> {
  const backend = usableBackend(session);
  const { root, modules } = linkable;
  const scratch = new Scratch();
  try {
    if (backend.entry.run)
      return await backend.entry.run(programOf(session, modules, entryOf(root), scratch), programArguments);
    const name = root.header.file.replace(/^.*\/|\..*$/g, "");
    return await execute(await linkToRun(session, linkable, scratch), name, programArguments, session.folder);
  } catch (error) {
    throw blameOn(describe(backend), error);
  } finally {
    scratch.remove();
  }
}
