/** What the lexer makes of the text. */
import type { Span } from "@whittle/core-ir";
import type { Literal } from "../tree.ts";

const words = [
  "_",
  "case",
  "class",
  "data",
  "default",
  "deriving",
  "do",
  "else",
  "foreign",
  "if",
  "import",
  "in",
  "infix",
  "infixl",
  "infixr",
  "instance",
  "let",
  "module",
  "newtype",
  "of",
  "then",
  "type",
  "where",
] as const;

const symbols = ["..", "::", "=", "\\", "|", "<-", "->", "@", "=>"] as const;

export type Punctuation = "(" | ")" | "[" | "]" | "{" | "}" | "," | ";" | "`" | "'" | "(#" | "#)" | "#-}";

/** `nextItem` and `blockEnd` are the semicolon and the closing brace that layout stands for. */
export type TokenKind =
  | (typeof words)[number]
  | (typeof symbols)[number]
  | Punctuation
  | "variable"
  | "constructor"
  | "operator"
  | "constructorOperator"
  | "literal"
  | "pragma"
  | "end"
  | "nextItem"
  | "blockEnd";

export interface Token {
  readonly kind: TokenKind;
  /** A name with its qualifier. For the opening of a pragma, its word in one standard spelling. */
  readonly text: string;
  readonly span: Span;
  /** Its column for layout. The end of the file is left of every block. */
  readonly indentation: number;
  readonly startsLine: boolean;
  readonly qualified: boolean;
  /** An operator that is apart from what comes before it and touches what follows, as in `f !x`. */
  readonly prefix: boolean;
  readonly literal: Literal | null;
}

export const reserved: ReadonlyMap<string, TokenKind> = new Map([...words, ...symbols].map((text) => [text, text]));

export const unicodeSpellings: ReadonlyMap<string, string> = new Map([
  ["∷", "::"],
  ["⇒", "=>"],
  ["→", "->"],
  ["←", "<-"],
  ["★", "*"],
  ["∀", "forall"],
]);

const pragmaWords = [
  "INLINE",
  "NOINLINE",
  "INLINABLE",
  "SPECIALISE",
  "RULES",
  "UNPACK",
  "NOUNPACK",
  "MINIMAL",
  "SCC",
  "SOURCE",
  "OVERLAPPING",
  "OVERLAPPABLE",
  "OVERLAPS",
  "INCOHERENT",
];

/** Any other pragma is a comment. */
export const pragmaSpellings: ReadonlyMap<string, string> = new Map([
  ...pragmaWords.map((word) => [word, word] as const),
  ["NOTINLINE", "NOINLINE"],
  ["INLINEABLE", "INLINABLE"],
  ["SPECIALIZE", "SPECIALISE"],
]);
