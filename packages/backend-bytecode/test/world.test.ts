import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { Files } from "../src/host/files.ts";
import { runModule, Session } from "../src/index.ts";
import { Memory } from "../src/primops/memory.ts";
import { program } from "./program.ts";

const folder = mkdtempSync(join(tmpdir(), "whittle-bytecode-"));
afterAll(() => rmSync(folder, { recursive: true, force: true }));
const path = (name: string) => Buffer.from(join(folder, name));

test("a file has a position, and appending ignores it", () => {
  const files = new Files();
  const descriptor = files.open(path("notes"), 3);
  files.write(descriptor, Buffer.from("abcdef"));
  expect(files.seek(descriptor, -4, 2)).toBe(2);
  const buffer = Buffer.alloc(2);
  expect([files.read(descriptor, buffer), String(buffer), files.seek(descriptor, 0, 1)]).toEqual([2, "cd", 4]);
  const appending = files.open(path("notes"), 2);
  files.write(appending, Buffer.from("g"));
  expect([files.close(descriptor), files.close(appending), files.close(descriptor)]).toEqual([0, 0, -9]);
  expect(readFileSync(path("notes"), "utf8")).toBe("abcdefg");
});

test("a failure is Linux's errno, negated", () => {
  const files = new Files();
  writeFileSync(path("taken"), "");
  const results = [files.open(path("none"), 0), files.open(path("taken"), 4), files.open(path("."), 0)];
  expect([...results, files.open(path("a\0b"), 1), files.remove(path("none"))]).toEqual([-2, -17, -21, -22, -2]);
});

test("a block keeps its contents as it grows, and is used again once it is freed", () => {
  const memory = new Memory();
  const small = memory.reallocate(0, 3);
  memory.bytes(small).set([1, 2, 3]);
  const large = memory.reallocate(small, 1_000_000);
  expect([...memory.bytes(large, 3)]).toEqual([1, 2, 3]);
  expect(memory.reallocate(0, 10)).toBe(small);
  expect(() => memory.bytes(8)).toThrow("the address 0x8 points at nothing");
});

test("C sees string literals and allocated memory, and its pointers can be read", () => {
  const { stdout } = runModule(
    program(`
    foreign ccall call "strcpy" (pointer, pointer) -> pointer as copy :: Addr# -> Addr# -> World -> (# World, Addr# #)
    foreign ccall call "strchr" (pointer, int32) -> pointer as find :: Addr# -> Int# -> World -> (# World, Addr# #)
    foreign capi value "CHAR_BIT" header "limits.h" () -> int32 as bits :: World -> (# World, Int# #)
    main :: World -> World = \\s ->
      case reallocateMemory# @RealWorld nullAddr# 16# s of { (# s, block #) ->
      case copy block "hello"# s of { (# s, _ #) -> case find block 108# s of { (# s, found #) ->
      case readWord8OffAddr# @RealWorld found 2# s of { (# s, letter #) -> case bits s of { (# s, eight #) ->
      case put (word2Int# letter) s as s of { _ -> case put (+# 48# (minusAddr# found block)) s as s of { _ ->
      put (+# 48# eight) s } } } } } } }`),
  );
  expect(stdout).toBe("o28");
});

test("a program's own C is built, and a function that is nowhere is named", () => {
  const calling = (symbol: string) => {
    const session = new Session({ flags: [join(folder, "own.c")] });
    session.load(
      program(`foreign ccall call "${symbol}" (uint8) -> int64 as own :: Word# -> World -> (# World, Int# #)
    main :: World -> World = \\s -> case own 258## s of { (# s, status #) -> exitProgram# status s }`),
    );
    return session.run("Main.main");
  };
  writeFileSync(join(folder, "own.c"), "long triple(unsigned char n) { return 3 * n; }\n");
  expect(calling("triple")).toEqual({ kind: "exit", status: 6 });
  expect(() => calling("missing")).toThrow("Main.own calls the C function missing");
});
