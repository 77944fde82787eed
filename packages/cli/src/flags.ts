/** The flags that all commands share, and what they mean to a session. */
import { resolve } from "node:path";
import type { Settings } from "@whittle/driver";
import { type Command, InvalidArgumentError, Option } from "commander";

export interface SharedFlags {
  readonly O?: string;
  /** False for `--no-config`. */
  readonly config?: string | false;
  readonly backend?: string;
  readonly lint?: boolean;
  readonly buildDir?: string;
  readonly jobs?: number;
  readonly i?: readonly string[];
  readonly X?: readonly string[];
  readonly cpp?: boolean;
  readonly D?: readonly string[];
  readonly I?: readonly string[];
  readonly glasgowExts?: boolean;
  readonly W?: readonly string[];
  readonly w?: boolean;
  readonly g?: boolean;
  readonly profile?: boolean;
  readonly ticky?: boolean;
  readonly debugRuntime?: boolean;
  readonly l?: readonly string[];
  readonly L?: readonly string[];
  readonly dumpAfter?: readonly string[];
  readonly dump?: readonly string[];
  readonly fuel?: number;
  readonly statistics?: boolean;
  readonly timings?: boolean;
  readonly verbose?: boolean;
  readonly stackTrace?: boolean;
}

const DUMP_FORMS = ["stg", "cfg", "graph", "asm", "bytecode"];
const LINKED_FILE = /\.(c|o|a|so)$/;
/** GHC spells these with one dash, or leaves their value out. */
const RESPELLED = new Map([
  ["-cpp", "--cpp"],
  ["-fglasgow-exts", "--glasgow-exts"],
  ["-O", "-O1"],
]);

export function respell(words: readonly string[]): string[] {
  return words.flatMap((word, index) => {
    const hasNumber = /^\d+$/.test(words[index + 1] ?? "");
    if (word === "-j" && !hasNumber) return [];
    return word === "-O" && hasNumber ? word : (RESPELLED.get(word) ?? word);
  });
}

const collect = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];

export function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    if (!/^\d+$/.test(text) || Number(text) < least)
      throw new InvalidArgumentError(`It must be a whole number from ${least}.`);
    return Number(text);
  };
}

function dumpForm(value: string, earlier: readonly string[] = []): string[] {
  if (!DUMP_FORMS.includes(value)) throw new InvalidArgumentError(`Allowed choices are ${DUMP_FORMS.join(", ")}.`);
  return collect(value, earlier);
}

export function addSharedFlags(command: Command): void {
  command
    .optionsGroup("Pipeline:")
    .addOption(new Option("-O <level>", "the preset: -O0, -O1 (the default) or -O2").choices(["0", "1", "2"]))
    .option("--config <file>", "the pipeline file, in place of the nearest one")
    .option("--no-config", "use no pipeline file")
    .option("--backend <name>", "ncg or bytecode; by default the first that works here")
    .option("--lint", "check Core after the front end and after every pass")
    .option("--fuel <count>", "stop optimising after this many rewrites", wholeNumber(0))
    .optionsGroup("Sources:")
    .option("-i <folder>", "look for modules here too", collect)
    .option("-X <extension>", "turn a language extension on", collect)
    .option("--cpp", "run the preprocessor; also -cpp")
    .option("-D <name[=value]>", "define a preprocessor macro", collect)
    .option("-I <folder>", "look for included files here", collect)
    .option("--glasgow-exts", "turn GHC's old set of extensions on; also -fglasgow-exts")
    .option("-W <warning>", "turn a warning on, or with no- off", collect)
    .option("-w", "print no warnings")
    .optionsGroup("Code and linking (.c, .o, .a and .so files may follow the source file):")
    .option("-g", "keep source lines and unwind information")
    .option("--profile", "count time and allocation by cost centre")
    .option("--ticky", "count entries and allocation for each closure")
    .option("--debug-runtime", "link the runtime that verifies the heap")
    .option("-l <library>", "link a C library", collect)
    .option("-L <folder>", "look for C libraries here", collect)
    .optionsGroup("The build:")
    .option("--build-dir <folder>", "where compiled modules are kept (default: .whittle)")
    .option("-j, --jobs <count>", "compile this many modules at once (default: one for each core)", wholeNumber(1))
    .option("--dump-after <pass>", "print Core after each run of a pass", collect)
    .option("--dump <form>", `print a later form: ${DUMP_FORMS.join(", ")}`, dumpForm)
    .option("--statistics", "print how many rewrites each pass made")
    .option("--timings", "print where the time went")
    .option("-v, --verbose", "say why each module is compiled")
    .option("--stack-trace", "print the stack of a failure");
}

export function isLinkedFile(file: string): boolean {
  return LINKED_FILE.test(file);
}

const each = (prefix: string, values: readonly string[] = []): string[] => values.map((value) => prefix + value);
const when = (isSet: boolean | undefined, flag: string): string[] => (isSet ? [flag] : []);

export function settingsOf(flags: SharedFlags, linkedFiles: readonly string[]): Settings {
  return {
    preset: flags.O && `O${flags.O}`,
    backend: flags.backend,
    lint: flags.lint,
    fuel: flags.fuel,
    buildFolder: flags.buildDir,
    searchFolders: flags.i?.flatMap((folders) => folders.split(":")),
    languageFlags: [
      ...when(flags.glasgowExts, "-fglasgow-exts"),
      ...when(flags.cpp, "-cpp"),
      ...each("-X", flags.X),
      ...each("-D", flags.D),
      ...each("-I", flags.I),
      ...each("-W", flags.W),
      ...when(flags.w, "-w"),
      ...when(flags.profile, "--profile"),
    ],
    backendFlags: [
      ...when(flags.g, "-g"),
      ...when(flags.profile, "--profile"),
      ...when(flags.ticky, "--ticky"),
      ...when(flags.debugRuntime, "--debug-runtime"),
      ...each("-I", flags.I),
    ],
    // A full path never starts with a dash, so the linker cannot take it for a flag.
    linkFlags: [...linkedFiles.map((file) => resolve(file)), ...each("-L", flags.L), ...each("-l", flags.l)],
  };
}

/** The words that make another run of the command compile a module just as this one does. */
export function compilingWords(flags: SharedFlags, configFile: string | null): string[] {
  const { languageFlags = [], backendFlags = [] } = settingsOf(flags, []);
  return [
    ...(configFile === null ? ["--no-config"] : [`--config=${configFile}`]),
    ...each("-O", flags.O ? [flags.O] : []),
    ...each("--backend=", flags.backend ? [flags.backend] : []),
    ...languageFlags,
    ...backendFlags.filter((flag) => !languageFlags.includes(flag)),
  ];
}
