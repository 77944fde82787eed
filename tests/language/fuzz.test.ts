/** Whatever is done to a source, the front end ends in Core that passes Lint, or in messages that say where. */
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import fc from "fast-check";
import { expect, it } from "vitest";
import { cases, failureOf, type Program } from "./cases.ts";

const corpus = join(import.meta.dirname, "../corpus/language");
const samples: Program[] = [
  ...cases,
  ...readdirSync(corpus, { recursive: true, encoding: "utf8" })
    .filter((file) => /Main\.l?hs$/.test(file))
    .sort()
    .map((file) => ({ root: basename(file), files: { [basename(file)]: readFileSync(join(corpus, file), "utf8") } })),
];

const insertions = [
  ..."()[]{},;`'\"\\|=@~!#-_.:\n\t\0\udce9\ud835",
  ..."{-,-},{-# RULES,{-# INLINE,#-},(#,#),->,<-,=>,::,..,\n#if 1\n,\n#define x(,M.,1e,0x".split(","),
  ..."where let in of do forall data type instance deriving".split(" ").map((word) => ` ${word} `),
];

const PIECE = /[\w'#]+|\s+|[-+*/<>=:|&$.!]+|[^\w\s]/g;
const KEYWORD = /^(case|class|data|deriving|do|else|if|import|in|instance|let|newtype|of|then|type|where|=|->|::)$/;
const sortOf = (piece: string) =>
  [KEYWORD, /^[a-z_]/, /^[A-Z]/, /^\d/, /^[-+*/<>=:|&$.!]/].findIndex((it) => it.test(piece));

type Edit = (pieces: string[]) => void;

/** Mostly breaks the syntax. */
const damage = fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom(...insertions)).map(
  ([place, removed, inserted]): Edit =>
    (pieces) =>
      pieces.splice(place % pieces.length, removed, inserted),
);

/** Keeps the syntax, and so reaches the type checker: a name or an operator takes the place of one nearby. */
const exchange = fc.tuple(fc.nat(), fc.nat()).map(
  ([place, choice]): Edit =>
    (pieces) => {
      const words = [...pieces.keys()].filter((index) => sortOf(pieces[index]) > 0);
      const at = words[place % words.length];
      const nearby = pieces.slice(Math.max(0, at - 150), at + 150);
      const alike = [...new Set(nearby.filter((piece) => sortOf(piece) === sortOf(pieces[at])))];
      if (alike.length > 0) pieces[at] = alike[choice % alike.length];
    },
);

/** Takes out a line, such as a signature, or a word. */
const omission = fc.tuple(fc.nat(), fc.boolean()).map(
  ([place, isLine]): Edit =>
    (pieces) => {
      const isStart = (index: number) => (isLine ? pieces[index - 1]?.includes("\n") : sortOf(pieces[index]) > 0);
      const starts = [...pieces.keys()].filter(isStart);
      const at = starts[place % starts.length] ?? 0;
      pieces.splice(at, isLine ? pieces.slice(at).findIndex((piece) => piece.includes("\n")) : 1);
    },
);

it("takes mutated programs without a crash", { timeout: 3_600_000 }, async () => {
  const outcomes = new Set<string>();
  const edits = fc.array(fc.oneof(damage, exchange, exchange, omission), { minLength: 1, maxLength: 2 });
  const property = fc.asyncProperty(fc.constantFrom(...samples), edits, async ({ root, files }, chosen) => {
    const pieces = files[root].match(PIECE) ?? [];
    for (const edit of chosen) edit(pieces);
    const source = pieces.join("");
    const failure = await failureOf({ root, files: { ...files, [root]: source } });
    const account = `${failure?.message}\n${source}`;
    expect(failure?.blame ?? "program", account).toBe("program");
    for (const { span } of failure?.diagnostics ?? []) expect(span?.line, account).toBeGreaterThan(0);
    outcomes.add(
      failure ? (/Parse error|not in scope|Expected the type/.exec(failure.message)?.[0] ?? "other") : "accepted",
    );
  });
  const { WHITTLE_SEED = 1, WHITTLE_FUZZ_RUNS = 200 } = process.env;
  await fc.assert(property, {
    seed: Number(WHITTLE_SEED),
    numRuns: Number(WHITTLE_FUZZ_RUNS),
    unbiased: true,
    endOnFailure: true,
  });
  expect([...outcomes].sort()).toEqual(["Expected the type", "Parse error", "accepted", "not in scope", "other"]);
});
