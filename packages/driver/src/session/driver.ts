/** The public face of a session. */
import type { JsonSchema, Module } from "@whittle/core-ir";
import type { Backend } from "../contracts/backend.ts";
import type { Frontend } from "../contracts/frontend.ts";
import type { Pipeline, PipelineConfig, WrittenStep } from "../contracts/pipeline.ts";
import type { AnyPass, Hooks } from "../contracts/plugin.ts";
import { WhittleError } from "../diagnostics/failure.ts";
import { Scratch } from "../files/scratch.ts";
import { pipelineSchema } from "../pipeline/schema.ts";
import { isTapped } from "../plugins/host.ts";
import type { Registered } from "../plugins/registry.ts";
import { type CompileAction, compileAction, linkAction } from "./actions.ts";
import { type Build, buildOf } from "./build.ts";
import { Compilation } from "./compile.ts";
import { findGraph, type Input, includesOf, type Rooting, readUnit } from "./graph.ts";
import { linkingBackend, usableBackend } from "./link.ts";
import { joinFailures, Schedule } from "./schedule.ts";
import { openSession, type Session } from "./session.ts";
import type { Settings } from "./settings.ts";
import { type Goal, recipeFor, shelfFor } from "./staleness.ts";
import type { Unit } from "./unit.ts";

export interface CompileOptions {
  /** `check` stops after the front end and Lint. `build` by default. */
  readonly goal?: Goal;
  /** Whether an input must be a program: `always`, `never`, or by default `ifMain`, if its module is named Main. */
  readonly root?: Rooting;
  /** Leaves a failure in the result instead of throwing it. */
  readonly keepGoing?: boolean;
}

export interface GraphModule {
  readonly name: string;
  readonly file: string;
  /** The user's modules that it imports directly. */
  readonly imports: readonly string[];
  /** The files that its header is known to include. */
  readonly includes: readonly string[];
}

export interface Driver {
  readonly hooks: Hooks;
  readonly passes: readonly Registered<AnyPass>[];
  readonly frontends: readonly Registered<Frontend>[];
  readonly backends: readonly Registered<Backend>[];
  /** The back end that was named, or else the first that works here. */
  readonly backend: Backend | null;
  /** Why an earlier back end was passed over, if one was. */
  readonly fallback: string | null;
  /** Files in memory stand in for those on disk. `read` gives null for a file that is not there. */
  readonly sources: {
    set(file: string, text: string): void;
    delete(file: string): void;
    read(file: string): string | null;
  };
  /** The full paths of what was read or looked for. A change to `sources` calls for a build, any other for a new session. */
  readonly inputs: {
    readonly sources: readonly string[];
    readonly pipeline: readonly string[];
    readonly library: readonly string[];
  };
  /** The names of the library's modules. */
  readonly libraryModules: readonly string[];
  /** Milliseconds for each phase and pass so far. */
  readonly timings: ReadonlyMap<string, number>;

  pipelineFor(moduleName: string): Pipeline;
  /** The schema of a pipeline file, with the names and options of this session's passes. */
  schema(): JsonSchema;
  /** The user's modules of a program, each after its imports. */
  graph(input: Input): GraphModule[];
  /** Brings the inputs and all that they import up to date. */
  compile(inputs: Input | readonly Input[], options?: CompileOptions): Promise<Build>;
  /** Compiles a program and links it. */
  build(input: Input, output: string): Promise<Build>;
  /** Compiles a program, runs it, and gives its exit status. */
  run(input: Input, programArguments?: readonly string[]): Promise<number>;
  /** The module's Core, with its spans, after these steps or else after its pipeline. */
  optimise(input: Input, steps?: readonly WrittenStep[]): Promise<Module>;
  compileAction(action: CompileAction): Promise<void>;
  linkAction(interfaces: readonly string[], output: string): Promise<void>;
  /** Removes the scratch folder of `Build.program`. */
  close(): void;
}

/** Errors reach the `diagnostic` hook as well as the caller. */
async function announcing<Result>({ host }: Session, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof WhittleError)
      for (const diagnostic of error.diagnostics) host.hooks.diagnostic.call(diagnostic);
    throw error;
  }
}

function unitsOf(session: Session, roots: readonly Unit[], goal: Goal): Unit[] {
  const { units, errors } = findGraph(session, shelfFor(session, goal), roots);
  if (errors.length > 0) throw new WhittleError("program", errors);
  return [...units.values()];
}

