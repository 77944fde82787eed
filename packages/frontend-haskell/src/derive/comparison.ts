/**
 * Derives `Eq` and `Ord`. There is one equation for each constructor that has fields, and a last one that compares
 * the positions of the constructors:
 *
 *   Node a1 a2 == Node b1 b2 | a1 == b1 = a2 == b2 | otherwise = False
 *   a == b = isTrue# (dataToTag# a ==# dataToTag# b)
 */
import type { Name } from "@whittle/core-ir";
import { knownConstructors, knownTypes, knownValues, magicFunctions } from "../known-names.ts";
import type * as Syntax from "../syntax/tree.ts";
import { isVanilla } from "../typecheck/declarations/data-types.ts";
import type { DataConstructor } from "../typecheck/types/entities.ts";
import { resolve, type Type } from "../typecheck/types/type.ts";
import type { Derivation, Guarded, Writer } from "./writer.ts";

const { True, False, LT, EQ, GT } = knownConstructors;

type Pair = readonly [Syntax.Expression, Syntax.Expression];

/** Applies a method of the class to a field of the two values, or to a group of their fields. */
type Comparison = (method: Name) => Syntax.Expression;

/** Beyond this many constructors GHC takes `<` and its kin from `compare`, which shows where a field is a NaN. */
const MOST_CONSTRUCTORS_WITH_LESS = 6;

/**
 * Each field stays alive across the comparisons before it, so the code of one function grows with the square of their
 * number. More fields than this are compared in groups, each by a function that opens the two values again.
 */
const MOST_FIELDS_AT_ONCE = 40;

const always = (body: Syntax.Expression): Guarded[] => [{ conditions: [], body }];

function allEqual(writer: Writer, comparisons: readonly Comparison[]): Guarded[] {
  const tests = comparisons.map((comparison) => comparison(knownValues.equal));
  const all = { conditions: tests.slice(0, -1), body: tests[tests.length - 1] };
  return tests.length === 1 ? [all] : [all, ...always(writer.construct(False))];
}

/** Goes on to the next comparison while `compare` says `EQ`. The method is `compare` or, for several fields, `<`. */
function lexicographic(writer: Writer, comparisons: readonly Comparison[], method: Name): Guarded[] {
  const [less, greater] = method === knownValues.compare ? [LT, GT] : [True, False];
  const outcome = (name: string, body: Syntax.Expression) => writer.clause([writer.constructorPattern(name)], body);
  const step = (rest: Syntax.Expression, comparison: Comparison) =>
    writer.caseOf(comparison(knownValues.compare), [
      outcome(LT, writer.construct(less)),
      outcome(EQ, rest),
      outcome(GT, writer.construct(greater)),
    ]);
  return always(comparisons.slice(0, -1).reduceRight(step, comparisons[comparisons.length - 1](method)));
}

function inTurn(writer: Writer, comparisons: readonly Comparison[], method: Name): Guarded[] {
  return method === knownValues.equal ? allEqual(writer, comparisons) : lexicographic(writer, comparisons, method);
}

function byFields(writer: Writer, member: DataConstructor, method: Name, from: number, to: number): Syntax.Clause {
  const [left, right] = [writer.openBoxed(member, "a", from, to), writer.openBoxed(member, "b", from, to)];
  const comparisons = left.values.map((value, index) => (name: Name) => writer.call(name, value, right.values[index]));
  return writer.guardedClause([left.pattern, right.pattern], inTurn(writer, comparisons, method));
}

function byGroups(writer: Writer, member: DataConstructor, method: Name): Syntax.Clause {
  const [left, right] = [writer.named("a", writer.ignoring(member)), writer.named("b", writer.ignoring(member))];
  const groups: Comparison[] = [];
  for (let from = 0; from < member.fields.length; from += MOST_FIELDS_AT_ONCE) {
    groups.push((name) => {
      const group = writer.lambdaOf(byFields(writer, member, name, from, from + MOST_FIELDS_AT_ONCE));
      return writer.call(magicFunctions.noinline, group, left.value, right.value);
    });
  }
  return writer.guardedClause([left.pattern, right.pattern], inTurn(writer, groups, method));
}

function deriveMethod(
  writer: Writer,
  method: Name,
  byTags: (...values: Pair) => readonly Guarded[],
): Syntax.FunctionBinding {
  const withFields = writer.constructors.filter(({ fields }) => fields.length > 0);
  // A constructor that refines types can only be opened where its type is known, which it is not in a lambda.
  const clauses = withFields.map((member) =>
    member.fields.length > MOST_FIELDS_AT_ONCE && isVanilla(member)
      ? byGroups(writer, member, method)
      : byFields(writer, member, method, 0, member.fields.length),
  );
  if (writer.constructors.length === 1 && withFields.length === 1) return writer.method(method, clauses);
  const [a, b] = [writer.variable("a"), writer.variable("b")];
  return writer.method(method, [...clauses, writer.guardedClause([a.pattern, b.pattern], byTags(a.value, b.value))]);
}

export function deriveEq(writer: Writer): Derivation {
  const byTags = (a: Syntax.Expression, b: Syntax.Expression): Guarded[] => {
    if (writer.constructors.length === 0) return always(writer.construct(True));
    const hasNullary = writer.constructors.some(({ fields }) => fields.length === 0);
    return always(hasNullary ? writer.compareTags("==#", a, b) : writer.construct(False));
  };
  return [deriveMethod(writer, knownValues.equal, byTags)];
}

function mayHoldNaN(given: Type): boolean {
  const type = resolve(given);
  if (type.kind !== "constructor") return true;
  return (
    [knownTypes.Double, knownTypes.Float, "Double#", "Float#"].includes(type.name) || type.arguments.some(mayHoldNaN)
  );
}

export function deriveOrd(writer: Writer): Derivation {
  const { compare, less, atMost, greater, atLeast, not } = knownValues;
  const orderOfTags = (a: Syntax.Expression, b: Syntax.Expression): Guarded[] => {
    if (writer.constructors.length === 0) return always(writer.construct(EQ));
    return [
      { conditions: [writer.compareTags("<#", a, b)], body: writer.construct(LT) },
      { conditions: [writer.compareTags("==#", a, b)], body: writer.construct(EQ) },
      ...always(writer.construct(GT)),
    ];
  };
  const methods = [deriveMethod(writer, compare, orderOfTags)];
  const tagIsLess = (a: Syntax.Expression, b: Syntax.Expression) => always(writer.compareTags("<#", a, b));
  const direct = (name: Name) => deriveMethod(writer, name, tagIsLess);
  if (writer.dataType.isNewtype) return [...methods, ...[less, atMost, greater, atLeast].map(direct)];

  const isPartial =
    writer.constructors.length <= MOST_CONSTRUCTORS_WITH_LESS &&
    writer.constructors.some(({ fields }) => fields.some(({ type }) => mayHoldNaN(type)));
  if (!isPartial && !writer.isEnumeration) return methods;
  return [
    ...methods,
    direct(less),
    writer.simpleMethod(greater, ["a", "b"], (a, b) => writer.call(less, b, a)),
    writer.simpleMethod(atMost, ["a", "b"], (a, b) => writer.call(not, writer.call(less, b, a))),
    writer.simpleMethod(atLeast, ["a", "b"], (a, b) => writer.call(not, writer.call(less, a, b))),
  ];
}
