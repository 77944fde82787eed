/**
 * Does a command again whenever one of its inputs changes. The session stays warm: a new one is opened only when the
 * pipeline file or a plugin has changed.
 */
import { statSync } from "node:fs";
import { resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import { type Driver, isStackOverflow, WhittleError } from "@whittle/driver";
import type { Invocation } from "./invocation.ts";
import { note, reportFailure } from "./terminal/report.ts";

/**
 * The inputs are a known, short list, and many are files that do not exist yet, in folders that may not either. Looking
 * at them this often costs next to nothing, and works on every file system and with every editor's way of saving.
 */
const POLL_MILLISECONDS = 100;

function stateOf(file: string): string {
  try {
    const status = statSync(file, { throwIfNoEntry: false });
    return status ? `${status.ino} ${status.size} ${status.ctimeMs}` : "";
  } catch {
    return "";
  }
}

/** The files that have changed, as soon as there are any. One that changed while the work went on counts too. */
async function changesAmong(files: readonly string[], since: number): Promise<string[]> {
  const states = files.map(stateOf);
  let changed = files.filter((_, index) => Number(states[index].split(" ")[2]) >= since);
  do {
    await setTimeout(POLL_MILLISECONDS);
    if (changed.length === 0) changed = files.filter((file, index) => stateOf(file) !== states[index]);
  } while (changed.length === 0);
  return changed;
}

export async function watch(invocation: Invocation, work: (driver: Driver) => Promise<number>): Promise<never> {
  const { file, flags, linkedFiles } = invocation;
  const pipelineFiles = new Set<string>();
  let driver: Driver | null = null;
  for (;;) {
    const started = Date.now();
    const { configFile } = invocation;
    if (configFile !== null) pipelineFiles.add(resolve(configFile));
    let status: number;
    try {
      driver ??= await invocation.open();
      for (const input of driver.inputs.pipeline) pipelineFiles.add(input);
      status = await work(driver);
    } catch (error) {
      if (isStackOverflow(error) && !invocation.settings().hasLargeStack) throw error;
      status = reportFailure(error, flags.stackTrace === true);
      const named = !driver && error instanceof WhittleError ? error.diagnostics : [];
      for (const diagnostic of named) if (diagnostic.file !== null) pipelineFiles.add(resolve(diagnostic.file));
    }
    note(`${status === 0 ? "Done" : `Exit status ${status}`}, in ${Date.now() - started} ms. Watching for changes.`);
    const sources = [...(driver?.inputs.sources ?? []), ...[file, ...linkedFiles].map((input) => resolve(input))];
    const changed = await changesAmong([...pipelineFiles, ...sources], started);
    if (changed.some((input) => pipelineFiles.has(input))) {
      invocation.end();
      driver = null;
    }
  }
}
