import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { lint, parseCore } from "../packages/core-ir/src/index.ts";
import { canRunNatively, execute, project, whittle } from "./command.ts";

const PROGRAM = `module Main (main) where

import Data.IORef

total :: Int -> Int -> Int
total 0 sofar = sofar
total n sofar = total (n - 1) (sofar + n * 7)

pick :: Int -> Int -> [Int]
pick 0 _ = []
pick n fallback = fallback + n : pick (n - 1) fallback

main :: IO ()
main = do
  bound <- newIORef 10 >>= readIORef
  print (pick 2 bound)
  print (total bound 0)
`;

/** A project whose pipeline starts with a pass that asks before it touches each Int# literal. */
function planted(change) {
  return project({
    "Main.hs": PROGRAM,
    ".whittlerc.json": JSON.stringify({ plugins: ["./planted.js"], edit: [{ insert: "planted", at: "start" }] }),
    "planted.js": `import { make, transformModule } from "@whittle/core-ir";
const run = (module, context) => transformModule(module, (term, owner) => {
  if (term.kind !== "literal" || term.sort !== "int" || !context.rewrite("touch", owner)) return term;
  if (term.value !== 7n) return term;
  ${change};
});
export default { name: "my-plugin", apply: ({ hooks }) => hooks.passes.tap("planted", (all) => all.add({ name: "planted", summary: "", run })) };`,
  });
}

describe.each([
  ["throws", 'throw new Error("seven")', "seven"],
  ["breaks types", 'return make.literal("word", 7n)', 'the rule "type" is broken'],
])("a pass that %s", (_, change, cause) => {
  test("is named with its plugin", async () => {
    const { status, stderr } = await whittle(planted(change), ["run", "Main.hs", "--lint"]);
    expect(status).toBe(70);
    expect(stderr).toContain("The pass planted (plugin my-plugin)");
    expect(stderr).toContain(cause);
  });

  test("has its input reduced to a few lines on which it still fails", async () => {
    const folder = planted(change);
    expect((await whittle(folder, ["reduce", "Main.hs", "-o", "small.core"])).status).toBe(0);
    const text = readFileSync(join(folder, "small.core"), "utf8");
    expect(lint(parseCore(text))).toEqual([]);
    expect(text.split("\n").length).toBeLessThan(14);
    const again = await whittle(folder, ["opt", "small.core", "--passes", "planted", "--lint"]);
    expect(again.stderr).toContain(cause);
  });
});

describe("a pass that changes one literal", () => {
  const change = "return make.int(8)";

  test.for(canRunNatively ? ["ncg", "bytecode"] : ["bytecode"])("is caught by verify on %s", async (backend) => {
    const { status, stdout } = await whittle(planted(change), ["verify", "Main.hs", "--backend", backend]);
    expect(status).toBe(1);
    expect(stdout).toMatch(/unoptimised: "385"\n +optimised: +"440"/);
  });

  test("is bisected to its one rewrite", async () => {
    const { stdout } = await whittle(planted(change), ["bisect", "Main.hs"]);
    expect(stdout).toContain("The pass planted (plugin my-plugin) changes the result");
    expect(stdout).toMatch(/rewrite \d+ of \d+: touch of Main\.total at Main\.hs:\d/);
    expect(stdout).toMatch(/^-.* 7#.*\n\+.* 8#/m);
  });

  test.skipIf(!canRunNatively)("has its program reduced", async () => {
    const folder = planted(change);
    await whittle(folder, ["reduce", "Main.hs", "-o", "small.core"]);
    const text = readFileSync(join(folder, "small.core"), "utf8");
    expect(text).not.toContain("pick");
    expect(text).toMatch(/^total :: .*-> I# 7#$/m);
    expect((await whittle(folder, ["verify", "small.core"])).status).toBe(1);
  });
});

test("verify agrees with a sound pipeline", async () => {
  expect((await whittle(planted("return term"), ["verify", "Main.hs", "-O2"])).status).toBe(0);
});

test("explain says what was unboxed, what was not and why, and what allocates", async () => {
  const folder = project({ "Main.hs": PROGRAM });
  const { notes } = JSON.parse((await whittle(folder, ["explain", "Main.hs", "-O2", "--json"])).stdout);
  const within = (first, last) => notes.filter(({ line }) => line >= first && line <= last);
  expect(within(5, 7)).toContainEqual(expect.objectContaining({ outcome: "done", kind: "unbox", subject: "total" }));
  expect(within(5, 7)).not.toContainEqual(expect.objectContaining({ outcome: "allocates" }));
  expect(within(9, 11)).toContainEqual(
    expect.objectContaining({ outcome: "missed", why: expect.stringContaining("lazy in") }),
  );
  expect(within(9, 11)).toContainEqual(expect.objectContaining({ outcome: "allocates", why: "in a loop" }));
  expect((await whittle(folder, ["explain", "Main.hs", "-O2"])).stdout).toMatch(/Main\.hs:\d+: total .*\n {2}\+ /);
});

describe("init", () => {
  test("writes a pipeline file that works, and later only refreshes its schema", async () => {
    const folder = project({});
    await whittle(folder, ["init"]);
    const { $schema } = JSON.parse(readFileSync(join(folder, ".whittlerc.json"), "utf8"));
    expect(readFileSync(join(folder, $schema), "utf8")).toContain("inlineThreshold");
    expect((await whittle(folder, ["pipeline"])).stdout).toContain("spec-constr");
    expect((await whittle(folder, ["init"])).stdout).toBe("Wrote whittle.schema.json\n");
  });

  test("writes a plugin whose tests pass, and does not write over it", async () => {
    const folder = project({});
    await whittle(folder, ["init", "--plugin", "my-idea"]);
    const plugin = join(folder, "my-idea");
    symlinkSync(
      fileURLToPath(new URL("../plugins-example/node_modules", import.meta.url)),
      join(plugin, "node_modules"),
    );
    const tests = await execute(plugin, [process.execPath, "--test"]);
    expect(tests.stdout).toMatch(/pass 3\n.* fail 0/);
    expect((await whittle(plugin, ["pipeline"])).stdout).toContain("my-idea");
    expect((await whittle(folder, ["init", "--plugin", "my-idea"])).status).toBe(2);
  });
});
