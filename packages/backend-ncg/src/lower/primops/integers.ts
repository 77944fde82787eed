/** The primops on `Integer`: inline while everything is an immediate, and a call of C otherwise. */
import type { Label } from "../../cfg/graph.ts";
import { NONE, type Operand, type Relation, type WordOperation } from "../../cfg/instructions.ts";
import { immediate, LAYOUT } from "../../layout/objects.ts";
import { primopSymbol } from "../../layout/symbols.ts";
import type { Builder } from "../builder.ts";
import { IMMEDIATE_TAG } from "../constructors.ts";
import { divideSigned } from "./division.ts";
import { calling, callingRuntime, family, type Lowering, RELATION_NAMES, RELATIONS } from "./lowering.ts";

const TAG_BITS = BigInt(LAYOUT.TAG_BITS);
const ZERO = immediate(0n);
const SCALE = 1n << TAG_BITS;

/** Gives the results, or leaves for `slow`. */
type FastPath = (builder: Builder, operands: readonly Operand[], slow: Label) => readonly Operand[];

const slowPath: Lowering = (builder, operands, use) =>
  use.classes.length === 1
    ? [builder.callRarely(primopSymbol(use.name), operands, "pointer")]
    : callingRuntime(builder, operands, use);

function withFastPath(fast: FastPath, otherwise = slowPath): Lowering {
  return (builder, operands, use) => {
    if (builder.giveUp !== null) return fast(builder, operands, builder.giveUp);
    const results = use.classes.map((valueClass) => builder.newValue(valueClass));
    const [slow, done] = [builder.newBlock(NONE, true), builder.newBlock(results)];
    builder.jump(done, fast(builder, operands, slow));
    const { budget } = builder;
    builder.enter(slow, budget);
    builder.jump(done, otherwise(builder, operands, use));
    builder.enter(done, budget);
    return results;
  };
}

/** The tag of a big integer does not have the bit of an immediate's, so one test serves for two operands. */
function requireSmall(builder: Builder, operands: readonly Operand[], slow: Label): void {
  const unknown = operands.filter((operand) => typeof operand !== "bigint");
  if (unknown.length === 0) return;
  const bits = unknown.length === 1 ? unknown[0] : builder.compute("and", unknown);
  builder.leaveWhen("anyBits", [bits, IMMEDIATE_TAG], false, slow);
}

const whenSmall = (fast: FastPath, otherwise?: Lowering): Lowering =>
  withFastPath((builder, operands, slow) => {
    requireSmall(builder, operands, slow);
    return fast(builder, operands, slow);
  }, otherwise);

const untagged = (builder: Builder, small: Operand): Operand =>
  typeof small === "bigint" ? small - IMMEDIATE_TAG : builder.compute("subtract", [small, IMMEDIATE_TAG]);

const numberOf = (builder: Builder, small: Operand): Operand =>
  typeof small === "bigint" ? small >> TAG_BITS : builder.compute("shiftRightSigned", [small, TAG_BITS]);

const tagged = (builder: Builder, number: Operand): Operand => builder.compute("toImmediate", [number], "pointer");

/** A result that overflowed is dead on the slow path, so the collector never meets it. */
function checked(builder: Builder, operation: WordOperation, operands: readonly Operand[], slow: Label): Operand {
  const result = builder.compute(operation, operands, "pointer");
  builder.leaveWhen("overflow", NONE, true, slow);
  return result;
}

function product(builder: Builder, operands: readonly Operand[], slow: Label): readonly Operand[] {
  return [builder.compute("add", [checked(builder, "multiplyChecked", operands, slow), IMMEDIATE_TAG], "pointer")];
}

/** Inline only for a positive divisor, where nothing overflows and rounding down is simple. */
const dividing = (roundsDown: boolean, wanted: readonly number[]): Lowering =>
  whenSmall((builder, [a, b], slow) => {
    if (typeof b !== "bigint" || b <= ZERO) builder.leaveWhen("greater", [b, ZERO], false, slow);
    const divisor = numberOf(builder, b);
    let parts = divideSigned(builder, [numberOf(builder, a), divisor]);
    if (roundsDown) {
      const borrow = builder.compute("shiftRightSigned", [parts[1], 63n]);
      const correction = builder.compute("and", [borrow, divisor]);
      parts = [builder.compute("add", [parts[0], borrow]), builder.compute("add", [parts[1], correction])];
    }
    return wanted.map((index) => tagged(builder, parts[index]));
  });

