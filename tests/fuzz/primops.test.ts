/**
 * Every primop on numbers gives the same on edge values as bytecode and as native code, and the same as its constant
 * folder where that has an answer. The functions of libm are left out: they may differ in the last place.
 */
import fc from "fast-check";
import { expect, test } from "vitest";
import { runModule } from "../../packages/backend-bytecode/src/index.ts";
import type { Literal, PrimopName, Type } from "../../packages/core-ir/src/index.ts";
import {
  foldPrimop,
  make,
  parseCore,
  primopSignature,
  primops,
  printExpression,
  printType,
} from "../../packages/core-ir/src/index.ts";
import { runNatively } from "./native.ts";

const around = (...powers: number[]) =>
  powers.flatMap((power) => [-1n, 0n, 1n].map((step) => 2n ** BigInt(power) + step));
const bothSigns = (values: readonly bigint[]) => [...new Set(values.flatMap((value) => [value, -value]))];
const random = <Value>(arbitrary: fc.Arbitrary<Value>, numRuns: number) =>
  fc.sample(arbitrary, { seed: 1, numRuns, unbiased: true });

const WORDS = bothSigns([0n, 1n, 2n, 7n, 64n, 200n, 2n ** 40n + 5n, ...around(31, 32, 53, 60, 63)]);
const INTEGERS = bothSigns([0n, 1n, 6n, ...around(53, 60, 64, 128), 3n << 200n, 9n << 130n, 3n ** 400n, 21n ** 90n]);
const FRACTIONS = [0, -0, 1, -1.5, 0.1, 2 ** 53, -(2 ** 63), 1e19, 1e-40, 5e-324, Number.POSITIVE_INFINITY, Number.NaN];
const POSITIVE = [
  1e23,
  9.5,
  0.3,
  2 ** -1022,
  2 ** -126,
  2 ** -44,
  Number.MAX_VALUE,
  5e-324,
  1e-45,
  16777216,
  123456.789,
];

const literals = (sort: Literal["sort"], values: readonly Literal["value"][]) =>
  values.map((value) => make.literal(sort, value));
const ints = (values: readonly (number | bigint)[]) =>
  literals(
    "int",
    values.map((value) => BigInt.asIntN(64, BigInt(value))),
  );
const isPositive = (value: number) => value > 0 && Number.isFinite(value);

const EDGES: Record<string, readonly Literal[]> = {
  "Int#": ints(WORDS),
  "Word#": literals(
    "word",
    WORDS.map((value) => BigInt.asUintN(64, value)),
  ),
  "Char#": literals("char", [0n, 97n, 0x10ffffn]),
  Integer: literals("integer", INTEGERS),
  "Double#": literals("double", FRACTIONS),
  "Float#": literals("float", FRACTIONS.map(Math.fround)),
};

const SHIFTS = [EDGES.Integer, ints([0, 1, 11, 63, 64, 65, 128, 700])];
const SCALED = [
  EDGES.Integer,
  ints([0, 1, -30, 70, -149, -150, -210, 127, 960, 1023, -1074, -1075, -1135, 2n ** 63n - 1n, 2n ** 63n]),
];

/** For the primops that have no folder, or are defined only for some values. */
const DOMAINS: Partial<Record<PrimopName, readonly (readonly Literal[])[]>> = {
  "shiftLeftInteger#": SHIFTS,
  "shiftRightInteger#": SHIFTS,
  "encodeDouble#": SCALED,
  "encodeFloat#": SCALED,
  "integerDigits#": [EDGES.Integer],
  "shortestDouble#": [literals("double", [...POSITIVE, ...random(fc.double({ min: 0 }), 300)].filter(isPositive))],
  "shortestFloat#": [
    literals("float", [...POSITIVE.map(Math.fround), ...random(fc.float({ min: 0 }), 300)].filter(isPositive)),
  ],
};

const TO_INTEGER: Record<string, string> = {
  "Int#": "intToInteger# %",
  "Word#": "wordToInteger# %",
  "Char#": "intToInteger# (ord# %)",
  Integer: "%",
  "Double#": "case ==## % % of { 0# -> -1; _ -> wordToInteger# (doubleToBits# %) }",
  "Float#": "case eqFloat# % % of { 0# -> -1; _ -> wordToInteger# (floatToBits# %) }",
};

const PRELUDE = `module Main
entry main
put :: Int# -> World -> World = \\byte s -> case writeByte# 1# byte s of { (# s, _ #) -> s }
putBytes :: ByteArray# -> Int# -> World -> World = \\bytes at s ->
  case <# at (sizeofByteArray# bytes) of { 0# -> put 32# s; _ -> case indexCharArray# bytes at as c of { _ ->
    case put (ord# c) s as s of { _ -> putBytes bytes (+# at 1#) s } } }
say :: Integer -> World -> World = \\n s -> case (case ltInteger# n 0 of { 1# -> put 45# s; _ -> s }) as s of { _ ->
  case integerDigits# n as digits of { _ -> putBytes digits 0# s } }
`;

