/**
 * Writes a program's build for Ninja. Paths start from the Ninja file's folder. Ninja hands a command to the shell, so
 * each word is quoted for the shell and then escaped for Ninja.
 */
import { isAbsolute, join, relative, resolve } from "node:path";
import { type Driver, fileStemOf, type GraphModule, INTERFACE_EXTENSION, WhittleError } from "@whittle/driver";
import { compilingWords } from "./flags.ts";
import { bundleFile, commandFile } from "./installation.ts";
import type { Invocation } from "./invocation.ts";

function writable(text: string): string {
  if (!/[\n\r\0]/.test(text)) return text;
  throw new WhittleError("usage", `A Ninja file cannot hold a line break, and ${JSON.stringify(text)} has one.`);
}

const word = (text: string): string => {
  const quoted = /^[\w@%+=:,./-]+$/.test(writable(text)) ? text : `'${text.replaceAll("'", "'\\''")}'`;
  return quoted.replaceAll("$", "$$$$");
};
const words = (texts: readonly string[]): string => texts.map(word).join(" ");
/** Ninja has no escape for a bar, but takes one from a variable. */
const paths = (files: readonly string[]): string =>
  files
    .map((file) =>
      writable(file)
        .replace(/[$ :]/g, "$$$&")
        .replaceAll("|", "$" + "{bar}"),
    )
    .join(" ");

/** For each module, all of the user's modules below it. */
function closures(modules: readonly GraphModule[]): Map<string, Set<string>> {
  const below = new Map<string, Set<string>>();
  for (const { name, imports } of modules) {
    below.set(name, new Set(imports.flatMap((imported) => [...(below.get(imported) ?? []), imported])));
  }
  return below;
}

export function ninjaFile(driver: Driver, invocation: Invocation, folder: string): string {
  const { flags, configFile, linkedFiles } = invocation;
  const local = (file: string): string => {
    const path =
      isAbsolute(file) && relative(".", file).startsWith("..") ? file : relative(resolve(folder), file) || ".";
    return path.startsWith("-") ? `./${path}` : path;
  };
  const moved = { ...flags, I: flags.I?.map(local), backend: driver.backend?.name };
  const shared = [...compilingWords(moved, configFile && local(configFile)), ...(flags.lint ? ["--lint"] : [])];
  const libraries = [...(flags.L ?? []).map((it) => `-L${local(it)}`), ...(flags.l ?? []).map((it) => `-l${it}`)];
  const objectFolder = join(flags.buildDir ? local(flags.buildDir) : ".whittle", "ninja");
  const interfaceOf = (name: string) => join(objectFolder, fileStemOf(name) + INTERFACE_EXTENSION);
  const tools = [...driver.inputs.pipeline.map(local), bundleFile, ...driver.inputs.library];
  const modules = driver.graph(invocation.file);
  const below = closures(modules);

  const compiling = modules.flatMap(({ name, file, includes }, index) => {
    const used = [...(below.get(name) ?? [])].map(interfaceOf);
    const own = [local(file), "-o", interfaceOf(name), ...(index === modules.length - 1 ? ["--root"] : [])];
    return [
      `build ${paths([interfaceOf(name)])}: compile ${paths([local(file)])} | ${paths([...used, ...includes.map(local), ...tools])}`,
      `  words = ${words([...own, ...used.map((it) => `--use=${it}`)])}`,
    ];
  });
  const linked = [...modules.map(({ name }) => interfaceOf(name)), ...linkedFiles.map(local)];
  return [
    "# Written by `whittle ninja`. Write it again when imports change.",
    `builddir = ${paths([objectFolder])}`,
    "bar = |",
    `whittle = ${words([process.execPath, commandFile])}`,
    `flags = ${words(shared)}`,
    "",
    ...["compile", "link"].flatMap((rule) => [
      `rule ${rule}`,
      `  command = $whittle ${rule} $words $flags`,
      `  description = ${rule} $out`,
      "",
    ]),
    ...compiling,
    `build main: link ${paths(linked)}`,
    `  words = ${words([...linked, ...libraries, "-o", "main"])}`,
    "",
    "default main",
    "",
  ].join("\n");
}
