/**
 * Infers the types of bindings that depend on each other. While they are checked each variable is monomorphic; then
 * the group is generalised as a whole, and each variable is given the part of that which its own type needs.
 */

import { type Name, stemOf, unqualified } from "@whittle/core-ir";
import type * as Syntax from "../../syntax/tree.ts";
import { type Checker, fail } from "../checker.ts";
import { checkAmbiguity } from "../kinds/validity.ts";
import * as build from "../output/build.ts";
import type { Binding, Export, GeneralisedBinding, Variable } from "../output/tree.ts";
import { type Implication, usedAt } from "../solve/constraints.ts";
import { connected, generalise } from "../solve/generalise.ts";
import { isUnlifted } from "../types/built-in.ts";
import { unknownsOf } from "../types/inspect.ts";
import { quoteName } from "../types/print.ts";
import { forallType, NONE, resolve, type Type } from "../types/type.ts";
import { bindersOf, checkEquations, valueBinding } from "./bindings.ts";
import { settle } from "./expressions.ts";
import { checkFunction } from "./matches.ts";
import { checkPattern } from "./patterns.ts";
import { signatureSite, subsume } from "./polymorphism.ts";

type Signatures = ReadonlyMap<Name, Type>;

/** Its name is changed if the source's name turns out to be needed for the generalised variable. */
interface Monomorphic extends Variable {
  name: Name;
}

function checkMonomorphic(
  checker: Checker,
  binding: Syntax.Binding,
  variables: ReadonlyMap<Name, Variable>,
): GeneralisedBinding["bindings"][number] {
  const { span } = binding;
  if (binding.kind === "functionBinding") {
    const variable = variables.get(binding.binder.name) as Variable;
    const value = checkEquations(checker, binding, variable.type);
    settle(variable.type);
    return valueBinding(binding, variable, value);
  }
  const { level } = checker;
  const type = checker.meta("any");
  const pattern = checkPattern(checker, binding.pattern, type, variables);
  checker.leave(level);
  const clause = { span, patterns: NONE, rightSide: binding.rightSide };
  return {
    kind: "pattern",
    pattern,
    value: checkFunction(checker, [clause], 0, { kind: "patternBinding" }, type, span),
    type,
    span,
  };
}

function isUnboxedPattern(binding: Syntax.Binding): boolean {
  if (binding.kind !== "patternBinding") return false;
  const { kind } = binding.pattern.kind === "bangPattern" ? binding.pattern.pattern : binding.pattern;
  return kind === "unboxedTuplePattern" || kind === "sumPattern";
}

/** Records the binders as closed if they are. */
function mayGeneralise(
  checker: Checker,
  bindings: readonly Syntax.Binding[],
  binders: readonly Syntax.ValueBinder[],
): boolean {
  if (bindings.some(isUnboxedPattern)) return false;
  if (!checker.has("MonoLocalBinds")) return true;
  const own = new Set(binders.map(({ name }) => name));
  const isClosed = (name: Name): boolean =>
    own.has(name) || checker.closed.has(name) || !checker.locals.has(name) || unqualified(name) !== name;
  if (!bindings.every(({ mentions }) => mentions.every(isClosed))) return false;
  for (const name of own) checker.closed.add(name);
  return true;
}

/** The type of one variable: quantified over what it mentions, and over what the constraints tie to that. */
function ownType({ typeVariables, givens }: Implication, body: Type): { type: Type; isWhole: boolean } {
  const context = givens.map(({ type }) => type);
  const quantified = new Set<Type>(typeVariables);
  const own = connected(unknownsOf([body]), context, (unknown) => quantified.has(unknown));
  const asked = context.filter((constraint) => [...unknownsOf([constraint])].some((unknown) => own.has(unknown)));
  const type = forallType(
    typeVariables.filter((variable) => own.has(variable)),
    asked,
    body,
  );
  return { type, isWhole: own.size === quantified.size };
}

