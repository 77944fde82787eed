/** Machine code must agree with each primop's constant folder, whether an operand is a constant or in a register. */
import {
  foldPrimop,
  type Literal,
  make,
  type PrimopName,
  primopSignature,
  primops,
  printExpression,
  printType,
} from "@whittle/core-ir";
import { expect, test } from "vitest";
import { compile, inSequence, program, run } from "./native.ts";

const around = (powers: readonly number[]): bigint[] =>
  powers.flatMap((power) => [-1n, 0n, 1n].map((step) => 2n ** BigInt(power) + step));
const withNegations = (values: readonly bigint[]): bigint[] => [...new Set(values.flatMap((value) => [value, -value]))];
const NUMBERS = withNegations([0n, 1n, 2n, 3n, 7n, 10n, 63n, 255n, 1000000007n, ...around([31, 60, 63])]);
const FRACTIONS = [0, -0, 1, -1.5, 0.1, 3e9, -1e19, 1e-40, Number.POSITIVE_INFINITY, Number.NaN];

const literals = (sort: Literal["sort"], values: readonly Literal["value"][]) =>
  [...new Set(values)].map((value) => make.literal(sort, value));
const EDGES: Record<string, readonly Literal[]> = {
  "Int#": literals(
    "int",
    NUMBERS.map((value) => BigInt.asIntN(64, value)),
  ),
  "Word#": literals(
    "word",
    NUMBERS.map((value) => BigInt.asUintN(64, value)),
  ),
  "Char#": literals("char", [0n, 97n, 0x10ffffn]),
  Integer: literals("integer", [...NUMBERS, ...withNegations([2n ** 64n, 3n ** 90n])]),
  "Double#": FRACTIONS.map((value) => make.literal("double", value)),
  "Float#": FRACTIONS.map((value) => make.literal("float", Math.fround(value))),
};

/** How to tell that the result `r` is not the expected `e`. Any NaN will do for any other. */
const DIFFERS: Record<string, string> = {
  "Int#": "/=# r e",
  "Word#": "neWord# r e",
  "Char#": "neChar# r e",
  Integer: "neInteger# r e",
  "Double#": "andI# (neWord# (doubleToBits# r) (doubleToBits# e)) (orI# (==## r r) (==## e e))",
  "Float#": "andI# (neWord# (floatToBits# r) (floatToBits# e)) (orI# (eqFloat# r r) (eqFloat# e e))",
};
const SORT_TYPES = {
  int: "Int#",
  word: "Word#",
  char: "Char#",
  integer: "Integer",
  double: "Double#",
  float: "Float#",
  string: "",
};
const suffix = (type: string): string => type.replace("#", "");

const HELPERS = Object.entries(DIFFERS).map(
  ([type, differs]) => `
hide${suffix(type)} :: ${type} -> ${type} = \\x -> x
check${suffix(type)} :: Int# -> ${type} -> ${type} -> World -> World = \\n r e s -> case ${differs} of { 0# -> s; _ -> say n s }`,
);

/** Every value stands on either side, beside a few partners that differ from one primop to the next. */
function samples(types: readonly string[], salt: number): Literal[][] {
  const [lefts, rights] = types.map((type) => EDGES[type]);
  if (!rights) return lefts.map((value) => [value]);
  const partners = (values: readonly Literal[], index: number) => [
    values[(index * 7 + salt) % values.length],
    values[index % values.length],
  ];
  return [
    ...lefts.flatMap((left, index) => partners(rights, index).map((right) => [left, right])),
    ...rights.map((right, index) => [lefts.at(-1 - ((index + salt) % Math.min(lefts.length, 8))) as Literal, right]),
  ];
}

function check(
  name: PrimopName,
  operands: readonly Literal[],
  types: readonly string[],
  number: number,
): string | null {
  const folded = foldPrimop(name, operands);
  if (!folded) return null;
  const expected = (folded.kind === "construct" ? folded.arguments : [folded]) as readonly Literal[];
  // Division by a constant has code of its own for each divisor, so half of all second operands stay constants.
  const isHidden = (index: number): boolean => (index === 0 ? number % 5 !== 0 : number % 2 === 0);
  const bindings = operands.map(
    (operand, index) =>
      `case ${isHidden(index) ? `hide${suffix(types[index])} ` : ""}${printExpression(operand)} as x${index} of { _ -> `,
  );
  const call = `${name} ${operands.map((_, index) => `x${index}`).join(" ")}`;
  const pattern = folded.kind === "construct" ? "of { (# r0, r1 #)" : "as r0 of { _";
  const checks = inSequence(
    expected.map(
      (value, index) => `check${suffix(SORT_TYPES[value.sort])} ${number}# r${index} ${printExpression(value)}`,
    ),
  );
  return `t${number} :: World -> World = \\s -> ${bindings.join("")}case ${call} ${pattern} -> ${checks} }${" }".repeat(operands.length)}`;
}

test("every primop that can be folded gives the folder's result on edge values", async () => {
  const descriptions: string[] = [];
  const definitions: string[] = [];
  for (const [salt, name] of (Object.keys(primops) as PrimopName[]).entries()) {
    const types = primopSignature(name).parameters.map((type) => printType(type));
    if (!primops[name].fold || !types.every((type) => type in EDGES)) continue;
    for (const operands of samples(types, salt)) {
      const definition = check(name, operands, types, descriptions.length);
      if (definition === null) continue;
      definitions.push(definition);
      descriptions.push(`${name} ${operands.map((operand) => printExpression(operand)).join(" ")}`);
    }
  }
  expect(descriptions.length).toBeGreaterThan(5000);
  const groups = Array.from({ length: Math.ceil(definitions.length / 100) }, (_, group) => {
    const calls = definitions.slice(group * 100, group * 100 + 100).map((_, index) => `t${group * 100 + index}`);
    return `group${group} :: World -> World = \\s -> ${inSequence(calls)}`;
  });
  const main = `main :: World -> World = \\s -> ${inSequence(groups.map((_, group) => `group${group}`))}`;
  const { status, said } = run(await compile(program([...HELPERS, ...definitions, ...groups, main].join("\n"))));
  expect(said.map((number) => descriptions[Number(number)])).toEqual([]);
  expect(status).toBe(0);
});
