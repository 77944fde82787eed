/** Reads Sprig's text: words, and lists in parentheses. A `;` starts a comment. */
import type { Span } from "@whittle/core-ir";

export type Form = { readonly span: Span } & ({ readonly word: string } | { readonly items: Form[] });

export class SprigError extends Error {
  readonly span: Span;

  constructor(message: string, span: Span) {
    super(message);
    this.span = span;
  }
}

export function readForms(text: string): Form[] {
  const top: Form[] = [];
  const open: { readonly span: Span; readonly items: Form[] }[] = [];
  for (const [index, line] of text.split("\n").entries()) {
    for (const { 0: word, index: offset } of line.replace(/;.*/, "").matchAll(/[()]|[^\s()]+/g)) {
      const span = { line: index + 1, column: offset + 1, endLine: index + 1, endColumn: offset + 1 + word.length };
      const around = open.at(-1)?.items ?? top;
      if (word === "(") around.push(open[open.push({ span, items: [] }) - 1]);
      else if (word !== ")") around.push({ span, word });
      else if (!open.pop()) throw new SprigError("This parenthesis closes nothing.", span);
    }
  }
  if (open.length > 0) throw new SprigError("This parenthesis is never closed.", open[open.length - 1].span);
  return top;
}
