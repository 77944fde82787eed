/** Derives `Show` and `Read`, as one call of a library function for each constructor. */
import { type Name, unqualified } from "@whittle/core-ir";
import { derivingFunctions, knownValues } from "../known-names.ts";
import type * as Syntax from "../syntax/tree.ts";
import type { DataConstructor } from "../typecheck/types/entities.ts";
import { type Derivation, primitiveOf, type Writer } from "./writer.ts";

const ARGUMENT_PRECEDENCE = 11;

const isIdentifier = (text: string): boolean => /^[\p{L}_]/u.test(text);

function prefixForm(name: Name): string {
  const text = unqualified(name);
  return isIdentifier(text) ? text : `(${text})`;
}

function infixForm(name: Name): string {
  const text = unqualified(name);
  return isIdentifier(text) ? `\`${text}\`` : text;
}

function labelsOf({ fields }: DataConstructor): string[] {
  return fields.flatMap(({ label }) => (label === null ? [] : [prefixForm(label)]));
}

function showConstructor(writer: Writer, shown: DataConstructor): Syntax.Clause {
  const context = writer.variable("precedence");
  const { pattern, values } = writer.openBoxed(shown, "a");
  const fieldsAt = (precedence: number) =>
    values.map((value, index) => {
      const primitive = primitiveOf(shown.fields[index].type);
      const text = writer.call(knownValues.showsPrec, writer.int(primitive ? 0 : precedence), value);
      if (!primitive) return text;
      return writer.call(
        knownValues.compose,
        text,
        writer.call(knownValues.showString, writer.string(primitive.suffix)),
      );
    });
  const name = writer.string(prefixForm(shown.name));
  const labels = labelsOf(shown).map((label) => writer.string(label));
  const { showInfix, showPrefix, showRecord } = derivingFunctions;
  const body = (): Syntax.Expression => {
    if (values.length === 0) return writer.call(knownValues.showString, name);
    if (labels.length > 0)
      return writer.call(showRecord, context.value, name, writer.list(labels), writer.list(fieldsAt(0)));
    if (!shown.isInfix) return writer.call(showPrefix, context.value, name, writer.list(fieldsAt(ARGUMENT_PRECEDENCE)));
    const own = writer.request.precedence(shown.name);
    return writer.call(
      showInfix,
      context.value,
      writer.int(own),
      writer.string(infixForm(shown.name)),
      ...fieldsAt(own + 1),
    );
  };
  return writer.clause([context.pattern, pattern], body());
}

export function deriveShow(writer: Writer): Derivation {
  const { constructors } = writer;
  if (constructors.some(({ fields }) => fields.length > 0)) {
    return [
      writer.method(
        knownValues.showsPrec,
        constructors.map((each) => showConstructor(writer, each)),
      ),
    ];
  }
  const names = constructors.map((each) =>
    writer.clause([writer.ignoring(each)], writer.string(prefixForm(each.name))),
  );
  return [
    writer.simpleMethod(knownValues.showsPrec, ["precedence", "a", "rest"], (_, a, rest) =>
      writer.call(knownValues.showString, writer.caseOf(a, names), rest),
    ),
  ];
}

function readConstructor(writer: Writer, read: DataConstructor): Syntax.Expression {
  const { readNullary, readInfix, readPrefix, readRecord, readStart, readArgument, readField } = derivingFunctions;
  const name = writer.string(prefixForm(read.name));
  const value = writer.construct(read.name);
  const start = writer.call(readStart, value);
  const labels = labelsOf(read);
  if (read.fields.length === 0) return writer.call(readNullary, name, value);
  if (labels.length > 0) {
    const fields = labels.reduce((before, label) => writer.call(readField, writer.string(label), before), start);
    return writer.call(readRecord, name, fields);
  }
  if (!read.isInfix)
    return writer.call(
      readPrefix,
      name,
      read.fields.reduce((before) => writer.call(readArgument, before), start),
    );
  return writer.call(
    readInfix,
    writer.int(writer.request.precedence(read.name)),
    writer.string(infixForm(read.name)),
    value,
  );
}

export function deriveRead(writer: Writer): Derivation {
  const parsers = writer.list(writer.constructors.map((each) => readConstructor(writer, each)));
  return [
    writer.simpleMethod(knownValues.readPrec, [], () => writer.call(derivingFunctions.readAlternatives, parsers)),
  ];
}
