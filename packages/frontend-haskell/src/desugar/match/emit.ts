/** Turns a decision tree into `case`s. The code of each clause stands once: at its leaf, or in a join point. */
import * as core from "@whittle/core-ir";
import { type Binder, type Expression, make } from "@whittle/core-ir";
import { knownValues } from "../../known-names.ts";
import { coreTypeVariable } from "../../typecheck/output/core-types.ts";
import type * as Typed from "../../typecheck/output/tree.ts";
import { withEvidence } from "../bindings/evidence.ts";
import { constructorAlternative } from "../declarations/constructors.ts";
import { desugarString } from "../expressions/literals.ts";
import type { Scope } from "../scope.ts";
import { callGlobal, ifThenElse, use } from "../terms.ts";
import type { Branch, Decision, Tree } from "./decision-tree.ts";
import { type Failure, impossible, isUnreachable, shareFailure } from "./failure.ts";
import { type Row, type Slot, type Subject, typeOfSubject } from "./rows.ts";

/** The code that follows the tests of a clause, and the variables that it needs from them. */
export interface Continuation {
  readonly variables: readonly Typed.Variable[];
  code(fail: Failure): Expression;
}

/** For the literals that a `case` cannot match. */
const equalityPrimops: Partial<Record<core.Literal["sort"], core.PrimopName>> = {
  integer: "eqInteger#",
  double: "==##",
  float: "eqFloat#",
};

export function bindSlot(scope: Scope, slot: Slot, stem: string): Binder {
  const type = scope.type(slot.type);
  const binder = slot.namesake ? scope.bind(slot.namesake, type) : scope.fresh(stem, type);
  slot.value = use(binder);
  return binder;
}

function read({ slot, conversions }: Subject): Expression {
  if (!slot.value) throw new Error("A match reads a value before it is bound.");
  slot.uses++;
  return conversions.reduce((value, conversion) => conversion.apply(value), slot.value);
}

class Emitter {
  readonly #scope: Scope;
  readonly #type: core.Type;
  readonly #continuations: readonly Continuation[];
  readonly #leaves: readonly number[];
  /** The labels of the clauses that have several leaves. */
  readonly labels = new Map<number, core.Name>();

  constructor(scope: Scope, type: core.Type, continuations: readonly Continuation[], leaves: readonly number[]) {
    this.#scope = scope;
    this.#type = type;
    this.#continuations = continuations;
    this.#leaves = leaves;
  }

  emit(tree: Tree, fail: Failure): Expression {
    switch (tree.kind) {
      case "fail":
        return fail();
      case "leaf": {
        const { row, otherwise } = tree;
        if (this.#leaves[row.clause.index] > 1) return this.#jump(row);
        return this.#leaf(row, otherwise ? this.#later(otherwise, fail) : impossible(this.#type));
      }
      case "try":
        return shareFailure(this.#scope, tree.failures, this.#later(tree.otherwise, fail), this.#type, (inner) =>
          this.emit(tree.first, inner),
        );
      case "switch":
        return this.#switch(tree, fail);
    }
  }

  #later(tree: Tree, fail: Failure): Failure {
    return tree.kind === "fail" ? fail : () => this.emit(tree, fail);
  }

