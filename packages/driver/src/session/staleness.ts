/** Decides whether a stored module can be used again, by content and never by time, and says why if it cannot. */
import type { Header } from "../contracts/frontend.ts";
import type { Pipeline } from "../contracts/pipeline.ts";
import { type Fingerprint, fingerprintOf } from "../interface/fingerprint.ts";
import { type Inputs, type InterfaceHeader, Kind, Survey, type Use } from "../interface/format.ts";
import type { Interface } from "../interface/interface.ts";
import type { Scope } from "../interface/scope.ts";
import { passStepsOf } from "../pipeline/steps.ts";
import type { Session } from "./session.ts";
import { frontendFor, readInclude, type Unit } from "./unit.ts";

/** `check` stops after the front end and Lint. */
export type Goal = "check" | "build";

const NO_STEPS: Pipeline = { core: [], backend: [] };

/** All that decides how one module is compiled, apart from the modules below it. */
export interface Recipe {
  readonly goal: Goal;
  readonly pipeline: Pipeline;
  readonly inputs: Inputs;
}

export function shelfFor({ backend }: Session, goal: Goal): string {
  return goal === "check" ? "check" : (backend?.entry.name ?? "core");
}

/** A plugin of the distribution counts if it takes part. Any other might do anything from a hook, so it always does. */
function pluginsIn({ host }: Session, takingPart: readonly (string | undefined)[]): Inputs["plugins"] {
  const counted = host.plugins.filter(({ plugin, origin }) => origin !== "preset" || takingPart.includes(plugin.name));
  const plugins: { [name: string]: Fingerprint } = {};
  for (const { plugin, fingerprint } of counted) plugins[plugin.name] = (plugins[plugin.name] ?? "") + fingerprint;
  return plugins;
}

function frontendPlugin(session: Session, unit: Unit): string | undefined {
  return unit.core ? undefined : frontendFor(session, unit.path).plugin;
}

export function recipeFor(session: Session, unit: Unit, goal: Goal): Recipe {
  const { settings, host } = session;
  const planned = goal === "check" ? NO_STEPS : session.plan.pipelineFor(unit.header.name);
  const backend = goal === "build" && session.backend?.entry.compile ? session.backend : null;
  const pipeline = backend ? planned : { ...planned, backend: [] };
  const passes = passStepsOf([...pipeline.core, ...pipeline.backend]).map(({ name }) => host.passes.get(name)?.plugin);
  const inputs: Inputs = {
    compiler: session.compiler,
    flags: JSON.stringify(settings.languageFlags ?? []),
    pipeline: fingerprintOf(JSON.stringify([pipeline.core, settings.fuel])),
    backend: fingerprintOf(
      JSON.stringify(backend && [backend.entry.name, pipeline.backend, settings.backendFlags ?? []]),
    ),
    plugins: pluginsIn(session, [frontendPlugin(session, unit), backend?.plugin, ...passes]),
    isRoot: unit.isRoot,
    linted: goal === "check" || settings.lint === true,
  };
  return { goal, pipeline, inputs };
}

function sourceChange(session: Session, unit: Unit, stored: InterfaceHeader): string | null {
  if (unit.core) return "it was given in memory";
  if (stored.source !== unit.fingerprint) return "its source changed";
  if (stored.file !== unit.source.file) return "its file was renamed";
  if (stored.inputs.flags !== JSON.stringify(session.settings.languageFlags ?? [])) return "the flags changed";
  for (const [file, fingerprint] of Object.entries(stored.includes)) {
    const found = readInclude(session, unit.base, file);
    if ((found && fingerprintOf(found.text)) !== fingerprint) return `the included file ${file} changed`;
  }
  return null;
}

/** What a scan would find, if the store already knows it. */
export function storedHeader(session: Session, shelf: string, unit: Unit): Header | null {
  const stored = session.store.find(shelf, unit.header.name);
  if (typeof stored === "string" || sourceChange(session, unit, stored.header) !== null) return null;
  const { name, imports, inputs } = stored.header;
  const plugins = Object.entries(pluginsIn(session, [frontendPlugin(session, unit)]));
  return plugins.every(([plugin, fingerprint]) => inputs.plugins[plugin] === fingerprint) ? { name, imports } : null;
}

function recipeChange(before: Inputs, now: Inputs): string | null {
  if (before.compiler !== now.compiler) return "the compiler or its library changed";
  if (before.pipeline !== now.pipeline) return "the pipeline changed";
  if (before.backend !== now.backend) return "the back end's steps or flags changed";
  for (const name of new Set([...Object.keys(before.plugins), ...Object.keys(now.plugins)])) {
    if (before.plugins[name] === now.plugins[name]) continue;
    if (!Object.hasOwn(before.plugins, name)) return `the plugin ${name} was added`;
    return `the plugin ${name} ${Object.hasOwn(now.plugins, name) ? "changed" : "was removed"}`;
  }
  return now.linted && !before.linted ? "it has not been linted" : null;
}

function describeUse([kind, name, module]: Use): string {
  switch (kind) {
    case Kind.signature:
      return `the signature of ${name}`;
    case Kind.facts:
      return `the arity or strictness of ${name}`;
    case Kind.backendFact:
      return `the way to call ${name}`;
    case Kind.type:
    case Kind.owner:
      return `the declaration of ${name}`;
    case Kind.rules:
      return `a rule for ${name}`;
    case Kind.table:
      return `what ${module} declares (${name})`;
    case Survey.reaches:
      return `whether its imports reach ${name}`;
    case Survey.modulesWith:
      return `which modules below it declare ${name}`;
    default:
      return `the body of ${name}`;
  }
}

/** What can be told before the modules below it are ready. */
export function ownChange(session: Session, unit: Unit, { inputs }: Recipe, stored: Interface): string | null {
  const { reuse = "exact", fuel, dump } = session.settings;
  const { header } = stored;
  if (reuse === "never" || fuel !== undefined || dump?.forms.length) return "its compilation is being watched";
  const change =
    sourceChange(session, unit, header) ?? (reuse === "exact" ? recipeChange(header.inputs, inputs) : null);
  if (change !== null || header.inputs.isRoot === inputs.isRoot) return change;
  return inputs.isRoot ? "it has become the root of a program" : "it is no longer the root of a program";
}

export function importedChange(scope: Scope, stored: Interface): string | null {
  const { ownership, dependencySurfaces, needs } = stored.header;
  if (ownership !== scope.ownership) return "which of the modules below it are the library's changed";
  if (dependencySurfaces === scope.surfaces && needs.every((name) => scope.module(name))) return null;
  const changed = stored.uses.find(([kind, name, module, found]) => scope.answer(kind, name, module) !== found);
  return changed ? `${describeUse(changed)} changed` : null;
}

/** Equal keys mean equal results, wherever they were built; included files are checked once an entry is found. */
export function cacheKey(unit: Unit, { inputs }: Recipe, scope: Scope): Fingerprint {
  const { header, source, fingerprint } = unit;
  return fingerprintOf(header.name, source.file, fingerprint, JSON.stringify(inputs), scope.ownership, scope.surfaces);
}
