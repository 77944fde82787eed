/** A pipeline as it is written in a file, and as it is once resolved. */
import type { Options } from "@whittle/core-ir";
import type { Plugin } from "./plugin.ts";

/** `"cse"`, `{ simplify: { phase: 0 } }` or `{ repeat: { atMost: 4, steps: [...] } }`. */
export type WrittenStep =
  | string
  | { readonly repeat: { readonly atMost?: number; readonly steps: readonly WrittenStep[] } }
  | { readonly [pass: string]: Options | null };

export type Edit =
  | { readonly insert: WrittenStep; readonly before?: string; readonly after?: string; readonly at?: "start" | "end" }
  | { readonly remove: string };

/** A path or a package name, or in code the plugin itself; with its options or without. */
export type PluginReference = string | Plugin | readonly [string | Plugin, unknown?];

/** What a file says for all modules, and an override for some. */
export interface PipelineChoices {
  /** A preset, a file or a package. `O1` if it is left out; null starts from nothing. */
  readonly extends?: string | null;
  readonly options?: { readonly [pass: string]: Options };
  readonly edit?: readonly Edit[];
  readonly pipeline?: readonly WrittenStep[];
  readonly backendPipeline?: readonly WrittenStep[];
}

export interface Override extends PipelineChoices {
  /** Patterns for module names, in which `*` stands for any text. */
  readonly modules: string | readonly string[];
}

export interface PipelineConfig extends PipelineChoices {
  readonly $schema?: string;
  readonly plugins?: readonly PluginReference[];
  readonly overrides?: readonly Override[];
  readonly backend?: string;
}

export interface PassStep {
  readonly kind: "pass";
  readonly name: string;
  readonly options: Options;
}

/** Takes its steps again and again, until they change nothing. */
export interface RepeatStep {
  readonly kind: "repeat";
  readonly atMost: number;
  readonly steps: readonly Step[];
}

export type Step = PassStep | RepeatStep;

export interface Pipeline {
  readonly core: readonly Step[];
  /** The passes of the later stages. */
  readonly backend: readonly Step[];
}
