/** Renames patterns, from left to right, so that a view sees the variables before it. */
import type { Name } from "@whittle/core-ir";
import { joinSpans } from "../syntax/problems.ts";
import type { Located, Pattern } from "../syntax/tree.ts";
import { renameExpression } from "./expressions.ts";
import { associate } from "./fixity.ts";
import { omittedFields, renameFields } from "./records.ts";
import type { Scope } from "./scope.ts";
import { quantify, renameType } from "./types.ts";

/** Gives a variable of a pattern its name. */
export type Bind = (variable: Located) => Name;

/** Renames the patterns of one clause or statement, and leaves their variables in scope. */
export function bindPatterns(scope: Scope, patterns: readonly Pattern[]): Pattern[] {
  const since = scope.nextSuffix;
  const bind: Bind = (variable) => scope.bind(scope.values, variable, since);
  return patterns.map((pattern) => applyStrict(scope, renamePattern(scope, pattern, bind)));
}

/** Under the extension Strict, a pattern gets a bang unless it has a `~`, which is then taken off. */
export function applyStrict(scope: Scope, pattern: Pattern): Pattern {
  if (!scope.has("Strict") || pattern.kind === "bangPattern") return pattern;
  return pattern.kind === "lazyPattern" ? pattern.pattern : { kind: "bangPattern", span: pattern.span, pattern };
}

export function renamePattern(scope: Scope, pattern: Pattern, bind: Bind): Pattern {
  const { span } = pattern;
  const rename = (inner: Pattern) => renamePattern(scope, inner, bind);
  switch (pattern.kind) {
    case "variablePattern":
      return { kind: "variablePattern", span, name: bind(pattern) };
    case "wildcardPattern":
    case "literalPattern":
      return pattern;
    case "constructorPattern":
      return {
        kind: "constructorPattern",
        span,
        name: scope.value(pattern).name,
        arguments: pattern.arguments.map(rename),
      };
    case "recordPattern": {
      const owner = scope.global("value", pattern);
      const fields = renameFields(scope, owner, pattern.fields, rename);
      for (const { label, value } of omittedFields(scope, owner, pattern.fields, pattern.wildcard)) {
        fields.push({ label, value: { kind: "variablePattern", span: value.span, name: bind(value) } });
      }
      return { kind: "recordPattern", span, name: owner?.name ?? pattern.name, fields, wildcard: null };
    }
    case "tuplePattern":
    case "unboxedTuplePattern":
    case "listPattern":
      if (pattern.kind === "tuplePattern") scope.checkTupleSize(pattern.components.length, span);
      return { kind: pattern.kind, span, components: pattern.components.map(rename) };
    case "sumPattern":
    case "lazyPattern":
    case "bangPattern":
      return { ...pattern, pattern: rename(pattern.pattern) };
    case "asPattern":
      return { kind: "asPattern", span, name: bind(pattern), pattern: rename(pattern.pattern) };
    case "viewPattern":
      return {
        kind: "viewPattern",
        span,
        view: renameExpression(scope, pattern.view),
        pattern: rename(pattern.pattern),
      };
    case "successorPattern":
      return { ...pattern, name: bind(pattern) };
    case "annotatedPattern": {
      const binds = quantify(scope, [], [pattern.type]);
      const type = renameType(scope, pattern.type, "inferred");
      return { kind: "annotatedPattern", span, pattern: rename(pattern.pattern), type, binds };
    }
    case "patternOperators": {
      const operators = pattern.operators.map((operator) => {
        const { name, fixity } = scope.value(operator);
        const build = (left: Pattern, right: Pattern): Pattern => {
          return { kind: "constructorPattern", span: joinSpans(left.span, right.span), name, arguments: [left, right] };
        };
        return { name: operator.name, span: operator.span, fixity, build };
      });
      return associate(pattern.operands.map(rename), operators, null, scope.problems).tree;
    }
  }
}

/** The variables of a pattern that has not been renamed. */
export function variablesOf(scope: Scope, pattern: Pattern, found: Located[] = []): Located[] {
  const visit = (inner: Pattern) => variablesOf(scope, inner, found);
  if (pattern.kind === "variablePattern" || pattern.kind === "asPattern" || pattern.kind === "successorPattern") {
    found.push(pattern);
  }
  if (pattern.kind === "recordPattern") {
    for (const { value } of pattern.fields) visit(value);
    for (const { value } of omittedFields(scope, scope.global("value", pattern), pattern.fields, pattern.wildcard))
      found.push(value);
  } else if (pattern.kind === "constructorPattern") pattern.arguments.forEach(visit);
  else if (pattern.kind === "patternOperators") pattern.operands.forEach(visit);
  else if ("components" in pattern) pattern.components.forEach(visit);
  else if ("pattern" in pattern) visit(pattern.pattern);
  return found;
}
