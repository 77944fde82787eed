/** Turns the `plugins` of pipeline files into plugins. */
import type { Distribution } from "../contracts/distribution.ts";
import type { PluginReference } from "../contracts/pipeline.ts";
import { API_VERSION, type Plugin } from "../contracts/plugin.ts";
import { messageOf } from "../diagnostics/failure.ts";
import { nearest } from "../diagnostics/suggest.ts";
import type { Memo } from "../files/memo.ts";
import { fingerprintOf } from "../interface/fingerprint.ts";
import { type Document, Place } from "../pipeline/document.ts";
import type { LoadedPlugin } from "./host.ts";
import { importDefault, resolveReference, surveyCode } from "./import-file.ts";

export interface LoadContext {
  readonly distribution: Distribution | null;
  readonly memo: Memo;
}

type Found = Omit<LoadedPlugin, "options">;

function checked(value: unknown, place: Place, what: string): Plugin {
  const plugin = value as Partial<Plugin> | null;
  if (typeof plugin?.apply !== "function" || typeof plugin === "function" || typeof plugin.name !== "string") {
    throw place.refuse(`${what} is not a plugin: its default export must be an object with "name" and "apply".`);
  }
  const { apiVersion = API_VERSION } = plugin;
  if (apiVersion !== API_VERSION) {
    throw place.refuse(
      `The plugin ${plugin.name} needs apiVersion ${apiVersion}, and this Whittle has ${API_VERSION}.`,
    );
  }
  return plugin as Plugin;
}

async function findByName(name: string, place: Place, { distribution, memo }: LoadContext): Promise<Found> {
  const shipped = distribution?.plugins.get(name);
  if (distribution && shipped) {
    return { plugin: shipped, fingerprint: distribution.fingerprint(name), origin: "preset", files: [] };
  }
  const entry = resolveReference(name, place.document.folder);
  if (entry === null) {
    const near = nearest(name, distribution?.plugins.keys() ?? []);
    const hint = name.startsWith(".") ? "Paths start from this file." : "Install it, or start a path with ./";
    throw place.refuse(`The plugin "${name}" cannot be found. ${near ? `Did you mean "${near}"?` : hint}`);
  }
  const code = surveyCode(entry);
  const exported = await importDefault(code, memo.transformedFolder).catch((error) => {
    throw place.refuse(`The plugin "${name}" cannot be loaded: ${messageOf(error).trim()}`, error);
  });
  const plugin = checked(exported, place, `"${name}"`);
  return { plugin, fingerprint: code.fingerprint, origin: "file", files: code.files };
}

function givenAsObject(given: Plugin, place: Place): Found {
  const plugin = checked(given, place, "This");
  // What it closes over cannot be seen, so without its own word it counts as new in every session.
  return { plugin, fingerprint: plugin.fingerprint ?? `${Math.random()}`, origin: "object", files: [] };
}

/** Each plugin once, in the place of its first mention and with the options of its last. */
export async function loadPlugins(documents: readonly Document[], context: LoadContext): Promise<LoadedPlugin[]> {
  const loaded = new Map<unknown, LoadedPlugin>();
  for (const document of documents) {
    for (const [index, reference] of (document.config.plugins ?? []).entries()) {
      const [given, options] = splitReference(reference);
      const place = new Place(document, ["plugins", index]);
      const found = typeof given === "string" ? await findByName(given, place, context) : givenAsObject(given, place);
      const identity = found.files[0] ?? found.plugin;
      if (options === undefined && loaded.has(identity)) continue;
      const fingerprint = fingerprintOf(found.fingerprint, JSON.stringify(options ?? null, showCode));
      loaded.set(identity, { ...found, options, fingerprint });
    }
  }
  return [...loaded.values()];
}

function splitReference(reference: PluginReference): readonly [string | Plugin, unknown?] {
  return Array.isArray(reference) ? [reference[0], reference[1]] : [reference as string | Plugin];
}

/** Options from a pipeline file in JavaScript may hold more than JSON can. */
function showCode(_key: string, value: unknown): unknown {
  if (value instanceof Map || value instanceof Set) return [...value];
  return typeof value === "function" || typeof value === "bigint" || value instanceof RegExp ? String(value) : value;
}
