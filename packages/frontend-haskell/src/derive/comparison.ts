/**
 * Derives `Eq` and `Ord`. There is one equation for each constructor that has fields, and a last one that compares
 * the positions of the constructors:
 *
 *   Node a1 a2 == Node b1 b2 | a1 == b1 = a2 == b2 | otherwise = False
 *   a == b = isTrue# (dataToTag# a ==# dataToTag# b)
 */
import { knownConstructors, knownTypes, knownValues } from "../known-names.ts";
import type * as Syntax from "../syntax/tree.ts";
import { resolve, type Type } from "../typecheck/types/type.ts";
import type { Derivation, Guarded, Writer } from "./writer.ts";

const { True, False, LT, EQ, GT } = knownConstructors;

type Pair = readonly [Syntax.Expression, Syntax.Expression];

/** Beyond this many constructors GHC takes `<` and its kin from `compare`, which shows where a field is a NaN. */
const MOST_CONSTRUCTORS_WITH_LESS = 6;

function equations(
  writer: Writer,
  byFields: (pairs: readonly Pair[]) => readonly Guarded[],
  byTags: (...values: Pair) => readonly Guarded[],
): Syntax.Clause[] {
  const withFields = writer.constructors.filter(({ fields }) => fields.length > 0);
  const clauses = withFields.map((each) => {
    const [left, right] = [writer.openBoxed(each, "a"), writer.openBoxed(each, "b")];
    const pairs = left.values.map((value, index): Pair => [value, right.values[index]]);
    return writer.guardedClause([left.pattern, right.pattern], byFields(pairs));
  });
  if (writer.constructors.length === 1 && withFields.length === 1) return clauses;
  const [a, b] = [writer.variable("a"), writer.variable("b")];
  return [...clauses, writer.guardedClause([a.pattern, b.pattern], byTags(a.value, b.value))];
}

const always = (body: Syntax.Expression): Guarded[] => [{ conditions: [], body }];

export function deriveEq(writer: Writer): Derivation {
  const byFields = (pairs: readonly Pair[]): Guarded[] => {
    const tests = pairs.map((pair) => writer.call(knownValues.equal, ...pair));
    const all = { conditions: tests.slice(0, -1), body: tests[tests.length - 1] };
    return tests.length === 1 ? [all] : [all, ...always(writer.construct(False))];
  };
  const byTags = (a: Syntax.Expression, b: Syntax.Expression): Guarded[] => {
    if (writer.constructors.length === 0) return always(writer.construct(True));
    const hasNullary = writer.constructors.some(({ fields }) => fields.length === 0);
    return always(hasNullary ? writer.compareTags("==#", a, b) : writer.construct(False));
  };
  return [writer.method(knownValues.equal, equations(writer, byFields, byTags))];
}

/** Goes on to the next pair while `compare` says `EQ`. */
function lexicographic(writer: Writer, pairs: readonly Pair[], last: string, less: string, greater: string): Guarded[] {
  const outcome = (name: string, body: Syntax.Expression) => writer.clause([writer.constructorPattern(name)], body);
  const step = (rest: Syntax.Expression, pair: Pair) =>
    writer.caseOf(writer.call(knownValues.compare, ...pair), [
      outcome(LT, writer.construct(less)),
      outcome(EQ, rest),
      outcome(GT, writer.construct(greater)),
    ]);
  return always(pairs.slice(0, -1).reduceRight(step, writer.call(last, ...pairs[pairs.length - 1])));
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
  const methods = [
    writer.method(
      compare,
      equations(writer, (pairs) => lexicographic(writer, pairs, compare, LT, GT), orderOfTags),
    ),
  ];
  const tagIsLess = (a: Syntax.Expression, b: Syntax.Expression) => always(writer.compareTags("<#", a, b));
  const direct = (name: string) =>
    writer.method(
      name,
      equations(writer, (pairs) => lexicographic(writer, pairs, name, True, False), tagIsLess),
    );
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
