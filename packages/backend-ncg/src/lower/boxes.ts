/**
 * Boxes of one unboxed value, such as `I#`, `C#` and `D#`. A box holds a word, and is an immediate if the top four bits
 * of that word agree. A double is first rotated, so that those are bits of its exponent: they agree for zero, and for
 * every size from about 1e-19 to 1e19.
 */
import type { Kind } from "@whittle/stg";
import type { Operand } from "../cfg/instructions.ts";
import type { Builder } from "./builder.ts";

const DOUBLE_ROTATION = 2n;

/** The word in the box of a constant. */
export function boxedWord(kind: Kind, bits: bigint): bigint {
  if (kind !== "double") return bits;
  return BigInt.asIntN(64, (bits << DOUBLE_ROTATION) | (BigInt.asUintN(64, bits) >> (64n - DOUBLE_ROTATION)));
}

export function box(builder: Builder, kind: Kind, operand: Operand): Operand {
  if (typeof operand === "bigint") return builder.box(boxedWord(kind, operand));
  if (kind === "float") return builder.compute("toImmediate", [builder.compute("bitsOfFloat", [operand])], "pointer");
  if (kind !== "double") return builder.box(operand);
  return builder.box(
    builder.compute("rotateRight", [builder.compute("bitsOfDouble", [operand]), 64n - DOUBLE_ROTATION]),
  );
}

export function unbox(builder: Builder, kind: Kind, boxed: Operand, evaluates: boolean): Operand {
  const word = builder.unbox(boxed, evaluates);
  if (kind === "float") return builder.compute("bitsToFloat", [word], kind);
  return kind === "double"
    ? builder.compute("bitsToDouble", [builder.compute("rotateRight", [word, DOUBLE_ROTATION])], kind)
    : word;
}
