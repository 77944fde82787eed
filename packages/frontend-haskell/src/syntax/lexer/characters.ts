/** The classes of characters (Report, 2.2), with Unicode sorted as GHC sorts it. */

export const OTHER = 0;
export const SPACE = 1;
export const SYMBOL = 2;
// A name may go on with any class from here on.
export const SMALL = 3;
export const LARGE = 4;
export const DIGIT = 5;
/** The prime, and marks that cannot start a name. */
export const MARK = 6;

const patterns: readonly (readonly [RegExp, number])[] = [
  [/[\p{Ll}\p{Lo}]/u, SMALL],
  [/[\p{Lu}\p{Lt}]/u, LARGE],
  [/[\p{Lm}\p{Mn}\p{Nd}\p{No}]/u, MARK],
  [/[\p{S}\p{Pc}\p{Pd}\p{Po}]/u, SYMBOL],
  [/\p{Zs}/u, SPACE],
];

const ascii = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  if ((character >= "a" && character <= "z") || character === "_") return SMALL;
  if (character >= "A" && character <= "Z") return LARGE;
  if (character >= "0" && character <= "9") return DIGIT;
  if ("!#$%&*+./<=>?@\\^|-~:".includes(character)) return SYMBOL;
  return character === "'" ? MARK : " \t\n\r\f\v".includes(character) ? SPACE : OTHER;
});

/** The class of the character at a position. Both halves of a surrogate pair have the class of the whole. */
export function classAt(text: string, position: number): number {
  if (position >= text.length || position < 0) return OTHER;
  const code = text.charCodeAt(position);
  if (code < 128) return ascii[code];
  const start = isSecondHalf(text, position) ? position - 1 : position;
  const character = String.fromCodePoint(text.codePointAt(start) ?? 0);
  return patterns.find(([pattern]) => pattern.test(character))?.[1] ?? OTHER;
}

export function isSecondHalf(text: string, position: number): boolean {
  return (text.charCodeAt(position) & 0xfc00) === 0xdc00 && (text.charCodeAt(position - 1) & 0xfc00) === 0xd800;
}

/** Whether an unqualified name is a constructor's, as opposed to a variable's. */
export function isConstructorName(name: string): boolean {
  return name[0] === ":" || classAt(name, 0) === LARGE;
}

/** The position after the nested comment that starts at `start`, or -1 if it never ends. */
export function commentEnd(text: string, start: number): number {
  let depth = 1;
  let unread = start + 2;
  for (let dash = text.indexOf("-", unread); dash >= 0; dash = text.indexOf("-", unread)) {
    const opens = dash > unread && text[dash - 1] === "{";
    unread = dash + 1;
    if (opens) depth++;
    else if (text[unread] === "}" && --depth === 0) return unread + 1;
  }
  return -1;
}

/** Why a character cannot stand in code. A byte that was not UTF-8 arrives as U+DC00 plus that byte. */
export function describeStrayCharacter(code: number): string {
  if (code >= 0xdc80 && code <= 0xdcff) {
    const byte = (code - 0xdc00).toString(16).toUpperCase();
    return `The byte 0x${byte} is not valid UTF-8. The file may be in Latin-1: save it as UTF-8.`;
  }
  const shown = code > 0xa0 ? `${String.fromCodePoint(code)} ` : "";
  return `The character ${shown}(U+${code.toString(16).toUpperCase().padStart(4, "0")}) cannot stand here.`;
}
