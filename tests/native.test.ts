/** Native programs as their users meet them: how they end, and what profilers, gdb and valgrind make of them. */
import { chmodSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import {
  canRunNatively,
  execute,
  type Files,
  hasTool,
  project,
  type RunOptions,
  whittle,
  writeFiles,
} from "./command.ts";

const source = (name: string): Files => ({ [name]: readFileSync(new URL(`native/${name}`, import.meta.url), "utf8") });

async function build(folder: string, words: readonly string[]): Promise<void> {
  expect(await whittle(folder, ["build", ...words, "-o", "main"])).toMatchObject({ status: 0, stderr: "" });
}

describe.runIf(canRunNatively)("a native program", () => {
  let folder: string;
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "whittle-test-"));
    writeFiles(folder, source("Endings.hs"));
    await build(folder, ["Endings.hs"]);
    return () => rmSync(folder, { recursive: true });
  });
  const shell = (line: string, options?: RunOptions) => execute(folder, ["bash", "-c", line], options);
  const WORK = "([35,36,38,41,42,43,33],102334155,True,Left arithmetic overflow)\n";

  test.each([
    ["WHITTLE_MAX_STACK=1m ./main stack 1000000000", 2, "stack overflow"],
    ["ulimit -v 200000; ./main stack 1000000000", 2, "stack overflow"],
    ["ulimit -d 40000; ./main stack 1000000000", 2, "stack overflow"],
    ["WHITTLE_MAX_HEAP=4m ./main heap 1000000000", 251, "heap overflow"],
    ["ulimit -v 200000; ./main heap 1000000000", 251, "out of memory"],
    ["ulimit -d 40000; ./main heap 1000000000", 251, "out of memory"],
    ["ulimit -d 20000; ./main integer 40", 251, "out of memory"],
    ["./main loop 1", 1, "<<loop>>"],
  ])("ends with a message: %s", async (line, status, message) => {
    expect(await shell(line)).toMatchObject({ status, stderr: expect.stringContaining(`main: ${message}`) });
  });

  test.each([
    ["ulimit -d 40000; ./main stack-caught 1000000000", "stack overflow\nstack overflow\n10\n"],
    ["set -o pipefail; ./main pipe 100000000 | head -1", "1\n"],
    ["WHITTLE_MAX_HEAP=1m ./main caf 3000000", "4500001500000\n7\n"],
    ["ulimit -v 80000 -d 20000; ./main work 40", WORK],
    ["WHITTLE_NURSERY=64 ./main work 40", WORK],
    ["WHITTLE_DEBUG_HEAP=1 ./main work 40", WORK],
  ])("goes on: %s", async (line, stdout) => {
    expect(await shell(line)).toEqual({ status: 0, stdout, stderr: "" });
  });

  test.each(["busy 100000000", "spin 1"])("cleans up after Ctrl-C, and ends by that signal: %s", async (mode) => {
    let signal: string | null = null;
    const { stdout } = await shell(`exec ./main ${mode}`, {
      onStart(child) {
        child.stdout?.once("data", () => child.kill("SIGINT"));
        child.on("exit", () => (signal = child.signalCode));
      },
    });
    expect([stdout, signal]).toEqual(["ready\ncleaned up\n", "SIGINT"]);
  });

  test.runIf(hasTool("valgrind"))("is clean under valgrind", async () => {
    const line = "WHITTLE_NURSERY=4k valgrind -q --error-exitcode=9 ./main work 40";
    expect(await shell(line)).toEqual({ status: 0, stdout: WORK, stderr: "" });
  });
});

