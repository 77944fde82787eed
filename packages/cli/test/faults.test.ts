import type { ChildProcess } from "node:child_process";
import { chmodSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { generatedProgram } from "../../../benchmarks/generated-program.js";
import { canRunNatively, commandFile, execute, project, whittle, writeFiles } from "../../../tests/command.ts";

const hello = { "Main.hs": 'main = putStrLn "hello"\n' };
const build = ["build", "Main.hs", "-O0", "-o", "main"];
const executableIn = (folder: string) => readFileSync(join(folder, "main"));

describe.runIf(canRunNatively)("a later build trusts nothing that is left by", () => {
  const program = generatedProgram(4);

  async function expectAsClean(folder: string): Promise<void> {
    const clean = project(program);
    for (const each of [folder, clean]) expect(await whittle(each, build)).toMatchObject({ status: 0, stderr: "" });
    expect(executableIn(folder).equals(executableIn(clean))).toBe(true);
  }

  test("builds that were killed", async () => {
    const folder = project(program);
    for (const delay of [0, 3, 10, 25, 60]) {
      const onStart = (child: ChildProcess) =>
        child.stderr?.once("data", () => setTimeout(() => child.kill("SIGKILL"), delay));
      await whittle(folder, [...build, "--verbose"], { onStart, env: { TMPDIR: folder } });
    }
    await expectAsClean(folder);
  });

  test("a disk that filled up", async () => {
    const folder = project(program);
    for (const blocks of [4, 400]) {
      const limited = [
        "sh",
        "-c",
        `trap '' XFSZ; ulimit -f ${blocks}; exec "$@"`,
        "sh",
        process.execPath,
        commandFile,
        ...build,
      ];
      const { status, stderr } = await execute(folder, limited);
      expect([status === 0, stderr]).toEqual([false, expect.stringMatching(/too large|size limit/i)]);
      expect(stderr).not.toMatch(/^\s+at /m);
      expect(existsSync(join(folder, "main"))).toBe(false);
    }
    await expectAsClean(folder);
  });

  test("two builds at once", async () => {
    const folder = project({ ...program, "Other.hs": 'main = putStrLn "other"\n' });
    const runs = await Promise.all(
      [["Main.hs", "-O0"], ["Main.hs", "-O1"], ["Other.hs"]].map((it) => whittle(folder, ["run", ...it])),
    );
    expect(runs.map(({ stdout }) => stdout)).toEqual([expect.stringMatching(/^\d+\n$/), runs[0].stdout, "other\n"]);
    await expectAsClean(folder);
  });
});

test("with no C compiler, run falls back to bytecode with a note, and build explains", async () => {
  const folder = project(hello);
  const env = { PATH: folder, CC: undefined };
  expect(await whittle(folder, ["run", "Main.hs"], { env })).toEqual({
    status: 0,
    stdout: "hello\n",
    stderr: expect.stringMatching(/^note: Running as bytecode, since .*\n$/),
  });
  expect(await whittle(folder, build, { env })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("ncg cannot work here"),
  });
});

test.runIf(canRunNatively)("a failing C compiler is quoted", async () => {
  const folder = project({ ...hello, "tools/cc": "#!/bin/sh\necho 'out of cheese' >&2\nexit 1\n" });
  chmodSync(join(folder, "tools/cc"), 0o755);
  const { status, stderr } = await whittle(folder, [...build, "-lm"], {
    env: { PATH: `${join(folder, "tools")}:${process.env.PATH}` },
  });
  expect([status === 0, stderr]).toEqual([false, expect.stringContaining("out of cheese")]);
});

test("a build folder that cannot be made is named", async () => {
  const { status, stderr } = await whittle(project({ ...hello, ".whittle": "a file" }), ["run", "Main.hs"]);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^error: Cannot write .*\.whittle/)]);
});

test("--watch builds again after an edit, an error and a change of the pipeline", async () => {
  const folder = project(hello);
  const edits = [
    { "Main.hs": "main = oops\n" },
    { "Main.hs": 'main = putStrLn "again"\n' },
    { ".whittlerc": "backend: bytecode" },
  ];
  writeFiles(folder, { ".whittlerc": "" });
  await new Promise((done) => setTimeout(done, 20));
  const onStart = (child: ChildProcess) =>
    child.stderr?.on("data", (chunk) => {
      if (!`${chunk}`.includes("Watching")) return;
      const edit = edits.shift();
      if (edit) writeFiles(folder, edit);
      else child.kill();
    });
  const { stdout, stderr } = await whittle(folder, ["run", "Main.hs", "--watch"], { onStart });
  expect(stdout).toBe("hello\nagain\nagain\n");
  expect(stderr).toMatch(/Main.hs:1:8: error/);
});
