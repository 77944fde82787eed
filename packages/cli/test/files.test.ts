import { describe, expect, test } from "vitest";
import { project, whittle } from "../../../tests/command.ts";

const haskell = '-- caf\xe9\nmain = do\n\tputStrLn "a\\\n\t\t\\b"\n\tprint 1\n';
const core = "-- caf\xe9\nmodule A\nexport one\none :: Integer =\n\t1\nunused :: Integer = 2\n";

describe.each([
  ["Main.hs", haskell, "run", "ab\n1\n"],
  ["A.core", core, "opt", "module A\n\none :: Integer = 1\n"],
])("%s", (file, text, command, stdout) => {
  test.each<[string, string | Buffer]>([
    ["a byte-order mark and CRLF", `\ufeff${text.replaceAll("\n", "\r\n")}`],
    ["CR, and no last newline", text.trimEnd().replaceAll("\n", "\r")],
    ["a #! line", `#!/usr/bin/env whittle\n${text}`],
    ["UTF-16", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["Latin-1 in a comment", Buffer.from(text, "latin1")],
  ])("means the same with %s", async (_, variant) => {
    expect(await whittle(project({ [file]: variant }), [command, file, "-w"])).toEqual({
      status: 0,
      stdout,
      stderr: "",
    });
  });
});

test.each([
  ["Main.hs", 'main = putStrLn "caf\xe9"\n'],
  ["A.core", 'module A s :: Addr# = "caf\xe9"#\n'],
])("Latin-1 inside a string of %s is named as the cause", async (file, text) => {
  const { status, stderr } = await whittle(project({ [file]: Buffer.from(text, "latin1") }), ["check", file]);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^\S+:1:\d+: error: .*UTF-8/)]);
});

test.each(['a b/it\'s "x".hs', "-dash.hs", "größe/é $(touch x) `y`.hs"])("the path %s works", async (file) => {
  const folder = project({ [file]: 'main = putStrLn (case [1] of [_] -> "fine")\n' });
  const { status, stdout } = await whittle(folder, ["run", "-g", `--build-dir=${file}.build`, "--", file]);
  expect([status, stdout]).toEqual([0, "fine\n"]);
});
