/** Parses the braces of a record pattern, construction or update. */
import { type Span, unqualified } from "@whittle/core-ir";
import type { Field, Located } from "../tree.ts";
import type { Cursor } from "./cursor.ts";
import { parseVariable } from "./names.ts";

export interface RecordFields<Value> {
  readonly fields: readonly Field<Value>[];
  readonly wildcard: Span | null;
}

/** `pun` makes the value of a field that is written without one. */
export function parseRecordFields<Value>(
  cursor: Cursor,
  parseValue: (cursor: Cursor) => Value,
  pun: (variable: Located) => Value,
): RecordFields<Value> {
  return cursor.braces(() => {
    const fields: Field<Value>[] = [];
    if (cursor.at("}")) return { fields, wildcard: null };
    do {
      if (cursor.at("..")) {
        cursor.require("RecordWildCards", "`..` in a record");
        return { fields, wildcard: cursor.advance().span };
      }
      const label = parseVariable(cursor);
      if (cursor.at(",") || cursor.at("}")) {
        cursor.require("NamedFieldPuns", "A field without `=`", label.span);
        fields.push({ label, value: pun({ name: unqualified(label.name), span: label.span }) });
      } else {
        cursor.expect("=");
        fields.push({ label, value: parseValue(cursor) });
      }
    } while (cursor.accept(","));
    return { fields, wildcard: null };
  });
}
