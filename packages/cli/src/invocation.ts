/** One run of a command: its file, its flags, and the sessions that it opens with them. */
import { availableParallelism } from "node:os";
import {
  createDriver,
  type Driver,
  findPipelineFile,
  type PipelineConfig,
  type Settings,
  WhittleError,
} from "@whittle/driver";
import { distribution } from "@whittle/preset-default";
import type { Command } from "commander";
import { addSharedFlags, compilingWords, isLinkedFile, type SharedFlags, settingsOf } from "./flags.ts";
import { commandFile, workerFile } from "./installation.ts";
import { attachObservers, showDump } from "./terminal/observers.ts";

interface Circumstances {
  /** The words after `--`. */
  readonly afterDashes: readonly string[];
  readonly hasLargeStack: boolean;
  beforeInterpreting(): void;
}

export class Invocation<Flags = unknown> {
  readonly flags: SharedFlags & Flags;
  /** The words that are not flags, without the files to link. */
  readonly operands: readonly string[];
  readonly linkedFiles: readonly string[];
  readonly programArguments: readonly string[];
  readonly #circumstances: Circumstances;
  readonly #endings: (() => void)[] = [];

  constructor(flags: SharedFlags & Flags, words: readonly string[], circumstances: Circumstances) {
    const { afterDashes } = circumstances;
    this.flags = flags;
    this.linkedFiles = words.filter(isLinkedFile);
    const operands = words.filter((word) => !isLinkedFile(word));
    // A file whose name starts with a dash can only come after the dashes.
    const borrowed = operands.length === 0 ? Math.min(1, afterDashes.length) : 0;
    this.operands = [...operands, ...afterDashes.slice(0, borrowed)];
    this.programArguments = afterDashes.slice(borrowed && afterDashes[1] === "--" ? 2 : borrowed);
    this.#circumstances = circumstances;
  }

  /** The one source file of the command. */
  get file(): string {
    const [file, extra] = this.operands;
    if (file === undefined) throw new WhittleError("usage", "This command needs a file. See --help.");
    if (extra === undefined) return file;
    throw new WhittleError(
      "usage",
      `This command takes one source file, and finds its imports. Arguments for the program, if "${extra}" is one, go after --.`,
    );
  }

  get configFile(): string | null {
    const { config } = this.flags;
    return config === false ? null : (config ?? findPipelineFile("."));
  }

  /** What the command line asks of a session. */
  settings(configFile: string | null = this.configFile): Settings {
    const { flags } = this;
    const isWatched = flags.dumpAfter !== undefined || flags.statistics;
    return {
      ...settingsOf(flags, this.linkedFiles),
      distribution,
      workerFile,
      hasLargeStack: this.#circumstances.hasLargeStack,
      jobs: flags.jobs ?? availableParallelism(),
      reuse: isWatched ? "never" : "exact",
      dump: flags.dump && { forms: flags.dump, show: showDump },
      cacheFolder: process.env.WHITTLE_CACHE || undefined,
      command: { program: ["node", commandFile], flags: compilingWords(flags, configFile) },
    };
  }

  /** A session that prints its warnings, and whatever else the flags ask to see. */
  async open(changes: Settings = {}, config?: PipelineConfig): Promise<Driver> {
    const { configFile } = this;
    const driver = await createDriver(config ?? configFile ?? {}, { ...this.settings(configFile), ...changes });
    this.#endings.push(attachObservers(driver, this.flags), driver.close);
    if (driver.backend?.run) driver.hooks.done.tap("whittle", this.#circumstances.beforeInterpreting);
    return driver;
  }

  /** Prints what was gathered, and closes the sessions. */
  end(): void {
    for (const ending of this.#endings.splice(0)) ending();
  }
}

/** Gives the exit status. */
export type Action<Flags> = (invocation: Invocation<Flags>) => Promise<number>;

export class Commands {
  status = 0;
  readonly #program: Command;
  readonly #circumstances: Circumstances;

  constructor(program: Command, circumstances: Circumstances) {
    this.#program = program;
    this.#circumstances = circumstances;
  }

  /** `usage` is the name and the operands, such as `run <file>`. Add the command's own flags to what is returned. */
  add<Flags = unknown>(usage: string, description: string, action: Action<Flags>): Command {
    const [name, ...operands] = usage.split(" ");
    const command = this.#program
      .command(name)
      .description(description)
      .usage([...operands, "[options]"].join(" "));
    this.#program.configureHelp({ subcommandTerm: (it) => `${it.name()} ${it.usage().replace(/ ?\[options]/, "")}` });
    // Declaring the shared flags for every command would show in the start-up time.
    this.#program.hook("preSubcommand", (_, chosen) => {
      if (chosen === command) addSharedFlags(command);
    });
    return command.allowExcessArguments(operands.length > 0).action(async () => {
      const invocation = new Invocation(command.opts() as SharedFlags & Flags, command.args, this.#circumstances);
      try {
        this.status = await action(invocation);
      } finally {
        invocation.end();
      }
    });
  }
}
