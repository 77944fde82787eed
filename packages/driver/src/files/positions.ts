/** Turns an offset in a text into a line and a column. */
import type { Span } from "@whittle/core-ir";

const TAB_STOP = 8;

function positionOf(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split("\n");
  let column = 0;
  for (const character of lines[lines.length - 1]) column += character === "\t" ? TAB_STOP - (column % TAB_STOP) : 1;
  return { line: lines.length, column: column + 1 };
}

export function spanOf(text: string, offset: number, length: number): Span {
  const end = positionOf(text, offset + length);
  return { ...positionOf(text, offset), endLine: end.line, endColumn: end.column };
}
