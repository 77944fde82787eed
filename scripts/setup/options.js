/** The options of set-up. None is needed to use Whittle: they shorten the wait while working on it. */
import { parseArgs } from "node:util";

const HELP = `Usage: npm run setup -- [options]      (or put the options in WHITTLE_SETUP)

  --keep-library     bundle the compiler, and leave the library as it is
  --from FOLDER      start from the library of another checkout; nothing is compiled unless an option below asks
  --changed          compile only modules whose source or imports changed, whatever became of the compiler
  --only A,B         compile only these modules and their imports; the library then holds no others
  --check            front end and Lint only; the result runs as bytecode
  --backend-only     run the back end again on the stored Core
  -O0, -O1, -O2      the preset for the library (default: -O2)
  --config FILE      a pipeline file for the library
  --backend NAME     the back end for the library
  --lint             Lint after every pass
  --keep-going       write the library without the modules that fail
  --no-code-cache    skip the run that makes the command start faster
  -j N, --verbose, --timings

WHITTLE_CACHE names a folder of compiled modules, keyed by content, that checkouts may share.
`;

/** @param {readonly string[]} words */
export function readOptions(words) {
  const flag = /** @type {const} */ ({ type: "boolean" });
  const text = /** @type {const} */ ({ type: "string" });
  const args = [...(process.env.WHITTLE_SETUP?.split(/\s+/).filter(Boolean) ?? []), ...words];
  const { values } = parseArgs({
    args,
    options: {
      "keep-library": flag,
      from: text,
      changed: flag,
      only: text,
      check: flag,
      "backend-only": flag,
      level: { ...text, short: "O" },
      config: text,
      backend: text,
      lint: flag,
      "keep-going": flag,
      "no-code-cache": flag,
      jobs: { ...text, short: "j" },
      verbose: { ...flag, short: "v" },
      timings: flag,
      help: { ...flag, short: "h" },
    },
  });
  if (values.help) {
    process.stdout.write(HELP);
    process.exit(0);
  }
  return values;
}

/** @typedef {ReturnType<typeof readOptions>} Options */
