/** Reads a module of Core text. docs/core.md describes the form. */
import { DeclarationTable } from "../analysis/declarations.ts";
import * as make from "../build/terms.ts";
import type * as Core from "../language/module.ts";
import type { Name, Span } from "../language/names.ts";
import type { Binding, Expression } from "../language/terms.ts";
import type { Type } from "../language/types.ts";
import type { Environment } from "../pass/environment.ts";
import { Completer } from "./complete.ts";
import { ExpressionParser } from "./parse-expression.ts";
import { ShortNames } from "./short-names.ts";
import { CoreSyntaxError, spanOf } from "./tokens.ts";

export const FOREIGN_TYPES = [
  ...(["int8", "int16", "int32", "int64", "uint8", "uint16", "uint32", "uint64"] as const),
  ...(["double", "float", "pointer", "bytes"] as const),
];

export interface ParseSettings {
  /** Becomes the module's `sourceFile`. */
  readonly file?: string;
  /** Where to find what the text mentions and does not declare. */
  readonly environment?: Environment;
  /** Is told where each declaration starts, which the module does not keep. */
  onDeclaration?(path: Core.DeclarationPath, span: Span): void;
}

class ModuleParser extends ExpressionParser {
  readonly importedValues: { name: Name; type: Type }[] = [];
  readonly importedTypes: Core.TypeDeclaration[] = [];
  readonly types: Core.TypeDeclaration[] = [];
  readonly foreignImports: Core.ForeignImport[] = [];
  readonly bindings: Binding[] = [];
  readonly rules: Core.Rule[] = [];
  readonly specialisations: Expression[] = [];
  exports: Name[] | null = null;
  entry: Name | null = null;
  readonly starts: (readonly [Core.DeclarationPath, Span])[] = [];

  read(known?: ShortNames): void {
    const { tokens } = this;
    let name = "Main";
    if (tokens.startDeclaration() && !tokens.at("::", 1) && tokens.acceptWord("module")) {
      name = tokens.take("name", "the name of the module").text;
      tokens.endDeclaration();
    }
    this.shortNames = known ?? new ShortNames(name);
    while (tokens.startDeclaration()) {
      this.forgetNames();
      this.#declaration();
      tokens.endDeclaration();
    }
  }

