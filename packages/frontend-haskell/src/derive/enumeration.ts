/** Derives `Enum`, `Bounded` and `Ix`. For an enumeration the code has the same size however many constructors it has. */
import { boxedTupleName, derivingFunctions, knownConstructors, knownValues } from "../known-names.ts";
import type * as Syntax from "../syntax/tree.ts";
import type { Derivation, Opened, Writer } from "./writer.ts";

const NOT_ENUMERATION = "it must be an enumeration, with one or more constructors and no fields";
const NOT_ENUMERATION_OR_PRODUCT = "it must be an enumeration, or have exactly one constructor";

const positionOf = (writer: Writer, value: Syntax.Expression): Syntax.Expression =>
  writer.construct(knownConstructors.Int, [writer.tag(value)]);

export function deriveEnum(writer: Writer): Derivation {
  if (!writer.isEnumeration) return NOT_ENUMERATION;
  const last = writer.int(writer.constructors.length - 1);
  const { checkTag, enumerationFrom, enumerationFromThen } = derivingFunctions;
  return [
    writer.simpleMethod(knownValues.fromEnum, ["a"], (a) => positionOf(writer, a)),
    writer.simpleMethod(knownValues.toEnum, ["n"], (n) =>
      writer.fromTag(writer.call(checkTag, writer.string(writer.typeName), last, n)),
    ),
    writer.simpleMethod(knownValues.enumFrom, ["a"], (a) => writer.call(enumerationFrom, last, a)),
    writer.simpleMethod(knownValues.enumFromThen, ["a", "b"], (a, b) => writer.call(enumerationFromThen, last, a, b)),
  ];
}

export function deriveBounded(writer: Writer): Derivation {
  const { constructors } = writer;
  if (!writer.isEnumeration && constructors.length !== 1) return NOT_ENUMERATION_OR_PRODUCT;
  const bound = (method: string, index: number) => {
    const { name, fields } = constructors[index];
    return writer.simpleMethod(method, [], () =>
      writer.construct(
        name,
        Array.from(fields, () => writer.call(method)),
      ),
    );
  };
  return [bound(knownValues.minBound, 0), bound(knownValues.maxBound, constructors.length - 1)];
}

/** `(a, (b, c))`, which is indexed in the same order as `(a, b, c)`. */
function nestedPairs(writer: Writer, values: readonly Syntax.Expression[]): Syntax.Expression {
  return values.reduceRight((rest, value) => writer.tuple([value, rest]));
}

function openNestedPairs(writer: Writer, count: number): Opened {
  const variables = Array.from({ length: count }, () => writer.variable("a"));
  const pair = (rest: Syntax.Pattern, first: Syntax.Pattern) =>
    writer.constructorPattern(boxedTupleName(2), [first, rest]);
  const pattern = variables.map((variable) => variable.pattern).reduceRight(pair);
  return { pattern, values: variables.map(({ value }) => value) };
}

export function deriveIx(writer: Writer): Derivation {
  if (!writer.isEnumeration && writer.constructors.length !== 1) return NOT_ENUMERATION_OR_PRODUCT;
  const [{ name, fields }] = writer.constructors;
  const toIndex = () => {
    if (writer.isEnumeration) return writer.function("a", (a) => positionOf(writer, a));
    const { pattern, values } = writer.open(name, fields.length, "a");
    return writer.lambda([pattern], nestedPairs(writer, values));
  };
  const fromIndex = () => {
    if (writer.isEnumeration) return writer.function("n", (n) => writer.fromTag(n));
    const { pattern, values } = openNestedPairs(writer, fields.length);
    return writer.lambda([pattern], writer.construct(name, values));
  };
  const { rangeVia, unsafeIndexVia, inRangeVia } = derivingFunctions;
  const atIndex = (method: string, via: string) =>
    writer.simpleMethod(method, ["bounds", "i"], (bounds, i) => writer.call(via, toIndex(), bounds, i));
  return [
    writer.simpleMethod(knownValues.range, ["bounds"], (bounds) =>
      writer.call(rangeVia, toIndex(), fromIndex(), bounds),
    ),
    atIndex(knownValues.unsafeIndex, unsafeIndexVia),
    atIndex(knownValues.inRange, inRangeVia),
  ];
}
