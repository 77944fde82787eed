import { describe, expect, it } from "vitest";
import { scanHeader } from "../src/syntax/index.ts";
import { errorsOf, node, outline, renamedModule } from "./outline.ts";

const on = (...extensions: string[]) => ({ flags: extensions.map((name) => `-X${name}`) });

describe("literals", () => {
  it.each([
    ["0x1F", "31"],
    ["0O17", "15"],
    ["0b1_01", "5"],
    ["1_000", "1000"],
    ["2.50e-1", "1/4"],
    ["1e3", "1000/1"],
    ["'\\''", "39"],
    ["'\\^A'", "1"],
    ["'𝔸'", "120120"],
    ['"\\SOH\\SO\\&H\\1234\\&5\\x41\\o101\\DEL"', JSON.stringify("\x01\x0eH\u04d25AA\x7f")],
    ["f -1# 2## 1.5# 'a'#", "(f -1:int# 2:word# 3/2:float# 97:char#)"],
    ["[1..2]", "(range 1 2)"],
  ])("%s", (text, expected) => {
    expect(outline(`h = ${text}`, on("BinaryLiterals", "NumericUnderscores", "MagicHash"))).toBe(`h = ${expected}`);
  });

  it.each([
    ['"abc', "1:5: This string has no closing quote"],
    ['"\\q"', "1:6: There is no escape \\q"],
    ["'\\1114112'", "beyond the last character"],
    ["1e1000000000", "may be at most"],
    ['"caf\udce9"', "1:9: The byte 0xE9 is not valid UTF-8"],
    ["a {- {- -}", "1:7: This comment is never closed"],
  ])("refuses %j", (text, message) => expect(errorsOf(`h = ${text}`)).toContain(message));
});

describe("left-hand sides", () => {
  it.each([
    ["x +++ y = x", "+++ x y = x"],
    ["x `op` Just y = x", "op x (Just y) = x"],
    ["(x `op` y) z = x", "op x y z = x"],
    ["(+++) x ~y = x", "+++ x (lazyPattern y) = x"],
    ["(x : y) `op` z = x", "op (Cons x y) z = x"],
    ["x : y = a", "(Cons x y) = a"],
    ["h xs @ (x : _) = x", "h (asPattern xs (Cons x (wildcardPattern))) = x"],
    ["h (-1) = a", "h -1 = a"],
    ["(!) :: Int\nx !i = (!i) x", "! x i = ((rightSection ! i) x)"],
    ["x --> y = x -- comment", "--> x y = x"],
  ])("%s", (text, expected) => expect(outline(text)).toBe(expected));

  it("tells a bang from an operator by its spacing", () => {
    expect(outline("h !x = x\nx ! y = x\ni = let !z = a in z", on("BangPatterns"))).toBe(
      "h (bangPattern x) = x; ! x y = x; i = (let {!z = a} z)",
    );
  });

  it("refuses equations of different lengths", () => {
    expect(errorsOf("h x = a\nh x y = b")).toMatch(/^2:1: .*different numbers of arguments/);
  });
});

describe("declarations", () => {
  const constructors = (text: string, ...extensions: string[]) => {
    const [declaration] = renamedModule(text, on(...extensions)).typeGroups[0];
    return declaration.kind === "data" ? node(declaration.constructors) : "";
  };

  it("reads infix, strict and record constructors", () => {
    expect(constructors("data T a = !Int :+ Maybe a | C ! Int a | R { x, y :: {-# UNPACK #-} !Int }")).toBe(
      "{(:+ {(Int true); ((Maybe a))} infix); (C {(Int true); (a)} prefix); (R {(x Int true true); (y Int true true)} record)}",
    );
  });

  it("quantifies a constructor in GADT syntax by itself", () => {
    expect(constructors("data T a where { C :: Eq b => b -> T Int }", "GADTs")).toBe(
      "{(C {b} {(Eq b)} {(b)} (T Int) prefix)}",
    );
  });

  it("reads what a foreign import names", () => {
    const text = 'foreign import capi unsafe "math.h value M_PI" p :: Int\nforeign import ccall safe :: Int';
    expect(renamedModule(text, on("CApiFFI")).foreignImports).toMatchObject([
      { form: "value", header: "math.h", symbol: "M_PI", convention: "capi" },
      { form: "call", header: null, symbol: "safe", name: "Main.safe" },
    ]);
  });

  it("reads rules that are separated by layout", () => {
    const { rules } = renamedModule(
      '{-# RULES\n"one" [~1] forall (x :: forall t. t -> u). f x = x\n"two" g a = b\n #-}',
    );
    expect(rules.map((rule) => [rule.name, rule.activation, node(rule.typeVariables)])).toEqual([
      ["one", { kind: "before", phase: 1 }, "{u}"],
      ["two", { kind: "always" }, "{}"],
    ]);
  });
});

