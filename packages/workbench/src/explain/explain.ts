/** Answers "why is this slow?" at the lines of the source. */
import type { Input } from "@whittle/driver";
import { type Bench, withDriver } from "../bench.ts";
import { byLine, describeNote, type Note, NoteTaker } from "./notes.ts";

export interface Explanation {
  readonly notes: readonly Note[];
  /** The notes under their source lines. */
  readonly text: string;
}

const MARKS = { done: "+", missed: "-", allocates: "!" } as const;

export function explain(input: Input, bench: Bench = {}): Promise<Explanation> {
  return withDriver(bench, {}, async (driver) => {
    const taker = new NoteTaker(driver);
    await driver.optimise(input);
    const notes = taker.notes();
    const blocks = [...byLine(notes)].flatMap(([file, lines]) => {
      const source = driver.sources.read(file)?.split("\n") ?? [];
      return [...lines].map(([line, own]) =>
        [
          `${file}:${line}: ${source[line - 1]?.trim() ?? ""}`,
          ...own.map((note) => `  ${MARKS[note.outcome]} ${describeNote(note)}`),
        ].join("\n"),
      );
    });
    return {
      notes,
      text: blocks.length > 0 ? `${blocks.join("\n\n")}\n` : "No pass had anything to say about this program.\n",
    };
  });
}