function exportOf(
  checker: Checker,
  group: Implication,
  binder: Syntax.ValueBinder,
  outerName: Name,
  inner: Variable,
  signature: Type | undefined,
): Export {
  const { name, span } = binder;
  const own = ownType(group, inner.type);
  const outer = { name: outerName, type: signature ?? own.type, span };
  if (!signature && group.givens.length > 0) checkAmbiguity(checker, own.type, span);
  if (own.isWhole && (!signature || signature === own.type)) return { outer, inner, adapter: null };
  const type = forallType(
    group.typeVariables,
    group.givens.map((given) => given.type),
    inner.type,
  );
  const whole = { name: checker.supply.name("whole"), type, span: null };
  const body = subsume(
    checker,
    { expression: build.local(whole.name), type },
    outer.type,
    usedAt(span, name),
    signatureSite(span, name),
  );
  return { outer, inner, adapter: { whole, body } };
}

export function inferBindings(
  checker: Checker,
  bindings: readonly Syntax.Binding[],
  recursive: boolean,
  signatures: Signatures,
): Binding[] {
  const isTop = checker.current === checker.top;
  const binders = bindings.flatMap(bindersOf);
  const hasPolymorphicSignature = binders.some(
    ({ name }) => resolve(signatures.get(name) ?? checker.meta()).kind === "forall",
  );
  const generalises = isTop || hasPolymorphicSignature || mayGeneralise(checker, bindings, binders);
  const [first] = bindings;
  if (generalises)
    checker.enter(NONE, NONE, {
      span: first.span,
      describe: () => `the inferred type of ${binders.map(({ name }) => quoteName(name)).join(", ")}`,
    });

  const variables = new Map<Name, Monomorphic>();
  for (const { name, span } of binders) {
    const signature = signatures.get(name);
    const type =
      signature && resolve(signature).kind !== "forall"
        ? signature
        : checker.meta(recursive || signature ? "any" : "poly");
    const variable = { name: isTop ? checker.supply.name(unqualified(name)) : name, type, span };
    variables.set(name, variable);
    if (!signature) checker.locals.set(name, { type, reference: build.local(variable.name) });
  }
  const checked = bindings.map((binding) => checkMonomorphic(checker, binding, variables));
  if (!generalises) return checked;

  const isSimple = (binding: Syntax.Binding): boolean =>
    binding.kind === "patternBinding" || binding.clauses[0].patterns.length === 0;
  const isRestricted = checker.has("MonomorphismRestriction") && bindings.some(isSimple);
  const group = generalise(
    checker,
    checker.detach(),
    Array.from(variables.values(), ({ type }) => type),
    isRestricted,
  );
  if (!isTop && group.typeVariables.length === 0 && !hasPolymorphicSignature) {
    for (const evidence of group.evidence) checker.current.evidence.push(evidence);
    for (const constraint of group.wanted) checker.current.wanted.push(constraint);
    return checked;
  }
  const unlifted = binders.find(({ name }) => isUnlifted(variables.get(name)?.type ?? checker.meta()));
  if (unlifted && !isTop) {
    fail(unlifted.span, `${quoteName(unlifted.name)} has an unlifted type, so its binding cannot be polymorphic.`);
  }
  checker.defer(group);

  const isAlone = !recursive && first.kind === "functionBinding";
  const exports = binders.map((binder) => {
    const { name } = binder;
    const inner = variables.get(name) as Monomorphic;
    const signature = signatures.get(name);
    if (signature && !isTop) inner.name = checker.supply.name("inner");
    const exported = exportOf(
      checker,
      group,
      binder,
      isTop || isAlone || signature ? name : checker.supply.name(stemOf(name)),
      inner,
      signature,
    );
    const { outer } = exported;
    if (isTop) {
      checker.locals.delete(name);
      checker.globals.defineValue(name, outer.type);
    } else checker.locals.set(name, { type: outer.type, reference: build.local(outer.name) });
    return exported;
  });
  if (isAlone) return [valueBinding(first, exports[0].outer, build.abstract(group, checked[0].value))];
  return [{ kind: "generalised", abstraction: group, bindings: checked, exports }];
}
