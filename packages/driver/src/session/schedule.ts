/** Brings each module of a graph up to date, after its imports: reuses it, or compiles it here or on another thread. */
import type { ModuleOutcome } from "../contracts/events.ts";
import { blameOn, isStackOverflow, WhittleError } from "../diagnostics/failure.ts";
import { Interface } from "../interface/interface.ts";
import { isTapped } from "../plugins/host.ts";
import { Compilation, type Compiled, type Task } from "./compile.ts";
import type { Session } from "./session.ts";
import { cacheKey, type Goal, importedChange, ownChange, type Recipe, recipeFor, shelfFor } from "./staleness.ts";
import { ModuleTable } from "./table.ts";
import type { Unit } from "./unit.ts";
import { canUseWorkers, Workers } from "./workers.ts";

/** A source this long goes straight to a large stack: a thread costs less than a first try that overflows. */
const LONG_SOURCE = 96_000;
/** Each thread must warm up its own copy of the compiler. That pays once this much source can be taken off the longest chain. */
const SOURCE_WORTH_A_THREAD = 40_000;
/** What a module costs beside its text, in characters of source. */
const MODULE_OVERHEAD = 1500;

interface Planned {
  readonly unit: Unit;
  readonly recipe: Recipe;
  readonly stored: Interface | null;
  /** Why it must be compiled, whatever becomes of its imports. */
  readonly reason: string | null;
}

export class Schedule {
  readonly table: ModuleTable;
  readonly failures: WhittleError[] = [];
  fuelSpent = 0;
  readonly #session: Session;
  readonly #shelf: string;
  readonly #planned = new Map<string, Planned>();
  readonly #outcomes = new Map<string, ModuleOutcome>();
  readonly #failed = new Map<string, WhittleError>();
  /** For each module, the cost of the longest chain of work from it up to a root. */
  readonly #chains = new Map<string, number>();
  readonly #workers: Workers;
  readonly #inParallel: boolean;

