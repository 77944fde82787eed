/**
 * Lays a diagnostic out for a terminal.
 *
 *   Main.hs:3:8: error: There is no "lenght".
 *     |
 *   3 | size = lenght xs
 *     |        ^^^^^^
 */
import type { Span } from "@whittle/core-ir";
import type { Diagnostic } from "../contracts/diagnostic.ts";
import { placeOf } from "./failure.ts";

export type Paint = (part: Diagnostic["severity"] | "place" | "margin", text: string) => string;

const TAB_STOP = 8;
/** A longer line is cut around the caret. */
const WIDEST_LINE = 160;

/** `text` is the contents of the diagnostic's file, if they are known. */
export function renderDiagnostic(diagnostic: Diagnostic, text: string | null, paint: Paint = (_, it) => it): string {
  const { severity, span } = diagnostic;
  const [first, ...rest] = diagnostic.message.split("\n").map(printable);
  const lines = [`${paint("place", printable(placeOf(diagnostic)))}${paint(severity, `${severity}:`)} ${first}`];
  for (const line of rest) lines.push(line === "" ? "" : `    ${line}`);
  const quoted = span && text !== null ? lineAt(text, span.line) : null;
  if (span && quoted !== null) {
    const { shown, start, width } = excerpt(quoted, span);
    const margin = paint("margin", `${" ".repeat(String(span.line).length)} |`);
    const caret = " ".repeat(start) + paint(severity, "^".repeat(width));
    lines.push(margin, `${paint("margin", `${span.line} |`)} ${shown}`, `${margin} ${caret}`);
  }
  return `${lines.join("\n")}\n`;
}

function lineAt(text: string, line: number): string | null {
  let start = 0;
  for (let passed = 1; passed < line; passed++) {
    start = text.indexOf("\n", start) + 1;
    if (start === 0) return null;
  }
  const end = text.indexOf("\n", start);
  return text.slice(start, end < 0 ? text.length : end);
}

/** Text from a program must not drive the terminal. */
function printable(text: string): string {
  return text.replace(/(?!\t)[\p{Cc}\p{Cs}]/gu, "\ufffd");
}

/** Columns count characters, with tab stops. */
function excerpt(line: string, span: Span): { shown: string; start: number; width: number } {
  const cells: string[] = [];
  for (const character of printable(line)) {
    if (character !== "\t") cells.push(character);
    else cells.push(..." ".repeat(TAB_STOP - (cells.length % TAB_STOP)));
  }
  const start = Math.max(0, Math.min(span.column - 1, cells.length));
  const end = span.endLine === span.line ? span.endColumn - 1 : cells.length;
  const from = cells.length > WIDEST_LINE ? Math.max(0, start - WIDEST_LINE / 2) : 0;
  const to = Math.min(cells.length, from + WIDEST_LINE);
  const lead = from > 0 ? "… " : "";
  return {
    shown: lead + cells.slice(from, to).join("") + (to < cells.length ? " …" : ""),
    start: lead.length + start - from,
    width: Math.max(1, Math.min(end, to) - start),
  };
}
