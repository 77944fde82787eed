import { parseCore } from "@whittle/core-ir";
import { describe, expect, test } from "vitest";
import { environmentOf, expectBecomes, expectUnchanged, moduleOf, run, textOf } from "./core-text.ts";

const nested = (depth: number, inner: string) => `${"work (".repeat(depth)}${inner}${")".repeat(depth)}`;
const callsTwice = String.raw`f :: Int -> Int = \x -> use @Int @Int (g x) (g x)`;
const withPragma = (pragma: string, body: string) => `g :: Int -> Int ${pragma} = \\y -> ${body}\n${callsTwice}`;
const twice = (body: string) => String.raw`\x -> use @Int @Int (${body}) (${body})`;

describe("by size and discount", () => {
  test("a function as small as its call is inlined anywhere", () => {
    expectBecomes(withPragma("", "use @Int @Int y y"), twice("use @Int @Int x x"));
  });

  test("a large function is not, and the remark says why", () => {
    expectUnchanged(withPragma("", nested(12, "y")));
    const { remarks } = run(moduleOf(withPragma("", nested(12, "y"))));
    expect(remarks.find(({ outcome }) => outcome === "missed")?.why).toMatch(
      /costs at least \d+ here, and the limit is/,
    );
  });

  test("a partial application is inlined only if that shows what it calls", () => {
    const program = (argument: string) => String.raw`
      g :: (Int -> Int) -> Int -> Int = \k y -> work (k y)
      f :: (Int -> Int) -> Int = \h -> use @(Int -> Int) @(Int -> Int) (g ${argument}) (g h)`;
    expectBecomes(
      program(String.raw`(\z -> z)`),
      String.raw`\h -> use @(Int -> Int) @(Int -> Int) (\y -> work y) (g h)`,
    );
    expectUnchanged(program("h"));
  });

  test("a large function with one call moves there", () => {
    const definitions = String.raw`
      g :: Int -> Int = \y -> ${nested(30, "y")}
      f :: Int -> Int = \x -> unknown @Int (g x)`;
    expectBecomes(definitions, String.raw`\x -> unknown @Int (${nested(30, "x")})`);
  });

  test("only the branch that a constructor argument takes is counted", () => {
    const definitions = String.raw`
      g :: Maybe Int -> Int = \m -> case m of { Nothing -> ${nested(30, "I# 0#")}; Just y -> work y }
      f :: Maybe Int -> Int -> Int = \m x -> use @Int @Int (g m) (g (Just x))`;
    expect(textOf(run(moduleOf(definitions, "f, g")).module)).toMatch(/\(g m\) \(Other.work x\)/);
  });

  test("a function argument earns its discount though it is forced first", () => {
    const definitions = String.raw`
      g :: (Int -> Int) -> Int -> Int = \k y -> case k as forced of { _ -> forced (forced (${nested(8, "y")})) }
      f :: (Int -> Int) -> Int -> Int = \h x -> use @Int @Int (g h x) (g (\z -> z) x)`;
    const text = textOf(run(moduleOf(definitions, "f, g")).module);
    expect(text).toContain("(g h x)");
    expect(text).not.toContain("(g (\\");
  });

  test("the threshold is an option", () => {
    const definitions = String.raw`
      g :: Int -> Int = \y -> ${nested(12, "y")}
      f :: Bool -> Int -> Int = \b x -> case b of { False -> g x; True -> g (work x) }`;
    expect(textOf(run(moduleOf(definitions)).module)).toContain("g x");
    expect(textOf(run(moduleOf(definitions), { inlineThreshold: 500 }).module)).not.toContain("g x");
  });
});

