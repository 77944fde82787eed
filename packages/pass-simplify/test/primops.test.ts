import { expect, test } from "vitest";
import { expectBecomes, expectUnchanged, moduleOf, run, textOf } from "./core-text.ts";

const head = (type: string) => `f :: Int# -> Double# -> Integer -> ${type} = `;
const body = (term: string) => String.raw`\n d i -> ${term}`;

test.each([
  ["Int#", "+# 9223372036854775807# 1#", "-9223372036854775808#"],
  ["Int#", "*# (+# n 0#) 1#", "n"],
  ["Int#", "-# (+# n 1#) 3#", "+# n -2#"],
  ["Int#", "+# (-# n 4#) 4#", "n"],
  ["Int#", "xorI# n n", "0#"],
  ["Int#", "<=# n 9223372036854775807#", "1#"],
  ["Int#", "word2Int# (int2Word# n)", "n"],
  ["Int#", "narrow8Int# (narrow16Int# n)", "narrow8Int# n"],
  ["Int#", "narrow16Int# (narrow8Int# n)", "narrow8Int# n"],
  ["Int#", "integerToInt# (intToInteger# n)", "n"],
  ["Int#", "integerToInt# (addInteger# (intToInteger# n) 5)", "+# n 5#"],
  ["Int#", "case intToInteger# n as big of { _ -> integerToInt# big }", "n"],
  ["Int#", "ltInteger# (intToInteger# n) 10", "<# n 10#"],
  ["Int#", "dataToTag# @Colour Blue", "2#"],
  ["Colour", "tagToEnum# @Colour 1#", "Green"],
  ["Char#", 'indexCharOffAddr# "abc"# 1#', "'b'#"],
  ["Double#", "encodeDouble# (intToInteger# n) 0#", "int2Double# n"],
  ["Double#", "*## d 1.0##", "d"],
  ["Integer", "multiplyInteger# 4294967296 4294967296", "18446744073709551616"],
])("%s: %s is %s", (type, term, expected) => {
  expectBecomes(head(type) + body(term), body(expected));
});

test.each([
  ["Double#", "+## d 0.0##"],
  ["Double#", "*## d 0.0##"],
  ["Double#", "sinDouble# 1.0##"],
  ["Int#", "==## d d"],
  ["Int#", "># (+# n 1#) n"],
  ["Int#", "quotInt# 1# 0#"],
  ["Int#", "ltInteger# (intToInteger# n) 9223372036854775808"],
  ["Integer", "multiplyInteger# i 0"],
  ["Integer", "intToInteger# n"],
])("%s: %s stays", (type, term) => {
  expectUnchanged(head(type) + body(term));
});

test("an Integer argument is computed before the primop, without a thunk", () => {
  const { module } = run(moduleOf(head("Integer") + body("addInteger# (unknown @Integer i) i")));
  expect(textOf(module)).toMatch(/case Other.unknown @Integer i as value/);
});
