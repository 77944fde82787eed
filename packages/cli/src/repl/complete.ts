/** What Tab offers: commands, files after `:load`, modules after `import`, and otherwise the names in scope. */
import { readdirSync } from "node:fs";
import type { Workspace } from "./workspace.ts";

function filesBeside(start: string): string[] {
  const folder = start.slice(0, start.lastIndexOf("/") + 1);
  const entries = readdirSync(folder || ".", { withFileTypes: true });
  return entries.map((entry) => folder + entry.name + (entry.isDirectory() ? "/" : ""));
}

/** Gives the completions, and the end of the line that they replace. */
export async function complete(
  line: string,
  workspace: Workspace,
  commands: readonly string[],
): Promise<[string[], string]> {
  const path = /^\s*:l\w*\s+(.*)$/.exec(line)?.[1];
  const command = /^\s*(:\w*)$/.exec(line)?.[1];
  const word = path ?? command ?? /[\p{L}\p{N}_'.]*$/u.exec(line)?.[0] ?? "";
  let candidates: readonly string[] = [];
  try {
    if (path !== undefined) candidates = filesBeside(path);
    else if (command !== undefined) candidates = commands.map((name) => `:${name}`);
    else if (/^\s*import\s+(qualified\s+)?\S*$/.test(line)) candidates = workspace.driver.libraryModules;
    else if (word !== "") candidates = await workspace.ask("names");
  } catch {
    // A folder that is not there, or a file that no longer compiles, has nothing to offer.
  }
  return [[...new Set(candidates.filter((candidate) => candidate.startsWith(word)))].sort(), word];
}
