/** Rewrites a call by the most specific active rule that matches it. */
import {
  type Analysis,
  type Expression,
  forEachType,
  freeVariables,
  make,
  type Rule,
  type Type,
  type TypeArgument,
  walk,
} from "@whittle/core-ir";
import { applying, type Continuation } from "../engine/continuation.ts";
import type { Known } from "../engine/known.ts";
import { type Operand, Scope } from "../engine/scope.ts";
import type { Simplifier } from "../engine/simplifier.ts";
import { Unfolding } from "../inline/unfolding.ts";
import { matchRule } from "./match.ts";

/** A rule fires as a function of its parameters would be inlined. */
const RESULT: Analysis<Rule, Unfolding> = {
  name: "simplify/rule-result",
  compute: (rule) => new Unfolding(make.lambda(rule.parameters, rule.result)),
};

function typeSize(type: Type): number {
  if (type.kind === "typeConstructor") return type.arguments.reduce((size, inner) => size + typeSize(inner), 1);
  if (type.kind === "typeApplication") return typeSize(type.head) + typeSize(type.argument);
  if (type.kind === "functionType") return 1 + typeSize(type.parameter) + typeSize(type.result);
  return type.kind === "forall" ? 1 + typeSize(type.body) : 1;
}

/** Putting anything for a parameter of a rule, even another parameter, raises this number. */
function specificity(rule: Rule): number {
  let nodes = 0;
  walk(make.apply(make.global(rule.head), rule.arguments), (term) => {
    nodes++;
    forEachType(term, (type) => {
      nodes += typeSize(type);
    });
  });
  return 2 * nodes - rule.parameters.length;
}

export function mostSpecificFirst(rules: readonly Rule[]): readonly Rule[] {
  if (rules.length < 2) return rules;
  const ranked = rules.map((rule) => ({ rule, rank: specificity(rule) }));
  return ranked.sort((left, right) => right.rank - left.rank).map(({ rule }) => rule);
}

function argumentCount(call: Continuation): number {
  let count = 0;
  for (let rest = call; rest.kind === "apply"; rest = rest.next) count++;
  return count;
}

/** The positions, among the value arguments, in which a rule asks for more than just any term. */
const INSPECTED: Analysis<Rule, readonly number[]> = {
  name: "simplify/rule-inspects",
  compute(rule) {
    const patterns = rule.arguments.filter((pattern) => pattern.kind !== "type");
    const isFree = (pattern: Expression, position: number) =>
      pattern.kind === "variable" &&
      patterns.every((other, index) => index === position || !freeVariables(other).has(pattern.name));
    return patterns.flatMap((pattern, position) => (isFree(pattern, position) ? [] : position));
  },
};

/**
 * The value arguments of this call that an active rule looks into, or null if no rule can fire. The others reach the
 * rule's result as they are, and are simplified once, where they are used.
 */
export function inspectedArguments(simplifier: Simplifier, known: Known, call: Continuation): number[] | null {
  if (simplifier.mode === "pattern" || simplifier.mode === "exhausted") return null;
  // A rule that rewrites a function to its fusible form is not meant for the function's own definition.
  if (known === simplifier.globals.current) return null;
  const available = argumentCount(call);
  let positions: number[] | null = null;
  for (const rule of known.rules) {
    if (rule.arguments.length > available || !simplifier.isActive(rule.activation)) continue;
    positions ??= [];
    positions.push(...simplifier.context.analyse(INSPECTED, rule));
  }
  return positions;
}

/** If it returns true, the simplifier has been told how to go on. The inspected arguments are simplified already. */
export function fireRule(simplifier: Simplifier, known: Known, origin: Scope, call: Continuation): boolean {
  const given: (Operand | TypeArgument)[] = [];
  const after: Continuation[] = [call];
  for (let rest = call; rest.kind === "apply"; rest = rest.next) {
    given.push(rest.argument);
    after.push(rest.next);
  }
  const span = call.kind === "apply" ? call.span : null;
  for (const rule of known.rules) {
    if (rule.arguments.length > given.length || !simplifier.isActive(rule.activation)) continue;
    const match = matchRule(simplifier, rule, given, simplifier.context.analyse(INSPECTED, rule));
    if (!match) continue;
    const result = simplifier.context.analyse(RESULT, rule);
    const why = () => `the rule "${rule.name}" matches`;
    if (!simplifier.spend(result.size) || !simplifier.permits("rule", { name: known.term.name, span }, why))
      return false;
    simplifier.lastRule = rule.name;
    for (const float of match.floats) simplifier.floats.push(float);
    const scope = new Scope(result.occurrences(simplifier), true, origin.inlining, span);
    const rest = after[rule.arguments.length];
    const applied = match.values.reduceRight<Continuation>((next, value) => applying(value, span, next), rest);
    simplifier.continueWith(result.value, scope, applied);
    return true;
  }
  return false;
}
