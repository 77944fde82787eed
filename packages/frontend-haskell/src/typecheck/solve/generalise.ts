/**
 * Decides what inferred bindings are polymorphic in. The meta variables that belong to them alone become rigid, and
 * the constraints on those become givens of the implication, by which the solver then discharges them.
 */

import { knownClasses } from "../../known-names.ts";
import { type Checker, fail } from "../checker.ts";
import { determinedBy, hasVariableHead } from "../kinds/validity.ts";
import { typeKind } from "../types/built-in.ts";
import { hasFamily, metasOf, typeKey, unknownsOf } from "../types/inspect.ts";
import { isAnyTooLarge, TOO_LARGE } from "../types/size.ts";
import { constructorType, type MetaVariable, pairUp, resolve, substitute, type Type } from "../types/type.ts";
import { forEachLeaf, type Implication } from "./constraints.ts";

/** The seeds, with all unknowns that a chain of the constraints ties to them. */
export function connected(
  seeds: Iterable<Type>,
  constraints: readonly Type[],
  isOwn: (unknown: Type) => boolean,
): Set<Type> {
  const reached = new Set<Type>([...seeds].filter(isOwn));
  const ties = constraints
    .map((constraint) => [...unknownsOf([constraint])].filter(isOwn))
    .filter((tie) => tie.length > 1);
  for (let size = -1; size !== reached.size; ) {
    size = reached.size;
    for (const tie of ties)
      if (tie.some((unknown) => reached.has(unknown))) for (const unknown of tie) reached.add(unknown);
  }
  return reached;
}

/** Without repetitions, and without those that follow from another as its superclass. */
export function withoutImplied(checker: Checker, constraints: readonly Type[]): Type[] {
  const distinct = new Map(constraints.map((constraint) => [typeKey(constraint), constraint]));
  const implied = new Set<string | null>();
  const visit = (constraint: Type, path: readonly string[]): void => {
    const head = resolve(constraint);
    if (head.kind !== "constructor" || path.includes(head.name)) return;
    const owner = checker.globals.entity(head.name);
    if (owner.sort !== "class") return;
    for (const written of owner.superclasses) {
      const superclass = substitute(written, pairUp(owner.parameters, head.arguments));
      implied.add(typeKey(superclass));
      visit(superclass, [...path, head.name]);
    }
  };
  if (distinct.size > 1) for (const constraint of distinct.values()) visit(constraint, []);
  return [...distinct].filter(([key]) => !implied.has(key)).map(([, constraint]) => constraint);
}

function variableName(index: number): string {
  return `${String.fromCharCode(97 + (index % 26))}${index < 26 ? "" : Math.floor(index / 26)}`;
}

/** Makes each meta variable a rigid one of the level. */
export function quantify(checker: Checker, metas: Iterable<MetaVariable>, level: number): Implication["typeVariables"] {
  return Array.from(metas, (meta, index) => {
    const variable = checker.supply.variable(variableName(index), typeKind, level, true);
    meta.solution = variable;
    return variable;
  });
}

/** `inner` has just been detached. Under the monomorphism restriction, a constrained variable is not generalised. */
export function generalise(
  checker: Checker,
  inner: Implication,
  types: readonly Type[],
  isRestricted: boolean,
): Implication {
  if (isAnyTooLarge(types)) fail(inner.site.span, TOO_LARGE);
  checker.solver.solve(inner, checker.floor);
  const { level } = checker;
  const isOwn = (unknown: Type): unknown is MetaVariable => unknown.kind === "meta" && unknown.level > level;
  const promote = (unknowns: Iterable<Type>): void => {
    for (const unknown of unknowns) if (isOwn(unknown)) unknown.level = level;
  };
  let candidates: Type[] = [];
  forEachLeaf(inner.wanted, (leaf, enclosing) => {
    const type =
      leaf.kind === "predicate"
        ? leaf.type
        : constructorType(leaf.representational ? knownClasses.Coercible : knownClasses.Equal, [leaf.left, leaf.right]);
    const isPlainMismatch = leaf.kind === "equality" && !leaf.representational && !hasFamily(type);
    if (isPlainMismatch) promote(metasOf([type]));
    else if (
      enclosing.length === 0 ||
      ![...unknownsOf([type])].some((unknown) => unknown.kind === "variable" && unknown.level > level)
    ) {
      candidates.push(type);
    }
  });
  if (isRestricted) {
    promote(metasOf(candidates));
    candidates = [];
  } else if (candidates.some((candidate) => checker.solver.facts.mayImprove(candidate))) {
    const fixed = [...unknownsOf(candidates)].filter((unknown) => !isOwn(unknown));
    promote(determinedBy(checker.globals, new Set(fixed), candidates));
  }
  const own = connected(metasOf(types), candidates, isOwn);
  if (own.size === 0) return inner;
  // Such as `Num [a]` is far more likely a slip than a constraint that some caller will meet.
  const isHopeless = (candidate: Type): boolean => {
    const head = resolve(candidate);
    return (
      head.kind === "constructor" &&
      head.arguments.length === 1 &&
      !hasVariableHead(head.arguments[0]) &&
      !checker.has("FlexibleContexts")
    );
  };
  const chosen = candidates.filter(
    (candidate) => !isHopeless(candidate) && [...metasOf([candidate])].some((meta) => own.has(meta)),
  );
  const typeVariables = quantify(checker, [...own].filter(isOwn), inner.level);
  return { ...inner, typeVariables, givens: checker.dictionaries(withoutImplied(checker, chosen)) };
}
