/** Reads the `.cases` files beside this one, and checks a program in this process. */
import { readdirSync, readFileSync } from "node:fs";
import { createDriver, type WhittleError } from "../../packages/driver/src/index.ts";
import { distribution } from "../../packages/preset-default/src/index.ts";

export interface Program {
  readonly root: string;
  readonly files: Readonly<Record<string, string>>;
}

export interface Case extends Program {
  readonly group: string;
  readonly title: string;
  readonly printed: string;
  readonly blamed: readonly { readonly line: number; readonly mention: string }[];
}

const folder = new URL(".", import.meta.url);

function readCase(group: string, text: string): Case {
  const [title, ...lines] = text.split("\n");
  const isOutput = (line: string) => line.startsWith("-- >");
  const [first, ...others] = lines
    .filter((line) => !isOutput(line))
    .join("\n")
    .split(/^--- (\S+)\n/m);
  const root = /^>/m.test(first) ? "Main.lhs" : "Main.hs";
  const files = { [root]: /\bmain\b/.test(first) ? first : `${first}main = return ()\n` };
  for (let index = 0; index < others.length; index += 2) files[others[index]] = others[index + 1];
  const printed = lines.flatMap((line) => (isOutput(line) ? `${line.slice("-- > ".length)}\n` : [])).join("");
  const blamed = lines.flatMap((line, index) => {
    const [, mention] = line.split("-- error: ");
    return mention ? [{ line: index + 1, mention }] : [];
  });
  return { group, title, root, files, printed, blamed };
}

export const cases: readonly Case[] = readdirSync(folder)
  .filter((name) => name.endsWith(".cases"))
  .sort()
  .flatMap((group) =>
    readFileSync(new URL(group, folder), "utf8")
      .split(/^=== /m)
      .slice(1)
      .map((text) => readCase(group, text)),
  );

/** Takes it through the front end and Lint. Null if nothing is wrong. */
export async function failureOf({ root, files }: Program): Promise<WhittleError | null> {
  const driver = await createDriver({}, { distribution, buildFolder: null, sources: files, jobs: 1 });
  const { failure } = await driver.compile(root, { goal: "check", keepGoing: true });
  return failure ?? null;
}
