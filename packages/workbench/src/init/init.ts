/** Starts a pipeline file or a plugin package. It never writes over a file of the user's. */
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { replaceFile, WhittleError } from "@whittle/driver";
import { type Bench, withDriver } from "../bench.ts";
import { type Files, pipelineFiles, pluginFiles, SCHEMA_FILE } from "./files.ts";

function write(files: Files, folder = "."): string[] {
  const taken = Object.keys(files).find((file) => file !== SCHEMA_FILE && existsSync(resolve(folder, file)));
  if (taken) throw new WhittleError("usage", `${taken} is already there. Nothing has been written.`);
  for (const [file, text] of Object.entries(files)) replaceFile(resolve(folder, file), text);
  return Object.keys(files);
}

/** Where `bench` names a pipeline file already, only the schema is written, with its plugins' passes. Gives the paths. */
export function initPipeline(bench: Bench = {}): Promise<string[]> {
  return withDriver(bench, {}, async (driver) => {
    const files = pipelineFiles(driver.schema());
    return write(
      typeof bench.config === "string" ? { [SCHEMA_FILE]: files[SCHEMA_FILE] } : files,
      bench.settings?.folder,
    );
  });
}

/** Writes a package with a pass and its tests into a new folder of that name. Gives the paths. */
export function initPlugin(name: string, folder?: string): string[] {
  return write(pluginFiles(name), folder);
}
