/** Parses the head of a module and its imports. */
import type { Import, Item, Located, Module, ModuleExport } from "../tree.ts";
import type { Cursor } from "./cursor.ts";
import { atConstructor, atVariable, takeName } from "./names.ts";

export type ModuleHead = Pick<Module, "name" | "span" | "exports">;

export function parseModuleHead(cursor: Cursor): ModuleHead {
  if (!cursor.accept("module")) return { name: "Main", span: null, exports: null };
  const { text: name, span } = parseModuleName(cursor);
  const exports = cursor.at("(") ? parseList(cursor, parseExport) : null;
  cursor.expect("where");
  return { name, span, exports };
}

function parseModuleName(cursor: Cursor) {
  return cursor.expect("constructor", "the name of a module");
}

/** In parentheses, with commas to spare. */
function parseList<Entry>(cursor: Cursor, parseEntry: (cursor: Cursor) => Entry): Entry[] {
  const opening = cursor.advance();
  const entries: Entry[] = [];
  do {
    if (!cursor.at(",") && !cursor.at(")")) entries.push(parseEntry(cursor));
  } while (cursor.accept(","));
  cursor.close(")", opening);
  return entries;
}

function parseExport(cursor: Cursor): Item | ModuleExport {
  if (!cursor.accept("module")) return parseItem(cursor);
  const { text: name, span } = parseModuleName(cursor);
  return { kind: "module", span, name };
}

function parseName(cursor: Cursor): Located {
  cursor.accept("type");
  return atVariable(cursor) || atConstructor(cursor) ? takeName(cursor) : cursor.unexpected("a name");
}

function parseItem(cursor: Cursor): Item {
  if (cursor.atWord("pattern") && cursor.peek(1).kind === "constructor")
    cursor.unsupported("A pattern synonym", "PatternSynonyms");
  if (cursor.at("type")) cursor.require("ExplicitNamespaces", "`type` in a list of names");
  const isValue = atVariable(cursor);
  const { name, span } = parseName(cursor);
  if (!cursor.at("(")) return { kind: isValue ? "value" : "type", span, name, children: null };
  if (cursor.peek(1).kind !== "..") return { kind: "type", span, name, children: parseList(cursor, parseName) };
  const opening = cursor.advance();
  cursor.advance();
  cursor.close(")", opening);
  return { kind: "type", span, name, children: "all" };
}

export function parseImport(cursor: Cursor): Import {
  cursor.advance();
  if (cursor.atWord("SOURCE", "pragma")) {
    cursor.fail(
      cursor.token.span,
      "Whittle does not support SOURCE imports and hs-boot files: modules may not form a cycle.",
    );
  }
  cursor.acceptWord("safe");
  let qualified = cursor.acceptWord("qualified");
  if (cursor.at("literal")) cursor.require("PackageImports", "The name of a package in an import");
  cursor.accept("literal");
  const { text: module, span } = parseModuleName(cursor);
  if (cursor.atWord("qualified")) cursor.require("ImportQualifiedPost", "`qualified` after the module's name");
  if (cursor.acceptWord("qualified")) qualified = true;
  const alias = cursor.acceptWord("as") ? parseModuleName(cursor).text : module;
  const hiding = cursor.acceptWord("hiding");
  if (hiding && !cursor.at("(")) cursor.unexpected("the names to hide, in parentheses");
  return { span, module, qualified, alias, hiding, items: cursor.at("(") ? parseList(cursor, parseItem) : null };
}

export function withImplicitPrelude(cursor: Cursor, name: string, imports: readonly Import[]): readonly Import[] {
  const module = "Prelude";
  if (!cursor.has("ImplicitPrelude") || name === module || imports.some((entry) => entry.module === module))
    return imports;
  return [{ span: null, module, qualified: false, alias: module, hiding: false, items: null }, ...imports];
}

/** Reads no further than the last import. */
export function parseHeader(cursor: Cursor): Pick<Module, "name" | "imports"> {
  const { name } = parseModuleHead(cursor);
  const imports: Import[] = [];
  cursor.openBlock();
  for (;;) {
    while (cursor.acceptSeparator());
    if (!cursor.at("import")) return { name, imports: withImplicitPrelude(cursor, name, imports) };
    imports.push(parseImport(cursor));
  }
}
