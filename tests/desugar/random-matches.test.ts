/** Random functions by pattern matching, on values with bottoms in them, against the Report's rules taken literally. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { whittle } from "./whittle.ts";

/** Null is bottom. */
type Value = { readonly name: string; readonly fields: readonly Value[] } | null;

type Pattern =
  | { readonly kind: "wildcard" }
  | { readonly kind: "as" | "bang" | "lazy" | "view"; readonly inner: Pattern }
  | { readonly kind: "constructor"; readonly name: string; readonly fields: readonly Pattern[] };

interface Clause {
  readonly patterns: readonly Pattern[];
  readonly guard: boolean | null;
}

const COLUMNS = 3;
const arities = { A: 0, B: 0, U: 1, P: 2 };

function shaped<Part>(part: fc.Arbitrary<Part> | null): fc.Arbitrary<{ name: string; fields: Part[] }> {
  const usable = Object.entries(arities).filter(([, arity]) => part || arity === 0);
  return fc.oneof(
    ...usable.map(([name, arity]) =>
      fc.record({
        name: fc.constant(name),
        fields: part ? fc.array(part, { minLength: arity, maxLength: arity }) : fc.constant([]),
      }),
    ),
  );
}

const weighted = <Item>(...choices: [number, fc.Arbitrary<Item>][]) =>
  fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));

const values = (depth: number): fc.Arbitrary<Value> =>
  weighted<Value>([1, fc.constant(null)], [9, shaped(depth > 0 ? values(depth - 1) : null)]);

function patterns(depth: number): fc.Arbitrary<Pattern> {
  const constructed = shaped(depth > 0 ? patterns(depth - 1) : null).map(
    (shape): Pattern => ({ kind: "constructor", ...shape }),
  );
  const plain = weighted<Pattern>([depth === 2 ? 1 : 3, fc.constant({ kind: "wildcard" })], [1, constructed]);
  const kind = fc.constantFrom("as", "as", "as", "bang", "lazy", "view" as const);
  return weighted<Pattern>([3, plain], [1, fc.record({ kind, inner: plain })]);
}

const columns = <Item>(item: fc.Arbitrary<Item>) => fc.array(item, { minLength: COLUMNS, maxLength: COLUMNS });
const guards = weighted<boolean | null>([4, fc.constant(null)], [1, fc.boolean()]);
const functions = fc.array(fc.record({ patterns: columns(patterns(2)), guard: guards }), {
  minLength: 2,
  maxLength: 9,
});

const countVariables = (pattern: Pattern): number =>
  pattern.kind === "constructor"
    ? pattern.fields.reduce((sum, field) => sum + countVariables(field), 0)
    : pattern.kind === "wildcard"
      ? 0
      : Number(pattern.kind === "as") + countVariables(pattern.inner);

type Outcome = Value[] | "fails" | "diverges";

function matchAll(all: readonly Pattern[], subjects: readonly Value[]): Outcome {
  const bound: Value[] = [];
  for (const [index, pattern] of all.entries()) {
    const outcome = match(pattern, subjects[index]);
    if (typeof outcome === "string") return outcome;
    bound.push(...outcome);
  }
  return bound;
}

function match(pattern: Pattern, value: Value): Outcome {
  if (pattern.kind === "wildcard") return [];
  if (pattern.kind === "constructor") {
    return value === null ? "diverges" : value.name === pattern.name ? matchAll(pattern.fields, value.fields) : "fails";
  }
  const inner = match(pattern.inner, value);
  if (pattern.kind === "bang" && value === null) return "diverges";
  if (typeof inner !== "string") return pattern.kind === "as" ? [value, ...inner] : inner;
  return pattern.kind === "lazy" ? Array(countVariables(pattern.inner)).fill(null) : inner;
}

function expectedLine(clauses: readonly Clause[], subjects: readonly Value[]): string {
  for (const [index, { patterns: all, guard }] of clauses.entries()) {
    const outcome = matchAll(all, subjects);
    if (outcome === "diverges") return "!";
    if (outcome !== "fails" && guard !== false) return `${index}${outcome.map((value) => value?.name ?? "?").join("")}`;
  }
  return "!";
}

const writeValue = (value: Value): string =>
  value ? `(${[value.name, ...value.fields.map(writeValue)].join(" ")})` : "bottom";

function writeClause(name: string, { patterns: all, guard }: Clause, index: number): string {
  const variables: string[] = [];
  const write = (pattern: Pattern): string => {
    if (pattern.kind === "wildcard") return "_";
    if (pattern.kind === "constructor") return `(${[pattern.name, ...pattern.fields.map(write)].join(" ")})`;
    const prefix =
      pattern.kind === "as"
        ? `x${variables.push(`x${variables.length + 1}`)}@`
        : { bang: "!", lazy: "~", view: "id -> " }[pattern.kind];
    return `(${prefix}${write(pattern.inner)})`;
  };
  const left = all.map(write).join(" ");
  return `${name} ${left}${guard === null ? "" : ` | not ${guard ? "False" : "True"}`} = (${index}, [${variables.join(", ")}])`;
}

const PRELUDE = `{-# LANGUAGE BangPatterns, ViewPatterns #-}
{-# OPTIONS_GHC -w #-}
import Control.Exception
data T = A | B | U T | P T T
bottom = undefined
orElse action text = action \`catch\` \\(SomeException _) -> putStr text
letter t = case t of { A -> 'A'; B -> 'B'; U _ -> 'U'; P _ _ -> 'P' }
line :: (Int, [T]) -> IO ()
line result = (evaluate result >>= \\(n, ts) -> putStr (show n) >> mapM_ (\\t -> orElse (putChar $! letter t) "?") ts) \`orElse\` "!"
run f = mapM_ (\\(a, b, c) -> line (f a b c) >> putChar '\\n') subjects`;

test("decision trees select the clause, bind the values and diverge as the Report says", () => {
  const seed = Number(process.env.SEED ?? 1);
  const all = fc.sample(functions, { seed, numRuns: 150, unbiased: true });
  const subjects = fc.sample(columns(values(2)), { seed, numRuns: 100, unbiased: true });
  const source = [
    PRELUDE,
    `subjects = [${subjects.map((each) => `(${each.map(writeValue).join(", ")})`).join(", ")}]`,
    ...all.flatMap((clauses, number) => clauses.map((clause, index) => writeClause(`f${number}`, clause, index))),
    `main = mapM_ run [${all.map((_, number) => `f${number}`).join(", ")}]`,
  ];
  const { stdout, stderr } = whittle(["run", "-O0", "--lint"], source.join("\n"));
  expect(stderr).not.toContain("error");
  expect(stdout.trimEnd().split("\n")).toEqual(
    all.flatMap((clauses) => subjects.map((each) => expectedLine(clauses, each))),
  );
});
