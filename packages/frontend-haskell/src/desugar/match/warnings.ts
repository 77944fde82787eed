/** Warns of clauses that no value reaches, and of values that reach no clause, with examples read off the tree. */

import { unqualified } from "@whittle/core-ir";
import { boxedTupleSize, knownConstructors } from "../../known-names.ts";
import type * as Typed from "../../typecheck/output/tree.ts";
import type { DataConstructor } from "../../typecheck/types/entities.ts";
import { wantsWarning } from "../../warning-flags.ts";
import { describeSite } from "../expressions/failures.ts";
import type { Scope } from "../scope.ts";
import type { Tree } from "./decision-tree.ts";
import type { Match } from "./match.ts";
import type { Slot, Subject } from "./rows.ts";
import type { Head } from "./shapes.ts";
import { missingConstructors } from "./siblings.ts";

const MOST_EXAMPLES = 4;
/** Older programs have hundreds of partial functions, which would bury all else. The flag asks for every one. */
const MOST_UNASKED = 10;

/** What the path to a failure says about one slot. */
type Finding = { readonly subject: Subject } & (
  | { readonly head: Head; readonly fields: readonly Slot[] }
  | { readonly missing: DataConstructor }
);

function showLiteral({ sort, value }: (Head & { kind: "literal" })["literal"]): string {
  if (sort !== "char") return String(value);
  const code = Number(value);
  return code > 31 && code < 127 && code !== 39 && code !== 92 ? `'${String.fromCharCode(code)}'` : `'\\${code}'`;
}

function showConstructor(name: string, parts: readonly string[]): string {
  if (name === knownConstructors.Nil) return "[]";
  if (name === knownConstructors.Cons) return `(${parts[0]}:${parts[1].replace(/^\((.*)\)$/, "$1")})`;
  if (boxedTupleSize(name) !== null) return `(${parts.join(", ")})`;
  return parts.length === 0 ? unqualified(name) : `(${[unqualified(name), ...parts].join(" ")})`;
}

function showSlot(slot: Slot, findings: readonly Finding[]): string {
  const finding = findings.find(({ subject }) => subject.slot === slot);
  if (!finding) return "_";
  if ("missing" in finding)
    return showConstructor(
      finding.missing.name,
      finding.missing.fields.map(() => "_"),
    );
  const { head } = finding;
  const parts = finding.fields.map((field) => showSlot(field, findings));
  if (head.kind === "literal") return showLiteral(head.literal);
  if (head.kind === "string") return JSON.stringify(String.fromCodePoint(...head.characters.slice(0, 80)));
  if (head.kind === "unboxed") return `(# ${parts.join(", ")} #)`;
  return head.key.endsWith("#") && parts.length === 1 ? parts[0] : showConstructor(head.key, parts);
}

function unmatchedExamples(root: Tree, slots: readonly Slot[]): string[] {
  const examples = new Set<string>();
  const visit = (tree: Tree | null, findings: readonly Finding[]): void => {
    if (!tree || examples.size > MOST_EXAMPLES) return;
    if (tree.kind === "fail") examples.add(slots.map((slot) => showSlot(slot, findings)).join(" "));
    if (tree.kind === "leaf") visit(tree.otherwise, findings);
    if (tree.kind !== "switch") return;
    const { subject, branches, fallback } = tree;
    for (const { head, fields, tree: branch } of branches) {
      // What a GADT's constructor says of types may rule out what seems to be missing below it.
      const refinesTypes = head.kind === "constructor" && head.constructor.equalities.length > 0;
      if (!refinesTypes) visit(branch, [...findings, { subject, head, fields }]);
    }
    const missing =
      fallback && branches.length > 0
        ? missingConstructors(
            branches.map(({ head }) => head),
            MOST_EXAMPLES + 1,
          )
        : [];
    if (missing.length === 0) visit(fallback, findings);
    for (const each of missing) visit(fallback, [...findings, { subject, missing: each }]);
  };
  visit(root, []);
  return [...examples];
}

export function warnAboutCoverage(scope: Scope, { site, clauses, span }: Typed.Matches, match: Match): void {
  if (scope.quiet || site.kind === "generated") return;
  const coverage = match.coverage;
  if (!coverage) return;
  const where = describeSite(site);
  if (coverage.leaves.includes(0) && wantsWarning(scope.source.options, "overlapping-patterns")) {
    for (const clause of clauses.filter((_, index) => coverage.leaves[index] === 0)) {
      scope.report(
        "warning",
        clause.span,
        `This clause of the ${where} is redundant: the clauses before it match all that it does.`,
      );
    }
  }
  if (coverage.failures === 0 || match.hasViews) return;
  const isSingle = site.kind === "lambda" || site.kind === "patternBinding";
  const isShownUnasked = !isSingle && scope.incompleteMatches <= MOST_UNASKED;
  const { options } = scope.source;
  const warning = isSingle ? "incomplete-uni-patterns" : "incomplete-patterns";
  if (!wantsWarning(options, warning, isShownUnasked)) return;
  const examples = unmatchedExamples(coverage.tree, match.slots);
  if (examples.length === 0) return;
  if (scope.incompleteMatches++ === MOST_UNASKED && !wantsWarning(options, warning, false)) {
    scope.report(
      "warning",
      span,
      `From here on more patterns are incomplete. -W${warning} in OPTIONS_GHC shows them all.`,
    );
    return;
  }
  const shown = examples
    .map((example, index) => `\n  ${index < MOST_EXAMPLES ? example : "..."}`)
    .slice(0, MOST_EXAMPLES + 1);
  const detail = match.slots.length === 0 ? "Its guards may all fail." : `Not matched:${shown.join("")}`;
  scope.report("warning", span, `The patterns of the ${where} are incomplete. ${detail}`);
}
