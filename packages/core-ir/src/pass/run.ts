/** Runs passes on one module: makes their contexts, and keeps the fuel, the statistics and the supply of names. */
import { DeclarationTable } from "../analysis/declarations.ts";
import { termSize } from "../analysis/shape.ts";
import * as make from "../build/terms.ts";
import type { Module } from "../language/module.ts";
import type { Name } from "../language/names.ts";
import type { Json } from "../language/pragmas.ts";
import { typeVariable } from "../language/types.ts";
import { substitute } from "../traverse/substitute.ts";
import type { Environment, Imported } from "./environment.ts";
import { declareImports } from "./imports.ts";
import { createNameSupply, GlobalNames, highestSuffix } from "./names.ts";
import type { Analysis, NameSupply, Options, Pass, PassContext, Reason, Subject } from "./pass.ts";

export interface Remark {
  readonly pass: string;
  readonly outcome: "done" | "missed";
  readonly kind: string;
  readonly subject: Subject | null;
  readonly why: string | null;
}

export interface RunSettings {
  readonly environment?: Environment;
  /** How many rewrites are allowed in all. Left out, there is no limit. */
  readonly fuel?: number;
  /** Without it, no remark is even put into words. */
  readonly onRemark?: (remark: Remark) => void;
  readonly onReport?: (severity: "warning" | "note", subject: Subject | null, message: string, pass: string) => void;
}

type PassDescription = Pick<Pass, "name" | "options" | "required">;

export interface PassRunner {
  /** The rewrites that have spent fuel so far. */
  readonly spent: number;
  /** For each pass, how often it made each kind of rewrite. */
  readonly statistics: ReadonlyMap<string, ReadonlyMap<string, number>>;
  /** Runs a Core pass. It leaves `module.imports` as the pass left them: see `declareImports`. */
  run<PassOptions>(pass: Pass<PassOptions>, module: Module, options?: Options): Module;
  /** The context for a pass of a later stage, or a back end, on the program that came from this module. */
  context<PassOptions = Options>(pass: PassDescription, module: Module, options?: Options): PassContext<PassOptions>;
}

function withDefaults(pass: PassDescription, given: Options): Options {
  const options = { ...given };
  const properties = (pass.options?.properties ?? {}) as Readonly<Record<string, { readonly default?: Json }>>;
  for (const [name, property] of Object.entries(properties)) {
    if (options[name] === undefined && property.default !== undefined) options[name] = property.default;
  }
  return options;
}

/** What a module itself declares of a value that it does not define. */
function declaredValues(module: Module): Map<Name, Imported> {
  const values = [...module.imports.values, ...module.foreignImports];
  return new Map(values.map(({ name, type }) => [name, { binder: make.binder(name, type), facts: null, value: null }]));
}

const inWords = (why: Reason | undefined): string | null => (typeof why === "function" ? why() : (why ?? null));

/** One run of a pass that makes more rewrites than this is taken to be going round in circles. A few for each node is usual. */
const MOST_REWRITES = { always: 1_000_000, forEachNode: 1000 };

const rewriteLimit = ({ bindings }: Module): number =>
  bindings.reduce((limit, { value }) => limit + MOST_REWRITES.forEachNode * termSize(value), MOST_REWRITES.always);

class Runner implements PassRunner {
  spent = 0;
  readonly statistics = new Map<string, Map<string, number>>();
  readonly #settings: RunSettings;
  readonly #analyses = new Map<string, WeakMap<object, unknown>>();
  #supply: NameSupply = createNameSupply();
  /** The latest module whose names are all known to be behind the supply. */
  #supplied: Module | null = null;

  constructor(settings: RunSettings) {
    this.#settings = settings;
  }

