/**
 * Tidies stable unfoldings and rules once, in the gentle phase, so that every place where they are used has less to do.
 * They may be used in any phase, so only what is active in all phases is done to them.
 */
import { type Binding, type Expression, type Module, make, type PassContext, type Rule } from "@whittle/core-ir";
import { ARGUMENT } from "../engine/continuation.ts";
import { closeFloats } from "../engine/floats.ts";
import { Simplifier } from "../engine/simplifier.ts";
import type { SimplifyOptions } from "../options.ts";
import type { GlobalTable } from "./globals.ts";
import type { TopLevel } from "./top-level.ts";

/** What the front end wraps around a definition comes off in a few passes; more would gain little. */
const PASSES = 3;
const RULE_BUDGET = 2_000;

export function tidyUnfolding(binding: Binding, topLevel: TopLevel): Binding {
  const { binder } = binding;
  const { pragmas } = binder;
  if (!pragmas?.unfolding || pragmas.role === "constructor" || pragmas.inline?.mode === "wrapper") return binding;
  let { value } = pragmas.unfolding;
  for (let pass = 0; pass < PASSES; pass++) {
    const { simplifier, term } = topLevel.run(binder, value, "unfolding");
    const closed = closeFloats(simplifier, 0, term);
    if (!simplifier.changed || simplifier.mode === "exhausted") break;
    value = closed;
  }
  if (value === pragmas.unfolding.value) return binding;
  const unfolding = { value, arity: pragmas.unfolding.arity };
  return make.binding(make.binder(binder.name, binder.type, binder.span, { ...pragmas, unfolding }), binding.value);
}

/** The arguments on a rule's left-hand side get the form that the same arguments have in simplified code. */
export function tidyRules(
  module: Module,
  globals: GlobalTable,
  context: PassContext<SimplifyOptions>,
): readonly Rule[] {
  const tidy = (rule: Rule, term: Expression): Expression => {
    const simplifier = new Simplifier(context, globals, "pattern", RULE_BUDGET);
    for (const parameter of rule.parameters) if (parameter.kind === "binder") simplifier.declare(parameter);
    const result = simplifier.simplify(term, simplifier.scopeFor(term, false, null), ARGUMENT);
    return simplifier.changed && simplifier.budget >= 0 ? result : term;
  };
  const rules = module.rules.map((rule) => {
    const values = rule.arguments.map((value) => (value.kind === "type" ? value : tidy(rule, value)));
    const result = tidy(rule, rule.result);
    const same = result === rule.result && values.every((value, index) => value === rule.arguments[index]);
    return same ? rule : { ...rule, arguments: values, result };
  });
  return rules.every((rule, index) => rule === module.rules[index]) ? module.rules : rules;
}
