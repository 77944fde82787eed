/** `compile`, `link` and `ninja`: a build as separate actions, for a build engine to schedule. */
import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileStemOf, INTERFACE_EXTENSION, replaceFile } from "@whittle/driver";
import type { Action, Commands, Invocation } from "../invocation.ts";
import { ninjaFile } from "../ninja.ts";

interface CompileFlags {
  readonly output?: string;
  readonly use?: readonly string[];
  readonly root?: boolean;
}

/** Where `compile` and `link` meet when they are not told of files. */
function meetingFolder({ flags }: Invocation): string {
  return join(flags.buildDir ?? ".whittle", "actions");
}

function interfacesIn(folder: string): string[] {
  const names = existsSync(folder) ? readdirSync(folder).sort() : [];
  return names.filter((name) => name.endsWith(INTERFACE_EXTENSION)).map((name) => join(folder, name));
}

const compile: Action<CompileFlags> = async (invocation) => {
  const { output, use, root } = invocation.flags;
  const folder = meetingFolder(invocation);
  const driver = await invocation.open({ buildFolder: output === undefined ? dirname(folder) : null });
  await driver.compileAction({
    file: invocation.file,
    interfaces: use ?? (output === undefined ? interfacesIn(folder) : []),
    output: output ?? ((name) => join(folder, fileStemOf(name) + INTERFACE_EXTENSION)),
    isRoot: root,
  });
  return 0;
};

const link: Action<{ readonly output: string }> = async (invocation) => {
  const { operands, flags } = invocation;
  const driver = await invocation.open({ buildFolder: null });
  await driver.linkAction(operands.length > 0 ? operands : interfacesIn(meetingFolder(invocation)), flags.output);
  return 0;
};

const ninja: Action<{ readonly output: string }> = async (invocation) => {
  const { output } = invocation.flags;
  replaceFile(output, ninjaFile(await invocation.open(), invocation, dirname(output)));
  return 0;
};

export function addActionCommands(commands: Commands): void {
  commands
    .add("compile <file>", "compile one module, as one hermetic action", compile)
    .option("-o, --output <file>", "its interface, which holds its object (default: in the build folder)")
    .option(
      "--use <interface>",
      "a module below it; give each, direct import or not",
      (file, earlier: string[] = []) => [...earlier, file],
    )
    .option("--root", "a program starts here, though it is not named Main");
  commands
    .add("link [interfaces...]", "link compiled modules (default: those in the build folder)", link)
    .option("-o, --output <file>", "the executable", "main");
  commands
    .add("ninja <file>", "write a Ninja file of compile and link actions", ninja)
    .option("-o, --output <file>", "the Ninja file", "build.ninja");
}
