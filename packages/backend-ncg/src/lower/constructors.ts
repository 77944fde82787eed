/** Finds out which constructor an evaluated value has, from its tag wherever that is enough. */
import type { Constructor } from "@whittle/stg";
import type { Label } from "../cfg/graph.ts";
import type { Operand, Value } from "../cfg/instructions.ts";
import { constructorTag, immediate, LAYOUT, POINTER_TAGS } from "../layout/objects.ts";
import type { Builder } from "./builder.ts";
import { chain, decide } from "./decisions.ts";

export interface ConstructorChoice {
  readonly constructor: Constructor;
  readonly target: Label;
}

const TAG_BITS = BigInt(LAYOUT.TAG_BITS);
export const IMMEDIATE_TAG = BigInt(LAYOUT.IMMEDIATE_TAG);

/** Up to this many tests of the tag are quicker than loading the header and jumping through a table. */
export const MAXIMUM_TAG_TESTS = 4;

const isNullary = (choice: ConstructorChoice): boolean => choice.constructor.fields.length === 0;

const byPosition = (choices: readonly ConstructorChoice[]) =>
  choices.map((choice) => ({ value: BigInt(choice.constructor.tag), target: choice.target }));

export function matchConstructors(
  builder: Builder,
  scrutinee: Value,
  choices: readonly ConstructorChoice[],
  fallback: Label | null,
): void {
  // A nullary constructor is the cheapest to test for, and so is never the one that is left untested.
  const nullary = choices.filter(isNullary);
  const ordered = nullary.concat(choices.filter((choice) => !isNullary(choice)));
  const tested = fallback === null ? ordered.slice(0, -1) : ordered;
  const hasOwnTag = (choice: ConstructorChoice) => isNullary(choice) || choice.constructor.tag < POINTER_TAGS.length;
  if (tested.length <= MAXIMUM_TAG_TESTS && tested.every(hasOwnTag)) {
    chain(builder, ordered, fallback, (choice, ifTrue, ifFalse) => {
      const { tag } = choice.constructor;
      if (isNullary(choice)) builder.branch("equal", [scrutinee, immediate(BigInt(tag))], ifTrue, ifFalse);
      else builder.branch("hasTag", [scrutinee, BigInt(constructorTag(tag))], ifTrue, ifFalse);
    });
  } else if (nullary.length === choices.length) {
    // Rotating turns the tag of any pointer into high bits, which match nothing.
    const position = builder.compute("rotateRight", [builder.compute("xor", [scrutinee, IMMEDIATE_TAG]), TAG_BITS]);
    decide(builder, position, byPosition(choices), fallback);
  } else if (nullary.length === 0) {
    if (fallback !== null) builder.leaveWhen("hasTag", [scrutinee, IMMEDIATE_TAG], true, fallback);
    decide(builder, positionInHeader(builder, scrutinee), byPosition(choices), fallback);
  } else {
    decide(builder, constructorPosition(builder, scrutinee), byPosition(choices), fallback);
  }
}

function positionInHeader(builder: Builder, pointer: Value): Value {
  const object = builder.compute("and", [pointer, ~BigInt(LAYOUT.TAG_MASK)]);
  const header = builder.load([object], { type: "word", scale: 1, offset: 0, constant: false }, "word");
  return builder.compute("shiftRight", [header, BigInt(LAYOUT.INDEX_SHIFT)]);
}

/** The position of a value's constructor in its type. */
export function constructorPosition(builder: Builder, value: Value): Operand {
  const position = builder.newValue("word");
  const [nullary, done] = [builder.newBlock(), builder.newBlock([position])];
  builder.leaveWhen("hasTag", [value, IMMEDIATE_TAG], true, nullary);
  builder.jump(done, [positionInHeader(builder, value)]);
  builder.enter(nullary);
  builder.jump(done, [builder.compute("shiftRight", [value, TAG_BITS])]);
  builder.enter(done);
  return position;
}
