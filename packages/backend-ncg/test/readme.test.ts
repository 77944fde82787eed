/** The pass that the README shows. */
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { createPassRunner, type Pass } from "@whittle/core-ir";
import { prepareStg } from "@whittle/stg";
import { expect, onTestFinished, test } from "vitest";
import type { CfgModule } from "../src/index.ts";
import { lowerModule } from "../src/lower/module.ts";
import { LISTS, program } from "./native.ts";

test("the example reports the self tail call as a loop, and no other procedure", async () => {
  const [, code] = /```ts\n(.*?)```/s.exec(readFileSync(new URL("../README.md", import.meta.url), "utf8")) ?? [];
  const file = new URL("readme-example.ts", import.meta.url);
  writeFileSync(file, code);
  onTestFinished(() => rmSync(file));
  const { reportLoops }: { reportLoops: Pass<unknown, CfgModule> } = await import(file.pathname);

  const core = program(`${LISTS}\nmain :: World -> World = \\s -> case total 0# (upTo 1# 3#) as n of { _ -> say n s }`);
  const messages: string[] = [];
  const context = createPassRunner({ onReport: (_severity, _subject, message) => messages.push(message) }).context(
    reportLoops,
    core,
  );
  const { module } = prepareStg(core, {
    core: context,
    runStage: (_stage, stg) => stg,
    importedFact: () => undefined,
    dump() {},
  });
  reportLoops.run(
    lowerModule(module, () => false),
    context,
  );
  expect(messages).toEqual(["Main.total loops"]);
});
