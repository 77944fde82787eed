import fc from "fast-check";
import { expect, test } from "vitest";
import { nearestFloating } from "../src/desugar/expressions/rounding.ts";

const decimal = (digits: bigint, exponent: number) =>
  exponent < 0
    ? { numerator: digits, denominator: 10n ** BigInt(-exponent) }
    : { numerator: digits * 10n ** BigInt(exponent), denominator: 1n };

test("a decimal literal becomes the double that JavaScript reads", () => {
  const digits = fc.bigInt({ min: -(10n ** 19n), max: 10n ** 19n });
  const agrees = (value: bigint, exponent: number) =>
    Object.is(nearestFloating("double", decimal(value, exponent)), Number(`${value}e${exponent}`));
  fc.assert(fc.property(digits, fc.integer({ min: -350, max: 320 }), agrees), { seed: 1, numRuns: 2000 });
});

test("a float is rounded once, with ties to even", () => {
  expect(nearestFloating("float", decimal(16777217n, 0))).toBe(16777216);
  expect(nearestFloating("float", decimal(16777219n, 0))).toBe(16777220);
  expect(nearestFloating("float", decimal(167772170000000001n, -10))).toBe(16777218);
  expect(nearestFloating("float", decimal(8n, -46))).toBe(2 ** -149);
  expect(nearestFloating("float", decimal(4n, 38))).toBe(Number.POSITIVE_INFINITY);
});
