/**
 * The parser's place among the tokens, and the layout algorithm (Report, 10.3).
 *
 * Layout inserts no tokens. When a token starts a line at or left of the innermost block's column, `kind` reads
 * `nextItem` or `blockEnd` until the block has dealt with it. The parse-error rule needs no machinery: a block also
 * ends wherever its item stops at a token that is no separator, as at the `in` of `let x = 1 in x`.
 */
import { moduleOf, type Span } from "@whittle/core-ir";
import { type Extension, needsExtension, type UnsupportedExtension } from "../extensions.ts";
import { Lexer } from "../lexer/lexer.ts";
import type { Token, TokenKind } from "../lexer/tokens.ts";
import { joinSpans, type Problems, SyntaxFailure } from "../problems.ts";
import type { PreparedSource } from "../source/prepare.ts";
import { explainUnexpected } from "./unexpected.ts";

/** Later stages recurse over the tree, and the types of nested lists or patterns cost the square of their depth. */
export const DEEPEST_NESTING = 5000;

/** The column of a block in braces, where indentation means nothing. */
const EXPLICIT = -1;

const neverStartsItem: ReadonlySet<TokenKind> = new Set([
  ")",
  "]",
  "}",
  "#)",
  ",",
  "`",
  "|",
  "=",
  "->",
  "::",
  "..",
  "then",
  "else",
  "of",
  "in",
  "where",
  "constructorOperator",
  "end",
] as const);

export class Cursor {
  readonly source: PreparedSource;
  readonly problems: Problems;
  token: Token;
  /** The kind of the token, or what layout puts before it. */
  kind: TokenKind;
  /** Inside a RULES pragma, `forall` and signatures need no extension. */
  inRule = false;
  private readonly lexer: Lexer;
  private readonly tokens: Token[];
  private index = 0;
  private column = EXPLICIT;
  private readonly outerColumns: number[] = [];
  private depth = 0;

  constructor(source: PreparedSource, problems: Problems) {
    this.source = source;
    this.problems = problems;
    this.lexer = new Lexer(source);
    this.token = this.lexer.next();
    this.kind = this.token.kind;
    this.tokens = [this.token];
  }

  /** A token further on, or further back, whatever layout says. */
  peek(distance: number): Token {
    const index = Math.max(0, this.index + distance);
    while (index >= this.tokens.length) this.tokens.push(this.lexer.next());
    return this.tokens[index];
  }

  /** Those of the names that have been read so far. */
  qualifiers(): Set<string> {
    return new Set(this.tokens.filter(({ qualified }) => qualified).map(({ text }) => moduleOf(text)));
  }

  advance(): Token {
    const { token } = this;
    this.token = this.peek(1);
    this.index++;
    this.applyLayout();
    return token;
  }

  at(kind: TokenKind): boolean {
    return this.kind === kind;
  }

  /** At a name, operator or pragma that is special only in some places, such as `qualified` or `!`. */
  atWord(text: string, kind: TokenKind = "variable"): boolean {
    return this.kind === kind && this.token.text === text;
  }

  accept(kind: TokenKind): boolean {
    if (this.kind !== kind) return false;
    this.advance();
    return true;
  }

  acceptWord(text: string, kind: TokenKind = "variable"): boolean {
    return this.atWord(text, kind) && this.accept(kind);
  }

  expect(kind: TokenKind, wanted?: string): Token {
    return this.kind === kind ? this.advance() : this.unexpected(wanted ?? `\`${kind}\``);
  }

  /** Expects the bracket that closes `opening`. */
  close(kind: TokenKind, opening: Token): void {
    if (this.accept(kind)) return;
    const { line, column } = opening.span;
    this.unexpected(`the \`${kind}\` for the \`${opening.text}\` at ${line}:${column}`);
  }

  closePragma(): void {
    this.skipSeparatorBefore("#-}");
    this.expect("#-}");
  }

  /** From `start` to the last token that was taken. */
  spanFrom(start: Span): Span {
    return joinSpans(start, this.peek(-1).span);
  }

  separated<Item>(separator: TokenKind, item: (cursor: Cursor) => Item): Item[] {
    const items = [item(this)];
    while (this.accept(separator)) items.push(item(this));
    return items;
  }

  fail(span: Span, message: string): never {
    throw new SyntaxFailure(span, message);
  }

  unexpected(wanted: string): never {
    throw explainUnexpected(this, wanted);
  }

  unsupported(construct: string, extension: UnsupportedExtension, span = this.token.span): never {
    return this.fail(span, `${construct} needs the extension ${extension}, which Whittle does not support.`);
  }

