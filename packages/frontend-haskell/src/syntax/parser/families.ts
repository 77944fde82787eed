/** Parses type and data families, and their instances. Each function starts after the keywords. */
import type { Span } from "@whittle/core-ir";
import type { DataInstance, FamilyDeclaration, TypeInstance } from "../tree.ts";
import type { Cursor } from "./cursor.ts";
import { parseDataDefinition, parseDatatypeContext } from "./data.ts";
import {
  atForall,
  parseDeclarationHead,
  parseForall,
  parseOperatorType,
  parseOptionalKind,
  parseType,
  splitHead,
} from "./types.ts";

export function parseFamily(cursor: Cursor, sort: "type" | "data", start: Span): FamilyDeclaration {
  cursor.require("TypeFamilies", `A ${sort} family`, start);
  const { name, parameters } = parseDeclarationHead(cursor, "a family");
  const resultKind = parseOptionalKind(cursor);
  if (cursor.at("=")) cursor.unsupported("A named result of a family", "TypeFamilyDependencies");
  const isClosed = sort === "type" && cursor.accept("where");
  const equations: TypeInstance[] = [];
  if (isClosed) cursor.block(() => equations.push(parseTypeInstance(cursor, cursor.token.span)));
  return {
    kind: "family",
    span: cursor.spanFrom(start),
    name,
    sort,
    parameters,
    resultKind,
    equations: isClosed ? equations : null,
  };
}

export function parseTypeInstance(cursor: Cursor, start: Span): TypeInstance {
  cursor.require("TypeFamilies", "An instance of a family", start);
  const variables = atForall(cursor) ? parseForall(cursor) : [];
  const head = splitHead(cursor, parseOperatorType(cursor), "a family");
  cursor.expect("=");
  const result = parseType(cursor);
  return {
    kind: "typeInstance",
    span: cursor.spanFrom(start),
    family: head.name,
    variables,
    arguments: head.arguments,
    result,
  };
}

export function parseDataInstance(cursor: Cursor, isNewtype: boolean, start: Span): DataInstance {
  cursor.require("TypeFamilies", "An instance of a family", start);
  const variables = atForall(cursor) ? parseForall(cursor) : [];
  const context = parseDatatypeContext(cursor);
  const head = splitHead(cursor, parseOperatorType(cursor), "a family");
  const definition = parseDataDefinition(cursor, isNewtype, context, head.span);
  return {
    kind: "dataInstance",
    span: cursor.spanFrom(start),
    family: head.name,
    variables,
    arguments: head.arguments,
    ...definition,
  };
}
