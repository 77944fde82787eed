/** What set-up does for this package beside bundling it: compiles the runtime, where native code is possible. */
import { resolve } from "node:path";
import { whyUnavailable } from "./src/toolchain/cc.ts";
import { buildRuntime } from "./src/toolchain/runtime.ts";

export default async function build(packageFolder: string): Promise<void> {
  if (whyUnavailable() === null)
    buildRuntime(resolve(packageFolder, "runtime"), resolve(packageFolder, "dist", "runtime"));
}
