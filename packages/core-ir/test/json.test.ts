import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { coreFromJson, coreJsonSchema, coreToJson, make, parseCore, typeLiteral } from "../src/index.ts";

const sample = parseCore(readFileSync(new URL("sample.core", import.meta.url), "utf8"));
const throughText = (module) => coreFromJson(JSON.parse(JSON.stringify(coreToJson(module))));

test("every form of Core survives JSON, spans included", () => {
  expect(throughText(sample)).toEqual(sample);
});

test("numbers that JSON lacks survive", () => {
  const values = [Number.NaN, -0, Number.NEGATIVE_INFINITY].map((value) => make.literal("double", value));
  const types = [typeLiteral(2n ** 70n), typeLiteral("12"), typeLiteral(12n)];
  const module = make.module("Main", {
    specialisations: [make.tuple(types, [...values, make.literal("word", 2n ** 64n - 1n)])],
  });
  expect(throughText(module)).toEqual(module);
});

test("a file of format 1 still opens, whole", () => {
  const stored = JSON.parse(readFileSync(new URL("format-1.core.json", import.meta.url), "utf8"));
  expect(coreToJson(coreFromJson(stored))).toEqual(stored);
});

test.each([
  [{ format: 1 }, [], 'lacks "name"'],
  [{ format: "1", name: "Main" }, ["format"], "This must be 1."],
  [{ format: 2, name: "Main" }, ["format"], "later Whittle"],
  [{ format: 1, name: "Main", binding: [] }, ["binding"], "bindings"],
  [{ format: 1, name: "Main", specialisations: [{ kind: "call" }] }, ["specialisations", 0, "kind"], "apply"],
])("%j is refused with the place", (json, path, cause) => {
  expect(() => coreFromJson(json)).toThrow(expect.objectContaining({ path, message: expect.stringContaining(cause) }));
});

test("the published schema is the one that the reader follows", () => {
  expect(JSON.parse(readFileSync(new URL("../core.schema.json", import.meta.url), "utf8"))).toEqual(coreJsonSchema());
});
