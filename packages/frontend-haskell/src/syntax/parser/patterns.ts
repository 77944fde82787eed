/** Parses patterns. `!`, `~` and `@` are read by their place, as the Report has it, and not by their spacing. */
import { negateLiteral } from "../lexer/numbers.ts";
import type { Located, Pattern } from "../tree.ts";
import type { Cursor } from "./cursor.ts";
import { parseExpression } from "./expressions.ts";
import {
  acceptTupleName,
  atConstructor,
  atConstructorOperator,
  atVariable,
  countBars,
  parseInteger,
  parseOperator,
  takeName,
} from "./names.ts";
import { parseRecordFields } from "./records.ts";
import { parseType } from "./types.ts";

/** A pattern that may have a signature. */
export function parsePattern(cursor: Cursor): Pattern {
  return withSignature(cursor, parseSuccessorOrChain(cursor));
}

export function withSignature(cursor: Cursor, pattern: Pattern): Pattern {
  if (!cursor.at("::")) return pattern;
  cursor.require("ScopedTypeVariables", "A signature in a pattern");
  cursor.advance();
  const type = parseType(cursor);
  return { kind: "annotatedPattern", span: cursor.spanFrom(pattern.span), pattern, type, binds: [] };
}

export function parseSuccessorOrChain(cursor: Cursor): Pattern {
  const pattern = parsePatternChain(cursor);
  if (pattern.kind !== "variablePattern" || !cursor.atWord("+", "operator")) return pattern;
  cursor.require("NPlusKPatterns", "An n+k pattern");
  cursor.advance();
  const offset = parseInteger(cursor, "a whole number");
  return { kind: "successorPattern", span: cursor.spanFrom(pattern.span), name: pattern.name, offset };
}

/** Patterns with constructor operators between them. */
export function parsePatternChain(cursor: Cursor): Pattern {
  const start = cursor.token.span;
  const first = parseAppliedPattern(cursor);
  if (!atConstructorOperator(cursor)) return first;
  const operands = [first];
  const operators: Located[] = [];
  while (atConstructorOperator(cursor)) {
    operators.push(parseOperator(cursor));
    operands.push(parseAppliedPattern(cursor));
  }
  return { kind: "patternOperators", span: cursor.spanFrom(start), operands, operators };
}

function parseAppliedPattern(cursor: Cursor): Pattern {
  const start = cursor.token.span;
  if (cursor.acceptWord("-", "operator")) {
    const literal = (cursor.token.literal && negateLiteral(cursor.token.literal)) ?? cursor.unexpected("a number");
    cursor.advance();
    return { kind: "literalPattern", span: cursor.spanFrom(start), literal };
  }
  const head = parseAtomicPattern(cursor);
  if (head.kind !== "constructorPattern" || head.arguments.length > 0 || !atAtomicPattern(cursor)) return head;
  const patterns = parseAtomicPatterns(cursor);
  return { kind: "constructorPattern", span: cursor.spanFrom(start), name: head.name, arguments: patterns };
}

export function parseAtomicPatterns(cursor: Cursor): Pattern[] {
  const patterns: Pattern[] = [];
  while (atAtomicPattern(cursor)) patterns.push(parseAtomicPattern(cursor));
  return patterns;
}

export function atAtomicPattern(cursor: Cursor): boolean {
  switch (cursor.kind) {
    case "variable":
    case "constructor":
    case "literal":
    case "_":
    case "(":
    case "(#":
    case "[":
      return true;
    case "operator":
      return cursor.token.text === "~" || (cursor.token.text === "!" && cursor.token.prefix && meansBang(cursor));
    default:
      return false;
  }
}

/** Without BangPatterns, `a !i = …` defines `!`. Unless the module names `(!)`, the extension was just forgotten. */
function meansBang(cursor: Cursor): boolean {
  return cursor.has("BangPatterns") || cursor.has("Strict") || !cursor.source.text.includes("(!)");
}

export function parseAtomicPattern(cursor: Cursor): Pattern {
  cursor.descend();
  return cursor.ascend(atomicPattern(cursor));
}