describe("an extension that is off is named, and then accepted", () => {
  it.each([
    ["LambdaCase", "h = \\case x -> x"],
    ["MultiWayIf", "h = if | a -> b"],
    ["TupleSections", "h = (, a)"],
    ["BangPatterns", "h !x = x"],
    ["ViewPatterns", "h (f -> x) = x"],
    ["NPlusKPatterns", "h (n + 1) = n"],
    ["EmptyCase", "h = case a of {}"],
    ["RecordWildCards", "data R = R { x :: Int }\nh R {..} = x"],
    ["NamedFieldPuns", "data R = R { x :: Int }\nh R {x} = x"],
    ["TypeApplications", "h = f @Int"],
    ["ScopedTypeVariables", "h (x :: Int) = x"],
    ["RankNTypes", "h :: (forall t. t) -> Int\nh = a"],
    ["ExistentialQuantification", "data T = forall t. T t"],
    ["GADTs", "data T where { T :: T }"],
    ["KindSignatures", "data T (t :: * -> *)"],
    ["TypeOperators", "data x + y = Plus"],
    ["DataKinds", "type T = Maybe 3"],
    ["DataKinds", "type T = Maybe True"],
    ["TypeFamilies", "type family F t"],
    ["MultiParamTypeClasses", "class C s t"],
    ["FunctionalDependencies", "class C s t | s -> t"],
    ["DefaultSignatures", "class C t where { m :: t; default m :: t; m = a }"],
    ["InstanceSigs", "instance Eq Int where { (==) :: Int; (==) = a }"],
    ["StandaloneDeriving", "deriving instance Eq Int"],
    ["UnboxedTuples", "h = (# a, b #)"],
    ["UnboxedSums", "{-# LANGUAGE UnboxedTuples #-}\nh (# x | | #) = (# || x #)"],
    ["MagicHash", "h = (1#, 2)"],
    ["BinaryLiterals", "h = 0b1"],
    ["NumericUnderscores", "h = 1_0"],
    ["CPP", "#if 1\nh = a\n#endif"],
    ["BlockArguments", "h = f do a"],
  ])("%s", (extension, text) => {
    expect(errorsOf(text)).toContain(extension);
    expect(errorsOf(`{-# LANGUAGE ${extension} #-}\n${text}`)).toBe("");
  });
});

describe("what is out of scope is named", () => {
  it.each([
    ["TemplateHaskell", "{-# LANGUAGE TemplateHaskell #-}"],
    ["TemplateHaskell", "h = [| a |]"],
    ["TemplateHaskell", "h = $(f a)"],
    ["LinearTypes", "h :: Int %1 -> Int"],
    ["ParallelListComp", "h = [x | x <- a | y <- b]"],
    ["PatternSynonyms", "pattern P x <- Just x"],
    ["DerivingVia", "data T = T deriving Eq via Int"],
    ["RecursiveDo", "h = mdo\n  x <- a\n  x"],
    ["hs-boot", "import {-# SOURCE #-} Other"],
    ["Did you mean `LambdaCase`", "{-# LANGUAGE LamdaCase #-}"],
  ])("%s", (name, text) => expect(errorsOf(text)).toContain(name));
});

it("scans a header without reading the body", () => {
  const text = 'module A.B (x) where\nimport qualified C as D\nimport E hiding (y)\nx = "never closed';
  const header = scanHeader(
    { file: "B.hs", text },
    { flags: [], readFile: () => null, report: () => expect.unreachable() },
  );
  expect([header?.name, header?.imports.map(({ module }) => module)]).toEqual(["A.B", ["Prelude", "C", "E"]]);
});
