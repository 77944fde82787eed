/** The tokens of Core's text form. Any name can be written between backquotes, with the escapes of a JSON string. */
import type { Span } from "../language/names.ts";

/** A fault in Core text or Core JSON. `message` is the cause alone. */
export class CoreSyntaxError extends Error {
  override readonly name = "CoreSyntaxError";
  readonly span: Span;

  constructor(message: string, span: Span) {
    super(message);
    this.span = span;
  }
}

export interface Token extends Span {
  /** A `symbol` is punctuation or a reserved word. */
  readonly kind: "name" | "symbol" | "number" | "string" | "character" | "end";
  readonly text: string;
}

const RESERVED = new Set(
  "= -> :: | |> . ! _ forall let letrec join joinrec jump in case as of value construct".split(" "),
);

const WORD_REST = String.raw`[\w'#$\u00aa-\uffff]`;
const OPERATOR = "[!#$%&*+./<=>?^|~:-]";
/** A made-up name such as `==$worker`. It may not end inside a run of symbols, or it would cut `<$>` in two. */
const WITH_DOLLAR = String.raw`${OPERATOR}*\$${WORD_REST}*(?:%\d+)?(?!(?<=${OPERATOR})${OPERATOR})`;
const NAME = String.raw`(?:[A-Z][\w']*\.(?=[\w\u00aa-\uffff]|${OPERATOR}))*(?:[A-Za-z_\u00aa-\uffff]${WORD_REST}*(?:%\d+)?|${WITH_DOLLAR}|${OPERATOR}+)`;
const NUMBER = String.raw`-?(?:\d+(?:\.\d+)?(?:e[+-]?\d+)?|Infinity(?=#)|NaN(?=#))#{0,2}`;
const QUOTED = (quote: string): string => String.raw`${quote}(?:[^${quote}\\\n]|\\.)*${quote}`;
const TOKEN = new RegExp(
  String.raw`(\n)|([ \t\r\u00a0\ufeff]+|--.*|^#!.*)|(${NUMBER})|(${QUOTED('"')}#?|${QUOTED("'")}#|${QUOTED("`")})|(\(#(?=[\s(])|#\)|[()[\]{},;@\\])|(${NAME})`,
  "y",
);

export function quote(text: string, mark: string): string {
  const escaped = JSON.stringify(text).slice(1, -1);
  const visible = escaped.replace(/[\u007f-\u00a0\u2028\u2029\ufeff]/g, escapeCharacter);
  return mark + (mark === '"' ? visible : visible.replaceAll('\\"', '"').replaceAll(mark, escapeCharacter)) + mark;
}

const escapeCharacter = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** The name as it must be written to be read back as one token. */
export function writeName(name: string): string {
  TOKEN.lastIndex = 0;
  const plain = TOKEN.exec(name)?.[6] === name && !RESERVED.has(name) && !/^#$|[\ufeff\u2028\u2029]/.test(name);
  return plain ? name : quote(name, "`");
}

function unquote(body: string, span: Span): string {
  try {
    return JSON.parse(`"${body.replace(/\\.|"|\t/g, (part) => (part.length === 1 ? escapeCharacter(part) : part))}"`);
  } catch {
    throw new CoreSyntaxError("This has an escape that JSON does not have, or a control character.", span);
  }
}

