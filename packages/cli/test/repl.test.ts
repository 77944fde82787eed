import { describe, expect, test } from "vitest";
import { type Files, project, whittle } from "../../../tests/command.ts";

function repl(lines: readonly string[], files: Files = {}, words: readonly string[] = []) {
  return whittle(project(files), ["repl", ...words], { input: lines.join("\n") });
}

async function results(lines: readonly string[], files?: Files, words?: readonly string[]): Promise<string[]> {
  const { status, stdout, stderr } = await repl(lines, files, words);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return stdout.trimEnd().split("\n");
}

describe.concurrent("the REPL, with piped input", () => {
  test("prints values and the results of actions, and nothing else", async () => {
    const lines = [
      "2 ^ 70",
      "it + 1",
      "",
      "-- a comment",
      'putStrLn "hi"',
      "return 'x'",
      "return id",
      "[]",
      ":quit",
      "1",
    ];
    expect(await results(lines)).toEqual(["1180591620717411303424", "1180591620717411303425", "hi", "'x'", "[]"]);
  });

  test("lets a definition hide an earlier one, which those that used it keep", async () => {
    const lines = ["x = 1", "f y = x + y", "let x = 10", "filter = 5", "(f x, filter, Prelude.filter odd [1, 2])"];
    expect(await results(lines)).toEqual(["(11,5,[1])"]);
  });

  test("lets an instance replace an earlier one", async () => {
    const lines = [
      "data T = T",
      'instance Show T where show _ = "old"',
      "s = show T",
      'instance Show T where show _ = "new"',
    ];
    expect(await results([...lines, "(s, T)", ":type fmap"])).toEqual([
      '("old",new)',
      "fmap :: Functor f => (a -> b) -> f a -> f b",
    ]);
  });

  test("takes types, classes, imports, extensions and several lines", async () => {
    const lines = [
      "import qualified Data.Map as M",
      "data Colour = Red | Green deriving (Show, Eq, Ord)",
      ":set -XLambdaCase",
      ...[":{", "next :: Colour -> Colour", "next = \\case", "  Red -> Green", "  Green -> Red", ":}"],
      "M.fromList [(next Red, Data.Char.ord 'a')]",
    ];
    expect(await results(lines)).toEqual(["fromList [(Green,97)]"]);
  });

  test("runs a bound action once, and gives it the next line to read", async () => {
    const lines = [
      "import Data.IORef",
      "r <- newIORef 0",
      "modifyIORef r (+ 2)",
      "line <- getLine",
      "typed",
      "line <- return (line ++ line)",
      "readIORef r",
      "line",
    ];
    expect(await results(lines)).toEqual(["2", '"typedtyped"']);
  });

  test("shows types and Core", async () => {
    const [type, named, ...core] = await results([
      ":t \\x -> [not x]",
      ":type fst",
      "twice x = x + x :: Int",
      ":core twice",
    ]);
    expect([type, named]).toEqual(["\\x -> [not x] :: Bool -> [Bool]", "fst :: (a, b) -> a"]);
    expect(core.join("\n")).toMatch(/twice[\s\S]*\+#/);
  });

  test("sees all of a loaded file, and its changes after :reload", async () => {
    const text = (value: number) =>
      `module Main (main) where\nimport Data.List\nsecret = ${value}\nmain = print secret\n`;
    const lines = [
      "sort [secret, 0]",
      `writeFile "game.hs" ${JSON.stringify(text(2))}`,
      ":reload",
      "main",
      ":load Other.hs",
      "other",
    ];
    const files = { "game.hs": text(1), "Other.hs": "module Other where\nother = ()" };
    expect(await results(lines, files, ["game.hs"])).toEqual(["[0,1]", "2", "()"]);
  });

  test("goes on after every kind of error", async () => {
    const lines = [
      "x = 1",
      "1 +",
      "not 'a'",
      "lenght",
      "id",
      'x <- error "stop"',
      "import Absent",
      ":nope",
      ":set -XNope",
      ":load Absent.hs",
      "2",
    ];
    const { status, stdout, stderr } = await repl(lines.toSpliced(6, 0, "x"));
    expect({ status, stdout }).toEqual({ status: 0, stdout: "1\n2\n" });
    for (const part of [
      "<interactive>:1:4: error: Parse error",
      "1 | not 'a'",
      "`length`",
      "Show",
      "stop",
      "module Absent",
      ":nope",
      "Nope",
      "Absent.hs",
    ]) {
      expect(stderr).toContain(part);
    }
  });

  test("stops an evaluation at Ctrl-C, and keeps its definitions", async () => {
    const input =
      'x = 5\nputStrLn "started" >> System.IO.hFlush System.IO.stdout >> print (length (show (last [1 ..])))\nx\n';
    const { status, stdout, stderr } = await whittle(project({}), ["repl"], {
      input,
      onStart: (child) => child.stdout?.once("data", () => child.kill("SIGINT")),
    });
    expect({ status, stdout, stderr }).toEqual({ status: 0, stdout: "started\n5\n", stderr: "Interrupted.\n" });
  });
});