  has(extension: Extension): boolean {
    return this.source.extensions.has(extension);
  }

  /** Reports a missing extension. Parsing goes on as if it were there. */
  require(extension: Extension, construct: string, span = this.token.span): void {
    if (!this.has(extension)) this.problems.add(span, needsExtension(construct, extension));
  }

  /** Each rule that can hold itself calls `descend` before its work and `ascend` after it. */
  descend(): void {
    if (++this.depth <= DEEPEST_NESTING) return;
    this.fail(this.token.span, `The program is nested more than ${DEEPEST_NESTING} deep here.`);
  }

  ascend<Result>(result: Result): Result {
    this.depth--;
    return result;
  }

  /**
   * The distance to the first token outside brackets that `stops` accepts, or that closes a bracket from before, or
   * that ends the block's item.
   */
  distanceTo(stops: (token: Token) => boolean, from = 0): number {
    for (let distance = from, depth = 0; ; distance++) {
      const token = this.peek(distance);
      if (token.kind === "end") return distance;
      if (depth === 0 && (token.kind === ";" || (distance > 0 && this.endsItem(token)) || stops(token)))
        return distance;
      const { kind } = token;
      if (kind === "(" || kind === "[" || kind === "{" || kind === "(#") depth++;
      else if ((kind === ")" || kind === "]" || kind === "}" || kind === "#)") && depth-- === 0) return distance;
    }
  }

  private endsItem(token: Token): boolean {
    return token.startsLine && token.indentation <= this.column;
  }

  private applyLayout(): void {
    const { token } = this;
    this.kind = !this.endsItem(token) ? token.kind : token.indentation === this.column ? "nextItem" : "blockEnd";
  }

  private enter(column: number): void {
    this.outerColumns.push(this.column);
    this.column = column;
    this.kind = this.token.kind;
  }

  private leave(): void {
    this.column = this.outerColumns.pop() ?? EXPLICIT;
    this.applyLayout();
  }

  atItemEnd(): boolean {
    return this.kind === "nextItem" || this.kind === "blockEnd" || this.kind === ";" || this.kind === "}";
  }

  acceptSeparator(): boolean {
    if (this.kind !== "nextItem") return this.accept(";");
    this.kind = this.token.kind;
    return true;
  }

  /** For the optional semicolon before `then` and `else`. */
  skipSeparatorBefore(kind: TokenKind): void {
    if (this.peek(this.kind === ";" ? 1 : 0).kind === kind) this.acceptSeparator();
  }

  /** Reads `{`, the contents and `}`, with layout switched off between them. */
  braces<Contents>(contents: () => Contents): Contents {
    this.enter(EXPLICIT);
    const opening = this.expect("{");
    const result = contents();
    if (!this.at("}")) this.close("}", opening);
    this.leave();
    this.kind = "}";
    this.advance();
    return result;
  }

  /** Reads a block in braces or by layout. A `do` block may stand at the very column of the block around it. */
  block(item: () => void, mayAlign = false): void {
    if (this.token.kind === "{") {
      this.braces(() => this.items(item));
    } else if (this.token.indentation > Math.max(0, this.column - (mayAlign ? 1 : 0))) {
      this.enter(this.token.indentation);
      this.items(item);
      this.leave();
    }
  }

  /** Opens the block of a module's body and never closes it, for reading the imports alone. */
  openBlock(): void {
    if (!this.accept("{")) this.enter(this.token.indentation);
  }

  private items(item: () => void): void {
    do {
      while (this.acceptSeparator());
      if (this.kind === "blockEnd" || neverStartsItem.has(this.kind)) return;
      if (this.kind === "operator" && !"-!~".includes(this.token.text)) return;
      item();
    } while (this.kind === "nextItem" || this.kind === ";");
  }

  /** The guards of a multi-way `if` line up like a block, but have no separators. */
  alignedGuards(guard: () => void): void {
    this.enter(this.token.indentation);
    do {
      guard();
      this.skipSeparatorBefore("|");
    } while (this.at("|"));
    this.leave();
  }

  /** Runs `item`. If it fails, records that and skips to the block's next item, so that one run finds many errors. */
  recovering(item: () => void): void {
    const { column, depth, index } = this;
    const blocks = this.outerColumns.length;
    try {
      item();
    } catch (thrown) {
      if (column === EXPLICIT || this.problems.full) throw thrown;
      this.problems.addFailure(thrown);
      this.outerColumns.length = blocks;
      this.column = column;
      this.depth = depth;
      this.inRule = false;
      while (this.index === index || !this.endsItem(this.token)) this.advance();
      this.applyLayout();
    }
  }
}