describe("by pragma", () => {
  test("INLINE uses the definition as it was written", () => {
    expectBecomes(withPragma(String.raw`[inline; unfolding 1 = \z -> ${nested(9, "z")}]`, "y"), twice(nested(9, "x")));
  });

  test("INLINE waits for its phase", () => {
    expectUnchanged(withPragma("[inline from 1]", "work y"), { phase: 2 });
    expectBecomes(withPragma("[inline from 1]", "work y"), twice("work x"), { phase: 1 });
  });

  test("NOINLINE holds even for the smallest function", () => {
    expectUnchanged(withPragma("[noinline never]", "y"));
  });

  test("a wrapper is not inlined before phase 1", () => {
    expectUnchanged(withPragma("[wrapper]", "work y"), { phase: 2 });
    expectBecomes(withPragma("[wrapper]", "work y"), twice("work x"), { phase: 1 });
  });

  test("inline# asks for it, and noinline# forbids it", () => {
    const large = String.raw`g :: Int -> Int = \y -> ${nested(12, "y")}`;
    const asked = String.raw`f :: Int -> Int = \x -> use @Int @Int ((inline# @(Int -> Int) g) x) (g x)`;
    expect(textOf(run(moduleOf(`${large}\n${asked}`, "f, g")).module)).toMatch(/work x\)+\s+\(g x\)/);
    expectUnchanged(String.raw`
      g :: Int -> Int = \y -> y
      f :: Int -> Int = \x -> (noinline# @(Int -> Int) g) x`);
  });
});

describe("methods", () => {
  const classes = String.raw`
    class data Size a = Size (a -> Int) (a -> Bool)
    size :: forall a. Size a -> a -> Int [role method] = \@a d -> case d of { Size first _ -> first }
    sizeOfMaybe :: forall a. Size a -> Maybe a -> Int [noinline never] = \@a d m -> case m of { Nothing -> I# 0#; Just x -> size @a d x }
    isEmpty :: forall a. Maybe a -> Bool [noinline never] = \@a m -> True
    maybes :: forall a. Size a -> Size (Maybe a) [role dictionary] = \@a d -> Size (sizeOfMaybe @a d) (isEmpty @a)`;

  test("a method of a known instance is called directly", () => {
    expectBecomes(
      `${classes}\n${String.raw`f :: Size Int -> Maybe Int -> Int = \d m -> size @(Maybe Int) (maybes @Int d) m`}`,
      String.raw`\d m -> sizeOfMaybe @Int d m`,
    );
  });

  test("an unknown dictionary is not taken apart", () => {
    const { module } = run(
      moduleOf(`${classes}\n${String.raw`f :: Size Int -> Int -> Int = \d x -> work (size @Int d x)`}`),
    );
    expect(textOf(module)).toContain("size @Int d x");
  });
});

describe("other modules", () => {
  const library = parseCore(String.raw`module Library
export small, large
small :: Int# -> Int# = \n -> +# n 1#
large :: Int# -> Int# = \n -> ${"+# n (".repeat(400)}n${")".repeat(400)}
`);
  const user = parseCore(String.raw`module Main
export f
import Library.small :: Int# -> Int#
import Library.large :: Int# -> Int#
f :: Int# -> Int# = \n -> case Library.small n as m of { _ -> Library.large m }
`);

  test("only the body that is inlined is read", () => {
    const read: string[] = [];
    const { module } = run(user, { environment: environmentOf(library, read) });
    expect(textOf(module)).toContain("Library.large (+# n 1#)");
    expect(new Set(read)).toEqual(new Set(["Library.small"]));
  });
});

describe("it always ends", () => {
  test("on a function that reaches itself through a data type", () => {
    const { module, warnings } = run(
      moduleOf(String.raw`
        data Self = Self (Self -> Int)
        g :: Self -> Int = \s -> case s of { Self h -> work (h s) }
        f :: Int = g (Self g)`),
    );
    expect(warnings).toEqual([]);
    expect(textOf(module).match(/work/g)?.length).toBeLessThan(25);
  });

  test("on INLINE functions that double at each level, with a warning that names the binding", () => {
    const levels = Array.from({ length: 40 }, (_, level) => {
      const body = String.raw`\x -> use @Int @Int (g${level} x) (g${level} x)`;
      return `g${level + 1} :: Int -> Int [inline; unfolding 1 = ${body}] = unknown @Int`;
    });
    const definitions = ["g0 :: Int -> Int = work", ...levels, String.raw`f :: Int -> Int = \x -> g40 x`];
    const { module, warnings } = run(moduleOf(definitions.join("\n")));
    expect(warnings).toEqual([expect.stringContaining("gave up on Main.f")]);
    expect(textOf(module)).toContain("g40 x");
  });
});