describe.runIf(canRunNatively)("looking into a program", () => {
  async function built(flag: string): Promise<string> {
    const folder = project(source("Profiled.hs"));
    await build(folder, ["Profiled.hs", flag]);
    return folder;
  }

  /** Runs the program, and gives each row of its table by name. */
  async function rowsOf(folder: string, file: string) {
    expect((await execute(folder, ["./main", "1000"])).stdout).toBe("6765\n1113\n");
    const rows = readFileSync(join(folder, file), "utf8").matchAll(/^ *[\d.]+ +[\d.]+ +(\d+) +(\d+) {2}(.*)$/gm);
    return new Map([...rows].map(([, bytes, entries, name]) => [name, { bytes: +bytes, entries: +entries }]));
  }

  test("--profile counts by top-level binding and SCC pragma, and writes the paths for speedscope", async () => {
    const folder = await built("--profile");
    const rows = await rowsOf(folder, "main.prof");
    // fib 20 makes 21891 calls, and each of the two fib 10 makes 177.
    expect(rows.get("Main.fib")).toEqual({ bytes: 0, entries: 21891 + 2 * 177 });
    expect(rows.get("Main.build")?.bytes).toBeGreaterThan(1005 * 24);
    expect(rows.get('Main.the "walk"')?.entries).toBe(1);

    const { shared, profiles } = JSON.parse(readFileSync(join(folder, "main.speedscope.json"), "utf8"));
    const { samples, weights, endValue } = profiles[1];
    const heaviest: number[] = samples[weights.indexOf(Math.max(...weights))];
    const path = heaviest.map((frame) => shared.frames[frame].name);
    expect(path.slice(-3)).toEqual(['Main.the "walk"', "Main.walk", "Main.build"]);
    expect(weights.reduce((sum: number, weight: number) => sum + weight)).toBe(endValue);
  });

  test("--ticky counts the entries of each closure", async () => {
    const rows = [...(await rowsOf(await built("--ticky"), "main.ticky"))];
    expect(rows.find(([name]) => /^Main\.build.*\/argument/.test(name))?.[1]).toEqual({ bytes: 0, entries: 1003 });
  });

  test("--debug-runtime collects at every heap check, and nothing else writes a profile", async () => {
    const folder = await built("--debug-runtime");
    await execute(folder, ["./main", "100"], { env: { WHITTLE_STATS: "counters" } });
    expect(JSON.parse(readFileSync(join(folder, "counters"), "utf8")).minorCollections).toBeGreaterThan(80);
    expect(readdirSync(folder).filter((file) => file.startsWith("main."))).toEqual([]);
  });

  test.runIf(hasTool("gdb"))(
    "with -g, gdb shows the whole call stack, also through the collector's marks",
    async () => {
      const commands = ["break Profiled.hs:17", "run 1000", "backtrace"].flatMap((command) => ["-ex", command]);
      const env = { WHITTLE_NURSERY: "4k" };
      const { stdout } = await execute(await built("-g"), ["gdb", "-q", "-nx", "-batch", ...commands, "./main"], {
        env,
      });
      expect(stdout).toMatch(/^#0 .*Main\.leaf.* at Profiled\.hs:17$/m);
      expect(stdout.match(/ in Main\.walk.* at Profiled\.hs:1[34]$/gm)).toHaveLength(999);
      expect(stdout).toMatch(
        /whittle_marked_frame[\s\S]* in Main\.main.* at Profiled\.hs:23$[\s\S]* in whittle_enter/m,
      );
    },
  );
});

describe.runIf(canRunNatively)("the toolchain", () => {
  test("strings and names stay data, and C files may use the names of the runtime", async () => {
    const text = '"\\n.text; ret # \\\\" /* \\0 \\255 */';
    const folder = project({
      'it\'s "odd"/Main.hs': `{-# LANGUAGE CApiFFI #-}
import Foreign
import Foreign.C.Types
foreign import ccall "allocate" allocate :: CInt -> CInt
foreign import ccall "&heap" heap :: Ptr CInt
foreign import capi "beside.h TWICE" twice :: CDouble -> CDouble
(%!#), (\\\\.) :: Int -> Int -> Int
a %!# b = a + b
a \\\\. b = a * b
{-# NOINLINE (%!#) #-}
{-# NOINLINE (\\\\.) #-}
main = peek heap >>= \\h -> print (length ${JSON.stringify(text)} %!# 1 \\\\. 1, allocate h, twice 2)
`,
      'it\'s "odd"/beside.h': "#define TWICE(x) (2 * (x))\n",
      "own.c": "int heap = 20;\nint allocate(int n) { return n + 1; }\n",
    });
    await build(folder, ['it\'s "odd"/Main.hs', "own.c", "-g"]);
    expect((await execute(folder, ["./main"])).stdout).toBe(`(${text.length + 1},21,4.0)\n`);
  });

  test("a missing or failing cc is explained", async () => {
    const folder = project({
      "Main.hs": "main = print 1\n",
      "bin/cc": "#!/bin/sh\necho 'cc: no licence' >&2; exit 3\n",
    });
    const building = (PATH: string) => whittle(folder, ["build", "Main.hs", "-o", "main"], { env: { PATH } });
    expect((await building(folder)).stderr).toContain("there is no `cc` on PATH");
    chmodSync(join(folder, "bin/cc"), 0o755);
    const { status, stderr } = await building(join(folder, "bin") + delimiter + process.env.PATH);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/`cc` exited with status 3\s+cc: no licence/)]);
  });
});
