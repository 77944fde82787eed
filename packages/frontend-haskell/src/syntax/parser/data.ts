/** Parses what follows the head of a `data` or `newtype` declaration: constructors and `deriving`. */
import type { Span } from "@whittle/core-ir";
import type {
  Constructor,
  ConstructorField,
  DataDefinition,
  DerivedClass,
  DerivingStrategy,
  Located,
  Type,
} from "../tree.ts";
import type { Cursor } from "./cursor.ts";
import { atConstructor, atConstructorOperator, parseConstructor, parseOperator, parseVariable } from "./names.ts";
import {
  atAtomicType,
  atForall,
  parseApplicationType,
  parseAtomicType,
  parseForall,
  parseOperatorType,
  parseOptionalContext,
  parseOptionalKind,
  parseType,
  splitHead,
} from "./types.ts";

export function parseDatatypeContext(cursor: Cursor): readonly Type[] {
  const context = parseOptionalContext(cursor);
  if (context.length > 0) cursor.require("DatatypeContexts", "A context on a data type", context[0].span);
  return context;
}

export function parseDataDefinition(
  cursor: Cursor,
  isNewtype: boolean,
  context: readonly Type[],
  head: Span,
): DataDefinition {
  const resultKind = parseOptionalKind(cursor);
  let constructors: Constructor[] = [];
  if (cursor.accept("=")) {
    constructors = cursor.separated("|", (cursor) => parsePlainConstructor(cursor, isNewtype));
  } else if (cursor.at("where")) {
    if (!cursor.has("GADTSyntax")) cursor.require("GADTs", "A data type declared with `where`");
    cursor.advance();
    cursor.block(() => {
      if (!cursor.at("deriving")) constructors.push(...parseSignatureConstructors(cursor, isNewtype));
    });
  }
  if (isNewtype && (constructors.length !== 1 || constructors[0].fields.length !== 1)) {
    cursor.problems.add(
      head,
      "A newtype has exactly one constructor, with exactly one field. Use `data` for any other.",
    );
  } else if (isNewtype && constructors[0].fields[0].strict) {
    cursor.problems.add(constructors[0].span, "The field of a newtype cannot have a strictness mark.");
  }
  const deriving: DerivedClass[] = [];
  for (let clauses = 0; cursor.at("deriving"); clauses++) {
    if (clauses > 0) cursor.require("DerivingStrategies", "A second `deriving` clause");
    deriving.push(...parseDeriving(cursor));
  }
  return { isNewtype, context, resultKind, constructors, deriving };
}

function atFieldMark(cursor: Cursor): boolean {
  return (
    cursor.atWord("!", "operator") ||
    cursor.atWord("~", "operator") ||
    cursor.atWord("UNPACK", "pragma") ||
    cursor.atWord("NOUNPACK", "pragma")
  );
}

/** A type with its marks. After a mark only an atomic type may stand; without one, what `parseUnmarked` reads. */
function parseField(cursor: Cursor, isNewtype: boolean, parseUnmarked: (cursor: Cursor) => Type): ConstructorField {
  let unpack: boolean | null = null;
  if (cursor.at("pragma") && atFieldMark(cursor)) {
    unpack = cursor.advance().text === "UNPACK";
    cursor.closePragma();
  }
  if (cursor.atWord("~", "operator")) cursor.require("StrictData", "A laziness mark on a field");
  const mark = atFieldMark(cursor) ? cursor.advance().text : null;
  const strict = mark === null ? !isNewtype && cursor.has("StrictData") : mark === "!";
  return { label: null, type: mark === null ? parseUnmarked(cursor) : parseAtomicType(cursor), strict, unpack };
}

function parseLabelledFields(cursor: Cursor, isNewtype: boolean): ConstructorField[] {
  const parseGroup = () => {
    const labels = cursor.separated(",", parseVariable);
    cursor.expect("::");
    const field = parseField(cursor, isNewtype, parseType);
    return labels.map((label) => ({ ...field, label }));
  };
  return cursor.braces(() => (cursor.at("}") ? [] : cursor.separated(",", parseGroup).flat()));
}

