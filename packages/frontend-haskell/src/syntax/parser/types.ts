/** Parses types, kinds and contexts. */
import type { Span } from "@whittle/core-ir";
import type { Token } from "../lexer/tokens.ts";
import type { Located, Type, TypeBinder, TypeName } from "../tree.ts";
import type { Cursor } from "./cursor.ts";
import {
  acceptTupleName,
  atEnclosed,
  atOperator,
  countBars,
  parseConstructor,
  parseInteger,
  parseOperator,
  parseString,
  takeName,
} from "./names.ts";

export function parseType(cursor: Cursor): Type {
  cursor.descend();
  const start = cursor.token.span;
  if (atForall(cursor)) {
    if (!cursor.inRule)
      cursor.require("ExplicitForAll", "`forall` (also allowed by RankNTypes and ScopedTypeVariables)");
    const variables = parseForall(cursor);
    const body = parseType(cursor);
    return cursor.ascend({ kind: "forallType", span: cursor.spanFrom(start), variables, body, implicit: false });
  }
  const first = parseOperatorType(cursor);
  if (cursor.accept("->")) {
    const result = parseType(cursor);
    return cursor.ascend({ kind: "functionType", span: cursor.spanFrom(start), parameter: first, result });
  }
  if (!cursor.accept("=>")) return cursor.ascend(first);
  const body = parseType(cursor);
  return cursor.ascend({ kind: "qualifiedType", span: cursor.spanFrom(start), context: asContext(first), body });
}

export function atForall(cursor: Cursor): boolean {
  return cursor.atWord("forall");
}

/** `forall a b.` */
export function parseForall(cursor: Cursor): TypeBinder[] {
  cursor.advance();
  const variables: TypeBinder[] = [];
  while (cursor.at("variable") || cursor.at("(")) variables.push(asBinder(cursor, parseAtomicType(cursor)));
  if (!cursor.acceptWord(".", "operator")) cursor.unexpected("the `.` that ends the variables of `forall`");
  return variables;
}

export function asBinder(cursor: Cursor, type: Type): TypeBinder {
  const variable = type.kind === "kindedType" ? type.type : type;
  if (variable.kind !== "typeVariable") return cursor.fail(type.span, "A type variable is expected here.");
  return { name: variable.name, span: variable.span, annotation: type.kind === "kindedType" ? type.annotation : null };
}

export function asContext(type: Type): readonly Type[] {
  return type.kind === "tupleType" ? type.components.flatMap(asContext) : [type];
}

/** `context =>`, if the declaration at the cursor starts with one. */
export function parseOptionalContext(cursor: Cursor): readonly Type[] {
  const ends = ({ kind }: Token) =>
    kind === "=>" || kind === "=" || kind === "|" || kind === "where" || kind === "::" || kind === "deriving";
  if (cursor.peek(cursor.distanceTo(ends)).kind !== "=>") return [];
  const context = asContext(parseOperatorType(cursor));
  cursor.expect("=>");
  return context;
}

/** `:: kind`, if it follows. */
export function parseOptionalKind(cursor: Cursor): Type | null {
  if (!cursor.at("::")) return null;
  cursor.require("KindSignatures", "A kind signature");
  cursor.advance();
  return parseType(cursor);
}

export function parseOperatorType(cursor: Cursor): Type {
  const first = parseApplicationType(cursor);
  if (!atTypeOperator(cursor)) return first;
  const operands = [first];
  const operators: TypeName[] = [];
  while (atTypeOperator(cursor)) {
    if (cursor.atWord("%", "operator") && cursor.token.prefix) cursor.unsupported("A multiplicity", "LinearTypes");
    if (cursor.atWord("!", "operator") && cursor.token.prefix) {
      cursor.fail(cursor.token.span, "A strictness mark can stand only before a field of a constructor.");
    }
    const promoted = acceptTick(cursor);
    const quoted = cursor.at("`");
    const { name, span, isConstructor } = parseOperator(cursor);
    if (name !== "~") cursor.require("TypeOperators", `The type operator \`${name}\``, span);
    const kind = promoted ? "promotedConstructor" : quoted && !isConstructor ? "typeVariable" : "typeConstructor";
    operators.push({ kind, span, name });
    operands.push(parseApplicationType(cursor));
  }
  return { kind: "typeOperators", span: cursor.spanFrom(first.span), operands, operators };
}

function atTypeOperator(cursor: Cursor): boolean {
  if (cursor.at("'")) return cursor.peek(1).kind === "constructorOperator" || cursor.peek(1).kind === "`";
  return atOperator(cursor) && !atStar(cursor) && cursor.token.text !== ".";
}

function atStar(cursor: Cursor): boolean {
  return cursor.atWord("*", "operator") && cursor.has("StarIsType");
}

function acceptTick(cursor: Cursor): boolean {
  if (cursor.at("'")) cursor.require("DataKinds", "A promoted constructor");
  return cursor.accept("'");
}

export function applyTypes(head: Type, typeArguments: readonly Type[], span: Span): Type {
  if (typeArguments.length === 0) return head;
  if (head.kind !== "typeApplication") return { kind: "typeApplication", span, head, arguments: typeArguments };
  return { kind: "typeApplication", span, head: head.head, arguments: [...head.arguments, ...typeArguments] };
}

