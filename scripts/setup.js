/** `npm run setup`: builds whatever is missing or out of date. `--help` lists the options for work on the compiler. */
import { setUp } from "./setup/index.js";

await setUp(process.argv.slice(2));
