/** Resolves the labels of records, and works out what `..` stands for. */
import { moduleOf, type Span, unqualified } from "@whittle/core-ir";
import { didYouMean } from "../syntax/suggestions.ts";
import type { Field, Located } from "../syntax/tree.ts";
import type { Entity } from "./entities.ts";
import type { Scope } from "./scope.ts";

/** `owner` is the constructor, or null in an update or where the constructor is unknown. */
export function renameFields<Value>(
  scope: Scope,
  owner: Entity | null,
  fields: readonly Field<Value>[],
  renameValue: (value: Value) => Value,
): Field<Value>[] {
  const seen = new Set<string>();
  return fields.map(({ label, value }) => {
    const name = resolveLabel(scope, owner, label);
    if (seen.has(name)) scope.problems.add(label.span, `The field \`${label.name}\` is given twice.`);
    seen.add(name);
    return { label: { name, span: label.span }, value: renameValue(value) };
  });
}

function resolveLabel(scope: Scope, owner: Entity | null, label: Located): string {
  const own = owner && `${moduleOf(owner.name)}.${unqualified(label.name)}`;
  if (owner && own && !owner.fields.includes(own)) {
    const suggestion = didYouMean(unqualified(label.name), owner.fields.map(unqualified));
    scope.problems.add(
      label.span,
      `The constructor \`${unqualified(owner.name)}\` has no field \`${label.name}\`.${suggestion}`,
    );
    return label.name;
  }
  if (own && scope.has("DisambiguateRecordFields") && scope.globals.visible("value", own)) return own;
  const entity = scope.global("value", label);
  if (entity && (entity.sort !== "field" || (own && own !== entity.name))) {
    scope.problems.add(
      label.span,
      `\`${label.name}\` is not a field of ${owner ? `\`${unqualified(owner.name)}\`` : "any record"}.`,
    );
  }
  return entity?.name ?? label.name;
}

/** The fields that `..` may stand for: those that are in scope and not written. Each comes with its variable. */
export function omittedFields(
  scope: Scope,
  owner: Entity | null,
  written: readonly Field<unknown>[],
  wildcard: Span | null,
): Field<Located>[] {
  if (!owner || !wildcard) return [];
  const given = new Set(written.map(({ label }) => unqualified(label.name)));
  return owner.fields
    .filter((name) => !given.has(unqualified(name)) && scope.globals.visible("value", name))
    .map((name) => ({ label: { name, span: wildcard }, value: { name: unqualified(name), span: wildcard } }));
}
