/** Evaluates the condition of an `#if`: C's integer expressions, in which an unknown name is 0. */
import type { Span } from "@whittle/core-ir";
import { SyntaxFailure } from "../problems.ts";
import type { Macros } from "./macros.ts";

type Operation = (left: bigint, right: bigint) => bigint | boolean;

/** From the loosest to the tightest. Dividing by zero gives 0, for it may stand in a branch that is not taken. */
const levels: readonly Readonly<Record<string, Operation>>[] = [
  { "||": (a, b) => a !== 0n || b !== 0n },
  { "&&": (a, b) => a !== 0n && b !== 0n },
  { "|": (a, b) => a | b },
  { "^": (a, b) => a ^ b },
  { "&": (a, b) => a & b },
  { "==": (a, b) => a === b, "!=": (a, b) => a !== b },
  { "<": (a, b) => a < b, "<=": (a, b) => a <= b, ">": (a, b) => a > b, ">=": (a, b) => a >= b },
  { "<<": (a, b) => a << (b & 63n), ">>": (a, b) => a >> (b & 63n) },
  { "+": (a, b) => a + b, "-": (a, b) => a - b },
  { "*": (a, b) => a * b, "/": (a, b) => (b === 0n ? 0n : a / b), "%": (a, b) => (b === 0n ? 0n : a % b) },
];

const MOST_TOKENS = 1000;

export function holds(condition: string, macros: Macros, span: Span): boolean {
  const decided = condition.replace(/\bdefined\s*(?:\(\s*(\w+)\s*\)|(\w+))/g, (_, enclosed, bare) =>
    macros.has(enclosed ?? bare) ? " 1 " : " 0 ",
  );
  const tokens = macros.expand(decided, () => span).match(/\w+|&&|\|\||<<|>>|[<>=!]=|\S/g) ?? [];
  if (tokens.length > MOST_TOKENS) throw new SyntaxFailure(span, `This condition has more than ${MOST_TOKENS} tokens.`);
  let position = 0;

  function fail(): never {
    const found = position < tokens.length ? `\`${tokens[position]}\`` : "its end";
    throw new SyntaxFailure(span, `This condition cannot be read at ${found}.`);
  }

  function accept(token: string): boolean {
    if (tokens[position] !== token) return false;
    position++;
    return true;
  }

  function choice(): bigint {
    const test = binary(0);
    if (!accept("?")) return test;
    const whenTrue = choice();
    const whenFalse = accept(":") ? choice() : fail();
    return test !== 0n ? whenTrue : whenFalse;
  }

  function binary(level: number): bigint {
    if (level === levels.length) return unary();
    let value = binary(level + 1);
    while (Object.hasOwn(levels[level], tokens[position])) {
      const operation = levels[level][tokens[position++]];
      value = BigInt.asIntN(64, BigInt(operation(value, binary(level + 1))));
    }
    return value;
  }

  function unary(): bigint {
    if (accept("!")) return BigInt(unary() === 0n);
    if (accept("-")) return -unary();
    if (accept("~")) return ~unary();
    if (accept("+")) return unary();
    if (accept("(")) {
      const value = choice();
      return accept(")") ? value : fail();
    }
    const token = tokens[position] ?? "";
    const digits = /^(0x[\da-f]+|0[0-7]*|[1-9]\d*)[ul]*$/i.exec(token)?.[1];
    if (digits === undefined && !/^[A-Za-z_]/.test(token)) fail();
    position++;
    return digits === undefined ? 0n : BigInt(/^0\d/.test(digits) ? `0o${digits}` : digits);
  }

  const value = choice();
  return position < tokens.length ? fail() : value !== 0n;
}
