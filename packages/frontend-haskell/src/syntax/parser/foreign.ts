/** Parses `foreign import`, and the string that says what it imports (Report, 8.5.1). */
import type { ForeignImport } from "../tree.ts";
import type { Cursor } from "./cursor.ts";
import { parseString, parseVariable } from "./names.ts";
import { parseType } from "./types.ts";

const ENTITY = /^(?:static\b\s*)?(?:([\w./+-]+\.h)\b\s*)?(?:(&)\s*|(value)\s+)?([A-Za-z_]\w*)?$/;

export function parseForeign(cursor: Cursor): ForeignImport {
  const start = cursor.advance().span;
  if (cursor.atWord("export")) cursor.fail(start, "Whittle does not support `foreign export`.");
  cursor.expect("import");
  if (cursor.atWord("capi")) cursor.require("CApiFFI", "The calling convention `capi`");
  else if (!cursor.atWord("ccall") && !cursor.atWord("stdcall")) cursor.unexpected("`ccall` or `capi`");
  const convention = cursor.advance().text === "capi" ? "capi" : "ccall";
  if (cursor.peek(1).kind !== "::") {
    if (cursor.atWord("interruptible")) cursor.unsupported("`interruptible`", "InterruptibleFFI");
    if (!cursor.acceptWord("safe")) cursor.acceptWord("unsafe");
  }
  const entitySpan = cursor.token.span;
  const entity = cursor.at("literal") ? parseString(cursor, "a string").trim() : "";
  const { name } = parseVariable(cursor);
  cursor.expect("::");
  const type = parseType(cursor);
  if (entity === "wrapper") cursor.fail(entitySpan, 'Whittle does not support `foreign import "wrapper"`.');
  const [matched, header = null, address, value, symbol = name] = ENTITY.exec(entity) ?? [];
  if (matched === undefined || !/^[A-Za-z_]\w*$/.test(symbol) || (value && convention !== "capi")) {
    cursor.fail(entitySpan, 'This does not name a C entity. The form is "[static] [header.h] [&] [name]".');
  }
  const form = entity === "dynamic" ? "dynamic" : address ? "address" : value ? "value" : "call";
  return { span: cursor.spanFrom(start), name, type, form, symbol, convention, header };
}
