/** The back end as the driver sees it. It compiles nothing ahead: it runs the Core that interfaces hold. */
import { writeSync } from "node:fs";
import { moduleOf } from "@whittle/core-ir";
import type { Backend, Evaluator, EvaluatorSettings, Plugin, Program } from "@whittle/driver";
import { Files } from "./host/files.ts";
import { Session } from "./session.ts";

const SIGNAL_STATUS = 128;

function evaluator(settings: EvaluatorSettings): Evaluator {
  const interrupt = () => session.interrupt();
  const standardInput = new Files();
  const session = new Session({
    environment: settings.environment,
    findForeign: (wanted) => settings.coreOf(moduleOf(wanted))?.foreignImports.find(({ name }) => name === wanted),
    arguments: settings.arguments,
    flags: settings.flags,
    // Node cannot handle a signal while it waits for input, so for that time Ctrl-C simply ends the process.
    read(buffer) {
      process.off("SIGINT", interrupt);
      const count = settings.read ? settings.read(buffer) : standardInput.read(0, buffer);
      process.on("SIGINT", interrupt);
      return count;
    },
  });
  return {
    load: (module) => session.load(module),
    async run(entry) {
      process.on("SIGINT", interrupt);
      const outcome = await session.runInterruptibly(entry).finally(() => process.off("SIGINT", interrupt));
      if (outcome.kind === "stepLimit") throw new Error("A program with no limit on its steps was stopped by one.");
      if (outcome.kind === "exception") writeSync(2, `${settings.arguments[0]}: ${outcome.message}\n`);
      return outcome.status < 0 ? SIGNAL_STATUS - outcome.status : outcome.status % 256;
    },
  };
}

function run(program: Program, programArguments: readonly string[]): Promise<number> {
  const modules = [...program.modules, ...program.libraryModules];
  const machine = evaluator({
    environment: program.environment,
    coreOf: (wanted) => modules.find(({ name }) => name === wanted)?.core(),
    arguments: [program.modules.at(-1)?.name ?? "main", ...programArguments],
    flags: program.flags,
  });
  for (const module of program.modules) machine.load(module.core());
  return machine.run(program.entry);
}

export const bytecodeBackend: Backend = { name: "bytecode", run, evaluator };

export const bytecodePlugin: Plugin = {
  name: "@whittle/backend-bytecode",
  apply(driver) {
    driver.hooks.backends.tap("bytecode", (registry) => registry.add(bytecodeBackend));
  },
};
