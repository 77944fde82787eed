/** What the REPL holds between inputs: the loaded file, the definitions so far, and their evaluated values. */
import { extname } from "node:path";
import {
  type Environment,
  type Module,
  make,
  mentionedGlobals,
  moduleOf,
  type Name,
  printCore,
} from "@whittle/core-ir";
import {
  type Answer,
  type Build,
  type Conversation,
  type Driver,
  type Evaluator,
  type Request,
  type Turn,
  WhittleError,
} from "@whittle/driver";
import type { Invocation } from "../invocation.ts";

export const INPUT_NAME = "<interactive>";

/** One load of a file, or of none. Loading again makes a new one. */
export class Workspace {
  readonly driver: Driver;
  readonly file: string | null;
  /** The language flags, which `:set` adds to. */
  readonly flags: string[];
  readonly #conversation: Conversation;
  readonly #evaluator: Evaluator;
  readonly #loadedModules = new Set<string>();
  #latest: Build | null = null;
  #lastInput = "";

  constructor(
    driver: Driver,
    invocation: Invocation,
    file: string | null,
    flags: string[],
    read?: (buffer: Uint8Array) => number,
  ) {
    this.driver = driver;
    this.file = file;
    this.flags = flags;
    const able = driver.frontends.map(({ entry }) => entry).filter(({ converse }) => converse);
    const frontend = able.find(({ extensions }) => file === null || extensions.includes(extname(file)));
    if (!frontend?.converse) throw new WhittleError("usage", `No front end for ${file ?? "this pipeline"} has a REPL.`);
    if (!driver.backend?.evaluator)
      throw new WhittleError("usage", `The back end ${driver.backend?.name} has no REPL.`);
    const readFile = (path: string) => {
      const text = driver.sources.read(path);
      return text === null ? null : { file: path, text };
    };
    this.#conversation = frontend.converse({ flags, loaded: file === null ? null : readFile(file), readFile });
    const { backendFlags = [], linkFlags = [] } = invocation.settings();
    this.#evaluator = driver.backend.evaluator({
      environment: this.#currentEnvironment(),
      coreOf: (name) => this.#latest?.core(name),
      arguments: [INPUT_NAME, ...invocation.programArguments],
      flags: [...backendFlags, ...linkFlags],
      read,
    });
  }

  #currentEnvironment(): Environment {
    return {
      lookup: (name) => this.#latest?.environment.lookup(name),
      rulesFor: (name) => this.#latest?.environment.rulesFor(name) ?? [],
      lookupType: (name) => this.#latest?.environment.lookupType(name),
      typeOfConstructor: (name) => this.#latest?.environment.typeOfConstructor(name),
    };
  }

  /** For quoting a line in a message. */
  read(file: string): string | null {
    return file === INPUT_NAME ? this.#lastInput : this.driver.sources.read(file);
  }

  isUnfinished(input: string): boolean {
    return this.#conversation.isUnfinished(input);
  }

  async #compile(request: Request, input: string): Promise<{ turn: Turn; build: Build; answer: Answer }> {
    const turn = this.#conversation.turn(request, input);
    this.#lastInput = input;
    this.driver.sources.set(turn.file, turn.text);
    try {
      const build = await this.driver.compile([turn.file, ...(this.file === null ? [] : [this.file])], {
        root: "never",
      });
      return { turn, build, answer: turn.answer((key) => build.table(build.root, key)) };
    } catch (error) {
      if (!(error instanceof WhittleError) || error.blame !== "program") throw error;
      const placed = error.diagnostics.map((each) => (each.file === turn.file ? { ...each, file: INPUT_NAME } : each));
      throw new WhittleError("program", placed);
    }
  }

  /** Gives the exit status. What an input defines is kept only if it ran to its end. */
  async run(input: string): Promise<number> {
    const { turn, build, answer } = await this.#compile("run", input);
    this.#latest = build;
    for (const { name } of build.modules) {
      if (!this.#loadedModules.has(name)) this.#evaluator.load(build.core(name));
      this.#loadedModules.add(name);
    }
    const status = answer.value === null ? 0 : await this.#evaluator.run(answer.value);
    if (status === 0) turn.accept();
    return status;
  }

  async ask(request: "type" | "names", input = ""): Promise<readonly string[]> {
    return (await this.#compile(request, input)).answer.lines;
  }

  /** The Core of a name or an expression, with the workers and other private bindings that it calls. */
  async core(input: string): Promise<string> {
    const { build, answer } = await this.#compile("core", input);
    const name = answer.value ?? "";
    const module = build.environment.lookup(name) ? build.core(moduleOf(name)) : null;
    if (!module) throw new WhittleError("program", `${input} is built in, and has no Core.`);
    const bindings = reachedFrom(name, module);
    return printCore(make.module(module.name, { bindings })).replace(/^module .*\n+(export\n+)?/, "");
  }
}

function reachedFrom(start: Name, module: Module): Module["bindings"] {
  const exported = new Set(module.exports);
  const byName = new Map(module.bindings.map((binding) => [binding.binder.name, binding]));
  const reached = new Set([start]);
  for (const name of reached) {
    const binding = byName.get(name);
    for (const other of binding ? mentionedGlobals(binding.value) : []) if (!exported.has(other)) reached.add(other);
  }
  return [...reached].flatMap((name) => byName.get(name) ?? []);
}
