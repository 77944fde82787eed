/** Lowers the body of a closure. Nothing recurses: spines are loops, and branches wait in a list. */
import {
  type Alternative,
  type Bind,
  type ConstructorAlternative,
  type Expression,
  type Join,
  kindOf,
  type Operation,
  type Switch,
  type Tail,
  type Variable,
} from "@whittle/stg";
import type { Label } from "../cfg/graph.ts";
import { NONE, type Operand, terminator } from "../cfg/instructions.ts";
import { constructorTag, immediate, isBox, layOutFields } from "../layout/objects.ts";
import { lowerAllocate } from "./allocation.ts";
import { unbox } from "./boxes.ts";
import { UNREACHABLE } from "./builder.ts";
import { leaveByCall, lowerCall, lowerTailCall } from "./calls.ts";
import { type ConstructorChoice, MAXIMUM_TAG_TESTS, matchConstructors } from "./constructors.ts";
import { type Choice, decide } from "./decisions.ts";
import { lowerForeignCall } from "./foreign.ts";
import { lowerPrimop } from "./primops/table.ts";
import { classOf, type Scope } from "./scope.ts";
import { eagerThunkOf, endsTrial, lowerTrial } from "./trials.ts";

interface Pending {
  readonly label: Label;
  readonly body: Expression;
  readonly budget: number;
  /** Whose fields are to be read first, and from what. */
  readonly alternative: Alternative | null;
  readonly scrutinee: Operand;
}

export function lowerBody(scope: Scope, body: Expression): void {
  const pending: Pending[] = [];
  lowerSpine(scope, body, pending);
  for (let next = pending.pop(); next; next = pending.pop()) {
    scope.enter(next.label, next.budget);
    if (next.alternative?.kind === "constructorAlternative") readFields(scope, next.alternative, next.scrutinee, false);
    lowerSpine(scope, next.body, pending);
  }
}

function lowerSpine(scope: Scope, start: Expression, pending: Pending[]): void {
  for (let expression: Expression | null = start; expression; ) expression = lowerStep(scope, expression, pending);
}

/** Gives what follows in the same block, if anything does. */
function lowerStep(scope: Scope, expression: Expression, pending: Pending[]): Expression | null {
  if (scope.trial && endsTrial(scope, scope.trial, expression)) return null;
  switch (expression.kind) {
    case "allocate": {
      const eager = eagerThunkOf(scope, expression);
      if (eager) lowerTrial(scope, expression, eager, lowerBody);
      else lowerAllocate(scope, expression);
      return expression.body;
    }
    case "bind":
      return lowerBind(scope, expression);
    case "switch":
      return lowerSwitch(scope, expression, pending);
    case "join":
      declareJoinPoints(scope, expression, pending);
      return expression.body;
    case "jump": {
      const target = scope.joinPoints.get(expression.target);
      if (target === undefined) throw new Error(`${scope.label} jumps to a join point of another closure`);
      scope.jump(
        target,
        expression.arguments.map((atom) => scope.operand(atom)),
      );
      return null;
    }
    case "return":
      scope.finish(
        terminator(
          "return",
          expression.values.map((atom) => scope.passed(atom)),
          NONE,
          null,
        ),
      );
      return null;
    case "tail":
      lowerTail(scope, expression);
      return null;
    case "unreachable":
      scope.finish(UNREACHABLE);
      return null;
  }
}

function declareJoinPoints(scope: Scope, { points }: Join, pending: Pending[]): void {
  for (const { id, parameters, body } of points) {
    const label = scope.newBlock(parameters.map((parameter) => scope.define(parameter)));
    scope.joinPoints.set(id, label);
    pending.push({ label, body, budget: 0, alternative: null, scrutinee: 0n });
  }
}

function lowerTail(scope: Scope, { operation, diverges }: Tail): void {
  if (diverges && !(operation.kind === "call" && operation.target === scope.label)) scope.markCold();
  if (operation.kind === "call") {
    lowerTailCall(scope, operation);
  } else if (scope.updates) {
    scope.finish(terminator("return", [scope.evaluate(scope.operand(operation.value))], NONE, null));
  } else {
    leaveByCall(scope, { target: null, passesClosure: true, span: null }, [scope.operand(operation.value)]);
  }
}