  run<PassOptions>(pass: Pass<PassOptions>, module: Module, options: Options = {}): Module {
    const result = pass.run(module, this.context(pass, module, options));
    if (this.#supplied?.bindings === module.bindings) this.#supplied = result;
    return result;
  }

  #supplyFor(module: Module): NameSupply {
    if (this.#supplied?.bindings !== module.bindings) {
      const next = Number(this.#supply.freshName("").slice(1));
      this.#supply = createNameSupply(Math.max(next, highestSuffix(module)));
      this.#supplied = module;
    }
    return this.#supply;
  }

  context<PassOptions>(pass: PassDescription, module: Module, options: Options = {}): PassContext<PassOptions> {
    const { environment, fuel = Number.POSITIVE_INFINITY, onRemark, onReport } = this.#settings;
    const declarations = new DeclarationTable(module, environment);
    const counts = this.statistics.get(pass.name) ?? new Map<string, number>();
    this.statistics.set(pass.name, counts);
    let supply: NameSupply | undefined;
    let globals: GlobalNames | undefined;
    let declared: Map<Name, Imported> | undefined;
    const freshName = (stem: string): Name => {
      supply ??= this.#supplyFor(module);
      return supply.freshName(stem);
    };
    const spentBefore = this.spent;
    let limit: number | undefined;
    let hasWarned = false;
    const isRunaway = (kind: string, subject: Subject | null): boolean => {
      limit ??= rewriteLimit(module);
      if (this.spent - spentBefore < limit) return false;
      const message = `The pass ${pass.name} was stopped after ${limit} rewrites, at a "${kind}" of ${subject?.name ?? module.name}.`;
      if (!hasWarned) onReport?.("warning", subject, message, pass.name);
      hasWarned = true;
      return true;
    };
    const context: PassContext<PassOptions> = {
      options: withDefaults(pass, options) as PassOptions,
      rewrite: (kind, subject, why) => {
        if (!pass.required) {
          if (this.spent >= fuel) return false;
          if (this.spent - spentBefore >= MOST_REWRITES.always && isRunaway(kind, subject)) return false;
          this.spent++;
        }
        counts.set(kind, (counts.get(kind) ?? 0) + 1);
        onRemark?.({ pass: pass.name, outcome: "done", kind, subject, why: inWords(why) });
        return true;
      },
      missed: (kind, subject, why) =>
        onRemark?.({ pass: pass.name, outcome: "missed", kind, subject, why: inWords(why) }),
      report: (severity, subject, message) => onReport?.(severity, subject, message, pass.name),
      freshName,
      fresh: (stem, type, span = null) => make.binder(freshName(stem), type, span),
      freshTypeVariable: (like) => typeVariable(freshName(like.name), like.representation),
      freshGlobal: (origin, role) => {
        globals ??= new GlobalNames(module);
        return globals.fresh(origin, role);
      },
      clone: (expression) => substitute(expression, {}, context),
      lookup: (name) => {
        const imported = environment?.lookup(name);
        if (imported) return imported;
        declared ??= declaredValues(module);
        return declared.get(name);
      },
      importedRules: (head) => environment?.rulesFor(head) ?? [],
      lookupType: (name) => declarations.lookupType(name),
      lookupConstructor: (name) => declarations.lookupConstructor(name),
      globalType: (name) => declarations.globalType(name),
      analyse: (analysis, node) => this.#analyse(analysis, node, context),
    };
    return context;
  }

  #analyse<Node extends object, Result>(
    analysis: Analysis<Node, Result>,
    node: Node,
    context: PassContext<unknown>,
  ): Result {
    let results = this.#analyses.get(analysis.name);
    if (!results) {
      results = new WeakMap();
      this.#analyses.set(analysis.name, results);
    }
    if (!results.has(node)) results.set(node, analysis.compute(node, context));
    return results.get(node) as Result;
  }
}

/** One runner serves one module, through all of its passes. */
export function createPassRunner(settings: RunSettings = {}): PassRunner {
  return new Runner(settings);
}

/** Runs one pass without the driver. */
export function runPass<PassOptions>(
  pass: Pass<PassOptions>,
  module: Module,
  options: Partial<PassOptions> = {},
  settings: RunSettings = {},
): Module {
  const result = createPassRunner(settings).run(pass, module, options as Options);
  return result === module || !settings.environment ? result : declareImports(result, settings.environment);
}
