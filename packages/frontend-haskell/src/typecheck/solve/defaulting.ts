/** Picks a type for each ambiguous variable that the Report's rule (4.3.4) allows one for. */
import type { Name } from "@whittle/core-ir";
import { knownClasses } from "../../known-names.ts";
import type { Extensions } from "../../syntax/extensions.ts";
import { obtain } from "../environment/instance-index.ts";
import { metasOf } from "../types/inspect.ts";
import { constructorType, type MetaVariable, resolve, type Type } from "../types/type.ts";
import { arisingFrom, forEachLeaf, type Implication, implication, predicate } from "./constraints.ts";
import type { Solver } from "./solver.ts";

const { Num, Real, Integral, Fractional, RealFrac, Floating, RealFloat, Show, Eq, Ord, Foldable, Traversable } =
  knownClasses;
const NUMERIC: ReadonlySet<Name> = new Set([Num, Real, Integral, Fractional, RealFrac, Floating, RealFloat]);
const INTERACTIVE: ReadonlySet<Name> = new Set([Show, Eq, Ord, Foldable, Traversable]);
const { Enum, Bounded, Ix, Read, Functor, Applicative, Monad, MonadPlus, IsString, Semigroup, Monoid } = knownClasses;
const OTHER_STANDARD: ReadonlySet<Name> = new Set([
  Enum,
  Bounded,
  Ix,
  Read,
  Functor,
  Applicative,
  Monad,
  MonadPlus,
  IsString,
  Semigroup,
  Monoid,
]);

function mayDefault(classes: readonly Name[], extensions: Extensions): boolean {
  const isNumeric = (name: Name): boolean =>
    NUMERIC.has(name) || (name === IsString && extensions.has("OverloadedStrings"));
  if (extensions.has("ExtendedDefaultRules")) return classes.some((name) => isNumeric(name) || INTERACTIVE.has(name));
  return (
    classes.some(isNumeric) &&
    classes.every((name) => NUMERIC.has(name) || INTERACTIVE.has(name) || OTHER_STANDARD.has(name))
  );
}

/** Solves what is left at the top level, defaulting for as long as that helps. */
export function solveWithDefaults(
  solver: Solver,
  top: Implication,
  candidates: readonly Type[],
  extensions: Extensions,
): void {
  const choices = new Map<string, Type | null>();
  const fits = (classes: readonly Name[], candidate: Type): boolean => {
    const trial = implication(0, [], [], top.site);
    const origin = arisingFrom(top.site.span, "a default");
    trial.wanted = classes.map((name) => predicate(constructorType(name, [candidate]), origin));
    solver.solve(trial);
    return trial.wanted.length === 0;
  };
  for (let progress = true; progress; ) {
    solver.solve(top);
    const groups = new Map<MetaVariable, Set<Name>>();
    const entangled = new Set<MetaVariable>();
    forEachLeaf(top.wanted, (leaf) => {
      if (leaf.kind === "equality") return;
      const type = resolve(leaf.type);
      const only = type.kind === "constructor" && type.arguments.length === 1 ? resolve(type.arguments[0]) : null;
      if (type.kind === "constructor" && only?.kind === "meta") obtain(groups, only, () => new Set()).add(type.name);
      else if (!extensions.has("ExtendedDefaultRules")) metasOf([type], entangled);
    });
    progress = false;
    for (const [meta, group] of groups) {
      const classes = [...group].sort();
      if (entangled.has(meta) || !mayDefault(classes, extensions)) continue;
      meta.solution = obtain(choices, classes.join(" "), () => candidates.find((type) => fits(classes, type)) ?? null);
      progress ||= meta.solution !== null;
    }
  }
}
