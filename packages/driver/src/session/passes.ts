/** Takes one module through the steps of a pipeline, calls the hooks around each pass, and names the one that fails. */
import {
  createPassRunner,
  declareImports,
  type Environment,
  lint,
  type Module,
  type Pass,
  type PassRunner,
  type Stage,
} from "@whittle/core-ir";
import type { Diagnostic } from "../contracts/diagnostic.ts";
import type { PassStep, Step } from "../contracts/pipeline.ts";
import type { AnyPass } from "../contracts/plugin.ts";
import { blameOn, isStackOverflow, WhittleError } from "../diagnostics/failure.ts";
import { replaceUses } from "../pipeline/steps.ts";
import { isTapped } from "../plugins/host.ts";
import type { Registered } from "../plugins/registry.ts";
import { describeProblems, leaveReproducer } from "./reproducer.ts";
import type { Session } from "./session.ts";
import type { Unit } from "./unit.ts";

const MODULE_LISTS = ["bindings", "types", "foreignImports", "rules", "specialisations", "exports"] as const;

function describePass({ entry, plugin }: Registered<AnyPass>): string {
  return `The pass ${entry.name} (plugin ${plugin})`;
}

/** What a pass returned in place of a module, or null if it is one. */
function impostor(result: unknown, given: Module): string | null {
  if (typeof result !== "object" || result === null) return typeof result === "string" ? "a string" : String(result);
  if (result instanceof Promise) {
    result.catch(() => {});
    return "a promise, but passes are synchronous";
  }
  const module = result as Module;
  const lacking = MODULE_LISTS.find((list) => !Array.isArray(module[list])) ?? (module.imports ? null : "imports");
  if (lacking) return `an object without "${lacking}"`;
  if (module.name !== given.name) return `one named ${module.name}`;
  const stray = module.bindings.findIndex((binding) => !binding?.binder || !binding.value);
  if (stray >= 0) return `one whose bindings[${stray}] is not a binder with its value`;
  const hasEntry = module.entry === null || module.bindings.some(({ binder }) => binder.name === module.entry);
  return hasEntry ? null : `one without its entry, ${module.entry}`;
}

function repeatable<Program>(
  steps: readonly Step[],
  start: Program,
  run: (use: PassStep, program: Program) => Program,
): Program {
  let program = start;
  for (const step of steps) {
    if (step.kind === "pass") program = run(step, program);
    for (let round = 0; step.kind === "repeat" && round < step.atMost; round++) {
      const before = program;
      program = repeatable(step.steps, before, run);
      if (program === before) break;
    }
  }
  return program;
}

export interface PassesJob {
  readonly session: Session;
  readonly unit: Unit;
  readonly environment: Environment;
  readonly fuel: number | undefined;
  report(diagnostic: Diagnostic): void;
}

export class Passes {
  readonly runner: PassRunner;
  readonly #job: PassesJob;
  /** The latest module whose imports are known to be up to date. */
  #declared: Module | null = null;
  #latestRun: { readonly steps: readonly Step[]; readonly module: Module } | null = null;

  constructor(job: PassesJob) {
    const { session, unit, environment, fuel, report } = job;
    const { remark } = session.host.hooks;
    const about = { moduleName: unit.header.name, file: unit.path };
    this.#job = job;
    this.runner = createPassRunner({
      environment,
      fuel,
      onRemark: isTapped(remark) ? (made) => remark.call({ ...made, ...about }) : undefined,
      onReport: (severity, subject, message) =>
        report({ severity, file: unit.path, span: subject?.span ?? null, message }),
    });
  }

  /** Finding the imports takes a walk over the module, so it is done only for those who may look at them. */
  declared(module: Module): Module {
    const { session, environment } = this.#job;
    if (module !== this.#declared) {
      this.#declared = session.timings.measure("declare imports", () => declareImports(module, environment));
    }
    return this.#declared ?? module;
  }

