import { describe, expect, it } from "vitest";
import { errorsOf, outline } from "./outline.ts";

describe("layout means the same as braces", () => {
  it.each([
    ["where", "h = x\n  where x = a\n        y = b", "h = x where { x = a; y = b }"],
    ["the parse-error rule at `in`", "h = let x = a; y = b in x", "h = let { x = a; y = b } in x"],
    ["the parse-error rule at a bracket", "h = (case a of x -> x, do b)", "h = (case a of { x -> x }, do { b })"],
    ["`let` in a comprehension", "h = [x | let x = a, x]", "h = [x | let { x = a }, x]"],
    ["`where` in the column of a `do`", "h = do\n  a\n  x\n  where x = b", "h = do { a; x } where { x = b }"],
    [
      "`where` in the column of alternatives",
      "h = case a of\n  y -> x\n  where x = b",
      "h = case a of { y -> x } where { x = b }",
    ],
    ["an operator in the column of a `do`", "h = do\n  a\n  `f` b", "h = f (do { a }) b"],
    ["`then` and `else` in a `do`", "h = do\n  if a\n  then b\n  else c", "h = do { if a then b else c }"],
    ["an inner `do` in the same column", "h = do\n  f $ do\n  a\n  b", "h = do { f $ do { a; b } }"],
    ["an empty `where`", "h = a where\ni = b", "h = a where {}; i = b"],
    ["tabs", "h = do\ta\n\tb\n        c", "h = do { a; b; c }"],
    ["a comment before a token", "h = do  a\n{- x -} b", "h = do { a; b }"],
    ["record braces", "data R = R {\nx :: Int\n}\nh = R {\nx = a }", "data R = R { x :: Int }; h = R { x = a }"],
    ["braces in a layout block", "h = let {\nx = a } in x", "h = let x = a in x"],
    ["a gap in a string", 'h = f "a\\\n\\b" c', 'h = f "ab" c'],
    ["an indented module", "  h = a\n  i = b", "h = a; i = b"],
  ])("%s", (_, laidOut, braced) => expect(outline(laidOut)).toBe(outline(braced)));

  it("gives a guard of a multi-way if to the block that it lines up with", () => {
    const setting = { flags: ["-XMultiWayIf"] };
    expect(outline("h = if | a -> if | b -> a\n       | c -> c", setting)).toBe(
      outline("h = if | a -> (if | b -> a) | c -> c", setting),
    );
  });
});

describe("parse errors", () => {
  it("name the bracket that is not closed", () => {
    expect(errorsOf("h = (a\ni = b")).toMatch(/^1:7: .*the `\)` for the `\(` at 1:5, but line 2/);
  });

  it("point at a line that is out of its column", () => {
    expect(errorsOf("h = do\n  let x = a\n     y = b\n  x")).toMatch(/^3:6: Parse error at `y`[\s\S]*same column/);
  });

  it("are found in several declarations at once", () => {
    expect(errorsOf("h = )\ni = a\nj = if a\nk = ]").match(/^\d+/gm)).toEqual(["1", "3", "4"]);
  });

  it("count columns with tab stops", () => expect(errorsOf("h =\t)")).toMatch(/^1:9:/));
});
