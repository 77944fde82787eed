/** Whatever is done to a source, reading it ends in a tree or in messages that say where. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, it } from "vitest";
import { renameText } from "./outline.ts";

const corpus = join(import.meta.dirname, "../../../tests/corpus/language");
const samples = readdirSync(corpus, { recursive: true, encoding: "utf8" })
  .filter((file) => /\.l?hs$/.test(file))
  .sort()
  .map((file) => ({ file, pieces: readFileSync(join(corpus, file), "utf8").match(/\w+|\s+|[^\w\s]/g) ?? [] }));

const insertions = [
  ..."()[]{},;`'\"\\|=@~!#-_.:\n\t\0\udce9\ud835",
  ...[
    "{-",
    "-}",
    "{-# RULES",
    "{-# INLINE",
    "#-}",
    "(#",
    "#)",
    "->",
    "<-",
    "=>",
    "::",
    "..",
    "\n#if 1\n",
    "\n#define x(",
  ],
  ...[
    " where ",
    " let ",
    " in ",
    " of ",
    " do ",
    " forall ",
    " data ",
    " type ",
    " instance ",
    " deriving ",
    "M.",
    "1e",
    "0x",
  ],
];

const edit = fc.record({
  place: fc.nat(),
  removed: fc.nat(3),
  inserted: fc.option(fc.constantFrom(...insertions)),
  from: fc.nat(),
});

it("reads mutated programs without a crash", () => {
  let refusals = 0;
  const property = fc.property(
    fc.constantFrom(...samples),
    fc.array(edit, { minLength: 1, maxLength: 4 }),
    (sample, edits) => {
      const pieces: string[] = [...sample.pieces];
      for (const { place, removed, inserted, from } of edits) {
        pieces.splice(place % pieces.length, removed, inserted ?? pieces[from % pieces.length]);
      }
      const { renamed, errors } = renameText(pieces.join(""), { file: sample.file });
      expect(renamed === null).toBe(errors.length > 0);
      for (const error of errors) expect(error).toMatch(/^[1-9]\d*:[1-9]\d*: \S/);
      if (errors.some((error) => error.includes("Parse error"))) refusals++;
    },
  );
  fc.assert(property, { seed: 1, unbiased: true, numRuns: Number(process.env.WHITTLE_FUZZ_RUNS ?? 600) });
  expect(refusals).toBeGreaterThan(100);
}, 600_000);
