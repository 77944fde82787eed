/** Finds the top-level bindings that the module's exports reach, and among them those that are used once. */
import type { Binding, Expression, Module, Name, PassContext, Rule } from "@whittle/core-ir";
import type { GlobalTable } from "./globals.ts";
import { type Mention, mentionsOf } from "./mentions.ts";

export interface OnlyUse {
  /** The binding in whose right-hand side it stands. */
  readonly user: Name;
  readonly mention: Mention;
}

/** For each live binding: its only use, or null if it has several, or one that nothing may be moved to. */
export type Liveness = ReadonlyMap<Name, OnlyUse | null>;

export function termsOfRule(rule: Rule): Expression[] {
  return [...rule.arguments, rule.result].filter((term) => term.kind !== "type");
}

/** A rule that counts keeps what it mentions alive for as long as its head is. */
export function findLive(
  module: Module,
  globals: GlobalTable,
  context: PassContext<unknown>,
  rulesCount: boolean,
): Liveness {
  const live = new Map<Name, OnlyUse | null>();
  const reach = (name: Name, use: OnlyUse | null): void => {
    if (globals.bindings.has(name)) live.set(name, live.has(name) ? null : use);
  };
  const reachAll = (term: Expression | undefined, user: Name | null): void => {
    if (!term) return;
    mentionsOf(context, term).globals.forEach((mention, name) => {
      reach(name, user !== null && mention.count === 1 ? { user, mention } : null);
    });
  };
  const reachRule = (rule: Rule): void => {
    if (rulesCount) for (const term of termsOfRule(rule)) reachAll(term, null);
  };
  for (const name of module.exports) reach(name, null);
  if (module.entry !== null) reach(module.entry, null);
  for (const call of module.specialisations) reachAll(call, null);
  for (const rule of module.rules) if (!globals.bindings.has(rule.head)) reachRule(rule);
  // A Map's iterator also yields the entries that are added on the way.
  for (const name of live.keys()) {
    const {
      binder: { pragmas },
      value,
    } = globals.bindings.get(name) as Binding;
    const mode = pragmas?.inline?.mode;
    const isCopied = pragmas?.role === "dictionary" || mode === "wrapper" || (mode === "inline" && !pragmas?.unfolding);
    reachAll(value, isCopied ? null : name);
    reachAll(pragmas?.unfolding?.value, null);
    reachAll(pragmas?.template, null);
    globals.ownRules(name)?.forEach(reachRule);
  }
  return live;
}
