/**
 * What an input can mean, as modules to be tried in order: the first that has no type error is the one.
 *
 * An expression may be an action with or without a result to show, or a value to print. An action's result has to
 * outlive its run, so the action is a top-level constant that the entry forces.
 */
import type { Span } from "@whittle/core-ir";
import type { Extension } from "../syntax/extensions.ts";
import { bareBinder } from "../syntax/parser/bindings.ts";
import { plainRightSide } from "../syntax/parser/clauses.ts";
import { Cursor } from "../syntax/parser/cursor.ts";
import { parseModule } from "../syntax/parser/module.ts";
import { Problems } from "../syntax/problems.ts";
import type { Binding, Expression, Import, Module, Pattern } from "../syntax/tree.ts";
import type { Circumstances } from "./conversation.ts";
import type { Input } from "./input.ts";

/** The line of everything that the user did not write. */
export const GENERATED_LINE = 0;

export const EXPRESSION = "input'";
export const ENTRY = "run'";

const LIBRARY = "Library'";
const libraryModules = ["Prelude", "System.IO.Unsafe", "Whittle.TopHandler"];

export interface Meaning {
  readonly module: Module;
  /** A statement cannot mention what it defines, so that `it + 1` is about the earlier `it`. */
  readonly isStatement: boolean;
  readonly hasEntry: boolean;
}

function plainImport(module: string, alias: string | null): Import {
  return { span: null, module, qualified: alias !== null, alias: alias ?? module, hiding: false, items: null };
}

/** Those that must be found, and those that let `Data.Map.empty` be written without an import. */
export function importsOf(
  input: Input,
  { earlier, loaded, imports }: Circumstances,
): { needed: Import[]; optional: Import[] } {
  const needed = [
    ...[...earlier, ...(loaded === null ? [] : [loaded])].map((module) => plainImport(module, null)),
    ...imports,
    ...input.module.imports.filter(
      ({ module, span }) => span !== null || !imports.some((other) => other.module === module),
    ),
    ...libraryModules.map((module) => plainImport(module, LIBRARY)),
  ];
  const unknown = [...input.qualifiers].filter((qualifier) => !needed.some(({ alias }) => alias === qualifier));
  return { needed, optional: unknown.map((module) => plainImport(module, module)) };
}

export function meaningsOf(input: Input, circumstances: Circumstances): Meaning[] {
  const { name, request } = circumstances;
  const { needed, optional } = importsOf(input, circumstances);
  const moduleWith = (changes: Partial<Module>, isMonomorphic = false): Module => {
    const extensions = new Set<Extension>([...input.module.extensions, "ExtendedDefaultRules"]);
    if (!isMonomorphic) extensions.delete("MonomorphismRestriction");
    return { ...input.module, name, exports: null, imports: [...needed, ...optional], extensions, ...changes };
  };
  const { statement } = input;
  if (statement === null || statement.kind === "letStatement") {
    return [
      { module: moduleWith(statement ? { bindings: statement.bindings } : {}), isStatement: false, hasEntry: false },
    ];
  }

  const { expression, span } = statement;
  /** In the declarations, `L.` is the library and `I.` is this module. */
  const meaning = (action: string | null, declarations: string, resultPattern: Pattern | null = null): Meaning => {
    const entry = action === null ? "" : `${ENTRY} token = L.runMain (${action}) token`;
    const text = `${declarations}; ${entry}`.replaceAll("L.", `${LIBRARY}.`).replaceAll("I.", `${name}.`);
    const { groups, annotations } = generated(input.module, text).bindings;
    const bindings = [bindingOf(EXPRESSION, expression), ...groups[0].bindings];
    if (resultPattern) bindings.push(resultBinding(resultPattern, `${name}.outcome'`, span));
    const module = moduleWith(
      { bindings: { groups: [{ ...groups[0], bindings }], annotations } },
      resultPattern !== null,
    );
    return { module, isStatement: true, hasEntry: action !== null };
  };
  const performing = (pattern: Pattern, afterwards: string) =>
    meaning(
      `L.return () L.>>= \\_ -> I.outcome' \`L.seq\` ${afterwards}`,
      `{-# NOINLINE outcome' #-}; outcome' = L.unsafePerformIO (L.fmap L.Just I.${EXPRESSION})`,
      pattern,
    );
  if (request !== "run") return [meaning(null, "")];
  if (statement.kind === "bindStatement") return [performing(statement.pattern, "L.return ()")];
  const it: Pattern = { kind: "variablePattern", span, name: "it" };
  return [
    meaning(`I.${EXPRESSION} :: L.IO ()`, ""),
    performing(it, "L.print I.it"),
    performing(it, "L.return ()"),
    meaning("L.print I.it", `it = I.${EXPRESSION}`),
  ];
}

function generated({ file, extensions, options }: Module, text: string): Module {
  return parseModule(new Cursor({ file, extensions, options, text, lineOrigins: [GENERATED_LINE] }, new Problems()));
}

function bindingOf(name: string, value: Expression): Binding {
  const { span } = value;
  const clauses = [{ span, patterns: [], rightSide: plainRightSide(value) }];
  return { kind: "functionBinding", span, binder: bareBinder({ name, span }), clauses, strict: false, mentions: [] };
}

function resultBinding(inner: Pattern, outcome: string, span: Span): Binding {
  const pattern: Pattern = { kind: "constructorPattern", span, name: `${LIBRARY}.Just`, arguments: [inner] };
  return {
    kind: "patternBinding",
    span,
    pattern,
    rightSide: plainRightSide({ kind: "variable", span, name: outcome }),
    binders: [],
    mentions: [],
  };
}
