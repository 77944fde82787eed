/** Runs a program in memory and captures what it does. */
import type { Environment, Module } from "@whittle/core-ir";
import type { Outcome } from "./machine/outcome.ts";
import { type Limits, Session } from "./session.ts";

export interface RunSettings extends Limits {
  readonly environment?: Environment;
  readonly stdin?: string;
}

export interface RunResult {
  readonly outcome: Outcome;
  readonly stdout: string;
  readonly stderr: string;
  readonly bytesAllocated: number;
}

export function runModule(module: Module, settings: RunSettings = {}): RunResult {
  if (module.entry === null) throw new Error(`The module ${module.name} has no entry, so it cannot be run.`);
  let input = Buffer.from(settings.stdin ?? "");
  const written: Record<1 | 2, Buffer[]> = { 1: [], 2: [] };
  const session = new Session({
    environment: settings.environment,
    write: (descriptor, bytes) => written[descriptor].push(Buffer.from(bytes)),
    read(buffer) {
      const count = input.copy(buffer);
      input = input.subarray(count);
      return count;
    },
  });
  session.load(module);
  const outcome = session.run(module.entry, settings);
  const [stdout, stderr] = [written[1], written[2]].map((chunks) => Buffer.concat(chunks).toString());
  return { outcome, stdout, stderr, bytesAllocated: session.bytesAllocated };
}
