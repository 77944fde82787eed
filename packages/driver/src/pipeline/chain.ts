/** Follows `extends` from a pipeline file down to a preset. */
import { relative, resolve } from "node:path";
import type { PipelineChoices } from "../contracts/pipeline.ts";
import { WhittleError } from "../diagnostics/failure.ts";
import { suggestion } from "../diagnostics/suggest.ts";
import { resolveReference } from "../plugins/import-file.ts";
import type { LoadContext } from "../plugins/load.ts";
import { type Document, documentOf, Place } from "./document.ts";
import { readDocument } from "./read.ts";
import type { Validator } from "./validate.ts";

const DEFAULT_PRESET = "O1";

export interface ChainContext extends LoadContext {
  /** The folder that the user works in. */
  readonly folder: string;
  readonly validator: Validator;
}

/** One file's choices, or one override's. */
export interface Layer {
  readonly choices: PipelineChoices;
  readonly place: Place;
}

export interface OverrideChain {
  readonly patterns: readonly string[];
  /** What it extends, or null if it builds on the file's own steps. */
  readonly base: readonly Layer[] | null;
  readonly own: Layer;
}

export interface Chain {
  /** The preset first, the user's file last. */
  readonly layers: readonly Layer[];
  readonly overrides: readonly OverrideChain[];
  /** Every file that was read, for its plugins. */
  readonly documents: readonly Document[];
}

async function open(name: string, place: Place, context: ChainContext): Promise<Document> {
  const presets = context.distribution?.presets;
  const preset = presets?.get(name);
  if (preset) return documentOf(preset, context.folder, true);
  const file = resolveReference(name, place.document.folder);
  if (file === null) {
    const near = name.startsWith(".") ? "" : suggestion(name, presets?.keys() ?? []);
    throw place.at("extends").refuse(`There is no preset, file or package named "${name}".${near}`);
  }
  return readDocument(relative(context.folder, file), context.folder, context.memo);
}

function baseName(
  { choices, place }: Layer,
  replacement: string | null,
  { distribution }: ChainContext,
): string | null {
  const named = choices.extends;
  if (place.document.trusted) return named ?? null;
  if (named === undefined) return replacement ?? (distribution?.presets.has(DEFAULT_PRESET) ? DEFAULT_PRESET : null);
  return named !== null && distribution?.presets.has(named) ? (replacement ?? named) : named;
}

async function layersBelow(top: Layer, replacement: string | null, context: ChainContext): Promise<Layer[]> {
  const layers: Layer[] = [];
  const passed = new Set<string>();
  for (let layer = top; ; ) {
    const name = baseName(layer, replacement, context);
    if (name === null) return layers;
    const document = await open(name, layer.place, context);
    const identity = document.file === null ? name : resolve(context.folder, document.file);
    if (passed.has(identity)) throw layer.place.at("extends").refuse(`"${name}" extends itself, directly or not.`);
    passed.add(identity);
    context.validator.checkShape(document);
    layer = { choices: document.config, place: new Place(document) };
    layers.unshift(layer);
  }
}

/** `replacement` stands in for the preset at the bottom, as `-O2` does. */
export async function followChain(top: Document, replacement: string | null, context: ChainContext): Promise<Chain> {
  const presets = context.distribution?.presets ?? new Map();
  if (replacement !== null && !presets.has(replacement)) {
    throw new WhittleError("usage", `There is no preset "${replacement}".${suggestion(replacement, presets.keys())}`);
  }
  const isEmpty = JSON.stringify(top.config ?? null, (key, value) => (key === "" ? value : 0)) === "{}";
  if (!isEmpty) context.validator.checkShape(top);
  const own = { choices: top.config, place: new Place(top) };
  const layers = [...(await layersBelow(own, replacement, context)), own];
  const overrides: OverrideChain[] = [];
  for (const { place } of layers) {
    for (const [index, choices] of (place.document.config.overrides ?? []).entries()) {
      const layer = { choices, place: place.at("overrides", index) };
      const base = choices.extends === undefined ? null : await layersBelow(layer, null, context);
      overrides.push({ patterns: [choices.modules].flat(), base, own: layer });
    }
  }
  const documents = [...layers, ...overrides.flatMap(({ base }) => base ?? [])].map(({ place }) => place.document);
  return { layers, overrides, documents };
}
