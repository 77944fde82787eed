import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createDriver } from "@whittle/driver";
import { distribution } from "@whittle/preset-default";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fileName, generatedProgram } from "../../../benchmarks/generated-program.js";
import { canRunNatively, execute, hasTool, project, whittle, writeFiles } from "../../../tests/command.ts";

const programIn = (folder: string) => readFileSync(join(folder, "main")).toString("base64");

test.runIf(canRunNatively && hasTool("ninja"))(
  "-j1, -j2, Ninja and another folder give the same executable",
  async () => {
    // The padding makes the program large enough for threads to be started.
    const padded = Object.entries(generatedProgram(4)).map(([file, text]) => [
      file,
      `${text}-- ${"x".repeat(60_000)}\n`,
    ]);
    const strange = "it's $a: b|c";
    const [first, second] = [1, 2].map(() => project(Object.fromEntries(padded)));
    const third = project(Object.fromEntries(padded.map(([file, text]) => [`${strange}/${file}`, text])));
    expect((await whittle(first, ["build", "Main.hs", "-O2", "-j1", "-o", "main"])).stderr).toBe("");
    expect((await whittle(second, ["build", join(second, "Main.hs"), "-O2", "-j2", "-o", "main"])).stderr).toBe("");
    expect((await whittle(third, ["ninja", `${strange}/Main.hs`, "-O2", "-o", "out/build.ninja"])).stderr).toBe("");
    const ninja = () => execute(third, ["ninja", "-C", "out", "-j2"]);
    expect(await ninja()).toMatchObject({ status: 0 });
    expect(new Set([first, second, join(third, "out")].map(programIn)).size).toBe(1);
    expect((await ninja()).stdout).toContain("no work to do");
  },
);

test.runIf(canRunNatively)("compile and link meet in the build folder, and refuse parts that do not fit", async () => {
  const folder = project({ "A.hs": "module A where\na :: Int\na = 1\n", "Main.hs": "import A\nmain = print a\n" });
  const run = (...words: string[]) => whittle(folder, words);
  expect(await run("compile", "Main.hs")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("Compile it first"),
  });
  for (const words of [["compile", "A.hs"], ["compile", "Main.hs"], ["link"]])
    expect((await run(...words)).stderr).toBe("");
  expect((await execute(folder, ["./main"])).stdout).toBe("1\n");
  writeFiles(folder, { "A.hs": "module A where\na :: Bool\na = True\n" });
  await run("compile", "A.hs");
  expect(await run("link")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("Main was compiled against other"),
  });
});

/** Each changes something that an importer may, or may not, be able to see. */
const EDITS: readonly ((text: string, n: number) => string)[] = [
  (text) => `-- A comment moves every line.\n${text}`,
  (text, n) => text.replace(/scale n = n \* \d+/, `scale n = n * ${n}`),
  (text, n) => text.replace(/total \* \d+/, `total * ${n}`),
  (text, n) => text.replace("\nscale ::", `\nspare${text.length} :: Int\nspare${text.length} = ${n}\n\nscale ::`),
  (text, n) => `${text.replace(/\{-# \w+ scale #-\}\n/, "")}{-# ${n % 2 ? "NOINLINE" : "INLINE"} scale #-}\n`,
  (text, n) => text.replace(/walk 0 total = .*/, `walk 0 total = ${n % 2 ? "total" : n}`),
  (text, n) => text.replace(/^scale :: .*/m, `scale :: ${n % 2 ? "Num a => a -> a" : "Int -> Int"}`),
  (text, n) => text.replace(/Pair !?Int Int/, `Pair ${n % 2 ? "!" : ""}Int Int`),
  (text, n) => `${text}{-# RULES "walk${text.length}" forall t. walk 3 t = t + ${n} #-}\n`,
  (text, n) => text.replace(/^(infix.*\n)?weigh ::/m, `infixl ${n % 10} \`walk\`\nweigh ::`),
  (text) =>
    text.includes("Data.Char")
      ? text.replace("import Data.Char ()\n", "")
      : text.replace("import ", "import Data.Char ()\nimport "),
];

test.runIf(canRunNatively)(
  "after random edits, a rebuild equals a clean build byte for byte",
  async () => {
    // Three modules of the lower layer, the one of the upper layer that imports them, and Main.
    const used = [0, 1, 4, 10].map(fileName);
    const files = {
      ...generatedProgram(11),
      "Main.hs": "import Layer1.Part0\nmain = print (scale result, Pair 1 2)\n",
    };
    const folder = project(files);
    const build = async (buildFolder: string | null) => {
      const driver = await createDriver({ extends: "O2" }, { distribution, folder, buildFolder });
      const { modules } = await driver.build("Main.hs", "main");
      return { program: programIn(folder), reused: modules.filter(({ status }) => status === "reused").length };
    };
    await build(".whittle");
    const edit = fc.tuple(fc.constantFrom(...used), fc.constantFrom(...EDITS), fc.integer({ min: 2, max: 99 }));
    const numRuns = Number(process.env.WHITTLE_EDITS ?? 12);
    let reused = 0;
    for (const [file, change, n] of fc.sample(edit, { seed: Number(process.env.WHITTLE_SEED ?? 1), numRuns })) {
      writeFiles(folder, { [file]: change(readFileSync(join(folder, file), "utf8"), n) });
      const rebuilt = await build(".whittle");
      expect(rebuilt.program === (await build(null)).program, `after ${change} on ${file}`).toBe(true);
      reused += rebuilt.reused;
    }
    expect(reused).toBeGreaterThan(2 * numRuns);
  },
  3_600_000,
);