function atomicPattern(cursor: Cursor): Pattern {
  const { token } = cursor;
  if (atVariable(cursor)) {
    if (token.qualified) cursor.fail(token.span, `A pattern cannot bind the qualified name \`${token.text}\`.`);
    const { name, span } = takeName(cursor);
    if (!cursor.accept("@")) return { kind: "variablePattern", span, name };
    const pattern = parseAtomicPattern(cursor);
    return { kind: "asPattern", span: cursor.spanFrom(span), name, pattern };
  }
  if (atConstructor(cursor)) {
    const named = takeName(cursor);
    return cursor.at("{") ? parseRecordPattern(cursor, named) : nullary(named);
  }
  if (cursor.at("literal") && token.literal) {
    return { kind: "literalPattern", span: cursor.advance().span, literal: token.literal };
  }
  if (cursor.accept("_")) return { kind: "wildcardPattern", span: token.span };
  if (cursor.at("(") || cursor.at("(#")) return parseParenthesised(cursor);
  if (cursor.accept("[")) {
    const components = cursor.at("]") ? [] : cursor.separated(",", parseComponent);
    cursor.close("]", token);
    const span = cursor.spanFrom(token.span);
    return components.length === 0 ? nullary({ name: "[]", span }) : { kind: "listPattern", span, components };
  }
  const isBang = cursor.atWord("!", "operator");
  if (!isBang && !cursor.atWord("~", "operator")) return cursor.unexpected("a pattern");
  if (isBang && !cursor.has("Strict")) cursor.require("BangPatterns", "A bang pattern");
  cursor.advance();
  const pattern = parseAtomicPattern(cursor);
  return { kind: isBang ? "bangPattern" : "lazyPattern", span: cursor.spanFrom(token.span), pattern };
}

function nullary({ name, span }: Located): Pattern {
  return { kind: "constructorPattern", span, name, arguments: [] };
}

function parseRecordPattern(cursor: Cursor, named: Located): Pattern {
  const pun = ({ name, span }: Located): Pattern => ({ kind: "variablePattern", span, name });
  const { fields, wildcard } = parseRecordFields(cursor, parseComponent, pun);
  return { kind: "recordPattern", span: cursor.spanFrom(named.span), name: named.name, fields, wildcard };
}

/** A pattern between brackets or commas, where it may have a view. */
function parseComponent(cursor: Cursor): Pattern {
  const next = cursor.peek(cursor.distanceTo(({ kind }) => kind === "->" || kind === "," || kind === "::"));
  if (next.kind !== "->" || (!cursor.has("ViewPatterns") && cursor.peek(-1).kind !== "(")) return parsePattern(cursor);
  cursor.require("ViewPatterns", "A view pattern", next.span);
  const view = parseExpression(cursor);
  cursor.expect("->");
  cursor.descend();
  const pattern = cursor.ascend(parseComponent(cursor));
  return { kind: "viewPattern", span: cursor.spanFrom(view.span), view, pattern };
}

function parseParenthesised(cursor: Cursor): Pattern {
  const opening = cursor.advance();
  const name = acceptTupleName(cursor, opening);
  if (name) return nullary(name);
  if (opening.kind === "(") {
    const components = cursor.separated(",", parseComponent);
    const last = components[components.length - 1];
    if (last.kind === "variablePattern" && atAtomicPattern(cursor) && !cursor.token.startsLine) {
      cursor.fail(last.span, `In a pattern only a constructor can have arguments, and \`${last.name}\` is a variable.`);
    }
    cursor.close(")", opening);
    return components.length === 1
      ? components[0]
      : { kind: "tuplePattern", span: cursor.spanFrom(opening.span), components };
  }
  const index = countBars(cursor);
  const components =
    cursor.at("#)") && index === 0 ? [] : index > 0 ? [parseComponent(cursor)] : cursor.separated(",", parseComponent);
  const size = components.length === 1 ? index + 1 + countBars(cursor) : 1;
  cursor.close("#)", opening);
  const span = cursor.spanFrom(opening.span);
  return size > 1
    ? { kind: "sumPattern", span, index, size, pattern: components[0] }
    : { kind: "unboxedTuplePattern", span, components };
}