function tokenise(text: string): Token[] {
  const tokens: Token[] = [];
  const pattern = new RegExp(TOKEN);
  let [line, lineStart] = [1, 0];
  for (let offset = 0; offset < text.length; offset = pattern.lastIndex) {
    const match = pattern.exec(text);
    const column = offset - lineStart + 1;
    const endColumn = column + (match?.[0].length ?? 1);
    const add = (kind: Token["kind"], value: string): number =>
      tokens.push({ kind, text: value, line, column, endLine: line, endColumn });
    if (!match) {
      const cause = `"'\``.includes(text[offset])
        ? "This quotation is not closed."
        : `Core has no ${quote(text[offset], "'")}.`;
      throw new CoreSyntaxError(cause, { line, column, endLine: line, endColumn });
    }
    if (match[1]) [line, lineStart] = [line + 1, pattern.lastIndex];
    else if (match[3]) add("number", match[3]);
    else if (match[4]) {
      const body = match[4].slice(1, match[4].endsWith("#") ? -2 : -1);
      const kind = match[4][0] === "`" ? "name" : match[4][0] === '"' ? "string" : "character";
      add(kind, unquote(body, { line, column, endLine: line, endColumn }));
    } else if (match[5]) add("symbol", match[5]);
    else if (match[6]) add(RESERVED.has(match[6]) ? "symbol" : "name", match[6]);
  }
  const column = text.length - lineStart + 1;
  tokens.push({ kind: "end", text: "", line, column, endLine: line, endColumn: column });
  return tokens;
}

export function spanOf({ line, column, endLine, endColumn }: Span): Span {
  return { line, column, endLine, endColumn };
}

/** A declaration ends where a token stands no further right than its first one. */
export class TokenReader {
  readonly #tokens: readonly Token[];
  #position = 0;
  #start = 0;

  constructor(text: string) {
    this.#tokens = tokenise(text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n"));
  }

  /** False at the end of the text. */
  startDeclaration(): boolean {
    while (this.#tokens[this.#position].kind === "symbol" && this.#tokens[this.#position].text === ";")
      this.#position++;
    this.#start = this.#position;
    return this.peek().kind !== "end";
  }

  endDeclaration(): void {
    if (this.peek().kind !== "end" && !this.at(";")) this.fail("the end of the declaration");
  }

  peek(ahead = 0): Token {
    const position = Math.min(this.#position + ahead, this.#tokens.length - 1);
    const token = this.#tokens[position];
    const first = this.#tokens[this.#start];
    const closes = token.kind === "symbol" && /^[)}\]]|^#\)|^in$/.test(token.text);
    if (position === this.#start || token.line === first.line || token.column > first.column || closes) return token;
    const { endLine, endColumn } = this.#tokens[position - 1];
    return { kind: "end", text: "", line: endLine, column: endColumn, endLine, endColumn };
  }

  next(): Token {
    const token = this.peek();
    if (token.kind !== "end") this.#position++;
    return token;
  }

  at(symbol: string, ahead = 0): boolean {
    const token = this.peek(ahead);
    return token.text === symbol && token.kind === "symbol";
  }

  accept(symbol: string): boolean {
    return this.at(symbol) && !!this.next();
  }

  /** A word that has a meaning only at this place. */
  acceptWord(word: string): boolean {
    const token = this.peek();
    return token.text === word && (token.kind === "name" || token.kind === "symbol") && !!this.next();
  }

  expect(symbol: string): void {
    if (!this.accept(symbol)) this.fail(`\`${symbol}\``);
  }

  take(kind: Token["kind"], what: string): Token {
    return this.peek().kind === kind ? this.next() : this.fail(what);
  }

  oneOf<const Word extends string>(words: readonly Word[]): Word {
    return words.find((word) => this.acceptWord(word)) ?? this.fail(`one of ${words.join(", ")}`);
  }

  count(): number {
    return /^\d{1,9}$/.test(this.peek().text) ? Number(this.take("number", "a count").text) : this.fail("a count");
  }

  /** Items up to and including `close`. A separator may follow the last. */
  list<Item>(separator: string, close: string, item: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.accept(close)) {
      items.push(item());
      if (!this.accept(separator) && !this.at(close)) this.fail(`\`${separator}\` or \`${close}\``);
    }
    return items;
  }

  fail(expected: string): never {
    const token = this.peek();
    const found = token.kind === "end" ? "the declaration ends here" : `found \`${token.text}\``;
    throw new CoreSyntaxError(`Expected ${expected}, but ${found}.`, spanOf(token));
  }
}
