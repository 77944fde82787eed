/** Whatever is done to a Core file, it is refused at a place, or else it is sound enough for the whole optimiser. */
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { coreToJson, parseCore, printCore } from "../../packages/core-ir/src/index.ts";
import { createDriver, WhittleError } from "../../packages/driver/src/index.ts";
import { distribution } from "../../packages/preset-default/src/index.ts";
import { randomProgram } from "../../packages/testkit/src/index.ts";

const sample = readFileSync(new URL("../../packages/core-ir/test/sample.core", import.meta.url), "utf8");
const texts = [sample, ...[1, 2].map((seed) => printCore(randomProgram(seed, { size: 6 })))];
const asJson = (text: string) => JSON.stringify(coreToJson(parseCore(text)), null, 1);

const PIECE = /"(?:[^"\\]|\\.)*"|[\w'#$.%]+|\s+|[-+*/<>=:|&!]+|[^\w\s]/g;
const STRAYS = [..."()[]{},;:`'\"\\@!\n\0\udce9", "", "null", "[]", "{}", '""', "-1", "1e999", "1.5", '"__proto__"'];
const sortOf = (piece: string) => [/^"[A-Z]/, /^"/, /^[a-z_]/, /^[A-Z]/, /^\d/].findIndex((it) => it.test(piece));

type Edit = (pieces: string[]) => void;

const damage = fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom(...STRAYS)).map(
  ([place, removed, stray]): Edit =>
    (pieces) =>
      pieces.splice(place % pieces.length, removed, stray),
);

/** Keeps the syntax, and so reaches Lint: a word that is not a key gives way to another like it, or to a stray value. */
const exchange = fc.tuple(fc.nat(), fc.nat(), fc.option(fc.constantFrom(...STRAYS), { freq: 2 })).map(
  ([place, choice, stray]): Edit =>
    (pieces) => {
      const words = [...pieces.keys()].filter((index) => sortOf(pieces[index]) >= 0 && pieces[index + 1] !== ":");
      const at = words[place % words.length];
      const alike = words.filter((index) => sortOf(pieces[index]) === sortOf(pieces[at]));
      pieces[at] = stray ?? pieces[alike[choice % alike.length]];
    },
);

async function failureOf(file: string, text: string): Promise<WhittleError | null> {
  const driver = await createDriver(
    { extends: "O2" },
    { distribution, sources: { [file]: text }, buildFolder: null, lint: true },
  );
  try {
    await driver.optimise(file);
    return null;
  } catch (error) {
    if (error instanceof WhittleError) return error;
    throw error;
  } finally {
    driver.close();
  }
}

test.for([
  ["a.core", texts],
  ["a.core.json", texts.map(asJson)],
] as const)("mutations of %s end in a result or a located message", { timeout: 3_600_000 }, async ([file, samples]) => {
  const outcomes = new Set<string>();
  const edit = fc.oneof(damage, exchange, exchange, exchange);
  const property = fc.asyncProperty(fc.nat(samples.length - 1), edit, async (index, apply) => {
    const pieces = samples[index].match(PIECE) ?? [];
    apply(pieces);
    const failure = await failureOf(file, pieces.join(""));
    expect(failure?.blame ?? "program", failure?.message).toBe("program");
    for (const { span } of failure?.diagnostics ?? []) expect(span?.line, failure?.message).toBeGreaterThan(0);
    outcomes.add(failure ? (/: In \S+: /.test(failure.message) ? "Lint" : "syntax") : "accepted");
  });
  const { WHITTLE_SEED = 1, WHITTLE_FUZZ_RUNS = 120 } = process.env;
  await fc.assert(property, {
    seed: Number(WHITTLE_SEED),
    numRuns: Number(WHITTLE_FUZZ_RUNS),
    unbiased: true,
    endOnFailure: true,
  });
  expect([...outcomes].sort()).toEqual(["Lint", "accepted", "syntax"]);
});
