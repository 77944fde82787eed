/** What a preset package gives the driver, which itself knows no pass, language or machine. */
import type { PipelineConfig } from "./pipeline.ts";
import type { Plugin } from "./plugin.ts";

export interface Distribution {
  /** The URL of the module that exports it as `distribution`, for other threads. */
  readonly url: string;
  /** By the names that `extends` takes. They are trusted to fit the schema. */
  readonly presets: ReadonlyMap<string, PipelineConfig>;
  /** The plugins that the presets name, by package name. */
  readonly plugins: ReadonlyMap<string, Plugin>;
  /** Where the compiled library is. */
  readonly libraryFolder: string | null;
  /** A text that changes whenever the code of that package does. */
  fingerprint(packageName: string): string;
}
