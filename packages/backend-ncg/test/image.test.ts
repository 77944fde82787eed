/** Programs that are appended to the prelinked image, with no linker. */
import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test, vi } from "vitest";
import { ncgBackend } from "../src/index.ts";
import { compileObject, DEBUG_HEAP, LISTS, program, run, scratchFolder } from "./native.ts";

const libraryFolder = mkdtempSync(join(scratchFolder, "library-"));
const library = { ...program("main :: World -> World = \\s -> s"), bindings: [], entry: null };
const libraryModules = [compileObject(library).linked];
beforeAll(() => ncgBackend.packLibrary({ folder: libraryFolder, modules: libraryModules }));

async function linked(definitions: string, hasLinker: boolean) {
  const modules = [compileObject(program(definitions)).linked];
  const executable = `${modules[0].objectFile}.exe`;
  if (!hasLinker) vi.stubEnv("PATH", "");
  try {
    await ncgBackend.link({ entry: "Main.main", modules, libraryModules, libraryFolder, flags: [] }, executable);
  } finally {
    vi.unstubAllEnvs();
  }
  return { executable, dumps: new Map() };
}

const SUMMING = `${LISTS}
numbers :: List Int = upTo 1# 100#
main :: World -> World = \\s -> case total 0# numbers as n of { _ -> case total n numbers as n of { _ -> say n s } }`;

test("the collector finds the frames and top-level thunks of an appended program", async () => {
  expect(run(await linked(SUMMING, false), DEBUG_HEAP)).toMatchObject({ status: 0, said: [10100n] });
});

test("a C function that the image lacks takes the linker", async () => {
  const calling = `foreign ccall call "labs" (int64) -> int64 as size :: Int# -> World -> (# World, Int# #)
main :: World -> World = \\s -> case size -5# s of { (# s, n #) -> say n s }`;
  await expect(linked(calling, false)).rejects.toThrow("could not link");
  expect(run(await linked(calling, true)).said).toEqual([5n]);
});

test("an image of another runtime is not used", async () => {
  const file = join(libraryFolder, "image.json");
  writeFileSync(file, JSON.stringify({ ...JSON.parse(readFileSync(file, "utf8")), origin: "another" }));
  await expect(linked(SUMMING, false)).rejects.toThrow("could not link");
});
