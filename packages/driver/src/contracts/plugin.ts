/** The contract of a plugin: it taps the driver's hooks. */
import type { Pass } from "@whittle/core-ir";
import type { SyncHook } from "tapable";
import type { Backend } from "./backend.ts";
import type { Frontend } from "./frontend.ts";

export interface Registry<Entry> {
  add(entry: Entry): void;
}

/** A pass of any stage, with any options. */
export type AnyPass = Omit<Pass, "run"> & { run(module: never, context: never): unknown };

export interface Hooks {
  readonly passes: SyncHook<[Registry<AnyPass>]>;
  readonly frontends: SyncHook<[Registry<Frontend>]>;
  readonly backends: SyncHook<[Registry<Backend>]>;
}

export interface PluginHost {
  readonly hooks: Hooks;
}

export interface Plugin {
  readonly name: string;
  readonly apiVersion?: number;
  apply(driver: PluginHost, options?: unknown): void;
}
