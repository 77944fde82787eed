/** `npm start -- ARGS`: sets up what is missing, then runs `whittle ARGS` in the folder where it was typed. */
import { setUp } from "./setup/index.js";

await setUp([]);
process.chdir(process.env.INIT_CWD ?? ".");
await import("../packages/cli/bin/whittle.js");