  #pass({ name }: PassStep): Registered<AnyPass> {
    return this.#job.session.host.passes.get(name) as Registered<AnyPass>;
  }

  #counts(name: string): Map<string, number> {
    return new Map(this.runner.statistics.get(name));
  }

  /** Runs a pass between its two hooks. */
  #observed<Program>(step: PassStep, given: Program, isCore: boolean, run: () => Program): Program {
    const { hooks } = this.#job.session.host;
    const { beforeBackendPass, afterBackendPass } = hooks;
    const before = isCore ? (hooks.beforePass as typeof beforeBackendPass) : beforeBackendPass;
    const after = isCore ? (hooks.afterPass as typeof afterBackendPass) : afterBackendPass;
    if (!isTapped(before) && !isTapped(after)) return run();
    const { entry: pass, plugin } = this.#pass(step);
    const event = { pass, plugin, module: given, moduleName: this.#job.unit.header.name, options: step.options };
    before.call(event);
    const earlier = this.#counts(pass.name);
    const { totals } = this.#job.session.timings;
    const spentBefore = totals.get(pass.name) ?? 0;
    const result = run();
    const milliseconds = (totals.get(pass.name) ?? 0) - spentBefore;
    const counts = [...this.#counts(pass.name)].map(
      ([kind, count]) => [kind, count - (earlier.get(kind) ?? 0)] as const,
    );
    const statistics = new Map(counts.filter(([, count]) => count > 0));
    after.call({ ...event, module: result, before: given, changed: result !== given, milliseconds, statistics });
    return result;
  }

  #fault(step: PassStep, given: Module, message: string, cause?: unknown): WhittleError {
    const { session, unit, environment } = this.#job;
    return new WhittleError("internal", message + leaveReproducer(session, unit, given, environment, step), cause);
  }

  #runChecked(step: PassStep, given: Module, isLinted = this.#job.session.settings.lint): Module {
    const { session, environment } = this.#job;
    const registered = this.#pass(step);
    const culprit = `${describePass(registered)}, on the module ${given.name},`;
    let result: Module;
    try {
      result = session.timings.measure(step.name, () => this.runner.run(registered.entry as Pass, given, step.options));
    } catch (error) {
      const blamed = blameOn(culprit, error);
      const willBeRetried = isStackOverflow(error) && !session.settings.hasLargeStack;
      throw blamed === error || willBeRetried ? blamed : this.#fault(step, given, blamed.message, error);
    }
    // One that changes its input in place returns the same object.
    if (result === given && !isLinted) return result;
    const returned = impostor(result, given);
    if (returned) throw this.#fault(step, given, `${culprit} returned no module: it returned ${returned}.`);
    const problems = isLinted ? session.timings.measure("lint", () => lint(result, environment)) : [];
    if (problems.length === 0) return result;
    throw this.#fault(step, given, `${culprit} broke Core.\n${describeProblems(problems, given, result)}`);
  }

  runCore(steps: readonly Step[], module: Module): Module {
    const { hooks } = this.#job.session.host;
    const isWatched = isTapped(hooks.beforePass) || isTapped(hooks.afterPass);
    this.#latestRun = { steps, module };
    return repeatable(steps, module, (step, current) => {
      const given = isWatched || !this.#pass(step).entry.ignoresImports ? this.declared(current) : current;
      return this.#observed(step, given, true, () => {
        const result = this.#runChecked(step, given);
        return isWatched ? this.declared(result) : result;
      });
    });
  }

  /** What fails is often only the first to trip over broken Core. This takes the steps again, with Lint, to find who broke it. */
  earlierFault(): WhittleError | null {
    if (!this.#latestRun || this.#job.session.settings.lint) return null;
    const { steps, module } = this.#latestRun;
    const again = new Passes({ ...this.#job, report: () => {} });
    try {
      if (lint(module, this.#job.environment).length > 0) return null;
      repeatable(steps, module, (step, current) => again.#runChecked(step, again.declared(current), true));
      return null;
    } catch (error) {
      return error instanceof WhittleError ? error : null;
    }
  }

  /** `module` is the Core that the program came from. */
  runStage<Program>(steps: readonly Step[], stage: Stage, module: Module, start: Program): Program {
    const ofStage = replaceUses(steps, (use) => (this.#pass(use).entry.stage === stage ? [use] : []));
    return repeatable(ofStage, start, (step, program) =>
      this.#observed(step, program, false, () => {
        const registered = this.#pass(step);
        const pass = registered.entry as Pass<unknown, Program>;
        const culprit = `${describePass(registered)}, on the module ${module.name},`;
        const context = this.runner.context(pass, module, step.options);
        try {
          const result = this.#job.session.timings.measure(step.name, () => pass.run(program, context));
          if (typeof result === "object" && result !== null) return result;
        } catch (error) {
          throw blameOn(culprit, error);
        }
        throw new WhittleError("internal", `${culprit} returned no module.`);
      }),
    );
  }
}
