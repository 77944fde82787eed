/** `run`, `build` and `check`. */
import { basename, resolve } from "node:path";
import { type Build, type Driver, WhittleError } from "@whittle/driver";
import type { Action, Commands, Invocation } from "../invocation.ts";
import { printJson } from "../terminal/output.ts";
import { note } from "../terminal/report.ts";
import { watch } from "../watch.ts";

interface BuildFlags {
  readonly output?: string;
  readonly json?: boolean;
  readonly watch?: boolean;
}

type Work = (driver: Driver, invocation: Invocation<BuildFlags>) => Promise<number>;

const run: Work = (driver, { file, programArguments }) => {
  if (driver.fallback) note(`Running as ${driver.backend?.name}, since ${driver.fallback}.`);
  return driver.run(file, programArguments);
};

function summarise({ modules }: Build, { json }: BuildFlags): number {
  if (json) printJson({ modules });
  return 0;
}

const build: Work = async (driver, { file, flags, linkedFiles }) => {
  const { output = basename(file).replace(/(?<=.)\..*$/, "") } = flags;
  if ([file, ...linkedFiles].some((input) => resolve(input) === resolve(output))) {
    throw new WhittleError("usage", `The output would replace the input ${output}. Name another with -o.`);
  }
  return summarise(await driver.build(file, output), flags);
};

const check: Work = async (driver, { file, flags }) => summarise(await driver.compile(file, { goal: "check" }), flags);

function onceOrWatching(work: Work): Action<BuildFlags> {
  return async (invocation) => {
    if (invocation.flags.watch) return watch(invocation, (driver) => work(driver, invocation));
    return work(await invocation.open(), invocation);
  };
}

export function addBuildCommands(commands: Commands): void {
  const watching = ["--watch", "do it again whenever a file changes"] as const;
  const json = ["--json", "print which modules were compiled, and why"] as const;
  commands.add("run <file> [-- arguments]", "build a program and run it", onceOrWatching(run)).option(...watching);
  commands
    .add("build <file>", "build an executable from its root module", onceOrWatching(build))
    .option("-o, --output <file>", "the executable (default: the file's name without its ending)")
    .option(...json)
    .option(...watching);
  commands
    .add("check <file>", "run the front end and Lint only", onceOrWatching(check))
    .option(...json)
    .option(...watching);
}
