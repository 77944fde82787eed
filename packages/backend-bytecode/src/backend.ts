/** The back end as the driver sees it. It compiles nothing ahead: it runs the Core that interfaces hold. */
import { writeSync } from "node:fs";
import { moduleOf, type Name } from "@whittle/core-ir";
import type { Backend, Plugin, Program } from "@whittle/driver";
import { Files } from "./host/files.ts";
import { Session } from "./session.ts";

const SIGNAL_STATUS = 128;

async function run(program: Program, programArguments: readonly string[]): Promise<number> {
  const modules = [...program.modules, ...program.libraryModules];
  const name = program.modules.at(-1)?.name ?? "main";
  const interrupt = () => session.interrupt();
  const standardInput = new Files();
  const session = new Session({
    environment: program.environment,
    findForeign: (wanted: Name) =>
      modules
        .find((module) => module.name === moduleOf(wanted))
        ?.core()
        .foreignImports.find((declaration) => declaration.name === wanted),
    arguments: [name, ...programArguments],
    flags: program.flags,
    // Node cannot handle a signal while it waits for input, so for that time Ctrl-C simply ends the process.
    read(buffer) {
      process.off("SIGINT", interrupt);
      const count = standardInput.read(0, buffer);
      process.on("SIGINT", interrupt);
      return count;
    },
  });
  for (const module of program.modules) session.load(module.core());

  process.on("SIGINT", interrupt);
  const outcome = await session.runInterruptibly(program.entry).finally(() => process.off("SIGINT", interrupt));
  if (outcome.kind === "stepLimit") throw new Error("A program with no limit on its steps was stopped by one.");
  if (outcome.kind === "exception") writeSync(2, `${name}: ${outcome.message}\n`);
  return outcome.status < 0 ? SIGNAL_STATUS - outcome.status : outcome.status % 256;
}

export const bytecodeBackend: Backend = { name: "bytecode", run };

export const bytecodePlugin: Plugin = {
  name: "@whittle/backend-bytecode",
  apply(driver) {
    driver.hooks.backends.tap("bytecode", (registry) => registry.add(bytecodeBackend));
  },
};