function lowerBind(scope: Scope, { results, operation, body }: Bind): Expression {
  // Evaluating a boxed word and taking it out need only one test between them.
  if (operation.kind === "evaluate" && body.kind === "switch" && body.scrutinee === results[0]) {
    const [first] = body.alternatives;
    if (first.kind === "constructorAlternative" && isBox(first.constructor) && first.fields[0]) {
      const box = scope.asValue(scope.operand(operation.value), "pointer");
      scope.variables.set(results[0], box);
      readFields(scope, first, box, true);
      return first.body;
    }
    // A trial tests for each constructor's own tag, which no thunk has.
    const hasOwnTags = first.kind === "constructorAlternative" && first.constructor.familySize <= MAXIMUM_TAG_TESTS;
    if (scope.trial && hasOwnTags && !body.fallback && !isBox(first.constructor)) {
      scope.variables.set(results[0], scope.operand(operation.value));
      return body;
    }
  }
  const operands = lowerOperation(scope, operation, results);
  for (let index = 0; index < results.length; index++)
    scope.variables.set(results[index], operands[index] ?? immediate(0n));
  return body;
}

function lowerOperation(scope: Scope, operation: Operation, results: readonly Variable[]): readonly Operand[] {
  switch (operation.kind) {
    case "evaluate":
      return [scope.evaluate(scope.operand(operation.value))];
    case "call":
      return lowerCall(
        scope,
        operation,
        results.map((result) => classOf(result.holds)),
      );
    case "primop":
      return lowerPrimop(
        scope,
        operation,
        results.map((result) => classOf(result.holds)),
      );
    case "foreign":
      return lowerForeignCall(scope, operation);
    case "enumerate":
      return [scope.compute("toImmediate", [scope.operand(operation.tag)], "pointer")];
  }
}

function readFields(scope: Scope, alternative: ConstructorAlternative, scrutinee: Operand, evaluates: boolean): void {
  const { fields, constructor: declared } = alternative;
  if (!fields.some((field) => field !== null)) return;
  const object = scope.asValue(scrutinee, "pointer");
  const { offsets } = layOutFields(declared.fields);
  const tag = constructorTag(declared.tag);
  fields.forEach((field, index) => {
    if (!field) return;
    const operand = isBox(declared)
      ? unbox(scope, field.holds, object, evaluates)
      : scope.field(object, offsets[index] - tag, classOf(field.holds));
    scope.variables.set(field, operand);
  });
}

function lowerSwitch(
  scope: Scope,
  { scrutinee: atom, alternatives, fallback }: Switch,
  pending: Pending[],
): Expression | null {
  const scrutinee = scope.operand(atom);
  const [first] = alternatives;
  const isOnlyConstructor = first.kind === "constructorAlternative" && first.constructor.familySize === 1;
  const mustTest = scope.trial && first.kind === "constructorAlternative" && !isBox(first.constructor);
  if (!mustTest && (isOnlyConstructor || (alternatives.length === 1 && !fallback))) {
    if (first.kind === "constructorAlternative") readFields(scope, first, scrutinee, false);
    return first.body;
  }
  const { budget } = scope;
  const branchTo = (body: Expression, alternative: Alternative | null): Label => {
    const label = scope.newBlock();
    pending.push({ label, body, budget, alternative, scrutinee });
    return label;
  };
  const words: Choice[] = [];
  const constructors: ConstructorChoice[] = [];
  for (const alternative of alternatives) {
    const target = branchTo(alternative.body, alternative);
    if (alternative.kind === "literalAlternative") words.push({ value: alternative.value, target });
    else constructors.push({ constructor: alternative.constructor, target });
  }
  const otherwise = fallback ? branchTo(fallback, null) : scope.giveUp;
  if (kindOf(atom) === "word") matchWords(scope, scrutinee, words, otherwise);
  else matchConstructors(scope, scope.asValue(scrutinee, "pointer"), constructors, otherwise);
  return null;
}

/** A comparison that was only just made becomes the branch itself. */
function matchWords(scope: Scope, scrutinee: Operand, choices: readonly Choice[], fallback: Label | null): void {
  const test = scope.justDefined(scrutinee);
  const targetOf = (value: bigint) => choices.find((choice) => choice.value === value)?.target ?? fallback;
  const [ifTrue, ifFalse] =
    test?.kind === "compare" && test.detail !== "overflow" ? [targetOf(1n), targetOf(0n)] : [null, null];
  if (test?.kind === "compare" && ifTrue !== null && ifFalse !== null)
    scope.branch(test.detail, test.operands, ifTrue, ifFalse);
  else decide(scope, scrutinee, choices, fallback);
}
