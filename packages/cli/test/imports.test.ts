/** What becomes of a module when the imports of one below it change. */
import { createDriver } from "@whittle/driver";
import { distribution } from "@whittle/preset-default";
import { expect, test } from "vitest";

const middle = (imports: string) => `module Middle where\n${imports}\nmiddle :: Int\nmiddle = 1\n`;

/** Builds Main with Middle importing the first, and tells what happens to Main once it imports the second. */
async function afterChange(main: string, before: string, after: string, added: { [file: string]: string } = {}) {
  const sources = {
    "Main.hs": main,
    "Middle.hs": middle(before),
    "Plain.hs": "module Plain where\ndata Plain = Plain deriving Show\n",
    "Orphan.hs": 'module Orphan where\ninstance Show (a -> b) where show _ = "function"\n',
  };
  const driver = await createDriver({ extends: "O0" }, { distribution, buildFolder: null, sources });
  await driver.compile("Main.hs", { goal: "check" });
  for (const [file, text] of Object.entries({ ...added, "Middle.hs": middle(after) })) driver.sources.set(file, text);
  const { modules } = await driver.compile("Main.hs", { goal: "check", keepGoing: true });
  return modules.at(-1);
}

test.each([
  ["", "import Plain\nimport Data.IORef"],
  ["import Plain\nimport Data.IORef", ""],
])("an import that brings it nothing leaves it reused", async (before, after) => {
  expect(await afterChange("import Middle\nmain = print middle\n", before, after)).toMatchObject({ status: "reused" });
});

test("an orphan instance that it used is missed", async () => {
  expect(await afterChange("import Middle\nmain = print not\n", "import Orphan", "")).toMatchObject({
    status: "failed",
    reason: expect.stringContaining("Show"),
  });
});

test("an orphan instance that clashes with its own is noticed", async () => {
  const main = 'import Middle\ninstance Show (a -> b) where show _ = "mine"\nmain = print not\n';
  expect(await afterChange(main, "", "import Orphan")).toMatchObject({ status: "failed" });
});

test("a new module that hides one of the library is noticed", async () => {
  const main = "import Data.Tree\nimport Middle\nmain = print (rootLabel (Node middle []))\n";
  expect(await afterChange(main, "", "", { "Data/Tree.hs": "module Data.Tree where\n" })).toMatchObject({
    status: "failed",
    reason: expect.stringContaining("rootLabel"),
  });
});
