/** Matches values against clauses: the way in to the pattern-match compiler. */
import * as core from "@whittle/core-ir";
import { type Binder, type Expression, make } from "@whittle/core-ir";
import { knownValues } from "../../known-names.ts";
import type * as Typed from "../../typecheck/output/tree.ts";
import type { Type } from "../../typecheck/types/type.ts";
import { matchLazily } from "../bindings/patterns.ts";
import { desugarExpression } from "../expressions/expression.ts";
import { desugarNumber } from "../expressions/literals.ts";
import type { Scope } from "../scope.ts";
import { callGlobal, ifThenElse } from "../terms.ts";
import { type Copying, type Decision, decide, type Tree } from "./decision-tree.ts";
import { bindSlot, type Continuation, emitDecision } from "./emit.ts";
import { type Failure, impossible, shareFailure } from "./failure.ts";
import { canFail } from "./patterns.ts";
import { createSlot, expandRow, type Row, type Slot } from "./rows.ts";
import { type Deferred, ShapeReader } from "./shapes.ts";

export interface Arm {
  readonly patterns: readonly Typed.Pattern[];
  /** Its body may fail, and then the next arm is tried. */
  readonly fallible: boolean;
  body(fail: Failure): Expression;
}

/** How many tests a tree may have for each that was written: code size against tests that are repeated. */
const GROWTH = 2;
/** The same for the tree that only finds out what is covered: compile time against warnings that are missed. */
const GROWTH_FOR_COVERAGE = 30;
const LEEWAY = 16;

export class Match {
  readonly slots: readonly Slot[];
  readonly #scope: Scope;
  readonly #arms: readonly Arm[];
  readonly #readers: readonly ShapeReader[];
  readonly #rows: readonly Row[];
  readonly #decision: Decision;
  #coverage: Decision | null | undefined;

  constructor(scope: Scope, types: readonly Type[], arms: readonly Arm[]) {
    this.#scope = scope;
    this.#arms = arms;
    this.slots = types.map(createSlot);
    this.#readers = arms.map(() => new ShapeReader(scope));
    this.#rows = arms.map((arm, index) => {
      const reader = this.#readers[index];
      const shapes = arm.patterns.map((pattern, column) => reader.read(pattern, types[column]));
      const fallible = arm.fallible || reader.deferred.some(({ pattern }) => canFail(pattern));
      const clause = { index, fallible, isPinned: reader.isPinned };
      return expandRow({ clause, tests: [], bound: null, doomed: false }, 0, shapes, this.slots);
    });
    const decision = this.#decide("safe", GROWTH) ?? this.#decide("none", Number.POSITIVE_INFINITY);
    if (!decision) throw new Error("A decision tree ran out of an endless budget.");
    this.#decision = decision;
  }

  #decide(copying: Copying, growth: number): Decision | null {
    return decide(this.#rows, copying, growth * this.#readers.reduce((sum, { size }) => sum + size, LEEWAY));
  }

  /** A tree with no leaf or failure that cannot be reached, and no `try` above a failure. Null if it is too big. */
  get coverage(): Decision | null {
    const { failures, isApproximate } = this.#decision;
    if (failures === 0 && !isApproximate) return this.#decision;
    if (this.#coverage === undefined) this.#coverage = this.#decide("all", GROWTH_FOR_COVERAGE);
    return this.#coverage;
  }

  /** Two views of one value may cover it together, which the tree cannot see. */
  get hasViews(): boolean {
    return this.#readers.some(({ deferred }) => deferred.some(({ pattern }) => pattern.kind === "view"));
  }

  #emit(type: core.Type, fail: Failure): Expression {
    const continuations = this.#arms.map((arm, index): Continuation => {
      const { variables, deferred } = this.#readers[index];
      const places = deferred.filter(({ pattern }) => canFail(pattern)).length + Number(arm.fallible);
      const code = (outer: Failure) =>
        shareFailure(this.#scope, places, outer, type, (inner) =>
          matchDeferred(this.#scope, deferred, type, inner, () => arm.body(inner)),
        );
      return { variables, code };
    });
    const { failures, isApproximate } = this.#decision;
    const isComplete = failures > 0 && isApproximate && this.coverage?.failures === 0;
    return emitDecision(this.#scope, this.#decision, continuations, type, isComplete ? impossible(type) : fail);
  }

  overParameters(type: core.Type, fail: Failure): { readonly parameters: Binder[]; readonly body: Expression } {
    const parameters = this.slots.map((slot) => bindSlot(this.#scope, slot, "a"));
    return { parameters, body: this.#emit(type, fail) };
  }

  /** For a match of one value. */
  overValue(value: Expression, type: core.Type, fail: Failure): Expression {
    const [slot] = this.slots;
    if (value.kind === "variable" || value.kind === "global") {
      slot.value = value;
      return this.#emit(type, fail);
    }
    const binder = bindSlot(this.#scope, slot, "scrutinee");
    const body = this.#emit(type, fail);
    if (!startsByEvaluating(this.#decision.tree)) return core.bindValue(binder, value, body, type);
    return scrutiniseInPlace(body, binder, value, slot.uses === 1) ?? core.evaluate(binder, value, body, type);
  }
}

function startsByEvaluating(tree: Tree): boolean {
  return tree.kind === "try" ? startsByEvaluating(tree.first) : tree.kind === "switch";
}

/** `let x = value in case x of …  ==>  case value of x …`, also under join points if nothing else mentions `x`. */
function scrutiniseInPlace(
  body: Expression,
  binder: Binder,
  value: Expression,
  isUsedOnce: boolean,
): Expression | null {
  if (body.kind === "join" && isUsedOnce) {
    const inner = scrutiniseInPlace(body.body, binder, value, isUsedOnce);
    return inner && make.join(body.recursive, body.points, inner);
  }
  if (body.kind !== "case" || body.scrutinee.kind !== "variable" || body.scrutinee.name !== binder.name) return null;
  return make.caseOf(value, binder, body.alternatives, body.fallback, body.type);
}

export function matchOne(
  scope: Scope,
  { pattern, type, value }: { readonly pattern: Typed.Pattern; readonly type: Type; readonly value: Expression },
  resultType: core.Type,
  fail: Failure,
  body: () => Expression,
): Expression {
  return new Match(scope, [type], [{ patterns: [pattern], fallible: false, body }]).overValue(value, resultType, fail);
}

function matchDeferred(
  scope: Scope,
  all: readonly Deferred[],
  type: core.Type,
  fail: Failure,
  body: () => Expression,
  index = 0,
): Expression {
  if (index === all.length) return body();
  const { variable, pattern } = all[index];
  const value = scope.local(variable.name);
  const rest = () => matchDeferred(scope, all, type, fail, body, index + 1);
  if (pattern.kind === "lazy") return matchLazily(scope, pattern.pattern, variable.type, value, rest);
  if (pattern.kind === "view") {
    const viewed = make.apply(desugarExpression(scope, pattern.view), [value]);
    return matchOne(scope, { pattern: pattern.pattern, type: pattern.type, value: viewed }, type, fail, rest);
  }
  if (pattern.kind !== "number" || !pattern.equality)
    return matchOne(scope, { pattern, type: variable.type, value }, type, fail, rest);
  const operands = [desugarExpression(scope, pattern.equality), value, desugarNumber(scope, pattern.literal)];
  return ifThenElse(scope, callGlobal(knownValues.equal, [scope.type(variable.type)], operands), rest(), fail(), type);
}