function shown({ sort, value }: Literal): string {
  // A character is printed through ord#, which is signed.
  if (typeof value !== "number") return String(sort === "char" ? BigInt.asIntN(64, value as bigint) : value);
  if (Number.isNaN(value)) return "-1";
  return String(
    sort === "float"
      ? new Uint32Array(Float32Array.of(value).buffer)[0]
      : new BigUint64Array(Float64Array.of(value).buffer)[0],
  );
}

function expected(name: PrimopName, operands: readonly Literal[]): string | null {
  const folded = foldPrimop(name, operands);
  const parts = (folded?.kind === "construct" ? folded.arguments : folded ? [folded] : null) as Literal[] | null;
  return parts?.map((part) => `${shown(part)} `).join("") ?? null;
}

/** Prints the results of a primop on `x0` and `x1`, on one line. */
function printing(name: PrimopName): string {
  const { parameters, result } = primopSignature(name);
  const parts: readonly Type[] =
    result.kind === "typeConstructor" && result.arguments.length > 0 ? result.arguments : [result];
  const says = parts.map((part, index) => {
    const conversion = TO_INTEGER[printType(part)]?.replaceAll("%", `r${index}`);
    return `case ${conversion ? `say (${conversion})` : "putBytes r0 0#"} s as s of { _ ->`;
  });
  const match = parts.length > 1 ? "of { (# r0, r1 #) ->" : "as r0 of { _ ->";
  return `case ${name} ${parameters.map((_, index) => `x${index}`).join(" ")} ${match} ${says.join(" ")} put 10# s ${"} ".repeat(parts.length + 1)}`;
}

/** A function that takes each operand from a table by its position, and a string of the positions to try. */
function trial(name: PrimopName, number: number) {
  const domains = DOMAINS[name] ?? primopSignature(name).parameters.map((type) => EDGES[printType(type)]);
  const all = domains.reduce<number[][]>(
    (rows, domain) => rows.flatMap((row) => domain.map((_, at) => [...row, at])),
    [[]],
  );
  const operandsAt = (row: readonly number[]) => row.map((at, index) => domains[index][at]);
  const isTotal = primops[name].effect === "pure" && !/bits/i.test(name);
  const rows = all.filter((row) => isTotal || expected(name, operandsAt(row)) !== null);
  const positions = rows.flat().flatMap((at) => [at & 255, at >> 8]);
  const table = printExpression(make.literal("string", Buffer.from(positions).toString("latin1")));
  const picks = domains.map((domain, index) => {
    const branches = domain.map((literal, at) => `${at}## -> ${printExpression(literal)}`).join("; ");
    return `case (case indexWord16OffAddr# ${table} (+# (*# i ${domains.length}#) ${index}#) of { ${branches} }) as x${index} of { _ ->`;
  });
  const definition = `try${number} :: Int# -> World -> World = \\i s -> case i of { ${rows.length}# -> s; _ -> ${picks.join(" ")}
    case (${printing(name)}) as s of { _ -> try${number} (+# i 1#) s } ${"} ".repeat(picks.length)} }\n`;
  return { definition, cases: rows.map((row) => ({ name, operands: operandsAt(row) })) };
}

test("the folder, bytecode and native code agree on edge values", async () => {
  const names = (Object.keys(primops) as PrimopName[]).filter(
    (name) => DOMAINS[name] || (primops[name].fold && !name.endsWith("Addr#")),
  );
  const trials = names.map(trial);
  const main = `${names.map((_, number) => `case try${number} 0# s as s of { _ ->`).join(" ")} s ${"} ".repeat(names.length)}`;
  const text = `${PRELUDE}${trials.map(({ definition }) => definition).join("")}main :: World -> World = \\s -> ${main}`;
  const module = parseCore(text.replace(/\bWorld\b/g, "(State# RealWorld)"));
  const bytecode = runModule(module).stdout.split("\n");
  const native = (await runNatively([module], { without: [], debugHeap: false })).split("\n");

  const cases = trials.flatMap((each) => each.cases);
  const disagreements = cases.flatMap(({ name, operands }, line) => {
    const folder = expected(name, operands);
    const agree = bytecode[line] === native[line] && (folder ?? native[line]) === native[line];
    return agree
      ? []
      : [
          {
            name,
            operands: operands.map(({ value }) => value),
            folder,
            bytecode: bytecode[line],
            native: native[line],
          },
        ];
  });
  expect(disagreements.slice(0, 10)).toEqual([]);
  expect(native).toHaveLength(cases.length + 1);

  const digits = cases.flatMap(({ name, operands }, line) =>
    name === "shortestDouble#" ? [[operands[0].value, native[line]]] : [],
  );
  expect(digits[0]).toEqual([1e23, "9999999999999999 7 "]);
  for (const [value, line] of digits) expect(Number(String(line).trim().replace(" ", "e"))).toBe(value);
});
