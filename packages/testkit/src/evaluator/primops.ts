/** The primops of the reference evaluator: those that Core's table can fold, and a few with effects. */
import { foldPrimop, type Literal, make, type PrimopCall, tupleName } from "@whittle/core-ir";
import type { Evaluator } from "./evaluate.ts";
import { type Lazy, NOTHING, Raised, ready, type Value } from "./values.ts";

const giving = (value: Lazy): Value => ({ kind: "data", name: tupleName(2), fields: [ready(NOTHING), value] });
const numberIn = (value: Lazy): number => Number((value() as Literal).value);
const elementsOf = (array: Lazy): Lazy[] => (array() as Value & { kind: "array" }).elements;

export function perform(call: PrimopCall, operands: readonly Lazy[], evaluator: Evaluator): Value {
  const [first, second, third] = operands;
  switch (call.name) {
    case "realWorld#":
    case "evidence#":
    case "unsafeEvidence#":
    case "absent#":
    case "touch#":
      return NOTHING;
    case "lazy#":
    case "noinline#":
    case "inline#":
      return first();
    case "runRW#":
      return evaluator.apply(first(), [ready(NOTHING)]);
    case "seq#":
      return giving(ready(first()));
    case "raise#":
    case "raiseIO#":
      throw new Raised(first);
    case "catch#":
      try {
        return evaluator.apply(first(), [third]);
      } catch (thrown) {
        if (!(thrown instanceof Raised)) throw thrown;
        return evaluator.apply(second(), [thrown.exception, third]);
      }
    case "dataToTag#":
      return make.int(evaluator.declarations.lookupConstructor((first() as Value & { kind: "data" }).name).tag);
    case "tagToEnum#": {
      const [type] = call.typeArguments;
      const declaration = type.kind === "typeConstructor" ? evaluator.declarations.lookupType(type.name) : undefined;
      if (declaration?.kind !== "data") throw new Error("tagToEnum# is used at a type that is not a data type.");
      return { kind: "data", name: declaration.constructors[numberIn(first)].name, fields: [] };
    }
    case "newMutVar#":
      return giving(ready({ kind: "array", elements: [first] }));
    case "newArray#":
      return giving(ready({ kind: "array", elements: new Array<Lazy>(numberIn(first)).fill(second) }));
    case "readMutVar#":
      return giving(elementsOf(first)[0]);
    case "readArray#":
      return giving(elementsOf(first)[numberIn(second)]);
    case "writeMutVar#":
      elementsOf(first)[0] = second;
      return NOTHING;
    case "writeArray#":
      elementsOf(first)[numberIn(second)] = third;
      return NOTHING;
    case "writeByte#":
      if (numberIn(first) === 1) evaluator.output.push(numberIn(second));
      return giving(ready(make.int(1)));
    default:
      return folded(
        call,
        operands.map((operand) => operand() as Literal),
      );
  }
}

function folded({ name }: PrimopCall, operands: readonly Literal[]): Value {
  const result = foldPrimop(name, operands);
  if (result?.kind === "literal") return result;
  if (result?.kind === "construct")
    return { kind: "data", name: result.name, fields: (result.arguments as Literal[]).map(ready) };
  throw new Error(
    `The reference evaluator has no result for ${[name, ...operands.map(({ value }) => value)].join(" ")}.`,
  );
}
