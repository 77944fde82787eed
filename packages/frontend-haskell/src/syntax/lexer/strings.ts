/** Reads character and string literals, with their escapes and gaps (Report, 2.6). */
import { classAt, describeStrayCharacter, SPACE } from "./characters.ts";
import type { ReadLiteral, Refuse } from "./numbers.ts";

const controlNames =
  "NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP".split(
    " ",
  );
const LETTER_ESCAPES = "abfnrtv\\\"'";
const LETTER_MEANINGS = "\x07\b\f\n\r\t\v\\\"'";
const LAST_CODE_POINT = 0x10ffff;

interface ReadCharacter {
  readonly code: number;
  readonly end: number;
}

/** `start` is the position of the backslash. */
function readEscape(text: string, start: number, refuse: Refuse): ReadCharacter {
  const next = start + 1;
  const letter = next < text.length ? LETTER_ESCAPES.indexOf(text[next]) : -1;
  if (letter >= 0) return { code: LETTER_MEANINGS.charCodeAt(letter), end: next + 1 };
  const forms = /\^([@-_])|(\d+)|([xX][\da-fA-F]+|[oO][0-7]+)|DEL/y;
  forms.lastIndex = next;
  const match = forms.exec(text);
  if (match) {
    const [, control, decimal, based] = match;
    const code = control ? control.charCodeAt(0) - 64 : decimal || based ? Number(decimal ?? `0${based}`) : 127;
    if (code > LAST_CODE_POINT) refuse(start, `This escape is beyond the last character, \\${LAST_CODE_POINT}.`);
    return { code, end: forms.lastIndex };
  }
  // SOH is listed before SO, so the longer name wins.
  const code = controlNames.findIndex((name) => text.startsWith(name, next));
  if (code < 0) refuse(start, `There is no escape \\${text[next] ?? ""}. A backslash itself is written \\\\.`);
  return { code, end: next + controlNames[code].length };
}

function readCharacter(text: string, position: number, refuse: Refuse): ReadCharacter {
  const code = text.codePointAt(position) ?? 0;
  if (code === 92) return readEscape(text, position, refuse);
  if (code === 9) refuse(position, "A tab cannot stand in a literal. Write \\t.");
  if (code < 32 || code === 127 || (code >= 0xd800 && code <= 0xdfff)) refuse(position, describeStrayCharacter(code));
  return { code, end: position + (code > 0xffff ? 2 : 1) };
}

/** Null if the quote is the tick of a promoted constructor. */
export function readCharacterLiteral(
  text: string,
  start: number,
  magicHash: boolean,
  refuse: Refuse,
): ReadLiteral | null {
  if (start + 1 >= text.length || text[start + 1] === "'" || text[start + 1] === "\n") return null;
  const { code, end } = readCharacter(text, start + 1, refuse);
  if (text[end] !== "'") {
    return text[start + 1] === "\\" ? refuse(start, "This character literal has no closing quote.") : null;
  }
  const unboxed = magicHash && text[end + 1] === "#";
  return { literal: { sort: unboxed ? "char#" : "char", value: code }, end: end + (unboxed ? 2 : 1) };
}

export function readStringLiteral(text: string, start: number, magicHash: boolean, refuse: Refuse): ReadLiteral {
  const value: number[] = [];
  let position = start + 1;
  while (text[position] !== '"') {
    if (position >= text.length || text[position] === "\n")
      refuse(start, "This string has no closing quote on its line.");
    if (text[position] === "\\" && text[position + 1] === "&") {
      position += 2;
    } else if (text[position] === "\\" && classAt(text, position + 1) === SPACE) {
      const gap = position++;
      while (classAt(text, position) === SPACE) position++;
      if (text[position++] !== "\\") refuse(gap, "This gap in a string must end with a backslash.");
    } else {
      const { code, end } = readCharacter(text, position, refuse);
      value.push(code);
      position = end;
    }
  }
  const unboxed = magicHash && text[position + 1] === "#";
  if (unboxed && value.some((code) => code > 255))
    refuse(start, "An unboxed string holds only characters up to \\255.");
  return { literal: { sort: unboxed ? "string#" : "string", value }, end: position + (unboxed ? 2 : 1) };
}
