/** The `whittle` command. */
export { main } from "./main.ts";
export { createWorker, start } from "./start.ts";
