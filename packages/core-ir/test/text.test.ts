import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { equalExpressions, lint, make, parseCore, primopSignature, primops, printCore } from "../src/index.ts";

const sample = readFileSync(new URL("sample.core", import.meta.url), "utf8");

test("every form of Core survives printing and parsing", () => {
  const module = parseCore(sample);
  expect(lint(module)).toEqual([]);
  const text = printCore(module);
  const again = parseCore(text);
  expect(printCore(again)).toBe(text);
  expect(lint(again)).toEqual([]);
  for (const [index, { value }] of module.bindings.entries()) {
    expect(equalExpressions(value, again.bindings[index].value)).toBe(true);
  }
  expect(again.types).toEqual(module.types);
  expect(again.foreignImports).toEqual(module.foreignImports);
});

test("a name gets a suffix only where two clash", () => {
  const text = printCore(parseCore("f :: Int# -> Int# -> Int# = \\x%7 x%9 -> case +# x%7 x%9 as y%3 of { _ -> y%3 }"));
  expect(text).toContain("\\(x :: Int#) (x%1 :: Int#) -> case +# x x%1 as y of { _ -> y }");
});

test("an import loses its qualifier unless its name is taken", () => {
  const module = parseCore(`
    module M
    f :: Box -> Box = \\box -> case box of { Box n -> one (A.two (B.two (A.f (Box n)))) }
    import data A.Box = A.Box Int#
    import A.one :: Box -> Box
    import A.two :: Box -> Box
    import B.two :: Box -> Box
    import A.f :: Box -> Box`);
  expect(lint(module)).toEqual([]);
  expect(printCore(module)).toContain("case box of { Box n -> one (A.two (B.two (A.f (Box n)))) }");
  expect(parseCore(printCore(module)).imports).toEqual(module.imports);
});

const SYMBOLS = [..."$!<>#-.%|:=x1"];
const SHORT_NAMES = SYMBOLS.flatMap((a) => ["", ...SYMBOLS].flatMap((b) => ["", ...SYMBOLS].map((c) => a + b + c)));

test("every short run of symbols is read back as the name that was written", () => {
  const type = parseCore("f :: Integer = 1").bindings[0].binder.type;
  const names = SHORT_NAMES.flatMap((name) => [`Main.${name}`, `Main.$${name}y`]);
  const bindings = [...new Set(names)].map((name) => make.binding(make.binder(name, type), make.global(name)));
  const again = parseCore(printCore(make.module("Main", { bindings })));
  expect(again.bindings.map(({ binder, value }) => [binder.name, value.name])).toEqual(
    bindings.map(({ binder }) => [binder.name, binder.name]),
  );
});

test.each([
  "<$>",
  "$!",
  "let",
  "a b",
  "`",
  "(,)",
  "--",
  "Upper",
  "+#",
  "é",
  "a\nb",
  "..",
  "x%1",
  "#",
  "_",
  "\\\\",
  "1",
  "-1",
])("the name %j can be written", (name) => {
  const { binder, value } = parseCore("f :: Integer = 1").bindings[0];
  const odd = make.binder(`Main.${name}`, binder.type);
  const local = make.letIn(make.binding(make.binder(name, binder.type), make.global(odd.name)), make.variable(name));
  const module = make.module("Main", { bindings: [make.binding(odd, value), make.binding(binder, local)] });
  const again = parseCore(printCore(module));
  expect(again.bindings[0].binder.name).toBe(odd.name);
  expect(equalExpressions(again.bindings[1].value, local)).toBe(true);
});

test.each([
  ["f :: Integer =\n  g", 2, 3, "Main.g is not defined"],
  ["f :: Integer = (1", 1, 18, "Expected `)`"],
  ["f :: a = 1", 1, 6, "type variable a"],
  ['f :: Addr# = "abc', 1, 14, "not closed"],
  ["f :: Integer = (\\x -> x) 1", 1, 18, "Write the type of x"],
])("%j is refused at its place", (text, line, column, cause) => {
  expect(() => parseCore(text)).toThrow(
    expect.objectContaining({
      message: expect.stringContaining(cause),
      span: expect.objectContaining({ line, column }),
    }),
  );
});

test("the signature of every primop can be read", () => {
  for (const name of Object.keys(primops)) expect(primopSignature(name).result).toBeDefined();
  expect(primopSignature("raise#").variables.map((variable) => variable.representation)).toEqual(["lifted", "any"]);
});
