/** Opens a session: reads the pipeline, loads and applies its plugins, and chooses the back end. */
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Backend } from "../contracts/backend.ts";
import type { Distribution } from "../contracts/distribution.ts";
import type { PipelineConfig } from "../contracts/pipeline.ts";
import { blameOn, WhittleError } from "../diagnostics/failure.ts";
import { suggestion } from "../diagnostics/suggest.ts";
import { Memo } from "../files/memo.ts";
import { Sources } from "../files/sources.ts";
import { coreFrontends } from "../frontends/core.ts";
import { type Fingerprint, fingerprintOf } from "../interface/fingerprint.ts";
import { Library } from "../interface/library.ts";
import { type Chain, followChain } from "../pipeline/chain.ts";
import { documentOf } from "../pipeline/document.ts";
import { Plan } from "../pipeline/plan.ts";
import { readDocument } from "../pipeline/read.ts";
import { Validator } from "../pipeline/validate.ts";
import { Host } from "../plugins/host.ts";
import { resolveReference } from "../plugins/import-file.ts";
import { loadPlugins } from "../plugins/load.ts";
import { onDemand } from "../plugins/on-demand.ts";
import type { Registered } from "../plugins/registry.ts";
import type { Settings } from "./settings.ts";
import { Store } from "./store.ts";
import { Timings } from "./timings.ts";

const DEFAULT_DISTRIBUTION = "@whittle/preset-default";
const DEFAULT_BUILD_FOLDER = ".whittle";

/** All that a session knows. No two sessions share any of it. */
export interface Session extends BackendChoice {
  /** A pipeline, or the path of its file. */
  readonly config: PipelineConfig | string;
  readonly settings: Settings;
  readonly folder: string;
  readonly buildFolder: string | null;
  readonly distribution: Distribution | null;
  readonly host: Host;
  readonly plan: Plan;
  readonly library: Library | null;
  readonly sources: Sources;
  readonly store: Store;
  readonly timings: Timings;
  /** Over the driver, Core and the library. */
  readonly compiler: Fingerprint;
  /** The full paths of the pipeline's files and of its plugins' code. */
  readonly pipelineFiles: readonly string[];
}

interface BackendChoice {
  readonly backend: Registered<Backend> | null;
  /** Why the back end that would have been first choice was passed over. */
  readonly fallback: string | null;
}

async function installedDistribution(folder: string): Promise<Distribution | null> {
  const file = resolveReference(DEFAULT_DISTRIBUTION, folder);
  if (file === null) return null;
  const exported = await onDemand("@whittle/driver/native-import")(pathToFileURL(file).href);
  return exported.distribution as Distribution;
}

/** Why a back end cannot work here, or null. */
export function obstacleTo({ entry, plugin }: Registered<Backend>, library: Library | null): string | null {
  try {
    const lacksObjects = entry.packLibrary && library && library.backend !== entry.name;
    return entry.unavailable?.() ?? (lacksObjects ? "the library was set up without it" : null);
  } catch (error) {
    throw blameOn(`The back end ${entry.name} (plugin ${plugin})`, error);
  }
}

function chooseBackend(host: Host, chain: Chain, asked: string | undefined, library: Library | null): BackendChoice {
  const { backends } = host;
  const unknown = (name: string) => `There is no back end named "${name}".${suggestion(name, backends.names)}`;
  let named: string | undefined;
  for (const { place } of chain.layers) {
    named = place.document.config.backend ?? named;
    if (named !== undefined && !backends.get(named)) throw place.at("backend").refuse(unknown(named));
  }
  if (asked !== undefined && !backends.get(asked)) throw new WhittleError("usage", unknown(asked));
  const chosen = backends.get(asked ?? named ?? "");
  if (chosen) return { backend: chosen, fallback: null };
  let fallback: string | null = null;
  for (const backend of backends.all) {
    const obstacle = obstacleTo(backend, library);
    if (obstacle === null) return { backend, fallback };
    fallback ??= `the back end ${backend.entry.name} cannot work here: ${obstacle.replace(/\.$/, "")}`;
  }
  return { backend: backends.all[0] ?? null, fallback: null };
}

export async function openSession(config: PipelineConfig | string, settings: Settings): Promise<Session> {
  const folder = resolve(settings.folder ?? ".");
  const { buildFolder: wanted = DEFAULT_BUILD_FOLDER, preset = null } = settings;
  const buildFolder = wanted === null ? null : resolve(folder, wanted);
  const distribution =
    settings.distribution === undefined ? await installedDistribution(folder) : settings.distribution;
  const driverCode = distribution?.fingerprint("@whittle/driver") ?? "";
  const memo = new Memo(buildFolder, driverCode);
  const context = { folder, distribution, memo, validator: new Validator(memo) };

  const top = typeof config === "string" ? await readDocument(config, folder, memo) : documentOf(config, folder, false);
  const chain = await followChain(top, preset, context);
  const host = new Host();
  await host.apply({ plugin: coreFrontends, options: undefined, fingerprint: "", origin: "preset", files: [] });
  for (const plugin of await loadPlugins(chain.documents, context)) await host.apply(plugin);
  host.fillRegistries();

  const { libraryFolder = distribution?.libraryFolder ?? null } = settings;
  const library = libraryFolder === null ? null : Library.open(resolve(folder, libraryFolder));
  const choice = chooseBackend(host, chain, settings.backend, library);
  const backendSteps = choice.backend?.entry.steps ?? [];
  const drafting = { passes: host.passes, validator: context.validator, backendSteps, presetReplaced: preset !== null };
  const sources = new Sources(folder);
  for (const [file, text] of Object.entries(settings.sources ?? {})) sources.set(file, text);
  return {
    ...choice,
    config,
    settings,
    folder,
    buildFolder,
    distribution,
    host,
    plan: new Plan(chain, drafting, host),
    library,
    sources,
    store: new Store(buildFolder, settings.cacheFolder ? resolve(folder, settings.cacheFolder) : null),
    timings: new Timings(),
    compiler: fingerprintOf(driverCode, library?.fingerprint ?? ""),
    pipelineFiles: [...chain.documents.flatMap(({ inputs }) => inputs), ...host.plugins.flatMap(({ files }) => files)],
  };
}
