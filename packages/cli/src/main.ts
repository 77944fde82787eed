/** Reads a command line, runs the command, and gives the exit status. */
import { isStackOverflow } from "@whittle/driver";
import { Command, CommanderError } from "commander";
import manifest from "../package.json" with { type: "json" };
import { addActionCommands } from "./commands/actions.ts";
import { addBuildCommands } from "./commands/build.ts";
import { addListCommands } from "./commands/list.ts";
import { addOptCommand } from "./commands/opt.ts";
import { addReplCommand } from "./commands/repl.ts";
import { addWorkbenchCommands } from "./commands/workbench.ts";
import { respell } from "./flags.ts";
import { Commands } from "./invocation.ts";
import { print, printError } from "./terminal/output.ts";
import { reportFailure } from "./terminal/report.ts";

const EXIT_STATUSES = `
Exit status:
  0   success; run gives the status of the program
  1   a fault in the program
  2   a wrong command or pipeline file
  70  a pass or Whittle itself failed`;

export async function main(
  words: readonly string[],
  { hasLargeStack = false, beforeInterpreting = () => {} } = {},
): Promise<number | "needs a large stack"> {
  const dashes = words.indexOf("--");
  const own = dashes < 0 ? words : words.slice(0, dashes);
  const program = new Command("whittle")
    .description("An optimising compiler for lazy functional programs.")
    .version(manifest.version, "--version", "print the version")
    .helpOption("-h, --help", "print help, also for a command")
    .addHelpText("after", EXIT_STATUSES)
    .configureOutput({ writeOut: print, writeErr: printError, getOutHasColors: () => false })
    .exitOverride();
  const afterDashes = dashes < 0 ? [] : words.slice(dashes + 1);
  const commands = new Commands(program, { afterDashes, hasLargeStack, beforeInterpreting });
  addBuildCommands(commands);
  addOptCommand(commands);
  addReplCommand(commands);
  addListCommands(commands);
  addActionCommands(commands);
  addWorkbenchCommands(commands);
  try {
    await program.parseAsync(respell(own), { from: "user" });
    return commands.status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    if (isStackOverflow(error) && !hasLargeStack) return "needs a large stack";
    return reportFailure(error, own.includes("--stack-trace"));
  }
}
