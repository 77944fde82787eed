/** Calls of C. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compile, program, run, scratchFolder } from "./native.ts";

const giving = (type: string): string => `World -> (# World, ${type} #)`;

test("ccall passes more arguments than there are registers, and capi goes through the header", async () => {
  const [ints, doubles] = [
    Array.from({ length: 9 }, (_, index) => index + 1),
    Array.from({ length: 10 }, (_, index) => index + 1),
  ];
  const file = join(scratchFolder, "many arguments.c");
  const parameters = [...ints.map((n) => `long i${n}`), ...doubles.map((n) => `double d${n}`)];
  const terms = [...ints.map((n) => `${n} * i${n}`), ...doubles.map((n) => `${100 * n} * d${n}`)];
  writeFileSync(file, `int weigh(${parameters.join(", ")}) { return -(${terms.join(" + ")}); }\n`);
  const module = program(`
foreign ccall call "weigh" (${[...ints.map(() => "int64"), ...doubles.map(() => "double")].join(", ")}) -> int32
  as weigh :: ${"Int# -> ".repeat(9)}${"Double# -> ".repeat(10)}${giving("Int#")}
foreign capi value "INT_MAX" header "limits.h" () -> int32 as largest :: ${giving("Int#")}
foreign ccall address "labs" () -> pointer as address :: ${giving("Addr#")}
foreign ccall dynamic "" (pointer, int64) -> int64 as through :: Addr# -> Int# -> ${giving("Int#")}
main :: World -> World = \\s ->
  case weigh ${ints.map((n) => `${n}#`).join(" ")} ${doubles.map((n) => `${n}.0##`).join(" ")} s of { (# s, a #) ->
  case largest s of { (# s, b #) -> case address s of { (# s, f #) -> case through f -5# s of { (# s, c #) ->
  case say a s as s of { _ -> case say b s as s of { _ -> say c s } } } } } }`);
  expect(run(await compile(module, { flags: [file] })).said).toEqual([-(285n + 38500n), 2147483647n, 5n]);
});

test("a C function that is missing, or a name that is none, is a plain error", async () => {
  const calling = (symbol: string) =>
    compile(
      program(`foreign ccall call "${symbol}" () -> int64 as f :: ${giving("Int#")}
main :: World -> World = \\s -> case f s of { (# s, n #) -> say n s }`),
    );
  await expect(calling("not_there")).rejects.toMatchObject({
    exitStatus: 1,
    message: expect.stringContaining("not_there"),
  });
  await expect(calling("f; ret")).rejects.toMatchObject({
    exitStatus: 1,
    message: expect.stringContaining("not a C identifier"),
  });
});
