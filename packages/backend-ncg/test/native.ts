/** Compiles Core text to an executable without the driver, and runs it. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { createPassRunner, lint, type Module, type Pass, parseCore } from "@whittle/core-ir";
import type { BackendContext } from "@whittle/driver";
import { stgPasses } from "@whittle/stg";
import { afterAll, expect } from "vitest";
import build from "../build.ts";
import { ncgBackend, ncgPasses } from "../src/index.ts";

await build(fileURLToPath(new URL("..", import.meta.url)));

export const scratchFolder = mkdtempSync(join(tmpdir(), "whittle-ncg-"));
afterAll(() => rmSync(scratchFolder, { recursive: true, force: true }));

/** `say` prints a word in hexadecimal, on a line of its own. */
const PRELUDE = `module Main
entry main
data Int = I# Int#
data List a = Nil | Cons a (List a)
data Pair a b = Pair a b

digits :: Word# -> World -> World = \\n s ->
  case (case ltWord# n 16## of { 1# -> s; _ -> digits (uncheckedShiftRL# n 4#) s }) as s of { _ ->
  case indexCharOffAddr# "0123456789abcdef"# (word2Int# (and# n 15##)) as digit of { _ ->
  case writeByte# 1# (ord# digit) s of { (# s, _ #) -> s } } }
say :: Int# -> World -> World = \\n s ->
  case digits (int2Word# n) s as s of { _ -> case writeByte# 1# 10# s of { (# s, _ #) -> s } }
sayBoxed :: Int -> World -> World = \\boxed s -> case boxed of { I# n -> say n s }
`;

export const LISTS = `
upTo :: Int# -> Int# -> List Int = \\low high ->
  case ># low high of { 1# -> Nil @Int; _ -> Cons @Int (I# low) (upTo (+# low 1#) high) }
total :: Int# -> List Int -> Int# = \\sum xs ->
  case xs of { Nil -> sum; Cons x rest -> case x of { I# n -> total (+# sum n) rest } }
`;

export function program(definitions: string): Module {
  const module = parseCore(`${PRELUDE}${definitions}`.replace(/\bWorld\b/g, "(State# RealWorld)"));
  expect(lint(module)).toEqual([]);
  return module;
}

/** Threads the state token `s` through actions that each take it last. */
export function inSequence(actions: readonly string[]): string {
  return `${actions.map((action) => `case ${action} s as s of { _ ->\n  `).join("")}s${" }".repeat(actions.length)}`;
}

export interface CompileSettings {
  readonly flags?: readonly string[];
  /** Leaves out every pass that is not required. */
  readonly bare?: boolean;
}

export interface Compiled {
  readonly executable: string;
  readonly dumps: ReadonlyMap<string, () => string>;
}

export function compileObject(module: Module, { flags = [], bare = false }: CompileSettings = {}) {
  const runner = createPassRunner();
  const dumps = new Map<string, () => string>();
  const context: BackendContext = {
    core: runner.context({ name: "ncg" }, module),
    flags,
    scratchFolder,
    runStage: <Program>(stage: string, start: Program) =>
      ([...stgPasses, ...ncgPasses] as unknown as Pass<unknown, Program>[])
        .filter((pass) => pass.stage === stage && (pass.required || !bare))
        .reduce((current, pass) => pass.run(current, runner.context(pass, module)), start),
    importedFact: () => undefined,
    dump: (form, text) => dumps.set(form, text),
    timed: (_name, work) => work(),
  };
  const objectFile = join(mkdtempSync(join(scratchFolder, "program-")), "main.o");
  writeFileSync(objectFile, ncgBackend.compile(module, context).object);
  return { linked: { name: module.name, objectFile, core: () => module }, dumps };
}

export async function compile(module: Module, settings: CompileSettings = {}): Promise<Compiled> {
  const { linked, dumps } = compileObject(module, settings);
  const [modules, flags, executable] = [[linked], settings.flags ?? [], linked.objectFile.replace(/\.o$/, "")];
  await ncgBackend.link({ entry: "Main.main", modules, libraryModules: [], libraryFolder: null, flags }, executable);
  return { executable, dumps };
}

export interface Outcome {
  readonly status: number | null;
  readonly stderr: string;
  /** What `say` printed. */
  readonly said: readonly bigint[];
  readonly statistics: Readonly<Record<string, number>>;
}

export const parseSaid = (stdout: string): bigint[] =>
  stdout
    .split("\n")
    .filter(Boolean)
    .map((line) => BigInt.asIntN(64, BigInt(`0x${line}`)));

export const DEBUG_HEAP = { WHITTLE_DEBUG_HEAP: "1" };

export function run({ executable }: Compiled, environment: Readonly<Record<string, string>> = {}): Outcome {
  const file = `${executable}.json`;
  writeFileSync(file, "{}");
  const env = { ...environment, WHITTLE_STATS: file };
  const { status, stdout, stderr } = spawnSync(executable, {
    env,
    encoding: "utf8",
    timeout: 60_000,
    maxBuffer: 1 << 28,
  });
  return { status, stderr, said: parseSaid(stdout), statistics: JSON.parse(readFileSync(file, "utf8")) };
}
