/** Refuses a module that would run the compiler out of memory, before any of that memory is taken. */
import { SyntaxFailure } from "../problems.ts";
import type { PreparedSource } from "../source/prepare.ts";
import { Lexer } from "./lexer.ts";

/** Compiling takes up to about 3 kB for each token. */
const MOST_TOKENS = 1_000_000;

export function refuseTooManyTokens(source: PreparedSource): void {
  if (source.text.length <= MOST_TOKENS) return;
  const lexer = new Lexer(source);
  for (let count = 0, token = lexer.next(); token.kind !== "end"; token = lexer.next()) {
    if (++count <= MOST_TOKENS) continue;
    throw new SyntaxFailure(token.span, `The module is longer than the limit of ${MOST_TOKENS} tokens. Split it.`);
  }
}
