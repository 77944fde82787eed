/**
 * A term often depends on a loop only because something cheap was bound inside it. Such a binding has a recipe, by which
 * the term takes a copy of it along:
 *
 *   \i -> case n of I# m -> … table m …   ==>   let t = case n of I# m' -> table m' in \i -> case n of I# m -> … t …
 */
import { type Case, type Expression, isSpeculatable, isTrivial, type PassContext, type Type } from "@whittle/core-ir";

export interface Recipe {
  /** The numbers of the binders that it mentions. */
  readonly ingredients: readonly number[];
  /** The level at which all its ingredients can be had, by their own recipes if need be. */
  readonly level: number;
  readonly around: (body: Expression, type: Type) => Expression;
}

/** The case does no work, and its one branch holds wherever its scrutinee is in scope. */
export function isRepeatable({ scrutinee, alternatives, fallback }: Case, context: PassContext<unknown>): boolean {
  if (alternatives.length + (fallback ? 1 : 0) !== 1) return false;
  const isArithmetic = scrutinee.kind === "primop" && scrutinee.typeArguments.length === 0 && isSpeculatable(scrutinee);
  if (!isArithmetic && !isTrivial(scrutinee)) return false;
  const [only] = alternatives;
  if (only?.kind !== "constructorAlternative") return !only;
  const { type, declaration } = context.lookupConstructor(only.name);
  return type.constructors.length === 1 && declaration.existentials.length === 0;
}

export class Recipes {
  readonly #byNumber = new Map<number, Recipe>();

  add(number: number, recipe: Recipe): void {
    this.#byNumber.set(number, recipe);
  }

  get(number: number): Recipe | undefined {
    return this.#byNumber.get(number);
  }

  /** The term inside the bindings of all that it needs and that `isLost`. They still have their own names. */
  around(term: Expression, type: Type, free: readonly number[], isLost: (number: number) => boolean): Expression {
    const ordered = new Set<Recipe>();
    const seen = new Set<Recipe>();
    const need = (number: number): void => {
      const recipe = isLost(number) && this.#byNumber.get(number);
      if (!recipe || seen.has(recipe)) return;
      seen.add(recipe);
      recipe.ingredients.forEach(need);
      ordered.add(recipe);
    };
    free.forEach(need);
    return [...ordered].reduceRight((body, recipe) => recipe.around(body, type), term);
  }
}
