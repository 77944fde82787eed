/** Names in their several spellings: `f`, `(+)`, `` `div` ``. */
import type { Token } from "../lexer/tokens.ts";
import type { Located } from "../tree.ts";
import type { Cursor } from "./cursor.ts";

export interface Operator extends Located {
  readonly isConstructor: boolean;
}

export function located(token: Token): Located {
  return { name: token.text, span: token.span };
}

/** At `(op)`, for an operator of this kind. */
export function atEnclosed(cursor: Cursor, kind: "operator" | "constructorOperator"): boolean {
  return cursor.at("(") && cursor.peek(1).kind === kind && cursor.peek(2).kind === ")";
}

export function atVariable(cursor: Cursor): boolean {
  return cursor.at("variable") || atEnclosed(cursor, "operator");
}

export function atConstructor(cursor: Cursor): boolean {
  return cursor.at("constructor") || atEnclosed(cursor, "constructorOperator");
}

/** The token after the name at the cursor. */
export function afterName(cursor: Cursor): Token {
  return cursor.peek(cursor.at("(") ? 3 : 1);
}

/** Takes the name that `atVariable` or `atConstructor` has seen. */
export function takeName(cursor: Cursor): Located {
  const first = cursor.advance();
  if (first.kind !== "(") return located(first);
  const name = cursor.advance().text;
  cursor.advance();
  return { name, span: cursor.spanFrom(first.span) };
}

export function parseVariable(cursor: Cursor): Located {
  return atVariable(cursor) ? takeName(cursor) : cursor.unexpected("a variable");
}

export function parseConstructor(cursor: Cursor): Located {
  return atConstructor(cursor) ? takeName(cursor) : cursor.unexpected("a constructor");
}

export function atOperator(cursor: Cursor): boolean {
  return cursor.kind === "operator" || cursor.kind === "constructorOperator" || cursor.kind === "`";
}

export function atConstructorOperator(cursor: Cursor): boolean {
  return cursor.at("constructorOperator") || (cursor.at("`") && cursor.peek(1).kind === "constructor");
}

export function parseOperator(cursor: Cursor): Operator {
  if (!atOperator(cursor)) cursor.unexpected("an operator");
  const first = cursor.advance();
  if (first.kind !== "`") return { name: first.text, span: first.span, isConstructor: first.kind !== "operator" };
  const name = cursor.at("constructor") ? cursor.advance() : cursor.expect("variable", "a name");
  cursor.close("`", first);
  return { name: name.text, span: cursor.spanFrom(first.span), isConstructor: name.kind === "constructor" };
}

/** After an opening bracket: the rest of `()`, `(,,)` or `(#,#)`, as that name. Null if something else follows. */
export function acceptTupleName(cursor: Cursor, opening: Token): Located | null {
  const closing = opening.kind === "(" ? ")" : "#)";
  let commas = 0;
  while (cursor.peek(commas).kind === ",") commas++;
  if (cursor.peek(commas).kind !== closing || (commas === 0 && closing === "#)")) return null;
  while (cursor.accept(","));
  cursor.close(closing, opening);
  return { name: opening.text + ",".repeat(commas) + closing, span: cursor.spanFrom(opening.span) };
}

/** The bars beside the value in an unboxed sum. Several that touch were read as one operator. */
export function countBars(cursor: Cursor): number {
  let bars = 0;
  while (cursor.at("|") || (cursor.at("operator") && /^\|+$/.test(cursor.token.text))) {
    cursor.require("UnboxedSums", "An unboxed sum");
    bars += cursor.advance().text.length;
  }
  return bars;
}

export function parseInteger(cursor: Cursor, wanted: string): bigint {
  const { literal } = cursor.token;
  if (!cursor.at("literal") || literal?.sort !== "integer") return cursor.unexpected(wanted);
  cursor.advance();
  return literal.value;
}

export function parseString(cursor: Cursor, wanted: string): string {
  const { literal } = cursor.token;
  if (!cursor.at("literal") || literal?.sort !== "string") return cursor.unexpected(wanted);
  cursor.advance();
  return literal.value.map((code) => String.fromCodePoint(code)).join("");
}
