/** Compiles one module: front end, passes, back end, interface. It reads nothing but its unit and its scope. */
import { lint, type Module, summarise } from "@whittle/core-ir";
import type { BackendContext, BackendResult } from "../contracts/backend.ts";
import type { Diagnostic } from "../contracts/diagnostic.ts";
import type { FrontendContext, FrontendResult } from "../contracts/frontend.ts";
import type { Step } from "../contracts/pipeline.ts";
import { blameOn, errorAt, isStackOverflow, WhittleError } from "../diagnostics/failure.ts";
import { Scratch } from "../files/scratch.ts";
import { lintedCore } from "../frontends/core.ts";
import { RecordingEnvironment } from "../interface/environment.ts";
import type { Interface } from "../interface/interface.ts";
import type { Scope } from "../interface/scope.ts";
import { writeInterface } from "../interface/write.ts";
import { Passes } from "./passes.ts";
import { describeProblems, leaveReproducer } from "./reproducer.ts";
import type { Session } from "./session.ts";
import type { Recipe } from "./staleness.ts";
import { describeFrontend, frontendFor, Reading, type Unit } from "./unit.ts";

export interface Task {
  readonly unit: Unit;
  readonly recipe: Recipe;
  readonly scope: Scope;
  readonly fuel?: number;
  /** An earlier result whose Core is taken over, so that only the back end runs. */
  readonly storedCore?: Interface;
}

export interface Compiled {
  readonly bytes: Buffer;
  /** Warnings and notes. */
  readonly diagnostics: readonly Diagnostic[];
  readonly fuelSpent: number;
}

export class Compilation {
  readonly #session: Session;
  readonly #task: Task;
  readonly #environment: RecordingEnvironment;
  readonly #reading: Reading;
  readonly #passes: Passes;

  constructor(session: Session, task: Task) {
    const { unit, scope, fuel } = task;
    this.#session = session;
    this.#task = task;
    this.#environment = new RecordingEnvironment(scope);
    this.#reading = new Reading(session, unit);
    this.#passes = new Passes({ session, unit, fuel, environment: this.#environment, report: this.#reading.report });
  }

  get diagnostics(): readonly Diagnostic[] {
    return this.#reading.diagnostics;
  }

  #runFrontend(): FrontendResult {
    const session = this.#session;
    const { unit, recipe } = this.#task;
    const environment = this.#environment;
    const { flags, readFile, report } = this.#reading;
    const context: FrontendContext = {
      flags,
      readFile,
      report,
      environment,
      needsEntry: unit.isRoot,
      reaches: (module) => environment.reaches(module),
      modulesWith: (key) => environment.modulesWith(key),
      table: (module, key) => environment.table(module, key),
    };
    const { core, path, source, header } = unit;
    if (core) return this.#reading.through("Lint", path, () => lintedCore(core, source.file, context));
    const frontend = frontendFor(session, path);
    const culprit = describeFrontend(frontend);
    const result = this.#reading.through(culprit, path, () => frontend.entry.compile(source, context));
    const { module } = result;
    if (module?.name !== header.name) {
      throw new WhittleError("internal", `${culprit} did not return the module ${header.name}, which ${path} holds.`);
    }
    const problems = recipe.inputs.linted ? session.timings.measure("lint", () => lint(module, environment)) : [];
    if (problems.length === 0) return result;
    const details =
      describeProblems(problems, null, module) + leaveReproducer(session, unit, module, environment, null);
    throw new WhittleError("internal", `${culprit} made Core that fails Lint, from ${path}.\n${details}`);
  }

  #optimised(steps: readonly Step[]): FrontendResult {
    const { storedCore } = this.#task;
    if (storedCore) {
      this.#environment.inherit(storedCore);
      Object.assign(this.#reading.includes, storedCore.header.includes);
      return { module: storedCore.module(), tables: storedCore.tables };
    }
    const { module, tables } = this.#session.timings.measure("front end", () => this.#runFrontend());
    return { module: this.#passes.runCore(steps, module), tables };
  }

  async #runBackend(module: Module): Promise<BackendResult | null> {
    const { backend, settings, timings } = this.#session;
    const { goal, pipeline } = this.#task.recipe;
    if (goal === "check" || !backend?.entry.compile) return null;
    const scratch = new Scratch();
    const context: BackendContext = {
      core: this.#passes.runner.context({ name: backend.entry.name, required: true }, module),
      flags: settings.backendFlags ?? [],
      sourceFolder: this.#task.unit.base,
      get scratchFolder() {
        return scratch.path;
      },
      runStage: (stage, program) => this.#passes.runStage(pipeline.backend, stage, module, program),
      importedFact: (name) => this.#environment.backendFact(name),
      dump: (form, text) => settings.dump?.forms.includes(form) && settings.dump.show(form, module.name, text()),
      timed: (name, work) => timings.measure(name, work),
    };
    try {
      return (await timings.measureAsync("back end", () => backend.entry.compile?.(module, context))) ?? null;
    } catch (error) {
      throw blameOn(
        `The back end ${backend.entry.name} (plugin ${backend.plugin}), on the module ${module.name},`,
        error,
      );
    } finally {
      scratch.remove();
    }
  }

  async #compile(): Promise<Compiled> {
    const { unit, recipe, scope, storedCore } = this.#task;
    const { timings } = this.#session;
    const environment = this.#environment;
    const { module, tables = new Map() } = this.#optimised(recipe.pipeline.core);
    const generated = await this.#runBackend(module);
    const isImported = !unit.isRoot && recipe.goal === "build";
    const facts = isImported ? timings.measure("summarise", () => summarise(module, environment)) : new Map();
    // A back end that has not read the module yet will need all that it mentions when the program runs.
    if (!generated) this.#passes.declared(module);
    const header = {
      name: module.name,
      imports: unit.header.imports,
      file: unit.source.file,
      source: unit.fingerprint,
      includes: this.#reading.includes,
      inputs: storedCore ? { ...recipe.inputs, pipeline: "stored Core" } : recipe.inputs,
      ownership: scope.ownership,
      dependencySurfaces: scope.surfaces,
      needs: environment.needs,
    };
    const contents = {
      header,
      module,
      facts,
      tables,
      backendFacts: generated?.facts ?? new Map(),
      object: generated?.object ?? null,
    };
    const bytes = timings.measure("interface", () => writeInterface({ ...contents, uses: environment.uses }));
    return { bytes, diagnostics: this.diagnostics, fuelSpent: this.#passes.runner.spent };
  }

  #explained(error: unknown): WhittleError {
    const { unit } = this.#task;
    const blamed = blameOn(`Whittle, on the module ${unit.header.name},`, error);
    if (blamed.blame === "internal" && !isStackOverflow(error)) return this.#passes.earlierFault() ?? blamed;
    const overflowsForGood = this.#session.settings.hasLargeStack && isStackOverflow(error);
    // Endless recursion in a pass is that pass's fault, and it has been named.
    if (!overflowsForGood || blamed.message.startsWith("The pass")) return blamed;
    return new WhittleError(
      "program",
      [errorAt(unit.path, null, "This is nested more deeply than Whittle can follow.")],
      error,
    );
  }

  async compile(): Promise<Compiled> {
    try {
      return await this.#compile();
    } catch (error) {
      throw this.#explained(error);
    }
  }

  /** Stops after these Core steps. */
  optimise(steps: readonly Step[]): Module {
    try {
      return this.#passes.declared(this.#optimised(steps).module);
    } catch (error) {
      throw this.#explained(error);
    }
  }
}
