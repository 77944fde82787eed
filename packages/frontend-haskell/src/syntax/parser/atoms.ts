/** Parses the expressions that need no parentheses as arguments: names, literals, and whatever is in brackets. */
import type { Token } from "../lexer/tokens.ts";
import type { Expression, Located } from "../tree.ts";
import { parseStatement } from "./clauses.ts";
import type { Cursor } from "./cursor.ts";
import { parseChain, parseExpression, parseOperatorReference } from "./expressions.ts";
import { acceptTupleName, atConstructor, atOperator, atVariable, countBars, takeName } from "./names.ts";
import { parseRecordFields } from "./records.ts";

export function atAtom({ kind }: Cursor): boolean {
  return (
    kind === "variable" ||
    kind === "(" ||
    kind === "constructor" ||
    kind === "literal" ||
    kind === "[" ||
    kind === "(#" ||
    kind === "_"
  );
}

export function parseAtom(cursor: Cursor): Expression {
  const start = cursor.token.span;
  let atom = parsePlainAtom(cursor);
  while (cursor.at("{")) {
    const { fields, wildcard } = parseRecordFields(cursor, parseExpression, variable);
    const span = cursor.spanFrom(start);
    if (atom.kind === "constructor") {
      atom = { kind: "recordConstruction", span, name: atom.name, fields, wildcard };
    } else {
      if (wildcard) cursor.fail(wildcard, "`..` cannot stand in a record update.");
      if (fields.length === 0) cursor.fail(span, "A record update needs at least one field.");
      atom = { kind: "recordUpdate", span, record: atom, fields };
    }
  }
  return atom;
}

function variable({ name, span }: Located): Expression {
  return { kind: "variable", span, name };
}

function dataConstructor({ name, span }: Located): Expression {
  return { kind: "constructor", span, name };
}

function parsePlainAtom(cursor: Cursor): Expression {
  const { token } = cursor;
  if (atVariable(cursor) || cursor.at("_")) return variable(takeName(cursor));
  if (atConstructor(cursor)) return dataConstructor(takeName(cursor));
  if (cursor.at("literal") && token.literal)
    return { kind: "literal", span: cursor.advance().span, literal: token.literal };
  if (cursor.accept("[")) return parseBracketed(cursor, token);
  if (!cursor.accept("(") && !cursor.accept("(#")) {
    if (cursor.at("'"))
      cursor.fail(token.span, "A character literal holds one character. A string takes double quotes.");
    return cursor.unexpected("an expression");
  }
  const name = acceptTupleName(cursor, token);
  if (name && token.kind === "(#") {
    const hole: Expression = { kind: "hole", span: name.span };
    return { kind: "unboxedTuple", span: name.span, components: name.name.split(",").map(() => hole) };
  }
  if (name) return dataConstructor(name);
  return token.kind === "(" ? parseParenthesised(cursor, token) : parseUnboxed(cursor, token);
}

function parseComponent(cursor: Cursor): Expression {
  if (!cursor.at(",") && !cursor.at(")") && !cursor.at("#)")) return parseExpression(cursor);
  cursor.require("TupleSections", "A tuple with a missing component");
  return { kind: "hole", span: cursor.token.span };
}

function parseParenthesised(cursor: Cursor, opening: Token): Expression {
  if (atOperator(cursor) && !cursor.atWord("-", "operator")) {
    const operator = parseOperatorReference(cursor);
    cursor.descend();
    const operand = cursor.ascend(parseChain(cursor));
    cursor.close(")", opening);
    return { kind: "rightSection", span: cursor.spanFrom(opening.span), operator, operand };
  }
  const components = cursor.separated(",", parseComponent);
  const [operand] = components;
  const operator = components.length === 1 && atOperator(cursor) ? parseOperatorReference(cursor) : null;
  cursor.close(")", opening);
  const span = cursor.spanFrom(opening.span);
  if (operator) return { kind: "leftSection", span, operator, operand };
  if (components.length > 1) return { kind: "tuple", span, components };
  return operand.kind === "operators" ? { ...operand, parenthesised: true } : operand;
}

function parseUnboxed(cursor: Cursor, opening: Token): Expression {
  const index = countBars(cursor);
  const components =
    index > 0 ? [parseExpression(cursor)] : cursor.at("#)") ? [] : cursor.separated(",", parseComponent);
  const size = components.length === 1 ? index + 1 + countBars(cursor) : 1;
  cursor.close("#)", opening);
  const span = cursor.spanFrom(opening.span);
  return size > 1
    ? { kind: "sum", span, index, size, value: components[0] }
    : { kind: "unboxedTuple", span, components };
}

function parseBracketed(cursor: Cursor, opening: Token): Expression {
  const finish = () => {
    cursor.close("]", opening);
    return cursor.spanFrom(opening.span);
  };
  if (cursor.at("]")) return dataConstructor({ name: "[]", span: finish() });
  const elements = cursor.separated(",", parseExpression);
  if (elements.length <= 2 && cursor.accept("..")) {
    const to = cursor.at("]") ? null : parseExpression(cursor);
    return { kind: "range", span: finish(), from: elements[0], next: elements[1] ?? null, to };
  }
  if (elements.length > 1 || !cursor.accept("|")) return { kind: "list", span: finish(), elements };
  const statements = cursor.separated(",", parseStatement);
  if (cursor.at("|")) cursor.unsupported("A parallel comprehension", "ParallelListComp");
  return { kind: "comprehension", span: finish(), statements, result: elements[0] };
}
