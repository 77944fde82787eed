/** Words the message for a token that the grammar has no place for, with the likely cause where there is one. */
import { needsExtension } from "../extensions.ts";
import { SyntaxFailure, spanAt } from "../problems.ts";
import type { Cursor } from "./cursor.ts";

const LONGEST_QUOTE = 40;

/** How far back to look for the mark of an extension, such as the `(#` of an unboxed tuple. */
const TOKENS_SEARCHED = 60;

/** Reserved words that only start declarations, and that people try as variables. */
const LIKELY_NAMES: ReadonlySet<string> = new Set(["data", "type", "class", "instance", "default", "module"]);

export function explainUnexpected(cursor: Cursor, wanted: string): SyntaxFailure {
  const { token, kind } = cursor;
  const cause = likelyCause(cursor);
  const hint = cause ? `\n${cause}` : "";
  if (token.kind === "end" || kind === "nextItem" || kind === "blockEnd") {
    const { endLine, endColumn } = cursor.peek(-1).span;
    const found =
      token.kind === "end" ? "the file ends" : `line ${token.span.line} is not indented enough to go on from here`;
    return new SyntaxFailure(spanAt(endLine, endColumn), `Parse error: expected ${wanted}, but ${found}.${hint}`);
  }
  const text = token.kind === "pragma" ? `{-# ${token.text}` : token.text.slice(0, LONGEST_QUOTE);
  return new SyntaxFailure(token.span, `Parse error at \`${text}\`: expected ${wanted}.${hint}`);
}

function likelyCause(cursor: Cursor): string | null {
  const { token } = cursor;
  if (token.startsLine && token.text.startsWith("#") && token.span.column === 1 && token.kind === "operator") {
    return cursor.has("CPP") ? "CPP has no such directive." : needsExtension("A preprocessor directive", "CPP");
  }
  const unsupported = (construct: string, extension: string): string =>
    `${construct} needs the extension ${extension}, which Whittle does not support.`;
  for (let distance = 0; distance > -TOKENS_SEARCHED; distance--) {
    const [before, here] = [cursor.peek(distance - 1), cursor.peek(distance)];
    if (here === before) break;
    const touching = before.span.endLine === here.span.line && before.span.endColumn === here.span.column;
    if (here.kind === "operator" && here.text.startsWith("#") && touching) {
      if (before.kind === "(") return needsExtension("An unboxed tuple", "UnboxedTuples");
      if (!cursor.has("MagicHash")) return needsExtension("A name or literal that ends in `#`", "MagicHash");
    }
    if (before.kind === "[" && here.kind === "|") return unsupported("A quotation", "TemplateHaskell");
    if (before.text === "mdo" || (before.text === "rec" && before.startsLine))
      return unsupported(`\`${before.text}\``, "RecursiveDo");
    if (before.text === "proc" && token.kind === "->") return unsupported("`proc`", "Arrows");
    if (here.startsLine && distance < 0) break;
  }
  if (token.prefix && token.text === "!" && cursor.peek(-1).kind === "::")
    return "A strictness mark can stand only before a field of a constructor.";
  if (LIKELY_NAMES.has(token.kind) && !token.startsLine)
    return `\`${token.text}\` is a reserved word, and cannot be a name.`;
  if (token.prefix && token.text === "$") return unsupported("A splice", "TemplateHaskell");
  if (token.prefix && token.text === "?") return unsupported("An implicit parameter", "ImplicitParams");
  if (cursor.kind === "=" || cursor.kind === "<-" || (token.startsLine && cursor.kind === token.kind)) {
    return "Check that this line starts in the same column as the others of its block, and that no `let` or `do` is missing.";
  }
  return null;
}