  #signature(): { name: Name; type: Type } {
    const name = this.topLevelName("a name");
    this.tokens.expect("::");
    return { name, type: this.type() };
  }

  #declaration(): void {
    const { tokens } = this;
    const span = spanOf(tokens.peek());
    const noteStart = (key: keyof Core.Module, count: number) => this.starts.push([[key, count - 1], span]);
    if (tokens.at("::", 1)) {
      const { name, type } = this.#signature();
      const binder = make.binder(name, type, span, this.pragmas());
      tokens.expect("=");
      noteStart("bindings", this.bindings.push(make.binding(binder, this.expression())));
    } else if (tokens.acceptWord("import")) {
      if (tokens.at("::", 1)) this.importedValues.push(this.#signature());
      else this.importedTypes.push(this.#typeDeclaration());
    } else if (tokens.acceptWord("export")) {
      this.exports ??= [];
      while (tokens.peek().kind === "name") {
        noteStart("exports", this.exports.push(this.topLevelName("a name")));
        tokens.accept(",");
      }
    } else if (tokens.acceptWord("entry")) {
      this.entry = this.topLevelName("the name of the entry");
      this.starts.push([["entry"], span]);
    } else if (tokens.acceptWord("foreign"))
      noteStart("foreignImports", this.foreignImports.push(this.#foreignImport()));
    else if (tokens.acceptWord("rule")) noteStart("rules", this.rules.push(this.#rule()));
    else if (tokens.acceptWord("specialise"))
      noteStart("specialisations", this.specialisations.push(this.expression()));
    else noteStart("types", this.types.push(this.#typeDeclaration()));
  }

  #typeDeclaration(): Core.TypeDeclaration {
    const { tokens } = this;
    const isClass = tokens.acceptWord("class");
    const kind = (["data", "newtype", "abstract"] as const).find((word) => tokens.acceptWord(word));
    if (!kind) return tokens.fail("a declaration, such as `name :: Type = value` or `data`");
    const name = this.topLevelName("the name of the type");
    if (kind === "abstract") return { kind, name };
    const parameters = this.typeBinders();
    if (kind === "newtype") {
      tokens.expect("=");
      return { kind, name, parameters, representation: this.type(), isClass };
    }
    const constructors: Core.ConstructorDeclaration[] = [];
    while (tokens.accept(constructors.length === 0 ? "=" : "|")) constructors.push(this.#constructorDeclaration());
    return { kind, name, parameters, constructors, isClass };
  }

  #constructorDeclaration(): Core.ConstructorDeclaration {
    const { tokens } = this;
    const mark = this.typeScope.mark();
    const quantified = tokens.accept("forall");
    const existentials = quantified ? this.typeBinders(false) : [];
    if (quantified) tokens.expect(".");
    const name = this.topLevelName("a constructor");
    const fields: Core.Field[] = [];
    while (tokens.at("!") || this.atType()) {
      const strict = tokens.accept("!");
      fields.push({ type: this.atomicType(), strict });
    }
    this.typeScope.release(mark);
    return { name, existentials, fields };
  }

  /** `foreign ccall call "symbol" header "math.h" (double) -> double as name :: type` */
  #foreignImport(): Core.ForeignImport {
    const { tokens } = this;
    const convention = tokens.oneOf(["ccall", "capi"]);
    const form = tokens.oneOf(["call", "value", "address", "dynamic"]);
    const symbol = tokens.take("string", "the C name").text;
    const header = tokens.acceptWord("header") ? tokens.take("string", "the name of a header").text : null;
    tokens.expect("(");
    const parameters = tokens.list(",", ")", () => tokens.oneOf(FOREIGN_TYPES));
    tokens.expect("->");
    const result = tokens.oneOf([...FOREIGN_TYPES, "void"]);
    tokens.expect("as");
    return { ...this.#signature(), form, symbol, convention, header, parameters, result };
  }

  /** `rule "name" from 1 forall parameters. head arguments = result` */
  #rule(): Core.Rule {
    const { tokens } = this;
    const name = tokens.take("string", "the name of the rule").text;
    const activation = this.activation();
    const quantified = tokens.accept("forall");
    const parameters = quantified ? this.parameters() : [];
    if (quantified) tokens.expect(".");
    const head = this.topLevelName("the function that the rule is for");
    const values = this.arguments();
    tokens.expect("=");
    return { name, activation, parameters, head, arguments: values, result: this.expression() };
  }
}

function writtenModule(parser: ModuleParser, settings: ParseSettings): Core.Module {
  const { types, foreignImports, bindings, entry } = parser;
  return make.module(parser.shortNames.module ?? "Main", {
    sourceFile: settings.file ?? null,
    imports: { values: parser.importedValues, types: parser.importedTypes },
    types,
    foreignImports,
    bindings,
    exports: parser.exports ?? bindings.map(({ binder }) => binder.name),
    entry,
  });
}

function completeModule(parser: ModuleParser, settings: ParseSettings): Core.Module {
  const written = writtenModule(parser, settings);
  const declarations = new DeclarationTable(written, settings.environment);
  const completer = new Completer(declarations, parser);
  return {
    ...written,
    bindings: written.bindings.map((binding) => completer.binding(binding)),
    rules: parser.rules.map((rule) => {
      const [parameters] = completer.parameters(rule.parameters, null);
      const [values, type] = completer.arguments(rule.arguments, declarations.globalType(rule.head) ?? null);
      return { ...rule, parameters, arguments: values, result: completer.term(rule.result, type)[0] };
    }),
    specialisations: parser.specialisations.map((call) => completer.term(call, null)[0]),
  };
}

/** Throws a `CoreSyntaxError`, which has the place. It does not lint. */
export function parseCore(text: string, settings: ParseSettings = {}): Core.Module {
  let parser = new ModuleParser(text);
  try {
    parser.read();
    // Declarations stand in any order, so only a second reading knows which short names mean imports.
    const shortNames = new ShortNames(writtenModule(parser, settings));
    if (shortNames.coversImports) {
      parser = new ModuleParser(text);
      parser.read(shortNames);
    }
    for (const [path, span] of parser.starts) settings.onDeclaration?.(path, span);
    return completeModule(parser, settings);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const refusal = new CoreSyntaxError("This is nested too deeply for the stack.", spanOf(parser.tokens.peek()));
    throw Object.assign(refusal, { cause: error });
  }
}
