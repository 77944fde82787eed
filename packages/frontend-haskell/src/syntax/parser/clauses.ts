/** Parses statements, guards, right-hand sides and the alternatives of a `case`. */
import type { Token } from "../lexer/tokens.ts";
import type { Branch, Clause, Expression, RightSide, Statement } from "../tree.ts";
import { parseLocalBindings } from "./bindings.ts";
import type { Cursor } from "./cursor.ts";
import { parseChain, parseExpression } from "./expressions.ts";
import { parsePattern, parseSuccessorOrChain } from "./patterns.ts";

/** Whether a statement starts with `pattern <-`. Looking ahead spares parsing a pattern as an expression first. */
function atBind(cursor: Cursor): boolean {
  let inSignature = false;
  const endsPattern = ({ kind, text }: Token): boolean => {
    switch (kind) {
      case "::":
        inSignature = true;
        return false;
      case "->":
      case "=>":
        return !inSignature;
      case "operator":
        return !inSignature && !"!~-+".includes(text);
      case "variable":
      case "constructor":
      case "constructorOperator":
      case "literal":
      case "_":
      case "@":
      case "`":
      case "'":
      case "(":
      case "(#":
      case "[":
      case "{":
        return false;
      default:
        return true;
    }
  };
  const end = cursor.peek(cursor.distanceTo(endsPattern));
  return end.kind === "<-";
}

export function parseStatement(cursor: Cursor, parseValue = parseExpression): Statement {
  const start = cursor.token.span;
  if (cursor.accept("let")) {
    const bindings = parseLocalBindings(cursor);
    if (!cursor.accept("in")) return { kind: "letStatement", span: cursor.spanFrom(start), bindings };
    const body = parseValue(cursor);
    const span = cursor.spanFrom(start);
    return { kind: "expressionStatement", span, expression: { kind: "let", span, bindings, body } };
  }
  if (!atBind(cursor)) {
    const expression = parseValue(cursor);
    return { kind: "expressionStatement", span: cursor.spanFrom(start), expression };
  }
  const pattern = parsePattern(cursor);
  cursor.expect("<-");
  const expression = parseValue(cursor);
  return { kind: "bindStatement", span: cursor.spanFrom(start), pattern, expression };
}

export function parseDo(cursor: Cursor): Expression {
  const start = cursor.advance().span;
  const statements: Statement[] = [];
  cursor.descend();
  cursor.block(() => statements.push(parseStatement(cursor)), cursor.has("NondecreasingIndentation"));
  const last = statements.pop() ?? cursor.fail(start, "This `do` block is empty. Its statements must be indented.");
  if (last.kind !== "expressionStatement") {
    if (!cursor.atItemEnd() && (cursor.token.startsLine || cursor.at("=")) && !cursor.at("where"))
      cursor.unexpected("the end of the statement");
    cursor.fail(last.span, "The last statement of a `do` block must be an expression.");
  }
  return cursor.ascend({ kind: "do", span: cursor.spanFrom(start), statements, result: last.expression });
}

/** `| guards = body`. Before `->` a guard has no signature, for its type would swallow the arrow. */
export function parseBranch(cursor: Cursor, separator: "=" | "->"): Branch {
  const start = cursor.expect("|").span;
  cursor.descend();
  const guards = cursor.separated(",", () => parseStatement(cursor, separator === "=" ? parseExpression : parseChain));
  cursor.expect(separator);
  const body = parseExpression(cursor);
  return cursor.ascend({ span: cursor.spanFrom(start), guards, body });
}

export function plainRightSide(body: Expression): RightSide {
  return { branches: [{ span: body.span, guards: [], body }], where: null };
}

export function parseRightSide(cursor: Cursor, separator: "=" | "->"): RightSide {
  const branches: Branch[] = [];
  while (cursor.at("|")) branches.push(parseBranch(cursor, separator));
  if (branches.length === 0) {
    cursor.expect(separator);
    const body = parseExpression(cursor);
    branches.push({ span: body.span, guards: [], body });
  }
  return { branches, where: cursor.accept("where") ? parseLocalBindings(cursor) : null };
}

export function parseAlternatives(cursor: Cursor): Clause[] {
  const keyword = cursor.peek(-1).span;
  const clauses: Clause[] = [];
  cursor.block(() => {
    const start = cursor.token.span;
    const patterns = [parseSuccessorOrChain(cursor)];
    const rightSide = parseRightSide(cursor, "->");
    clauses.push({ span: cursor.spanFrom(start), patterns, rightSide });
  });
  if (clauses.length === 0) cursor.require("EmptyCase", "A `case` with no alternatives", keyword);
  return clauses;
}
