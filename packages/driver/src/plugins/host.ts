/** Applies plugins, and remembers which of them made each tap, so that a failure can name its plugin. */
import { SyncHook, SyncWaterfallHook } from "tapable";
import type { Backend } from "../contracts/backend.ts";
import type { Frontend } from "../contracts/frontend.ts";
import type { AnyPass, Hooks, Plugin, PluginHost } from "../contracts/plugin.ts";
import { blameOn } from "../diagnostics/failure.ts";
import type { Fingerprint } from "../interface/fingerprint.ts";
import { Catalogue } from "./registry.ts";

export interface LoadedPlugin {
  readonly plugin: Plugin;
  readonly options: unknown;
  /** Over its code and its options. */
  readonly fingerprint: Fingerprint;
  /** `preset`: it comes with the distribution. `file`: loaded by name. `object`: another thread cannot have it. */
  readonly origin: "preset" | "file" | "object";
  readonly files: readonly string[];
}

function createHooks(): Hooks {
  return {
    passes: new SyncHook(["registry"]),
    frontends: new SyncHook(["registry"]),
    backends: new SyncHook(["registry"]),
    pipeline: new SyncWaterfallHook(["steps", "about"]),
    beforePass: new SyncHook(["event"]),
    afterPass: new SyncHook(["outcome"]),
    beforeBackendPass: new SyncHook(["event"]),
    afterBackendPass: new SyncHook(["outcome"]),
    remark: new SyncHook(["remark"]),
    diagnostic: new SyncHook(["diagnostic"]),
    beforeModule: new SyncHook(["progress"]),
    afterModule: new SyncHook(["outcome"]),
    done: new SyncHook(["summary"]),
  };
}

export class Host implements PluginHost {
  readonly hooks = createHooks();
  readonly passes = new Catalogue<AnyPass>("pass", { run: "function" });
  readonly frontends = new Catalogue<Frontend>("front end", { compile: "function", extensions: "object" });
  readonly backends = new Catalogue<Backend>("back end", {});
  readonly plugins: LoadedPlugin[] = [];
  /** The plugin whose code is running. */
  #current: string | null = null;

  constructor() {
    for (const [name, hook] of Object.entries(this.hooks) as [string, SyncHook<unknown[]>][]) {
      hook.intercept({ register: (tap) => ({ ...tap, fn: this.#guard(name, tap.name, tap.fn as () => unknown) }) });
    }
  }

  #guard(hook: string, tap: string, call: (...values: unknown[]) => unknown): (...values: unknown[]) => unknown {
    const plugin = this.#current ?? tap;
    return (...values) => {
      const outer = this.#current;
      this.#current = plugin;
      try {
        return call(...values);
      } catch (error) {
        throw blameOn(`The plugin ${plugin}, in the hook ${hook},`, error);
      } finally {
        this.#current = outer;
      }
    };
  }

  async apply(loaded: LoadedPlugin): Promise<void> {
    this.plugins.push(loaded);
    this.#current = loaded.plugin.name;
    try {
      await loaded.plugin.apply({ hooks: this.hooks }, loaded.options);
    } catch (error) {
      throw blameOn(`The plugin ${loaded.plugin.name}`, error);
    } finally {
      this.#current = null;
    }
  }

  /** Asks the plugins for what they bring. */
  fillRegistries(): void {
    const { hooks } = this;
    hooks.passes.call({ add: (pass) => this.passes.add(pass, this.#current ?? "unknown") });
    hooks.frontends.call({ add: (frontend) => this.frontends.add(frontend, this.#current ?? "unknown") });
    hooks.backends.call({ add: (backend) => this.backends.add(backend, this.#current ?? "unknown") });
  }

  /** Somebody watches passes as they run, which they can only do on this thread. */
  get isObserved(): boolean {
    const { beforePass, afterPass, beforeBackendPass, afterBackendPass, remark } = this.hooks;
    return [beforePass, afterPass, beforeBackendPass, afterBackendPass, remark].some(isTapped);
  }
}

/** Calling a hook makes tapable generate code for it, which is wasted if nobody listens. */
export function isTapped(hook: { readonly taps: readonly unknown[] }): boolean {
  return hook.taps.length > 0;
}
