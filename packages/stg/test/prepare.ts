/** Turns Core text into STG text. */
import { createPassRunner, type Json, lint, type Name, type Pass, parseCore } from "@whittle/core-ir";
import { expect } from "vitest";
import { prepareStg, printStg, type StgModule, stgPasses } from "../src/index.ts";

const DECLARATIONS = `
data Int = I# Int#
data Bool = False | True
data List a = Nil | Cons a (List a)
data Pair a b = Pair a b
data Strict = Strict !Int Int
import Other.unknown :: Int -> Int
import Other.keep :: forall a. a -> Int
`;

export function prepare(text: string, passes: readonly string[] = [], imported: ReadonlyMap<Name, Json> = new Map()) {
  const core = parseCore(
    `module M\n${text.replace(/^ {4}/gm, "")}\n${DECLARATIONS}`.replace(/\bWorld\b/g, "(State# RealWorld)"),
  );
  expect(lint(core)).toEqual([]);
  const runner = createPassRunner();
  const chosen = stgPasses.filter(({ name }) => passes.includes(name)) as Pass<unknown, StgModule>[];
  const prepared = prepareStg(core, {
    core: runner.context({ name: "test" }, core),
    runStage: (_stage, start) => chosen.reduce((module, pass) => pass.run(module, runner.context(pass, core)), start),
    importedFact: (name) => imported.get(name),
    dump: () => {},
  });
  return {
    ...prepared,
    text: printStg(prepared.module)
      .replaceAll("M.", "")
      .replace(/^module M\n\n/, "")
      .trim(),
  };
}
