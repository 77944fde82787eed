/** Parses a whole module, and sorts its declarations by what they declare. */

import type { Span } from "@whittle/core-ir";
import { refuseTooManyTokens } from "../lexer/length.ts";
import type * as Syntax from "../tree.ts";
import { BindingCollector } from "./bindings.ts";
import { parseClass, parseInstance, parseStandaloneDeriving } from "./classes.ts";
import type { Cursor } from "./cursor.ts";
import { parseDataDefinition, parseDatatypeContext } from "./data.ts";
import { parseDataInstance, parseFamily, parseTypeInstance } from "./families.ts";
import { parseForeign } from "./foreign.ts";
import { parseImport, parseModuleHead, withImplicitPrelude } from "./header.ts";
import { parseConstructor } from "./names.ts";
import { parseRules } from "./pragmas.ts";
import { parseAtomicType, parseDeclarationHead, parseType } from "./types.ts";

const roles = ["nominal", "representational", "phantom"] as const;

export function parseModule(cursor: Cursor): Syntax.Module {
  refuseTooManyTokens(cursor.source);
  const head = parseModuleHead(cursor);
  const body = new ModuleBody(cursor);
  cursor.block(() => cursor.recovering(() => body.parseItem()));
  if (!cursor.at("end")) cursor.unexpected("a declaration");
  const { file, extensions, options } = cursor.source;
  return {
    ...head,
    file,
    extensions,
    options,
    imports: withImplicitPrelude(cursor, head.name, body.imports),
    typeGroups: [body.types],
    familyInstances: body.familyInstances,
    instances: body.instances,
    derivings: body.derivings,
    roles: body.roles,
    defaults: body.defaults,
    foreignImports: body.foreignImports,
    bindings: body.values.finish(),
    rules: body.rules,
    specialisations: [],
  };
}

class ModuleBody {
  readonly imports: Syntax.Import[] = [];
  readonly types: Syntax.TypeDeclaration[] = [];
  readonly familyInstances: Syntax.FamilyInstance[] = [];
  readonly instances: Syntax.InstanceDeclaration[] = [];
  readonly derivings: Syntax.StandaloneDeriving[] = [];
  readonly roles: Syntax.RoleAnnotation[] = [];
  readonly foreignImports: Syntax.ForeignImport[] = [];
  readonly rules: Syntax.Rule[] = [];
  readonly values: BindingCollector;
  defaults: Syntax.DefaultDeclaration | null = null;
  private readonly cursor: Cursor;
  private pastImports = false;

  constructor(cursor: Cursor) {
    this.cursor = cursor;
    this.values = new BindingCollector(cursor);
  }

  parseItem(): void {
    const { cursor } = this;
    if (cursor.at("import")) {
      if (this.pastImports) cursor.fail(cursor.token.span, "Imports must come before all declarations.");
      this.imports.push(parseImport(cursor));
    } else {
      this.pastImports = true;
      if (this.parseKeywordDeclaration()) this.values.endFunction();
      else this.values.parseDeclaration();
    }
    if (!cursor.atItemEnd()) cursor.unexpected("the end of the declaration");
  }

  /** False if the declaration at the cursor is one that could stand in a `let` too. */
  private parseKeywordDeclaration(): boolean {
    const { cursor } = this;
    const start = cursor.token.span;
    if (cursor.at("class")) this.types.push(parseClass(cursor));
    else if (cursor.at("instance")) this.instances.push(parseInstance(cursor));
    else if (cursor.at("deriving")) this.derivings.push(parseStandaloneDeriving(cursor));
    else if (cursor.at("foreign")) this.foreignImports.push(parseForeign(cursor));
    else if (cursor.atWord("RULES", "pragma")) for (const rule of parseRules(cursor)) this.rules.push(rule);
    else if (cursor.accept("data")) this.parseData(false, start);
    else if (cursor.accept("newtype")) this.parseData(true, start);
    else if (cursor.accept("type")) this.parseTypeKeyword(start);
    else if (cursor.accept("default")) this.parseDefaults(start);
    else return false;
    return true;
  }

  private parseData(isNewtype: boolean, start: Span): void {
    const { cursor } = this;
    if (cursor.accept("instance")) {
      this.familyInstances.push(parseDataInstance(cursor, isNewtype, start));
    } else if (!isNewtype && cursor.acceptWord("family")) {
      this.types.push(parseFamily(cursor, "data", start));
    } else {
      const context = parseDatatypeContext(cursor);
      const { name, span, parameters } = parseDeclarationHead(cursor, "a type");
      const definition = parseDataDefinition(cursor, isNewtype, context, span);
      this.types.push({ kind: "data", span: cursor.spanFrom(start), name, parameters, ...definition });
    }
  }

  private parseTypeKeyword(start: Span): void {
    const { cursor } = this;
    if (cursor.accept("instance")) {
      this.familyInstances.push(parseTypeInstance(cursor, start));
    } else if (cursor.acceptWord("family")) {
      this.types.push(parseFamily(cursor, "type", start));
    } else if (cursor.acceptWord("role")) {
      this.parseRoles(start);
    } else {
      const { name, parameters } = parseDeclarationHead(cursor, "a type");
      if (cursor.at("::")) cursor.unsupported("A kind signature of its own", "StandaloneKindSignatures");
      cursor.expect("=");
      const type = parseType(cursor);
      this.types.push({ kind: "synonym", span: cursor.spanFrom(start), name, parameters, type });
    }
  }

  private parseRoles(start: Span): void {
    const { cursor } = this;
    cursor.require("RoleAnnotations", "A role annotation", start);
    const { name } = parseConstructor(cursor);
    const written: Syntax.RoleAnnotation["roles"][number][] = [];
    while (cursor.at("variable") || cursor.at("_")) {
      const role = roles.find((role) => cursor.atWord(role)) ?? null;
      if (role === null && !cursor.at("_")) cursor.unexpected("`nominal`, `representational`, `phantom` or `_`");
      cursor.advance();
      written.push(role);
    }
    this.roles.push({ span: cursor.spanFrom(start), name, roles: written });
  }

  private parseDefaults(start: Span): void {
    const { cursor } = this;
    if (this.defaults) cursor.fail(start, "A module may have only one `default` declaration.");
    if (!cursor.at("(")) cursor.unexpected("types in parentheses");
    const type = parseAtomicType(cursor);
    this.defaults = { span: cursor.spanFrom(start), types: type.kind === "tupleType" ? type.components : [type] };
  }
}
