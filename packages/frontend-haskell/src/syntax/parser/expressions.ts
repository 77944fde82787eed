/** Parses expressions down to applications. Operators stay in a flat chain until the renamer knows their fixities. */
import type { Span } from "@whittle/core-ir";
import type { Branch, Clause, Expression, Reference, TypeArgument } from "../tree.ts";
import { atAtom, parseAtom } from "./atoms.ts";
import { parseLocalBindings } from "./bindings.ts";
import { parseAlternatives, parseBranch, parseDo, plainRightSide } from "./clauses.ts";
import { type Cursor, DEEPEST_NESTING } from "./cursor.ts";
import { atOperator, parseOperator, parseString } from "./names.ts";
import { parseAtomicPattern, parseAtomicPatterns } from "./patterns.ts";
import { parseAtomicType, parseType } from "./types.ts";

export function parseExpression(cursor: Cursor): Expression {
  cursor.descend();
  const start = cursor.token.span;
  const expression = parseChain(cursor);
  if (!cursor.accept("::")) return cursor.ascend(expression);
  const type = parseType(cursor);
  return cursor.ascend({ kind: "annotated", span: cursor.spanFrom(start), expression, type });
}

export function parseOperatorReference(cursor: Cursor): Reference {
  const { name, span, isConstructor } = parseOperator(cursor);
  return { kind: isConstructor ? "constructor" : "variable", span, name };
}

/** At an operator with an operand after it: not at the operator of a left section, nor at the bars of a sum. */
function atInfixOperator(cursor: Cursor): boolean {
  if (!atOperator(cursor)) return false;
  const next = cursor.peek(cursor.at("`") ? 3 : 1).kind;
  return next !== ")" && next !== "#)";
}

export function parseChain(cursor: Cursor): Expression {
  const start = cursor.token.span;
  let signs: (Span | null)[] | null = cursor.acceptWord("-", "operator") ? [start] : null;
  const first = parseOperand(cursor);
  if (signs === null && !atInfixOperator(cursor)) return first;
  const operands = [first];
  const operators: Reference[] = [];
  while (atInfixOperator(cursor)) {
    operators.push(parseOperatorReference(cursor));
    const sign = cursor.atWord("-", "operator") ? cursor.advance().span : null;
    if (sign) signs ??= operands.map(() => null);
    signs?.push(sign);
    operands.push(parseOperand(cursor));
  }
  return { kind: "operators", span: cursor.spanFrom(start), operands, operators, signs, parenthesised: false };
}

function parseOperand(cursor: Cursor): Expression {
  const start = cursor.token.span;
  const block = parseBlockExpression(cursor);
  if (block && !cursor.has("BlockArguments")) return block;
  const callee = block ?? parseAtom(cursor);
  let argument = parseArgument(cursor);
  if (argument === null) return callee;
  const values: (Expression | TypeArgument)[] = [];
  for (; argument !== null; argument = parseArgument(cursor)) values.push(argument);
  if (values.length > DEEPEST_NESTING) cursor.fail(start, `A call may have at most ${DEEPEST_NESTING} arguments.`);
  return { kind: "apply", span: cursor.spanFrom(start), callee, arguments: values, infix: false };
}

function parseArgument(cursor: Cursor): Expression | TypeArgument | null {
  if (atAtom(cursor)) return parseAtom(cursor);
  const { span, text } = cursor.token;
  if (cursor.at("@")) {
    if (!cursor.token.prefix) cursor.fail(span, "An as-pattern cannot stand in an expression.");
    cursor.require("TypeApplications", "A type argument");
    cursor.advance();
    const type = parseAtomicType(cursor);
    return { kind: "typeArgument", span: cursor.spanFrom(span), type };
  }
  const block = cursor.at("pragma") ? null : parseBlockExpression(cursor);
  if (block)
    cursor.require("BlockArguments", `Without \`$\` or parentheses, an argument that starts with \`${text}\``, span);
  return block;
}

/** An expression that starts with a keyword and reaches as far to the right as it can. */
function parseBlockExpression(cursor: Cursor): Expression | null {
  const start = cursor.token.span;
  switch (cursor.kind) {
    case "\\":
      return parseLambda(cursor);
    case "if":
      return parseIf(cursor);
    case "do":
      return parseDo(cursor);
    case "let": {
      cursor.advance();
      const bindings = parseLocalBindings(cursor);
      cursor.expect("in");
      const body = parseExpression(cursor);
      return { kind: "let", span: cursor.spanFrom(start), bindings, body };
    }
    case "case": {
      cursor.advance();
      const scrutinee = parseExpression(cursor);
      cursor.expect("of");
      const clauses = parseAlternatives(cursor);
      return { kind: "case", span: cursor.spanFrom(start), scrutinee, clauses };
    }
    case "pragma": {
      if (!cursor.acceptWord("SCC", "pragma")) return null;
      const label = cursor.at("variable") ? cursor.advance().text : parseString(cursor, "a label");
      cursor.closePragma();
      const expression = parseExpression(cursor);
      return { kind: "costCentre", span: cursor.spanFrom(start), label, expression };
    }
    default:
      return null;
  }
}

function parseLambda(cursor: Cursor): Expression {
  const start = cursor.advance().span;
  if (cursor.accept("case")) {
    cursor.require("LambdaCase", "`\\case`", cursor.spanFrom(start));
    const clauses = parseAlternatives(cursor);
    return { kind: "lambdaCase", span: cursor.spanFrom(start), clauses };
  }
  const patterns = [parseAtomicPattern(cursor), ...parseAtomicPatterns(cursor)];
  cursor.expect("->");
  const rightSide = plainRightSide(parseExpression(cursor));
  const clause: Clause = { span: cursor.spanFrom(start), patterns, rightSide };
  return { kind: "lambda", span: clause.span, clauses: [clause] };
}

function parseIf(cursor: Cursor): Expression {
  const start = cursor.advance().span;
  if (cursor.token.kind === "|" || cursor.token.kind === "{") {
    cursor.require("MultiWayIf", "An `if` with guards", start);
    const branches: Branch[] = [];
    const guards = () => cursor.alignedGuards(() => branches.push(parseBranch(cursor, "->")));
    if (cursor.token.kind === "{") cursor.braces(guards);
    else guards();
    return { kind: "multiWayIf", span: cursor.spanFrom(start), branches };
  }
  const condition = parseExpression(cursor);
  const part = (keyword: "then" | "else"): Expression => {
    cursor.skipSeparatorBefore(keyword);
    if (!cursor.accept(keyword)) cursor.unexpected(`the \`${keyword}\` of the \`if\` at ${start.line}:${start.column}`);
    return parseExpression(cursor);
  };
  const whenTrue = part("then");
  const whenFalse = part("else");
  return { kind: "if", span: cursor.spanFrom(start), condition, whenTrue, whenFalse };
}
