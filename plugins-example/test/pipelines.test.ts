import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { canRunNatively, project, whittle } from "../../tests/command.ts";

const example = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const collatz = example("programs/collatz.hs");
const using = (name) => ["--config", example(`pipelines/${name}.yaml`)];

test.skipIf(!canRunNatively)("drop-trace silences a program, which then allocates a fraction", async () => {
  const folder = project({});
  const measure = async (flags) => {
    const env = { WHITTLE_STATS: join(folder, "stats.json") };
    const result = await whittle(folder, ["run", collatz, ...flags, "--", "1000"], { env });
    return { ...result, ...JSON.parse(readFileSync(env.WHITTLE_STATS, "utf8")) };
  };
  const [plain, dropped] = [await measure(["-O2"]), await measure(using("drop-trace"))];
  expect([plain.stdout, dropped.stdout]).toEqual(["179\n", "179\n"]);
  expect(plain.stderr).toContain("at 27\n");
  expect(dropped.stderr).toBe("");
  expect(dropped.bytesAllocated).toBeLessThan(plain.bytesAllocated / 10);
});

test("partial-calls warns at the call", async () => {
  const { status, stderr } = await whittle(project({}), ["opt", collatz, ...using("partial-calls")]);
  expect(status).toBe(0);
  expect(stderr).toMatch(/collatz\.hs:16:\d+: warning: head fails/);
});

test("size-log writes a row for each pass", async () => {
  const folder = project({});
  await whittle(folder, ["run", collatz, ...using("size-log")]);
  expect(readFileSync(join(folder, "sizes.tsv"), "utf8")).toMatch(/^module\tpass\tnodes\nMain\tsimplify\t\d+\n/);
});

test.for(canRunNatively ? ["ncg", "bytecode"] : ["bytecode"])("a Sprig program runs on %s", async (backend) => {
  const result = await whittle(project({}), [
    "run",
    example("programs/fibonacci.sprig"),
    ...using("sprig"),
    "--lint",
    "--backend",
    backend,
  ]);
  expect(result).toEqual({ status: 0, stdout: "354224848179261915075\n-42\n", stderr: "" });
});

test("a wrong Sprig program is refused at its place", async () => {
  const { status, stderr } = await whittle(project({ "a.sprig": "(+ 1\n   two)" }), [
    "run",
    "a.sprig",
    ...using("sprig"),
  ]);
  expect(status).toBe(1);
  expect(stderr).toMatch(/a\.sprig:2:4: .*two is not defined/);
});

test("call-graph writes a graph in place of an executable", async () => {
  const folder = project({});
  await whittle(folder, ["build", collatz, ...using("call-graph"), "-o", "graph.dot"]);
  expect(readFileSync(join(folder, "graph.dot"), "utf8")).toContain('"Main.main" -> "Main.chainLength";');
});
