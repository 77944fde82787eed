/** A program beyond a stated limit is refused at its place. Without the limit, each of these would never end. */
import { expect, test } from "vitest";
import { project, whittle } from "../command.ts";

const lines = (count: number, line: (next: number, previous: number) => string) =>
  Array.from({ length: count }, (_, index) => `${line(index + 1, index)}\n`).join("");

test.each([
  [
    "types of functions that double",
    `f0 x = (x, x)\n${lines(7, (n, p) => `f${n} x = f${p} (f${p} x)`)}`,
    "100000 parts",
  ],
  ["types of arguments that double", `x = ${"id ".repeat(60)}'a'`, "100000 parts"],
  ["synonyms that double", `type T0 = Int\n${lines(60, (n, p) => `type T${n} = (T${p}, T${p})`)}`, "100000 parts"],
  [
    "a search for instances that widens",
    "{-# LANGUAGE FlexibleInstances, UndecidableInstances #-}\nclass C a where c :: a\ninstance (C [a], C (Maybe a)) => C a\nx = c :: Int",
    "given up",
  ],
  [
    "a tower of powers",
    "{-# LANGUAGE DataKinds, TypeOperators #-}\nimport GHC.TypeLits\nimport Data.Proxy\nx = natVal (Proxy :: Proxy ((9 ^ 9999) ^ 99999))",
    "KnownNat",
  ],
  ["a long fraction", `x = 1.${"0".repeat(200_000)}`, "10000 digits"],
  ["a long module", `x = [${"(),".repeat(340_000)}()]`, "1000000 tokens"],
  ["a long call", `x = undefined${" 'a'".repeat(20_000)}`, "5000 arguments"],
])("refuses %s", async (_, source, mention) => {
  const folder = project({ "Main.hs": `${source}\nmain = return ()\n` });
  const { status, stderr } = await whittle(folder, ["check", "Main.hs", "--no-config"]);
  expect(status, stderr).toBe(1);
  expect(stderr).toMatch(/^Main.hs:\d+:\d+: error: /);
  expect(stderr).toContain(mention);
});
