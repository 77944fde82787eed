import { describe, expect, it } from "vitest";
import type * as Syntax from "../src/syntax/tree.ts";
import { errorsOf, node, outline, renamedModule, renameText } from "./outline.ts";

const on = (...extensions: string[]) => ({ flags: extensions.map((name) => `-X${name}`) });

describe("fixity", () => {
  it.each([
    ["a + b * c - a", "(- (+ a (* b c)) a)"],
    ["f . g $ a : b : c", "($ (. f g) (Cons a (Cons b c)))"],
    ["- a * b + c", "(+ (negate (* a b)) c)"],
    ["a == - b", "(== a (negate b))"],
    ["(a * b +)", "(leftSection + (* a b))"],
    ["let { infixr 6 +; x + y = x } in a + b + c", "(let {+ x y = x} (+ a (+ b c)))"],
    ["\\(+) -> a + b * c", "(lambda {+ -> (* (+ a b) c)})"],
  ])("%s", (text, expected) => expect(outline(`h = ${text}`)).toBe(`h = ${expected}`));

  it.each(["a == b == c", "a + - b", "(a + b *)", "(* a + b)"])("refuses %s", (text) => {
    expect(errorsOf(`h = ${text}`)).toContain("parentheses");
  });

  it("takes a chain of any length", () => {
    expect(errorsOf(`h = ${"a : ".repeat(50_000)}[]`)).toBe("");
  });
});

describe("binding groups", () => {
  const names = (bindings: readonly Syntax.Binding[]) =>
    bindings.map((binding) => (binding.kind === "functionBinding" ? node(binding.binder.name) : "pattern")).join("");

  it("come in dependency order, and are split again at signatures", () => {
    const { groups } = renamedModule("p = q\nq :: Int\nq = r\nr = q s\ns = \\p -> p").bindings;
    expect(groups.map((group) => [names(group.bindings), group.recursive])).toEqual([
      ["s", false],
      ["qr", true],
      ["p", false],
    ]);
    expect(groups[1].parts.map((part) => [names(part.bindings), part.recursive])).toEqual([
      ["r", false],
      ["q", false],
    ]);
  });

  it("see mentions from inside nested bindings and views", () => {
    expect(outline("p = let x = q in x\n(r -> q) = a\nr = a", on("ViewPatterns"))).toBe(
      "r = a; (viewPattern r q) = a; p = (let {x = q} x)",
    );
  });

  it("of types leave out deriving clauses and method bodies", () => {
    const { typeGroups } = renamedModule("data A = A B deriving C\nclass C t where { m :: t -> A }\ndata B = B");
    expect(typeGroups.map((group) => group.map(({ name }) => name))).toEqual([["Main.B"], ["Main.A"], ["Main.C"]]);
  });
});

describe("type variables", () => {
  const text = (quantifier: string) => `h :: ${quantifier} t -> t\nh x = y where { y :: t; y = x }`;
  const innerSignature = (module: Syntax.Module) => {
    const outer = module.bindings.groups[0].bindings[0] as Syntax.FunctionBinding;
    const inner = outer.clauses[0].rightSide.where?.groups[0].bindings[0] as Syntax.FunctionBinding;
    return inner.binder.signature?.kind;
  };

  it("scope over a body only with an explicit forall and the extension", () => {
    expect(innerSignature(renamedModule(text("forall t."), on("ScopedTypeVariables")))).toBe("typeVariable");
    expect(innerSignature(renamedModule(text(""), on("ScopedTypeVariables")))).toBe("forallType");
    expect(innerSignature(renamedModule(text("forall t."), on("RankNTypes")))).toBe("forallType");
  });

  it("must all be listed by an explicit forall, or by a data type", () => {
    expect(errorsOf("h :: forall t. t -> u\nh = a", on("RankNTypes"))).toContain("`u` is not in scope");
    expect(errorsOf("data T = T t")).toContain("`t` is not in scope");
  });
});

describe("sugar", () => {
  const record = "data R = R { x, y, z :: Int }\n";

  it("writes out wildcards and puns", () => {
    expect(outline(`${record}h R { x, .. } = y`, on("RecordWildCards", "NamedFieldPuns"))).toBe(
      "h (recordPattern R {(x x); (y y); (z z)}) = y",
    );
    expect(outline(`${record}h y = R { x = a, .. }`, on("RecordWildCards"))).toBe(
      "h y = (recordConstruction R {(x a); (y y)})",
    );
  });

  it("adds the bangs of Strict, but not at the top level", () => {
    expect(outline("h x ~y = let z = a in z\ni = a", on("Strict"))).toBe(
      "h (bangPattern x) y = (let {!z = a} z); i = a",
    );
  });
});

