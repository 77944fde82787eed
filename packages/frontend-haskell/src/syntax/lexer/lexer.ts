/** Cuts text into tokens, one at a time, so that reading a module's header does not pay for its body. */
import type { Span } from "@whittle/core-ir";
import type { Extensions } from "../extensions.ts";
import { SyntaxFailure, spanAt } from "../problems.ts";
import type { PreparedSource } from "../source/prepare.ts";
import type { Literal } from "../tree.ts";
import {
  classAt,
  commentEnd,
  DIGIT,
  describeStrayCharacter,
  isSecondHalf,
  LARGE,
  SMALL,
  SPACE,
  SYMBOL,
} from "./characters.ts";
import { negateLiteral, type ReadLiteral, type Refuse, readNumber } from "./numbers.ts";
import { readCharacterLiteral, readStringLiteral } from "./strings.ts";
import { type Punctuation, pragmaSpellings, reserved, type Token, type TokenKind, unicodeSpellings } from "./tokens.ts";

const TAB_WIDTH = 8;

export class Lexer {
  private readonly text: string;
  private readonly extensions: Extensions;
  private readonly lineOrigins: readonly number[] | null;
  private readonly magicHash: boolean;
  private readonly unboxedBrackets: boolean;
  private readonly isPlainText: boolean;
  private position = 0;
  /** Counted from 0, in the preprocessed text. */
  private line = 0;
  private lineStart = 0;
  /** What tabs and surrogate pairs on this line have added to the column. */
  private widening = 0;
  private startsLine = true;
  private inPragma = false;

  constructor({ text, extensions, lineOrigins }: PreparedSource) {
    this.text = text;
    this.extensions = extensions;
    this.lineOrigins = lineOrigins;
    this.magicHash = extensions.has("MagicHash");
    this.unboxedBrackets = extensions.has("UnboxedTuples") || extensions.has("UnboxedSums");
    this.isPlainText = !/[\ud800-\udbff]/.test(text);
  }

  next(): Token {
    const { text } = this;
    const pragma = this.skipSpace();
    if (pragma) return pragma;
    const start = this.position;
    if (start >= text.length) return this.token("end", "", start);
    switch (classAt(text, start)) {
      case SMALL: {
        const word = text.slice(start, this.nameEnd(start));
        return this.token(reserved.get(word) ?? "variable", word, start + word.length);
      }
      case LARGE:
        return this.qualifiedName();
      case DIGIT:
        return this.literal(readNumber(text, start, this.extensions, this.refuse));
      case SYMBOL:
        return this.symbol();
      default:
        return this.punctuation();
    }
  }

  private readonly refuse: Refuse = (position, message) => {
    this.moveTo(position);
    const failure = new SyntaxFailure(spanAt(this.sourceLine(), this.column()), message);
    // Reading may go on, to find other faults. It must not do so in the middle of a literal.
    const lineEnd = this.text.indexOf("\n", position);
    if (lineEnd >= 0) this.moveTo(lineEnd);
    throw failure;
  };

  private column(): number {
    return this.position - this.lineStart + this.widening + 1;
  }

  private sourceLine(): number {
    return this.lineOrigins === null ? this.line + 1 : (this.lineOrigins[this.line] ?? this.line + 1);
  }

  /** Moves over text that may hold line ends and tabs. */
  private moveTo(end: number): void {
    for (let position = this.position; position < end; position++) {
      const code = this.text.charCodeAt(position);
      if (code === 10) {
        this.line++;
        this.lineStart = position + 1;
        this.widening = 0;
      } else if (code === 9) {
        this.widening += TAB_WIDTH - 1 - ((position - this.lineStart + this.widening) % TAB_WIDTH);
      } else if (code >= 0xdc00 && isSecondHalf(this.text, position)) {
        this.widening--;
      }
    }
    this.position = end;
  }

  /** Skips white space and comments. Gives the opening of a pragma, if it meets one. */
  private skipSpace(): Token | null {
    const { text } = this;
    while (this.position < text.length) {
      const start = this.position;
      const code = text.charCodeAt(start);
      if (code === 32) {
        this.position++;
      } else if (classAt(text, start) === SPACE) {
        if (code === 10) this.startsLine = true;
        this.moveTo(start + 1);
      } else if (code === 45 ? this.isLineComment() : code === 35 && this.isIgnoredDirective()) {
        const end = text.indexOf("\n", start);
        this.position = end < 0 ? text.length : end;
      } else if (code === 123 && text[start + 1] === "-") {
        const pragma = text[start + 2] === "#" ? this.pragma() : null;
        if (pragma) return pragma;
        const end = commentEnd(text, start);
        if (end < 0) this.refuse(start, "This comment is never closed: its `{-` has no matching `-}`.");
        this.moveTo(end);
      } else {
        break;
      }
    }
    return null;
  }

