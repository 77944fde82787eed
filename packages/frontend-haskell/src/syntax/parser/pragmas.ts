/** Parses the pragmas that are declarations: inlining, specialisation, cost centres, rules and MINIMAL. */
import type { Activation, InlinePragma } from "@whittle/core-ir";
import type { Annotation, MinimalFormula, Rule, TypeBinder } from "../tree.ts";
import type { Cursor } from "./cursor.ts";
import { parseChain, parseExpression } from "./expressions.ts";
import { atVariable, located, parseInteger, parseString, parseVariable } from "./names.ts";
import { atForall, parseType } from "./types.ts";

const inlineModes: ReadonlyMap<string, InlinePragma["mode"]> = new Map([
  ["INLINE", "inline"],
  ["NOINLINE", "noinline"],
  ["INLINABLE", "inlinable"],
]);

/** `[1]`, `[~1]` or `[~]`, if one follows. */
function parseActivation(cursor: Cursor): Activation | null {
  const opening = cursor.token;
  if (!cursor.accept("[")) return null;
  const kind = cursor.acceptWord("~", "operator") ? "before" : "from";
  const phase = kind === "before" && cursor.at("]") ? null : Number(parseInteger(cursor, "a phase"));
  cursor.close("]", opening);
  return phase === null ? { kind: "never" } : { kind, phase };
}

function acceptModifier(cursor: Cursor, word: string): boolean {
  return cursor.at("constructor") && cursor.token.text.toUpperCase() === word && cursor.accept("constructor");
}

export function parseValuePragma(cursor: Cursor): Annotation[] {
  const mode = inlineModes.get(cursor.token.text);
  let annotations: Annotation[];
  if (mode) {
    cursor.advance();
    const conlike = acceptModifier(cursor, "CONLIKE");
    const activation = parseActivation(cursor) ?? { kind: mode === "noinline" ? "never" : "always" };
    annotations = [{ kind: "inline", target: parseVariable(cursor), inline: { mode, activation }, conlike }];
  } else if (cursor.acceptWord("SPECIALISE", "pragma")) {
    if (!acceptModifier(cursor, "INLINE")) acceptModifier(cursor, "NOINLINE");
    parseActivation(cursor);
    const target = parseVariable(cursor);
    cursor.expect("::");
    annotations = cursor.separated(",", parseType).map((type) => ({ kind: "specialise", target, type }));
  } else if (cursor.acceptWord("SCC", "pragma")) {
    const target = parseVariable(cursor);
    annotations = [
      { kind: "costCentre", target, label: cursor.at("literal") ? parseString(cursor, "a label") : target.name },
    ];
  } else {
    return cursor.fail(cursor.token.span, `The ${cursor.token.text} pragma cannot stand here.`);
  }
  cursor.closePragma();
  return annotations;
}

export function parseRules(cursor: Cursor): Rule[] {
  const rules: Rule[] = [];
  cursor.advance();
  cursor.inRule = true;
  for (;;) {
    while (cursor.acceptSeparator());
    if (cursor.accept("#-}")) break;
    rules.push(parseRule(cursor));
  }
  cursor.inRule = false;
  return rules;
}

function parseRule(cursor: Cursor): Rule {
  const start = cursor.token.span;
  const name = parseString(cursor, "the name of a rule, in quotes");
  const activation = parseActivation(cursor) ?? { kind: "always" };
  let parameters = parseRuleParameters(cursor);
  let typeVariables: TypeBinder[] = [];
  if (atForall(cursor)) {
    typeVariables = parameters.map(({ name, span, type }) => ({ name, span, annotation: type }));
    parameters = parseRuleParameters(cursor);
  }
  const left = parseChain(cursor);
  cursor.expect("=");
  const right = parseExpression(cursor);
  return { span: cursor.spanFrom(start), name, activation, typeVariables, parameters, left, right };
}

function parseRuleParameters(cursor: Cursor): Rule["parameters"] {
  const parameters: Rule["parameters"][number][] = [];
  if (!cursor.acceptWord("forall")) return parameters;
  while (!cursor.acceptWord(".", "operator")) {
    if (atVariable(cursor)) {
      parameters.push({ ...parseVariable(cursor), type: null });
      continue;
    }
    const opening = cursor.expect("(", "a variable, or the `.` that ends them");
    const variable = located(cursor.expect("variable", "a variable"));
    cursor.expect("::");
    parameters.push({ ...variable, type: parseType(cursor) });
    cursor.close(")", opening);
  }
  return parameters;
}

export function parseMinimal(cursor: Cursor): MinimalFormula {
  cursor.advance();
  const formula: MinimalFormula = cursor.at("#-}") ? { kind: "all", parts: [] } : parseAlternatives(cursor);
  cursor.closePragma();
  return formula;
}

function parseAlternatives(cursor: Cursor): MinimalFormula {
  const combine = (kind: "all" | "any", parts: MinimalFormula[]) => (parts.length === 1 ? parts[0] : { kind, parts });
  cursor.descend();
  return cursor.ascend(
    combine(
      "any",
      cursor.separated("|", () => combine("all", cursor.separated(",", parseRequirement))),
    ),
  );
}

function parseRequirement(cursor: Cursor): MinimalFormula {
  if (atVariable(cursor)) return { kind: "method", ...parseVariable(cursor) };
  const opening = cursor.expect("(", "a method");
  const formula = parseAlternatives(cursor);
  cursor.close(")", opening);
  return formula;
}