describe("modules", () => {
  const modules = [
    "module Shapes (Shape (Square, side), Sized (..), (<+>)) where\ninfixr 5 <+>\ndata Shape = Square { side :: Int } | Hidden\nclass Sized t where { size :: t }\n(<+>) = a",
    "module Facade (module Shapes, module Facade) where\nimport Shapes hiding (Square)\nextra = a",
  ];
  const errors = (text: string) => errorsOf(text, { modules });

  it("resolve a name to its definition through a re-export, with its fixity", () => {
    const text = "import Shapes\nimport qualified Facade as F\nimport Facade\nh = side F.<+> extra <+> a";
    expect(outline(text, { modules })).toBe("h = (<+> side (<+> extra a))");
  });

  it("let an instance define a method that is imported qualified", () => {
    const { instances } = renamedModule("import qualified Shapes as S\ninstance S.Sized Int where size = a", {
      modules,
    });
    expect(instances[0].methods[0].binder.name).toBe("Shapes.size");
  });

  it.each([
    ["import Shapes\nh = Hidden", "constructor `Hidden` is not in scope"],
    ["import Facade\nh = Square", "constructor `Square` is not in scope"],
    ["import Shapes (Shape)\nh = side", "The import of Shapes at line 1 leaves it out"],
    ["import Shapes hiding (Shape (..))\nh = (size, side)", "2:12:"],
    ["import qualified Shapes as S\nh = side", "write `S.side`"],
    ["import Shapes (szie)", "does not export `szie`.\nDid you mean `size`?"],
    ["import Shapes (Square)", "import it as `Shape(Square)`"],
    ["import Shapes\nsize = a\nh = size", "`Main.size`, defined at line 2, or\n  `Shapes.size`, imported from Shapes"],
    ["module M (size, M.size) where\nimport Shapes\nsize = a", "ambiguous"],
    ["module M (Shapes.size, M.size) where\nimport Shapes\nsize = a", "Two different things are exported as `size`"],
    ["module M (module Absent) where", "exported but not imported"],
    ["import Shapes\ninstance Sized Int where sized = a", "not a method of the class `Sized`"],
  ])("refuse %j", (text, message) => expect(errors(text)).toContain(message));

  it("read only the entries of the names that are used", () => {
    const { lookups } = renameText("import Shapes\nh x = side x", { modules });
    expect([...lookups].sort()).toEqual(["Prelude names:v:side", "Shapes names:v:side"]);
  });

  it("need `main` only at the root of a program", () => {
    expect(errorsOf("h = a", { needsEntry: true })).toContain("does not define `main`");
    expect(errorsOf("module Main (h) where\nh = a\nmain = a", { needsEntry: true })).toContain(
      "does not export `main`",
    );
  });
});

describe("errors of naming", () => {
  it.each([
    ["h = a\ni = a\nh = b", "3:1: `h` is defined twice: here, and at line 1"],
    ["h x x = x", "1:5: `x` is bound more than once"],
    ["data T = A | A", "`A` is defined twice"],
    ["data T t t = T", "`t` is bound more than once"],
    ["lenght :: Int\nlength = a", "has no definition of `lenght` beside it.\nDid you mean `length`?"],
    ["h :: Int\nh :: Int\nh = a", "already has a type signature"],
    ["infixl 3 +++", "fixity declaration for `+++` has no definition"],
    ["data R = R { x :: Int }\nh = R { y = a }", "has no field `y`"],
    ["data R = R { x :: Int }\nh = a { x = a, x = b }", "given twice"],
    ["h = a { filter = a }", "not a field"],
    ["instance Int Bool", "`Int` is not a class"],
    ['{-# RULES "r" forall x y. f x = y #-}', "`y` does not occur on the left"],
    ["h total = totl", "Did you mean `total`?"],
    ["h = when", "Control.Monad"],
  ])("%j", (text, message) => expect(errorsOf(text)).toContain(message));

  it("are all reported, in the order of the source", () => {
    expect(errorsOf("h = one\ndata T = T Two\ni = Three").match(/^\d+/gm)).toEqual(["1", "2", "3"]);
  });
});
