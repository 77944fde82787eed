import { make } from "@whittle/core-ir";
import { expect, test } from "vitest";
import { foreignStub, prepareStg } from "../src/index.ts";
import { prepare } from "./prepare.ts";

test("a case of a case gets a join point, and its branches are not copied", () => {
  const { text } = prepare(`f :: Bool -> Int -> Int# = \\b x ->
      case (case b of { True -> x; False -> Other.unknown x }) of { I# n -> n }`);
  expect(text).toMatchInlineSnapshot(`
    "export f = function b x:
      !b%1 = evaluate b
      join done !_:
        I# n:word = _
        return n
      when b%1 is True:
        !x%1 = evaluate x
        jump done x%1
      when b%1 is False:
        !_%1 = apply Other.unknown x
        jump done _%1"
  `);
});

test("unboxed tuples are spread out, and a value without width counts only as an argument", () => {
  const { text } = prepare(`f :: (# Int, Double# #) -> World -> (# World, (# Double#, Int #) #) = \\p s ->
      case p of { (# x, d #) -> (# s, (# d, x #) #) }`);
  expect(text).toBe("export f = function p p%1:double void:\n  return p%1 p");
});

test("the alternatives of a sum share slots only of one kind", () => {
  const { text } = prepare(`f :: Int# -> (# Int | (# Int#, Int #) | Double# #) = \\n ->
      Sum#3_2 @Int @(# Int#, Int #) @Double# 1.5##`);
  expect(text).toContain("return 2# absent absent 1.5#");
});

test("constant data is static and shared, and an alias has no definition", () => {
  const { text, facts } = prepare(`
    f :: Int# -> Pair Int Int = \\n -> Pair @Int @Int (I# 1#) (I# 1#)
    g :: Int# -> Pair Int Int = f
    empty :: List Int = Nil @Int`);
  expect(text).toMatchInlineSnapshot(`
    "f/data.1 = I# 1#

    f/data.2 = Pair f/data.1 f/data.1

    export f = function n:word:
      return f/data.2"
  `);
  expect([facts.get("M.g"), facts.get("M.empty")]).toEqual([
    { kind: "alias", name: "M.f" },
    { kind: "nullary", name: "M.Nil" },
  ]);
});

test("a cycle of aliases is a thunk that needs itself", () => {
  expect(prepare("a :: Int = b\nb :: Int = a").text).toBe("export a = thunk:\n  tail evaluate a (never returns)");
});

test("a call with too many arguments is a known call and then an unknown one", () => {
  const { text } = prepare(`
    f :: Bool -> Int -> Int = \\b -> case b of { _ -> Other.unknown }
    g :: Int -> Int = \\x -> f True x`);
  expect(text).toContain("!callee = call f True\n  tail apply callee x");
});

test("passing on the results of an action is a tail call", () => {
  const { text } = prepare(`f :: (World -> (# World, Int #)) -> World -> (# World, Int #) = \\act s ->
      case act s of { (# s, x #) -> (# s, x #) }`);
  expect(text).toContain("tail apply act void");
});

test("the root of a program keeps only what its entry reaches", () => {
  const { module } = prepare(`entry main
    used :: World -> World = \\s -> s
    unused :: Int = I# 1#
    main :: World -> World = \\s -> used s`);
  expect(module.definitions.map(({ name }) => name)).toEqual(["M.main", "M.used"]);
});

test("selector and string thunks are recognised", () => {
  const { text } = prepare(`import Other.unpack :: Addr# -> Int
    f :: Pair Int Int -> (Int -> Int) -> Int -> List Int = \\p g x ->
      Cons @Int (case p of { Pair _ b -> b }) (Cons @Int (g x) (Cons @Int (Other.unknown x) (Nil @Int)))
    unpack :: Addr# -> Int = \\a -> Other.unpack a
    text :: Int = unpack "abc"#`);
  expect(text.match(/\w* ?thunk/g)).toEqual(["selector thunk", " thunk", " thunk", "string thunk"]);
});

test("a long list does not need a deep stack", () => {
  const list = { kind: "typeConstructor", name: "M.List", arguments: [] } as const;
  const cons = { name: "M.Cons", existentials: [], fields: [{ type: list, strict: false }] };
  const type = { kind: "data", name: "M.List", parameters: [], constructors: [cons], isClass: false } as const;
  const value = Array.from({ length: 20_000 }).reduce<Parameters<typeof make.binding>[1]>(
    (rest) => make.construct("M.Cons", [], [rest]),
    make.global("M.xs"),
  );
  const { module } = prepareStg(make.module("M", { bindings: [make.binding(make.binder("M.xs", list), value)] }), {
    core: { lookupType: () => type, lookupConstructor: () => ({ declaration: cons, type, tag: 0 }) },
    runStage: (_stage, program) => program,
    importedFact: () => undefined,
    dump: () => {},
  });
  expect(module.definitions.filter(({ closure }) => closure.kind === "construct")).toHaveLength(20_000);
});

test("the names in a C stub stay names", () => {
  const type = { kind: "typeConstructor", name: "Int#", arguments: [] } as const;
  const value = { name: "M.f", type, form: "value", convention: "capi", parameters: [], result: "int32" } as const;
  expect(foreignStub({ ...value, symbol: "EOF", header: "stdio.h" }, "stub")).toContain("return (int32_t)(EOF);");
  expect(() => foreignStub({ ...value, symbol: "1); abort(", header: null }, "stub")).toThrow("is not a name in C");
  expect(() => foreignStub({ ...value, symbol: "EOF", header: 'a.h"\nint x;' }, "stub")).toThrow("C header");
});
