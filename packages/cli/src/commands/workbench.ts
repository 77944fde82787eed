/** The commands of the workbench, which is loaded only when one of them runs. */
import { readFileSync } from "node:fs";
import { printCore } from "@whittle/core-ir";
import { replaceFile, WhittleError } from "@whittle/driver";
import type { Bench } from "@whittle/workbench";
import type { Command } from "commander";
import { wholeNumber } from "../flags.ts";
import type { Commands, Invocation } from "../invocation.ts";
import { print, printError, printJson } from "../terminal/output.ts";

interface WorkbenchFlags {
  readonly output?: string;
  readonly json?: boolean;
  readonly plugin?: string;
  readonly input?: string;
  readonly seconds?: number;
  readonly totalSeconds?: number;
}

type Workbench = typeof import("@whittle/workbench");

const AGREEMENT = "The program does the same with the pipeline as without it.\n";

function readInput(file: string): Uint8Array {
  try {
    return readFileSync(file === "-" ? 0 : file);
  } catch (error) {
    throw new WhittleError("usage", `The program's input, ${file}, cannot be read.`, error);
  }
}

function benchOf(invocation: Invocation<WorkbenchFlags>): Bench {
  const { input, seconds } = invocation.flags;
  return {
    config: invocation.configFile ?? {},
    settings: invocation.settings(),
    programArguments: invocation.programArguments,
    input: input === undefined ? undefined : readInput(input),
    seconds,
  };
}

function runsPrograms(command: Command): Command {
  return command
    .option("--input <file>", "the program's standard input, or - for this command's")
    .option("--seconds <count>", "stop one run of the program after this long (default: 60)", wholeNumber(1));
}

export function addWorkbenchCommands(commands: Commands): void {
  const add = (
    usage: string,
    description: string,
    action: (tools: Workbench, invocation: Invocation<WorkbenchFlags>, bench: Bench) => Promise<number>,
  ): Command =>
    commands.add<WorkbenchFlags>(usage, description, async (invocation) =>
      action(await import("@whittle/workbench"), invocation, benchOf(invocation)),
    );

  add(
    "explain <file>",
    "say at each source line what was optimised, what was not, and why",
    async (tools, { file, flags }, bench) => {
      const { notes, text } = await tools.explain(file, bench);
      if (flags.json) printJson({ notes });
      else print(text);
      return 0;
    },
  ).option("--json", "print the notes as JSON");

  add("report <file>", "write a page that shows what each pass did", async (tools, { file, flags }, bench) => {
    replaceFile(flags.output ?? "report.html", await tools.report(file, bench));
    return 0;
  }).option("-o, --output <file>", "the page (default: report.html)");

  runsPrograms(
    add(
      "verify <file>",
      "run a program with and without the pipeline; exit 1 if they differ",
      async (tools, { file }, bench) => {
        const { difference } = await tools.verify(file, bench);
        print(difference === null ? AGREEMENT : `${difference}\n\nwhittle bisect finds the pass and the rewrite.\n`);
        return difference === null ? 0 : 1;
      },
    ),
  );

  runsPrograms(
    add(
      "bisect <file>",
      "find the pass, and the one rewrite, that changes a program's result",
      async (tools, { file }, bench) => {
        const culprit = await tools.bisect(file, bench);
        print(culprit ? tools.describeCulprit(culprit) : AGREEMENT);
        return 0;
      },
    ),
  );

  runsPrograms(
    add(
      "reduce <file>",
      "shrink the Core that a pass fails on or gets wrong",
      async (tools, { file, flags }, bench) => {
        const reduction = await tools.reduce(file, { ...bench, totalSeconds: flags.totalSeconds });
        if (!reduction)
          throw new WhittleError(
            "usage",
            "No pass fails on this program or changes its result, so there is nothing to reduce.",
          );
        const { module, pass, fault, step, sizeBefore, sizeAfter } = reduction;
        const how = step ? `--passes '${JSON.stringify([step])}'` : "the whole pipeline";
        const text = `-- The pass ${pass} ${fault} here, with ${how}.\n${printCore(module)}`;
        if (flags.output === undefined) print(text);
        else replaceFile(flags.output, text);
        printError(`Reduced from ${sizeBefore} nodes to ${sizeAfter}.\n`);
        return 0;
      },
    ),
  )
    .option("-o, --output <file>", "write the Core to a file")
    .option("--total-seconds <count>", "settle for the smallest so far after this long (default: 300)", wholeNumber(1));

  add("init", "write a pipeline file and its schema, or a plugin package", async (tools, { flags }, bench) => {
    const written = flags.plugin === undefined ? await tools.initPipeline(bench) : tools.initPlugin(flags.plugin);
    print(written.map((file) => `Wrote ${file}\n`).join(""));
    if (flags.plugin !== undefined) print(`Next: cd ${flags.plugin} && npm install && npm test\n`);
    return 0;
  }).option("--plugin <name>", "write a plugin package with a pass and its tests");
}
