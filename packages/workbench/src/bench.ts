/** What every tool of the workbench is given, and how it opens sessions of its own. */
import { createDriver, type Driver, type PipelineConfig, type Settings } from "@whittle/driver";

export interface Bench {
  /** A pipeline, or the path of a pipeline file. */
  readonly config?: PipelineConfig | string;
  readonly settings?: Settings;
  /** For the program, where a tool runs it. */
  readonly programArguments?: readonly string[];
  readonly input?: string | Uint8Array;
  /** A run that takes longer is stopped. 60 by default. */
  readonly seconds?: number;
}

/** The session compiles everything on this thread and keeps nothing, so that its hooks see every pass. */
export async function withDriver<Result>(
  bench: Bench,
  changes: Settings,
  work: (driver: Driver) => Promise<Result>,
): Promise<Result> {
  const settings: Settings = {
    ...bench.settings,
    buildFolder: null,
    cacheFolder: undefined,
    reuse: "never",
    jobs: 1,
    ...changes,
  };
  const driver = await createDriver(bench.config ?? {}, settings);
  try {
    return await work(driver);
  } finally {
    driver.close();
  }
}
