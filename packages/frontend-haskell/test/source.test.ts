import { describe, expect, it } from "vitest";
import { errorsOf, outline } from "./outline.ts";

describe("literate files", () => {
  const file = "Main.lhs";

  it("keep the lines and columns of their code", () => {
    expect(errorsOf("Prose.\n\n> h = missing\n", { file })).toMatch(/^3:7:/);
    expect(outline("Prose\n\\begin{code}\nh = a\n\\end{code}\ni = b", { file })).toBe("h = a");
  });

  it("refuse code that touches prose, and a block that never ends", () => {
    expect(errorsOf("Prose.\n> h = a", { file })).toMatch(/^2:1: .*blank line/);
    expect(errorsOf("\n\\begin{code}\nh = a", { file })).toMatch(/^2:1: .*no \\end\{code\}/);
  });
});

describe("CPP", () => {
  const flags = ["-cpp", "-DLEVEL=2"];

  it.each([
    ["#if LEVEL > 1 && !defined(OTHER)\nh = a\n#elif 1\nh = b\n#else\nh = c\n#endif", "h = a"],
    ["#ifdef OTHER\n#if 1 +\n#error no\n#endif\n#else\nh = __GLASGOW_HASKELL__\n#endif", "h = 900"],
    ["#if MIN_VERSION_base(4,9,0) && !MIN_VERSION_base(4,16,0)\nh = a\n#endif", "h = a"],
    ['#define TWICE(x) \\\n  (x, x)\nh = TWICE(f "TWICE(,")', 'h = (tuple {(f "TWICE(,"); (f "TWICE(,")})'],
    ["#define ID(x) x\nh = ID(ID((a,\n b)))", "h = (tuple {a; b})"],
    ["#define NAME(x) my/**/x\nNAME(One) = a /* gone */", "myOne = a"],
    ["#define a f a\nh = a\n#undef a\ni = a", "h = (f a); i = a"],
    [
      "#if 1\n{-# LANGUAGE TupleSections #-}\n#endif\nh = (,a) b",
      "h = ((lambda {component -> (tuple {component; a})}) b)",
    ],
  ])("%j", (text, expected) => expect(outline(text, { flags })).toBe(expected));

  it("reports lines of the module's own file after includes and long macros", () => {
    const includes = { "one.h": "i = a\nj = b\n#define ID(x) x\n" };
    expect(errorsOf('#include "one.h"\nk = ID(\n a)\nh = missing', { flags, includes })).toMatch(/^4:5:/);
  });

  const doubling = Array.from(
    { length: 60 },
    (_, level) => `#define M${level + 1} M${level} M${level} ${"x".repeat(99)}`,
  );

  it.each([
    ["\n#if 1", "2:1: This #if has no #endif"],
    ["#endif", "has no #if"],
    ["#error too old", "#error too old"],
    ['#include "absent.h"', "absent.h was not found"],
    ['#include "self.h"', "nested more than"],
    ["#define F(x) x\nh = F(a, b)", "2:1: The macro F takes 1 arguments"],
    [`${doubling.join("\n")}\nh = M60`, "Macros expand to more than"],
  ])("refuses case %#", (text, message) => {
    expect(errorsOf(text, { flags, includes: { "self.h": '#include "self.h"' } })).toContain(message);
  });
});

it("reads flags from pragmas, after a #! line and comments", () => {
  expect(
    errorsOf("#!/usr/bin/env whittle\n-- caf\udce9\n{-# OPTIONS_GHC -Wall -XLambdaCase #-}\nh = \\case x -> x"),
  ).toBe("");
  expect(errorsOf("{-# LANGUAGE NoImplicitPrelude #-}\nh = filter")).toContain("not in scope");
});
