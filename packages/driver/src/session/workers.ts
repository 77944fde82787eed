/**
 * Compiles modules on other threads, for their number or for their large stacks. Each thread opens a session of its
 * own from the same pipeline, and is handed a unit and the interfaces below it in shared memory.
 */
import { createRequire } from "node:module";
import type { Piscina } from "piscina";
import type { Diagnostic } from "../contracts/diagnostic.ts";
import type { Distribution } from "../contracts/distribution.ts";
import type { PipelineConfig } from "../contracts/pipeline.ts";
import { type Blame, blameOn, errorAt, WhittleError } from "../diagnostics/failure.ts";
import { Interface } from "../interface/interface.ts";
import { onDemand } from "../plugins/on-demand.ts";
import { Compilation, type Compiled, type Task } from "./compile.ts";
import { openSession, type Session } from "./session.ts";
import { LARGE_THREAD, type Settings } from "./settings.ts";
import { type Goal, recipeFor } from "./staleness.ts";
import { ModuleTable } from "./table.ts";
import type { Unit } from "./unit.ts";

export interface Job {
  /** The URL of the distribution. */
  readonly distribution: string | null;
  readonly config: PipelineConfig | string;
  readonly settings: Settings;
  readonly unit: Unit;
  readonly goal: Goal;
  readonly interfaces: readonly { readonly checksum: string; readonly bytes: SharedArrayBuffer }[];
}

type Reply =
  | { readonly bytes: Uint8Array; readonly diagnostics: readonly Diagnostic[]; readonly timings: Map<string, number> }
  | { readonly blame: Blame; readonly diagnostics: readonly Diagnostic[]; readonly cause: unknown };

/** Makes the function that a worker thread's module exports. */
export function serveJobs(distribution: Distribution | null): (job: Job) => Promise<unknown> {
  let opened: Promise<Session> | null = null;
  const known = new Map<string, Interface>();
  return async ({ config, settings, unit, goal, interfaces }): Promise<Reply> => {
    try {
      opened ??= openSession(config, { ...settings, distribution, hasLargeStack: true });
      const session = await opened;
      const table = new ModuleTable(session.library);
      for (const { checksum, bytes } of interfaces) {
        const module = known.get(checksum) ?? Interface.trusting(Buffer.from(bytes));
        known.set(checksum, module);
        table.ready.set(module.name, module);
      }
      session.timings.totals.clear();
      const task = {
        unit,
        recipe: recipeFor(session, unit, goal),
        scope: table.scopeOf(unit.header.name, unit.header.imports),
      };
      const { bytes, diagnostics } = await new Compilation(session, task).compile();
      return { bytes, diagnostics, timings: session.timings.totals };
    } catch (error) {
      const { blame, diagnostics, cause } = blameOn("A worker thread", error);
      return { blame, diagnostics, cause: cause instanceof Error ? cause.stack : undefined };
    }
  };
}

/** Whether another thread would do just what this one does. */
export function canUseWorkers({ host, settings }: Session, unit: Unit): boolean {
  const isWatched = host.isObserved || settings.dump?.forms.length || settings.fuel !== undefined;
  const isPortable = host.plugins.every(({ origin }) => origin !== "object");
  return isPortable && !isWatched && !unit.core && settings.reuse !== "core";
}

export class Workers {
  readonly #session: Session;
  readonly #shared = new WeakMap<Interface, SharedArrayBuffer>();
  readonly #threads: number;
  readonly #waiting: { readonly urgency: number; start(): void }[] = [];
  #running = 0;
  #pool: Piscina | null = null;

  constructor(session: Session, threads: number) {
    this.#session = session;
    this.#threads = threads;
  }

  /** It waits a turn, so that the modules which a result has just made ready take part in the choice. */
  #startMostUrgent(): void {
    setImmediate(() => {
      this.#waiting.sort((left, right) => right.urgency - left.urgency);
      for (const { start } of this.#waiting.splice(0, this.#threads - this.#running)) {
        this.#running++;
        start();
      }
    });
  }

  /** Of the tasks that wait for a thread, the most urgent goes first. */
  async compile(task: Task, urgency = 0): Promise<Compiled> {
    await new Promise<void>((start) => {
      this.#waiting.push({ urgency, start });
      this.#startMostUrgent();
    });
    try {
      return await this.#compile(task);
    } finally {
      this.#running--;
      this.#startMostUrgent();
    }
  }

  #share(module: Interface): Job["interfaces"][number] {
    let bytes = this.#shared.get(module);
    if (!bytes) {
      bytes = new SharedArrayBuffer(module.file.bytes.length);
      new Uint8Array(bytes).set(module.file.bytes);
      this.#shared.set(module, bytes);
    }
    return { checksum: module.checksum, bytes };
  }

  #started(): Piscina {
    const { workerFile = createRequire(import.meta.url).resolve("@whittle/driver/worker") } = this.#session.settings;
    this.#pool ??= new (onDemand("piscina").Piscina)({
      filename: workerFile,
      minThreads: 0,
      maxThreads: this.#threads,
      idleTimeout: Number.POSITIVE_INFINITY,
      resourceLimits: LARGE_THREAD,
      recordTiming: false,
      atomics: "disabled",
    });
    return this.#pool;
  }

  async #compile({ unit, recipe, scope }: Task): Promise<Compiled> {
    const { config, settings, distribution, library, backend, folder, timings, sources } = this.#session;
    const job: Job = {
      distribution: distribution?.url ?? null,
      config,
      settings: {
        ...settings,
        folder,
        sources: Object.fromEntries(sources.inMemory),
        backend: backend?.entry.name,
        distribution: undefined,
        dump: undefined,
      },
      unit,
      goal: recipe.goal,
      interfaces: scope.dependencies.filter((module) => !library?.owns(module)).map((module) => this.#share(module)),
    };
    const reply: Reply = await this.#started()
      .run(job)
      .catch((error) => {
        if (error?.code !== "ERR_WORKER_OUT_OF_MEMORY") throw blameOn("A worker thread", error);
        const message = `Compiling this takes more than the limit of ${LARGE_THREAD.maxOldGenerationSizeMb} MB of memory.`;
        throw new WhittleError("program", [errorAt(unit.path, null, message)]);
      });
    if ("blame" in reply) throw new WhittleError(reply.blame, reply.diagnostics, reply.cause);
    for (const [name, milliseconds] of reply.timings) timings.add(name, milliseconds);
    const { buffer, byteOffset, length } = reply.bytes;
    return { bytes: Buffer.from(buffer, byteOffset, length), diagnostics: reply.diagnostics, fuelSpent: 0 };
  }

  async stop(): Promise<void> {
    const pool = this.#pool;
    this.#pool = null;
    await pool?.destroy();
  }
}
