/** The files that start this same command again: in another process, or on another thread. */
import { fileURLToPath } from "node:url";

export const commandFile = fileURLToPath(new URL("../bin/whittle.js", import.meta.url));
/** It changes whenever any code of the compiler does. */
export const bundleFile = fileURLToPath(new URL("../dist/command.bundle", import.meta.url));
export const workerFile = fileURLToPath(new URL("../bin/worker.js", import.meta.url));
