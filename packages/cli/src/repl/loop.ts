/** The loop of the REPL and its commands. Results go to standard output, and all else to standard error. */
import { suggestion, WhittleError } from "@whittle/driver";
import type { Invocation } from "../invocation.ts";
import { print, printError, table } from "../terminal/output.ts";
import { reportFailure } from "../terminal/report.ts";
import { complete } from "./complete.ts";
import { type Lines, openLines } from "./lines.ts";
import { Workspace } from "./workspace.ts";

const INTERRUPTED_STATUS = 130;

interface Command {
  readonly operand: string;
  readonly summary: string;
  run(repl: Repl, operand: string): Promise<void> | void;
}

/** A command may be cut short, and then means the first that fits. */
const commands: Readonly<Record<string, Command>> = {
  type: {
    operand: "EXPRESSION",
    summary: "show its type",
    run: async ({ workspace }, operand) => print(`${operand} :: ${await workspace.ask("type", operand)}\n`),
  },
  core: {
    operand: "EXPRESSION",
    summary: "show its Core after the pipeline",
    run: async ({ workspace }, operand) => print(await workspace.core(operand)),
  },
  load: {
    operand: "[FILE]",
    summary: "bring all of a file into scope, and forget what was defined here",
    run: (repl, operand) => repl.load(operand.replace(/^"(.*)"$/, "$1") || null),
  },
  reload: { operand: "", summary: "load the same file again", run: (repl) => repl.load(repl.wantedFile) },
  set: {
    operand: "-XEXTENSION",
    summary: "switch an extension for later inputs",
    run: (repl, operand) => repl.set(operand.split(/\s+/)),
  },
  help: { operand: "", summary: "show this list", run: showHelp },
  quit: { operand: "", summary: "leave, as Ctrl-D does", run: (repl) => repl.quit() },
};

function showHelp(): void {
  const rows = Object.entries(commands).map(([name, { operand, summary }]) => [`:${name} ${operand}`, summary]);
  const inputs = ["INPUT", "an expression, `x <- action`, definitions, or an import"];
  print(table([inputs, [":{ … :}", "one input on several lines"], ...rows], "ll"));
}

class Repl {
  /** What `:reload` loads, even if it failed to compile last time. */
  wantedFile: string | null = null;
  #workspace: Workspace | null = null;
  #isOver = false;
  readonly #invocation: Invocation;
  readonly #lines: Lines;
  readonly #sessionFlags: readonly string[];
  readonly #flags: string[];

  constructor(invocation: Invocation) {
    this.#invocation = invocation;
    this.#lines = openLines((line) => complete(line, this.workspace, Object.keys(commands)));
    this.#sessionFlags = [...(invocation.settings().languageFlags ?? []), "--interactive"];
    this.#flags = [...this.#sessionFlags];
  }

  get workspace(): Workspace {
    if (this.#workspace) return this.#workspace;
    throw new Error("The REPL has not been opened.");
  }

  /** If the file does not compile, what was loaded before is gone too, for its sources may have changed. */
  async load(file: string | null): Promise<void> {
    const invocation = this.#invocation;
    invocation.end();
    const driver = await invocation.open({
      backend: invocation.flags.backend ?? "bytecode",
      buildFolder: null,
      jobs: 1,
      languageFlags: this.#sessionFlags,
    });
    const open = (loaded: string | null) => new Workspace(driver, invocation, loaded, this.#flags, this.#lines.read);
    this.#workspace = open(null);
    this.wantedFile = file;
    if (file === null) return;
    const { modules } = await driver.compile(file, { root: "never" });
    this.#workspace = open(file);
    if (this.#lines.isTerminal) printError(`Loaded ${modules.map(({ name }) => name).join(", ")}.\n`);
  }

  async set(flags: readonly string[]): Promise<void> {
    const wrong = flags.find((flag) => !flag.startsWith("-X"));
    if (wrong !== undefined)
      throw new WhittleError("usage", `:set takes flags such as -XLambdaCase, and not "${wrong}".`);
    this.#flags.push(...flags);
    await this.workspace.run("").catch((error) => {
      this.#flags.length -= flags.length;
      throw error;
    });
  }

  quit(): void {
    this.#isOver = true;
  }

  /** Null at the end of the input. At a terminal, an unfinished input goes on up to an empty line. */
  async #nextInput(): Promise<string | null> {
    const first = await this.#lines.next("> ");
    if (typeof first === "string") {
      if (this.#lines.isTerminal) print("\n");
      return first === "end" ? null : "";
    }
    const isBlock = first.text.trim() === ":{";
    const goesOn = this.#lines.isTerminal && !/^\s*:/.test(first.text) && this.workspace.isUnfinished(first.text);
    if (!isBlock && !goesOn) return first.text;
    const gathered = isBlock ? [] : [first.text];
    for (;;) {
      const line = await this.#lines.next("| ");
      if (line === "interrupted") return "";
      if (line === "end" && isBlock) throw new WhittleError("usage", "This :{ has no :} to end it.");
      if (line === "end" || line.text.trim() === (isBlock ? ":}" : "")) return gathered.join("\n");
      gathered.push(line.text);
    }
  }

  async #obey(input: string): Promise<void> {
    const [, word, operand] = /^\s*:(\S*)\s*([\s\S]*)$/.exec(input.trimEnd()) ?? [];
    if (word === undefined) {
      if (input.trim() !== "" && (await this.workspace.run(input)) === INTERRUPTED_STATUS) printError("Interrupted.\n");
      return;
    }
    const names = Object.keys(commands);
    const name = word === "?" ? "help" : names.find((name) => word !== "" && name.startsWith(word));
    if (name === undefined) throw new WhittleError("usage", `There is no command :${word}.${suggestion(word, names)}`);
    await commands[name].run(this, operand);
  }

  async #reporting(work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (!this.#workspace) throw error;
      reportFailure(error, this.#invocation.flags.stackTrace ?? false, this.#workspace);
    }
  }

  async run(): Promise<void> {
    const { operands } = this.#invocation;
    if (this.#lines.isTerminal) printError("Whittle. :help lists the commands, and Ctrl-D leaves.\n");
    await this.#reporting(() => this.load(operands.length > 0 ? this.#invocation.file : null));
    while (!this.#isOver) {
      await this.#reporting(async () => {
        const input = await this.#nextInput();
        if (input === null) this.quit();
        else await this.#obey(input);
      });
    }
  }
}

export async function runRepl(invocation: Invocation): Promise<number> {
  await new Repl(invocation).run();
  return 0;
}
