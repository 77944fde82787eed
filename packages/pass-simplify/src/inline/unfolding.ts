/** A definition that may be copied to where it is used. It is analysed once, however often it is inlined. */
import { type Analysis, countValues, type Expression, type Parameter, stripCasts, termSize } from "@whittle/core-ir";
import type { Known } from "../engine/known.ts";
import type { Simplifier } from "../engine/simplifier.ts";
import { analyseOccurrences } from "../occurrence/analyse.ts";
import { NO_OCCURRENCES, type Occurrences, occursOnce } from "../occurrence/occurrence.ts";

export class Unfolding {
  readonly value: Expression;
  /** Those of its outermost lambda, and what is under them. */
  readonly parameters: readonly Parameter[];
  readonly body: Expression;
  readonly arity: number;
  #size = -1;
  #occurrences: Occurrences | null = null;
  /** What the analysis was told about making loops, if it asked. */
  #withLoops: boolean | null = null;

  constructor(value: Expression) {
    const inner = stripCasts(value);
    this.value = value;
    this.parameters = inner.kind === "lambda" ? inner.parameters : [];
    this.body = inner.kind === "lambda" ? inner.body : inner;
    this.arity = countValues(this.parameters);
  }

  get size(): number {
    if (this.#size < 0) this.#size = termSize(this.value);
    return this.#size;
  }

  /** What the analysis finds to drop or to turn into join points is part of the inlining, and asks for no fuel. */
  occurrences(simplifier: Simplifier): Occurrences {
    if (!this.#occurrences || (this.#withLoops !== null && this.#withLoops !== simplifier.makesLoops())) {
      this.#withLoops = null;
      // Unfoldings may mention each other in a ring, and each analysis asks about its callees.
      this.#occurrences = NO_OCCURRENCES;
      this.#occurrences = analyseOccurrences(this.value, {
        declarations: simplifier.globals,
        permits: () => true,
        makesLoops: () => {
          this.#withLoops = simplifier.makesLoops();
          return this.#withLoops;
        },
        isCheapCall: (name, values) => simplifier.isCheapCall(name, values),
        callsOnce: (name, position, values) => simplifier.callsOnce(name, position, values),
      });
    }
    return this.#occurrences;
  }
}

const UNFOLDING: Analysis<Expression, Unfolding> = {
  name: "simplify/unfolding",
  compute: (value) => new Unfolding(value),
};

/** For a closed term, which later runs of the simplifier will meet again. */
export function lastingUnfolding(simplifier: Simplifier, value: Expression): Unfolding {
  return simplifier.context.analyse(UNFOLDING, value);
}

/** Finding how a larger function uses its arguments would cost a second analysis each time that it changes. */
const LARGEST_ASKED = 200;

/**
 * With how many arguments a function calls the one at this position, if it calls it at most once. That is how a list
 * can move into the lambda of `build`, and fuse there, before `build` is inlined. Of another module's functions only
 * those marked INLINE are asked, since an importer depends on every body that it reads.
 */
export function callsOnce(simplifier: Simplifier, callee: Known, position: number, valueArguments: number): number {
  const { pragmas } = callee.binder;
  const stable = pragmas?.inline?.mode === "inline" ? pragmas.unfolding?.value : null;
  const value = stable ?? (callee.imported || callee === simplifier.globals.current ? null : callee.definition);
  const unfolding = value && lastingUnfolding(simplifier, value);
  if (!unfolding || (!stable && unfolding.size > LARGEST_ASKED)) return 0;
  const parameter = unfolding.parameters.filter(({ kind }) => kind === "binder")[position];
  const use = parameter && valueArguments >= unfolding.arity && unfolding.occurrences(simplifier).get(parameter.name);
  return use && occursOnce(use) ? use.fewestArguments : 0;
}
