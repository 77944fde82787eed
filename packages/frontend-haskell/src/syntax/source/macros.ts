/**
 * The macros of CPP, in the traditional mode that GHC asks for: `#` and `##` are ordinary text, a parameter is
 * replaced inside a string too, and an empty C comment pastes its neighbours together.
 */
import type { Span } from "@whittle/core-ir";
import { SyntaxFailure } from "../problems.ts";

/** Limits that stop macros which double at each level. */
const MOST_EXPANDED_CHARACTERS = 4_000_000;
/** What the shortest macro counts as, since each expansion takes time. */
const LEAST_COST = 32;
const DEEPEST_EXPANSION = 200;

interface Macro {
  readonly parameters: readonly string[] | null;
  readonly body: string;
}

const QUOTED = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)'`;
const C_COMMENT = /\/\*[\s\S]*?\*\//g;

export class Macros {
  private readonly table = new Map<string, Macro>();
  private readonly expanding = new Set<string>();
  private expandedCharacters = 0;
  private depth = 0;

  has(name: string): boolean {
    return this.table.has(name);
  }

  remove(name: string): void {
    this.table.delete(name);
  }

  /** Takes what follows `#define`. False if that is no definition. */
  define(definition: string): boolean {
    const match = /^([A-Za-z_]\w*)(?:\(([^)]*)\))?([\s\S]*)$/.exec(definition);
    if (!match) return false;
    const parameters =
      match[2]
        ?.split(",")
        .map((name) => name.trim())
        .filter((name) => name !== "") ?? null;
    this.table.set(match[1], { parameters, body: match[3].trim() });
    return true;
  }

  /** The result has as many lines as the text. `place` gives the span for a line of the text, counted from 0. */
  expand(text: string, place: (line: number) => Span): string {
    const pieces = new RegExp(String.raw`${QUOTED}|[\w\u0080-\uffff]+|\n`, "g");
    let result = "";
    let copied = 0;
    let line = 0;
    let swallowed = 0;
    for (let match = pieces.exec(text); match; match = pieces.exec(text)) {
      const name = match[0];
      let replacement: string;
      if (name === "\n") {
        line++;
        if (swallowed === 0) continue;
        replacement = "\n".repeat(swallowed + 1);
        swallowed = 0;
      } else if (name === "__LINE__") {
        replacement = String(place(line).line);
      } else {
        const macro = this.table.get(name);
        if (!macro || this.expanding.has(name)) continue;
        const span = place(line);
        const call = macro.parameters ? readArguments(text, pieces.lastIndex, name, span) : null;
        if (macro.parameters && !call) continue;
        if (call) {
          const lineEnds = text.slice(pieces.lastIndex, call.end).split("\n").length - 1;
          line += lineEnds;
          swallowed += lineEnds;
          pieces.lastIndex = call.end;
        }
        replacement = this.replace(name, macro, call?.values ?? [], span);
      }
      result += text.slice(copied, match.index) + replacement;
      copied = pieces.lastIndex;
    }
    return result + text.slice(copied) + "\n".repeat(swallowed);
  }

  private replace(name: string, macro: Macro, values: readonly string[], span: Span): string {
    const parameters = macro.parameters ?? [];
    const given = parameters.length === 0 && values.join("").trim() === "" ? 0 : values.length;
    if (given !== parameters.length) {
      throw new SyntaxFailure(span, `The macro ${name} takes ${parameters.length} arguments, but has ${given} here.`);
    }
    if (++this.depth > DEEPEST_EXPANSION) {
      throw new SyntaxFailure(span, `Macros are nested more than ${DEEPEST_EXPANSION} deep here.`);
    }
    const expanded = values.map((value) => this.expand(value, () => span));
    const body = macro.body
      .replace(/\w+/g, (word) => {
        const value = expanded[parameters.indexOf(word)] ?? word;
        this.spend(value.length, name, span);
        return value;
      })
      .replace(C_COMMENT, "");
    this.spend(Math.max(macro.body.length, LEAST_COST), name, span);
    this.expanding.add(name);
    const result = this.expand(body, () => span);
    this.expanding.delete(name);
    this.depth--;
    return result;
  }

  private spend(characters: number, name: string, span: Span): void {
    this.expandedCharacters += characters;
    if (this.expandedCharacters <= MOST_EXPANDED_CHARACTERS) return;
    throw new SyntaxFailure(span, `Macros expand to more than ${MOST_EXPANDED_CHARACTERS} characters, at ${name}.`);
  }
}

/** Null if no parenthesis follows, so that the name is not a call. */
function readArguments(
  text: string,
  start: number,
  name: string,
  span: Span,
): { values: string[]; end: number } | null {
  const opening = /\s*\(/y;
  opening.lastIndex = start;
  if (!opening.test(text)) return null;
  const pieces = new RegExp(`${QUOTED}|[(),]`, "g");
  pieces.lastIndex = opening.lastIndex;
  const values: string[] = [];
  let from = pieces.lastIndex;
  let depth = 0;
  for (let match = pieces.exec(text); match; match = pieces.exec(text)) {
    if (match[0] === "(") depth++;
    else if (match[0] === ")" && depth > 0) depth--;
    else if (depth === 0 && match[0].length === 1) {
      values.push(text.slice(from, match.index).replaceAll("\n", " "));
      from = pieces.lastIndex;
      if (match[0] === ")") return { values, end: from };
    }
  }
  throw new SyntaxFailure(span, `The arguments of the macro ${name} have no closing parenthesis.`);
}

/** Takes out C comments but keeps their line ends. In a `#define` an empty one stays, to paste at each use. */
export function removeComments(text: string): string {
  if (!text.includes("*/")) return text;
  return text.replace(new RegExp(`${QUOTED}|${C_COMMENT.source}`, "g"), (piece, offset: number) => {
    if (!piece.startsWith("/*")) return piece;
    const pastes = piece === "/**/" && isInDirective(text, offset);
    return pastes ? piece : piece.replace(/[^\n]/g, "");
  });
}

function isInDirective(text: string, offset: number): boolean {
  let lineEnd = text.lastIndexOf("\n", offset);
  while (lineEnd > 0 && text[lineEnd - 1] === "\\") lineEnd = text.lastIndexOf("\n", lineEnd - 1);
  return text[lineEnd + 1] === "#";
}
