import { lint, parseCore, printCore, runPass } from "@whittle/core-ir";
import { expect, test } from "vitest";
import { specConstr } from "../src/index.ts";

const PRELUDE = "data Either a b = Left a | Right b\ndata Int = I# Int#\n";

function optimise(text, options = {}) {
  const result = runPass(specConstr, parseCore(PRELUDE + text), options);
  expect(lint(result)).toEqual([]);
  return printCore(result).replace(/\s+/g, " ");
}

const seesaw = (call) => `case state of {
  Left a -> case a of { I# n -> ${call} (Right (I# (+# n 1#))) };
  Right b -> case b of { I# n -> case n of { 9# -> n; _ -> ${call} (Left b) } } }`;

test("a function gets a copy for each constructor, as deep as it looks", () => {
  const text = optimise(`f :: Either Int Int -> Int# = \\state -> ${seesaw("f")}`);
  expect(text).toContain("f$shape :: Int# -> Int#");
  expect(text).toContain("f$shape2 :: Int -> Int#");
  expect(text).toContain("f$shape (+# n 1#)");
});

test("a loop of join points does too, and its entry uses a copy", () => {
  const text = optimise(
    `f :: Int -> Int# = \\x -> joinrec { go (state :: Either Int Int) = ${seesaw("jump go")} } in jump go (Left x)`,
  );
  expect(text).toMatch(/in jump go%\d x/);
});

test("the number of copies is bounded", () => {
  expect(optimise(`f :: Either Int Int -> Int# = \\state -> ${seesaw("f")}`, { maxCopies: 1 })).not.toContain(
    "f$shape2",
  );
});

test("a constructor that the function never looks at asks for no copy", () => {
  const module = parseCore(`${PRELUDE}f :: Either Int Int -> Int# -> Either Int Int = \\state n ->
    case n of { 0# -> state; _ -> f (Left (I# n)) (-# n 1#) }`);
  expect(runPass(specConstr, module)).toBe(module);
});

test("a parameter of a forcing type lifts the limit on size", () => {
  const text = `data Force = Force\nf :: Force -> Either Int Int -> Int# = \\force state -> ${seesaw("f force")}`;
  expect(optimise(text, { maxSize: 5 })).not.toContain("f$shape");
  expect(optimise(text, { maxSize: 5, forcingTypes: ["Main.Force"] })).toContain("f$shape");
});