/** Both paths end in a comparison of two words, with which a branch can be fused. */
function comparingIntegers(relation: Relation): Lowering {
  const comparable = whenSmall(
    (_builder, operands) => operands,
    (builder, operands) => [builder.callRarely("whittle_compare_integer", operands, "word"), 0n],
  );
  return (builder, [a, b], { name }) => {
    if (typeof a !== "bigint" && typeof b !== "bigint") {
      return [builder.compare(relation, comparable(builder, [a, b], { name, classes: ["word", "word"] }))];
    }
    if (relation === "equal" || relation === "unequal") return [builder.compare(relation, [a, b])];
    const stand = (operand: Operand) =>
      typeof operand === "bigint" ? operand : clamp(builder, [operand], { name, classes: ["word"] })[0];
    return [builder.compare(relation, [stand(a), stand(b)])];
  };
}

/** A word that compares with every immediate as the integer does. */
const clamp = whenSmall(
  (_builder, operands) => operands,
  (builder, [big]) => {
    const header = builder.field(builder.asValue(big, "pointer"), -LAYOUT.PRIMITIVE_TAG, "word");
    return [
      builder.compute("add", [builder.compute("shiftRight", [header, BigInt(LAYOUT.INDEX_SHIFT)]), 2n ** 63n - 1n]),
    ];
  },
);

const toWord = whenSmall(
  (builder, [a]) => [numberOf(builder, a)],
  (builder, operands) => [builder.callRarely("whittle_integer_to_int", operands, "word")],
);

export const integerLowerings = {
  "addInteger#": whenSmall((builder, [a, b], slow) => {
    const [first, other] = typeof a === "bigint" ? [b, a] : [a, b];
    return [checked(builder, "addChecked", [untagged(builder, other), first], slow)];
  }),
  "subtractInteger#": whenSmall((builder, [a, b], slow) => [
    checked(builder, "subtractChecked", [a, untagged(builder, b)], slow),
  ]),
  "multiplyInteger#": whenSmall((builder, [a, b], slow) =>
    product(builder, [untagged(builder, a), numberOf(builder, b)], slow),
  ),
  "negateInteger#": whenSmall((builder, [a], slow) => [
    checked(builder, "subtractChecked", [ZERO, untagged(builder, a)], slow),
  ]),
  "quotInteger#": dividing(false, [0]),
  "remInteger#": dividing(false, [1]),
  "divInteger#": dividing(true, [0]),
  "modInteger#": dividing(true, [1]),
  "quotRemInteger#": dividing(false, [0, 1]),
  "divModInteger#": dividing(true, [0, 1]),
  "gcdInteger#": callingRuntime,
  "andInteger#": whenSmall((builder, operands) => [builder.compute("and", operands, "pointer")]),
  "orInteger#": whenSmall((builder, operands) => [builder.compute("or", operands, "pointer")]),
  "xorInteger#": whenSmall((builder, [a, b]) => [builder.compute("xor", [a, untagged(builder, b)], "pointer")]),
  "shiftLeftInteger#": callingRuntime,
  "shiftRightInteger#": callingRuntime,
  "bitLengthInteger#": calling(),
  "popCountInteger#": calling(),
  ...family("", RELATION_NAMES, "Integer#", (name) => comparingIntegers(RELATIONS[name])),
  "intToInteger#": withFastPath((builder, [number], slow) => product(builder, [number, SCALE], slow)),
  "wordToInteger#": withFastPath((builder, [word], slow) => {
    builder.leaveWhen("lessUnsigned", [word, 1n << (63n - TAG_BITS)], false, slow);
    return [tagged(builder, word)];
  }),
  "integerToInt#": toWord,
  "integerToWord#": toWord,
  "encodeDouble#": calling(),
  "encodeFloat#": calling(),
  "integerDigits#": callingRuntime,
} satisfies Record<string, Lowering>;