  constructor(session: Session, units: readonly Unit[], goal: Goal) {
    this.table = new ModuleTable(session.library);
    this.#session = session;
    this.#shelf = shelfFor(session, goal);
    for (const unit of units) {
      const recipe = recipeFor(session, unit, goal);
      const found = session.store.find(this.#shelf, unit.header.name);
      const stored = typeof found === "string" ? null : found;
      const reason = typeof found === "string" ? found : ownChange(session, unit, recipe, found);
      this.#planned.set(unit.header.name, { unit, recipe, stored, reason });
    }
    const threads = this.#planThreads();
    this.#workers = new Workers(session, threads);
    this.#inParallel = threads > 1;
  }

  /** Finds the chains, and from them how many threads are worth starting. */
  #planThreads(): number {
    const { jobs = 1 } = this.#session.settings;
    let total = 0;
    let longest = 0;
    for (const [name, { unit, reason }] of [...this.#planned].reverse()) {
      if (!canUseWorkers(this.#session, unit)) return 1;
      const cost = reason === null ? 0 : unit.source.text.length + MODULE_OVERHEAD;
      const chain = cost + (this.#chains.get(name) ?? 0);
      this.#chains.set(name, chain);
      for (const below of unit.header.imports) {
        this.#chains.set(below.name, Math.max(chain, this.#chains.get(below.name) ?? 0));
      }
      total += cost;
      longest = Math.max(longest, chain);
    }
    return Math.min(jobs, 1 + Math.floor((total - longest) / SOURCE_WORTH_A_THREAD));
  }

  /** What is left of the fuel. */
  get fuel(): number | undefined {
    const { fuel } = this.#session.settings;
    return fuel === undefined ? undefined : fuel - this.fuelSpent;
  }

  async #compile(task: Task): Promise<Compiled> {
    const mayMove = canUseWorkers(this.#session, task.unit);
    const mayGrow = mayMove && !this.#session.settings.hasLargeStack;
    if (this.#inParallel) return this.#workers.compile(task, this.#chains.get(task.unit.header.name));
    if (mayGrow && task.unit.source.text.length > LONG_SOURCE) return this.#workers.compile(task);
    return new Compilation(this.#session, task).compile().catch((error) => {
      if (mayGrow && isStackOverflow(error)) return this.#workers.compile(task);
      throw error;
    });
  }

  #keep(module: Interface): void {
    this.#session.store.keep(this.#shelf, module);
    this.table.ready.set(module.name, module);
  }

  async #update({ unit, recipe, stored, reason: known }: Planned): Promise<Omit<ModuleOutcome, "name">> {
    const { store, host, settings } = this.#session;
    const { name, imports } = unit.header;
    const lacking = imports.find((it) =>
      this.#planned.has(it.name) ? !this.table.ready.has(it.name) : !it.optional && !this.table.get(it.name),
    );
    if (lacking) return { status: "skipped", reason: `it imports ${lacking.name}, which is not there` };

    const scope = this.table.scopeOf(name, imports);
    const storedCore = settings.reuse === "core" && known === null && stored ? stored : undefined;
    const reason = known ?? (storedCore ? "its back end is run again" : stored && importedChange(scope, stored));
    if (reason === null && stored) {
      this.table.ready.set(name, stored);
      return { status: "reused", reason: "nothing that it depends on changed" };
    }
    const key = store.hasCache && !storedCore && !unit.core ? cacheKey(unit, recipe, scope) : null;
    const cached = key === null ? null : store.findCached(key);
    if (cached && ownChange(this.#session, unit, recipe, cached) === null) {
      this.#keep(cached);
      return { status: "reused", reason: "the cache has it" };
    }

    const progress = { name, reason: reason ?? "", finished: this.#outcomes.size, total: this.#planned.size };
    if (isTapped(host.hooks.beforeModule)) host.hooks.beforeModule.call(progress);
    const compiled = await this.#compile({ unit, recipe, scope, storedCore, fuel: this.fuel });
    this.fuelSpent += compiled.fuelSpent;
    for (const diagnostic of compiled.diagnostics) host.hooks.diagnostic.call(diagnostic);
    const module = Interface.trusting(compiled.bytes);
    this.#keep(module);
    if (key !== null) store.cache(key, module);
    return { status: "compiled", reason: progress.reason };
  }

  async #settle(name: string, planned: Planned): Promise<void> {
    let outcome: ModuleOutcome;
    try {
      outcome = { name, ...(await this.#update(planned)) };
    } catch (error) {
      const failure = blameOn(`Whittle, on the module ${name},`, error);
      this.#failed.set(name, failure);
      outcome = { name, status: "failed", reason: failure.message };
    }
    this.#outcomes.set(name, outcome);
    const { afterModule } = this.#session.host.hooks;
    if (isTapped(afterModule)) afterModule.call(outcome);
  }

  /** Goes on past a failure with all that does not import it. The outcomes are in the order of the units. */
  async run(): Promise<ModuleOutcome[]> {
    const settled = new Map<string, Promise<void>>();
    try {
      for (const [name, planned] of this.#planned) {
        if (!this.#inParallel) await this.#settle(name, planned);
        else {
          const imports = Promise.all(planned.unit.header.imports.map((it) => settled.get(it.name)));
          settled.set(
            name,
            imports.then(() => this.#settle(name, planned)),
          );
        }
      }
      await Promise.all(settled.values());
    } finally {
      await this.#workers.stop();
    }
    const names = [...this.#planned.keys()];
    for (const name of names) this.failures.push(...[this.#failed.get(name) ?? []].flat());
    return names.flatMap((name) => this.#outcomes.get(name) ?? []);
  }
}

/** One error for several. The gravest blame decides, and a message that many modules share is said once. */
export function joinFailures(failures: readonly WhittleError[]): WhittleError {
  if (failures.length === 1) return failures[0];
  const gravest = failures.reduce((worst, failure) => (failure.exitStatus > worst.exitStatus ? failure : worst));
  const distinct = new Map(failures.map((failure) => [failure.message, failure]));
  const diagnostics = [...distinct.values()].flatMap((failure) => failure.diagnostics);
  return new WhittleError(gravest.blame, diagnostics, (failures.find(isStackOverflow) ?? gravest).cause);
}