async function compile(
  session: Session,
  inputs: readonly Input[],
  options: CompileOptions,
  scratch: Scratch,
): Promise<Build> {
  const { goal = "build", root = "ifMain", keepGoing = false } = options;
  const failures: WhittleError[] = [];
  const roots = inputs.flatMap((input) => {
    try {
      return readUnit(session, input, root);
    } catch (error) {
      if (!keepGoing || !(error instanceof WhittleError)) throw error;
      failures.push(error);
      return [];
    }
  });
  const { units, errors } = findGraph(session, shelfFor(session, goal), roots);
  if (errors.length > 0) failures.push(new WhittleError("program", errors));
  if (errors.length > 0 && !keepGoing) throw joinFailures(failures);
  if (goal === "build" && session.backend?.entry.compile) usableBackend(session);

  const schedule = new Schedule(session, [...units.values()], goal);
  const modules = await schedule.run();
  failures.push(...schedule.failures);
  const failure = failures.length > 0 ? joinFailures(failures) : null;
  if (failure && !keepGoing) throw failure;
  if (isTapped(session.host.hooks.done)) session.host.hooks.done.call({ modules });
  const { table: ready, fuelSpent } = schedule;
  return buildOf(session, { root: roots[0]?.header.name ?? "", modules, failure, fuelSpent, goal, ready, scratch });
}

async function optimise(session: Session, input: Input, written: readonly WrittenStep[] | undefined): Promise<Module> {
  const { plan, host, folder } = session;
  const chosen = written && plan.stepsFrom(written, folder);
  const unit = readUnit(session, input, "ifMain");
  const schedule = new Schedule(session, unitsOf(session, [unit], "build").slice(0, -1), "build");
  const below = await schedule.run();
  if (schedule.failures.length > 0) throw joinFailures(schedule.failures);
  const { name, imports } = unit.header;
  const recipe = recipeFor(session, unit, "build");
  const compilation = new Compilation(session, {
    unit,
    recipe,
    scope: schedule.table.scopeOf(name, imports),
    fuel: schedule.fuel,
  });
  const module = compilation.optimise(chosen ?? recipe.pipeline.core);
  for (const diagnostic of compilation.diagnostics) host.hooks.diagnostic.call(diagnostic);
  host.hooks.done.call({ modules: [...below, { name, status: "compiled", reason: "its Core was asked for" }] });
  return module;
}

function graph(session: Session, input: Input): GraphModule[] {
  const units = unitsOf(session, [readUnit(session, input, "always")], "build");
  const names = new Set(units.map(({ header }) => header.name));
  return units.map((unit) => ({
    name: unit.header.name,
    file: unit.path,
    imports: [...new Set(unit.header.imports.map(({ name }) => name))].filter((name) => names.has(name)),
    includes: includesOf(session, unit),
  }));
}

/** `config` is a pipeline, or the path of a pipeline file. Two drivers share nothing. */
export async function createDriver(config: PipelineConfig | string = {}, settings: Settings = {}): Promise<Driver> {
  const session = await openSession(config, settings);
  const { host, sources } = session;
  const scratch = new Scratch();
  const program = (input: Input) => compile(session, [input], { root: "always" }, scratch);
  return {
    hooks: host.hooks,
    passes: host.passes.all,
    frontends: host.frontends.all,
    backends: host.backends.all,
    backend: session.backend?.entry ?? null,
    fallback: session.fallback,
    sources,
    timings: session.timings.totals,
    get inputs() {
      const library = session.library ? [session.library.manifestFile] : [];
      return { sources: [...sources.asked], pipeline: session.pipelineFiles, library };
    },
    get libraryModules() {
      return [...(session.library?.modules.keys() ?? [])];
    },
    pipelineFor: (moduleName) => session.plan.pipelineFor(moduleName),
    schema: () => pipelineSchema(host.passes.all.map(({ entry }) => entry)),
    graph: (input) => graph(session, input),
    compile: (inputs, options = {}) => announcing(session, () => compile(session, [inputs].flat(), options, scratch)),
    build: (input, output) =>
      announcing(session, async () => {
        linkingBackend(session);
        const build = await program(input);
        await build.link(output);
        return build;
      }),
    run: (input, programArguments) => announcing(session, async () => (await program(input)).run(programArguments)),
    optimise: (input, steps) => announcing(session, () => optimise(session, input, steps)),
    compileAction: (action) => announcing(session, () => compileAction(session, action)),
    linkAction: (interfaces, output) => announcing(session, () => linkAction(session, interfaces, output)),
    close: () => scratch.remove(),
  };
}