export function parseApplicationType(cursor: Cursor): Type {
  const start = cursor.token.span;
  const head = parseAtomicType(cursor);
  if (!atAtomicType(cursor)) return head;
  const typeArguments: Type[] = [];
  while (atAtomicType(cursor)) typeArguments.push(parseAtomicType(cursor));
  return applyTypes(head, typeArguments, cursor.spanFrom(start));
}

export function atAtomicType(cursor: Cursor): boolean {
  switch (cursor.kind) {
    case "variable":
    case "constructor":
    case "(":
    case "(#":
    case "[":
    case "_":
    case "literal":
      return true;
    case "'":
      return !atTypeOperator(cursor);
    default:
      return atStar(cursor);
  }
}

function typeName(kind: TypeName["kind"], { name, span }: Located): TypeName {
  return { kind, span, name };
}

export function parseAtomicType(cursor: Cursor): Type {
  const { token } = cursor;
  const { span } = token;
  if (!atAtomicType(cursor)) return cursor.unexpected("a type");
  switch (token.kind) {
    case "variable":
      if (token.qualified) cursor.unexpected("a type");
      return typeName("typeVariable", takeName(cursor));
    case "_":
      cursor.advance();
      return { kind: "wildcardType", span };
    case "literal": {
      cursor.require("DataKinds", "A literal in a type");
      const value = token.literal?.sort === "string" ? parseString(cursor, "a type") : parseInteger(cursor, "a type");
      return { kind: "typeLiteral", span, value };
    }
    case "'":
      acceptTick(cursor);
      return parsePromoted(cursor, span);
    case "[":
      return parseBracketed(cursor);
    case "(":
    case "(#":
      return parseParenthesised(cursor);
    default:
      return typeName("typeConstructor", takeName(cursor));
  }
}

function parseKindedType(cursor: Cursor): Type {
  const type = parseType(cursor);
  const annotation = parseOptionalKind(cursor);
  return annotation ? { kind: "kindedType", span: cursor.spanFrom(type.span), type, annotation } : type;
}

function parseComponents(cursor: Cursor, opening: Token, closing: ")" | "]"): Type[] {
  const components = cursor.at(closing) ? [] : cursor.separated(",", parseKindedType);
  cursor.close(closing, opening);
  return components;
}

function parsePromoted(cursor: Cursor, start: Span): Type {
  const isList = cursor.at("[");
  if (!isList && (!cursor.at("(") || atEnclosed(cursor, "constructorOperator"))) {
    return typeName("promotedConstructor", parseConstructor(cursor));
  }
  const opening = cursor.advance();
  const name = isList ? null : acceptTupleName(cursor, opening);
  if (name) return typeName("promotedConstructor", name);
  const components = parseComponents(cursor, opening, isList ? "]" : ")");
  return { kind: isList ? "promotedList" : "promotedTuple", span: cursor.spanFrom(start), components };
}

function parseBracketed(cursor: Cursor): Type {
  const opening = cursor.advance();
  const components = parseComponents(cursor, opening, "]");
  const span = cursor.spanFrom(opening.span);
  if (components.length === 0) return { kind: "typeConstructor", span, name: "[]" };
  if (components.length === 1) return { kind: "listType", span, element: components[0] };
  cursor.require("DataKinds", "A list of types", span);
  return { kind: "promotedList", span, components };
}

function parseParenthesised(cursor: Cursor): Type {
  const isArrow = cursor.at("(") && cursor.peek(1).kind === "->" && cursor.peek(2).kind === ")";
  if (isArrow || atEnclosed(cursor, "operator") || atEnclosed(cursor, "constructorOperator")) {
    return typeName("typeConstructor", takeName(cursor));
  }
  const opening = cursor.advance();
  const name = cursor.at(",") ? acceptTupleName(cursor, opening) : null;
  if (name) return typeName("typeConstructor", name);
  if (opening.kind === "(") {
    const components = parseComponents(cursor, opening, ")");
    return components.length === 1
      ? components[0]
      : { kind: "tupleType", span: cursor.spanFrom(opening.span), components };
  }
  const components = cursor.at("#)") ? [] : cursor.separated(",", parseKindedType);
  const isSum = components.length === 1 && cursor.at("|");
  while (isSum && cursor.at("|") && countBars(cursor) === 1) components.push(parseKindedType(cursor));
  cursor.close("#)", opening);
  return { kind: isSum ? "unboxedSumType" : "unboxedTupleType", span: cursor.spanFrom(opening.span), components };
}

/** `T a b` or `a :+: b`, taken apart. */
export function splitHead(
  cursor: Cursor,
  type: Type,
  wanted: string,
): Located & { readonly arguments: readonly Type[] } {
  const head = type.kind === "typeApplication" ? type.head : type;
  const rest = type.kind === "typeApplication" ? type.arguments : [];
  if (head.kind === "typeConstructor") return { name: head.name, span: head.span, arguments: rest };
  if (head.kind === "typeOperators" && head.operators.length === 1 && head.operators[0].kind === "typeConstructor") {
    const [{ name, span }] = head.operators;
    return { name, span, arguments: [...head.operands, ...rest] };
  }
  return cursor.fail(head.span, `The name of ${wanted} is expected here. It starts with a capital letter.`);
}

/** The name and parameters with which a type or class is declared. */
export function parseDeclarationHead(cursor: Cursor, wanted: string): Located & { readonly parameters: TypeBinder[] } {
  const head = splitHead(cursor, parseOperatorType(cursor), wanted);
  return { name: head.name, span: head.span, parameters: head.arguments.map((type) => asBinder(cursor, type)) };
}
