/** The warnings of the front end, and the flags that silence them. */
import { expect, test } from "vitest";
import { project, whittle } from "../command.ts";

const source = `{-# LANGUAGE GADTs #-}
data T a where { I :: T Int; B :: T Bool }
complete :: T a -> T a -> ()
complete I I = ()
complete B B = ()
incomplete (Just True) = 1
incomplete Nothing = 2
redundant _ = 1
redundant [] = 2
data R = R { left, right :: Int }
partial = R { left = 1 }
instance Eq R
main = return ()
`;

async function warnings(flags: string, more = ""): Promise<string> {
  const folder = project({ "Main.hs": `{-# OPTIONS_GHC ${flags} #-}${source}${more}` });
  const { status, stderr } = await whittle(folder, ["check", "Main.hs", "--no-config"]);
  expect(status, stderr).toBe(0);
  return stderr;
}

const linesIn = (text: string) =>
  [...text.matchAll(/^Main.hs:(\d+)/gm)].map(([, line]) => Number(line)).sort((a, b) => a - b);

test("warns of patterns, fields and methods", async () => {
  const text = await warnings("-Wall");
  expect(linesIn(text)).toEqual([6, 9, 11, 12]);
  for (const mention of ["(Just False)", "redundant", "`right`", "either `==` or `/=`"])
    expect(text).toContain(mention);
});

test("lets the last flag about a warning decide", async () => {
  expect(linesIn(await warnings("-w -Wmissing-fields -fwarn-incomplete-patterns"))).toEqual([6, 11]);
});

test("stops after ten incomplete matches, unless it is asked for them", async () => {
  const partial = Array.from({ length: 20 }, (_, index) => `f${index} True = 1\n`).join("");
  const count = async (flags: string) => (await warnings(flags, partial)).split("are incomplete. Not").length - 1;
  expect([await count(""), await count("-Wincomplete-patterns")]).toEqual([10, 21]);
});