  #leaf(row: Row, fail: Failure): Expression {
    const computed: core.Binding[] = [];
    for (let bound = row.bound; bound; bound = bound.earlier) {
      const value = read(bound.subject);
      if (core.isTrivial(value)) this.#scope.locals.set(bound.variable.name, value);
      else computed.push(make.binding(this.#scope.bind(bound.variable), value));
    }
    const body = this.#continuations[row.clause.index].code(fail);
    return computed.reduce<Expression>((rest, binding) => make.letIn(binding, rest), body);
  }

  #jump({ clause: { index }, bound: last }: Row): Expression {
    const subjects = new Map<Typed.Variable, Subject>();
    for (let bound = last; bound; bound = bound.earlier) subjects.set(bound.variable, bound.subject);
    const values = this.#continuations[index].variables.flatMap((variable) => subjects.get(variable) ?? []).map(read);
    const label = this.labels.get(index) ?? this.#scope.typed.fresh("clause");
    this.labels.set(index, label);
    return make.jump(label, values, this.#type);
  }

  #switch({ subject, branches, fallback }: Tree & { kind: "switch" }, fail: Failure): Expression {
    const head = branches.at(0)?.head;
    if (fallback && (head?.kind === "string" || (head?.kind === "literal" && equalityPrimops[head.literal.sort]))) {
      const bodies = branches.map(({ tree }) => this.emit(tree, fail));
      return branches.reduceRight(
        (rest, branch, index) => this.#compare(subject, branch, bodies[index], rest),
        this.emit(fallback, fail),
      );
    }
    const scrutinee = read(subject);
    const binder = this.#scope.fresh("scrutinee", this.#scope.type(typeOfSubject(subject)));
    const alternatives = branches.map((branch) => this.#alternative(branch, fail));
    const otherwise = fallback && this.emit(fallback, fail);
    if (otherwise && branches.length === 0) return core.evaluate(binder, scrutinee, otherwise, this.#type);
    return make.caseOf(
      scrutinee,
      binder,
      alternatives,
      otherwise && !isUnreachable(otherwise) ? otherwise : null,
      this.#type,
    );
  }

  #compare(subject: Subject, { head }: Branch, equal: Expression, unequal: Expression): Expression {
    const scope = this.#scope;
    if (head.kind === "string") {
      const condition = callGlobal(knownValues.equalStrings, [], [read(subject), desugarString(head.characters)]);
      return ifThenElse(scope, condition, equal, unequal, this.#type);
    }
    const primop = head.kind === "literal" && equalityPrimops[head.literal.sort];
    if (!primop) throw new Error("A match mixes literals with other patterns.");
    const outcome = make.primop(primop, [], [read(subject), head.literal]);
    return make.caseOf(
      outcome,
      scope.fresh("equal", core.intType),
      [make.literalAlternative(make.int(1), equal)],
      unequal,
      this.#type,
    );
  }

  #alternative({ head, fields, abstractions, tree }: Branch, fail: Failure): core.Alternative {
    const scope = this.#scope;
    if (head.kind === "literal") return make.literalAlternative(head.literal, this.emit(tree, fail));

    // Every clause has names of its own for the constructor's types and evidence. Those of the first stand for all.
    const [first, ...others] = abstractions;
    const givens = first?.givens.map((given) => scope.bind(given)) ?? [];
    for (const other of others) {
      for (const [index, variable] of other.typeVariables.entries())
        scope.typeAliases.set(variable, first.typeVariables[index]);
      for (const [index, given] of other.givens.entries()) scope.locals.set(given.name, use(givens[index]));
    }
    const binders = fields.map((slot) => bindSlot(scope, slot, "field"));
    const body = withEvidence(
      scope,
      abstractions.flatMap(({ evidence }) => evidence),
      () => this.emit(tree, fail),
    );
    if (head.kind !== "constructor") return make.constructorAlternative(head.key, [], binders, body);
    const existentials = first?.typeVariables.map(coreTypeVariable) ?? [];
    const isUsed = (index: number) => fields[index].uses > 0;
    return constructorAlternative(scope, head.constructor, { existentials, givens, fields: binders, isUsed }, body);
  }
}

export function emitDecision(
  scope: Scope,
  { tree, failures, leaves }: Decision,
  continuations: readonly Continuation[],
  type: core.Type,
  fail: Failure,
): Expression {
  const emitter = new Emitter(scope, type, continuations, leaves);
  let code = shareFailure(scope, failures, fail, type, (inner) => emitter.emit(tree, inner));
  for (const [index, label] of emitter.labels) {
    const parameters = continuations[index].variables.map((variable) => scope.bind(variable));
    code = make.join(false, [make.joinPoint(label, parameters, continuations[index].code(impossible(type)))], code);
  }
  return code;
}