function atInfixConstructor(cursor: Cursor): boolean {
  const { kind } = cursor.peek(
    cursor.distanceTo(
      ({ kind }) => kind === "constructorOperator" || kind === "`" || kind === "|" || kind === "deriving",
    ),
  );
  return kind === "constructorOperator" || kind === "`";
}

function parsePlainConstructor(cursor: Cursor, isNewtype: boolean): Constructor {
  const start = cursor.token.span;
  const variables = atForall(cursor) ? parseForall(cursor) : [];
  const context = parseOptionalContext(cursor);
  if (variables.length + context.length > 0 && !cursor.has("GADTs")) {
    cursor.require("ExistentialQuantification", "A constructor with `forall` or a context", start);
  }
  const finish = ({ name }: Located, fields: ConstructorField[], form: Constructor["form"]): Constructor => {
    return { span: cursor.spanFrom(start), name, variables, context, fields, result: null, form };
  };
  if (atInfixConstructor(cursor)) {
    const left = parseField(cursor, isNewtype, parseApplicationType);
    if (!atConstructorOperator(cursor)) cursor.unexpected("a constructor operator");
    const operator = parseOperator(cursor);
    return finish(operator, [left, parseField(cursor, isNewtype, parseApplicationType)], "infix");
  }
  const name = parseConstructor(cursor);
  if (cursor.at("{")) return finish(name, parseLabelledFields(cursor, isNewtype), "record");
  const fields: ConstructorField[] = [];
  while (atAtomicType(cursor) || atFieldMark(cursor)) fields.push(parseField(cursor, isNewtype, parseAtomicType));
  return finish(name, fields, "prefix");
}

/** `A, B :: forall a. context => field -> T a`. */
function parseSignatureConstructors(cursor: Cursor, isNewtype: boolean): Constructor[] {
  const names = cursor.separated(",", parseConstructor);
  cursor.expect("::");
  const variables = atForall(cursor) ? parseForall(cursor) : [];
  const context = parseOptionalContext(cursor);
  const isRecord = cursor.at("{");
  const fields = isRecord ? parseLabelledFields(cursor, isNewtype) : [];
  if (isRecord) cursor.expect("->");
  let last = parseField(cursor, isNewtype, parseOperatorType);
  while (!isRecord && cursor.accept("->")) {
    fields.push(last);
    last = parseField(cursor, isNewtype, parseOperatorType);
  }
  const form = isRecord ? "record" : "prefix";
  return names.map(({ name, span }) => ({
    span: cursor.spanFrom(span),
    name,
    variables,
    context,
    fields,
    result: last.type,
    form,
  }));
}

export function parseStrategy(cursor: Cursor): DerivingStrategy {
  if (cursor.atWord("anyclass")) cursor.unsupported("`deriving anyclass`", "DeriveAnyClass");
  if (cursor.atWord("via")) cursor.unsupported("`deriving via`", "DerivingVia");
  if (!cursor.at("newtype") && !cursor.atWord("stock")) return null;
  cursor.require("DerivingStrategies", `\`deriving ${cursor.token.text}\``);
  return cursor.advance().kind === "newtype" ? "newtype" : "stock";
}

function parseDeriving(cursor: Cursor): DerivedClass[] {
  cursor.advance();
  const strategy = parseStrategy(cursor);
  if (!atConstructor(cursor) && !cursor.at("(")) cursor.unexpected("a class, or classes in parentheses");
  const written = parseAtomicType(cursor);
  if (cursor.atWord("via")) cursor.unsupported("`deriving via`", "DerivingVia");
  return (written.kind === "tupleType" ? written.components : [written]).map((type) => {
    const head = splitHead(cursor, type, "a class");
    return { span: type.span, className: head.name, arguments: head.arguments, variables: [], strategy };
  });
}
