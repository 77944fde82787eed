/** The calls that raise an exception for a failed match or a missing piece, with the place in the source. */
import type { Expression, Name, Span, Type } from "@whittle/core-ir";
import { knownValues } from "../../known-names.ts";
import type * as Typed from "../../typecheck/output/tree.ts";
import type { Scope } from "../scope.ts";
import { callGlobal } from "../terms.ts";
import { utf8Literal } from "./literals.ts";

const raisers = {
  method: knownValues.missingMethod,
  field: knownValues.missingField,
  selector: knownValues.selectorFailure,
  update: knownValues.updateFailure,
} as const;

const wordings = {
  method: "No instance nor default method for class operation",
  field: "Missing field in record construction",
  selector: "No match in record selector",
  update: "No match in record update of",
} as const;

/** Only the last part of the path, so that the program is the same wherever it is built. */
function place(scope: Scope, { line, column, endLine, endColumn }: Span): string {
  const file = scope.source.file.replace(/^.*[/\\]/s, "");
  if (line !== endLine) return `${file}:(${line},${column})-(${endLine},${endColumn - 1})`;
  return `${file}:${line}:${column}${endColumn - 1 > column ? `-${endColumn - 1}` : ""}`;
}

function raise(raiser: Name, message: string, type: Type): Expression {
  return callGlobal(raiser, [type], [utf8Literal(Array.from(message, (character) => character.codePointAt(0) ?? 0))]);
}

export function desugarFailure(scope: Scope, failure: Typed.Expression & { kind: "failure" }): Expression {
  const { cause, message, span, type } = failure;
  const text = `${wordings[cause]} ${message}`.trimEnd();
  return raise(raisers[cause], cause === "selector" ? text : `${place(scope, span)}: ${text}`, scope.type(type));
}

export function describeSite(site: Typed.MatchSite): string {
  switch (site.kind) {
    case "function":
      return `function ${site.name}`;
    case "multiWayIf":
      return "multi-way if";
    case "patternBinding":
      return "pattern binding";
    case "generated":
      return "case";
    default:
      return site.kind;
  }
}

export function matchFailure(scope: Scope, span: Span, where: string, type: Type): Expression {
  return raise(knownValues.matchFailure, `${place(scope, span)}: Non-exhaustive patterns in ${where}`, type);
}