  private isLineComment(): boolean {
    let end = this.position;
    while (this.text[end] === "-") end++;
    return end - this.position >= 2 && classAt(this.text, end) !== SYMBOL;
  }

  /** A `#!` line, or what another preprocessor left behind. */
  private isIgnoredDirective(): boolean {
    const { position } = this;
    return position === this.lineStart && /^#(?:!|pragma|line | \d)/.test(this.text.slice(position, position + 7));
  }

  private pragma(): Token | null {
    const opening = /\{-#\s*(\w+)/y;
    opening.lastIndex = this.position;
    const word = pragmaSpellings.get(opening.exec(this.text)?.[1].toUpperCase() ?? "");
    if (word === undefined) return null;
    this.inPragma = true;
    return this.token("pragma", word, opening.lastIndex);
  }

  private token(
    kind: TokenKind,
    text: string,
    end: number,
    qualified = false,
    prefix = false,
    literal: Literal | null = null,
  ): Token {
    const line = this.sourceLine();
    const column = this.column();
    const indentation = kind === "end" ? 0 : column;
    if (this.isPlainText && kind !== "literal" && kind !== "pragma") this.position = end;
    else this.moveTo(end);
    const span: Span = { line, column, endLine: this.sourceLine(), endColumn: this.column() };
    const startsLine = this.startsLine || kind === "end";
    this.startsLine = false;
    return { kind, text, span, indentation, startsLine, qualified, prefix, literal };
  }

  private literal({ literal, end }: ReadLiteral): Token {
    return this.token("literal", this.text.slice(this.position, end), end, false, false, literal);
  }

  private nameEnd(start: number): number {
    let end = start + 1;
    while (classAt(this.text, end) >= SMALL) end++;
    if (this.magicHash) while (this.text[end] === "#") end++;
    return end;
  }

  private symbolEnd(start: number): number {
    let end = start + 1;
    while (classAt(this.text, end) === SYMBOL) end++;
    return end;
  }

  private qualifiedName(): Token {
    const { text, position } = this;
    let end = this.nameEnd(position);
    let kind: TokenKind = "constructor";
    let qualified = false;
    while (kind === "constructor" && text[end] === "." && text[end - 1] !== "#") {
      const next = classAt(text, end + 1);
      if (next === SYMBOL) kind = text[end + 1] === ":" ? "constructorOperator" : "operator";
      else if (next === SMALL) kind = "variable";
      else if (next !== LARGE) break;
      end = next === SYMBOL ? this.symbolEnd(end + 1) : this.nameEnd(end + 1);
      qualified = true;
    }
    return this.token(kind, text.slice(position, end), end, qualified);
  }

  private symbol(): Token {
    const { text, position } = this;
    if (this.inPragma && text.startsWith("#-}", position)) {
      this.inPragma = false;
      return this.token("#-}", "#-}", position + 3);
    }
    if (this.unboxedBrackets && text.startsWith("#)", position)) return this.token("#)", "#)", position + 2);
    const end = this.symbolEnd(position);
    const written = text.slice(position, end);
    const apart = classAt(text, position - 1) < SMALL && !')]}"'.includes(text[position - 1]);
    if (written === "-" && this.magicHash && apart && classAt(text, end) === DIGIT) {
      const { literal, end: numberEnd } = readNumber(text, end, this.extensions, this.refuse);
      const negated = literal.sort.endsWith("#") && literal.sort !== "word#" ? negateLiteral(literal) : null;
      if (negated) return this.literal({ literal: negated, end: numberEnd });
    }
    const isUnicode = written.charCodeAt(0) > 127 && this.extensions.has("UnicodeSyntax");
    const name = (isUnicode && unicodeSpellings.get(written)) || written;
    if (name === "forall") return this.token("variable", name, end);
    const kind = reserved.get(name) ?? (name[0] === ":" ? "constructorOperator" : "operator");
    return this.token(kind, name, end, false, apart && (classAt(text, end) >= SMALL || '(["'.includes(text[end])));
  }

  private punctuation(): Token {
    const { text, position } = this;
    const character = text[position];
    if (character === '"') return this.literal(readStringLiteral(text, position, this.magicHash, this.refuse));
    const literal = character === "'" ? readCharacterLiteral(text, position, this.magicHash, this.refuse) : null;
    if (literal) return this.literal(literal);
    if (character === "(" && this.unboxedBrackets && text[position + 1] === "#") {
      const opens =
        classAt(text, position + 2) !== SYMBOL || text[position + 2] === "|" || text.startsWith("#)", position + 2);
      if (opens) return this.token("(#", "(#", position + 2);
    }
    if (!"()[]{},;`'".includes(character))
      this.refuse(position, describeStrayCharacter(text.codePointAt(position) ?? 0));
    return this.token(character as Punctuation, character, position + 1);
  }
}
