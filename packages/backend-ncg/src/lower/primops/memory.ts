/** The primops on arrays, variables and addresses. */
import { type MemoryElement, memoryElements } from "@whittle/core-ir";
import { type Access, instruction, type MemoryType, NONE, type Operand, type Value } from "../../cfg/instructions.ts";
import { LAYOUT, recordHeader, WORD } from "../../layout/objects.ts";
import type { Builder } from "../builder.ts";
import {
  calling,
  callingRuntime,
  comparing,
  computing,
  family,
  identity,
  type Lowering,
  RELATION_NAMES,
  RELATIONS,
  unsigned,
} from "./lowering.ts";

/** From a tagged pointer: to a variable's value or an array's length, and to an array's contents. */
const FIRST_OFFSET = WORD - LAYOUT.PRIMITIVE_TAG;
export const CONTENTS_OFFSET = LAYOUT.ARRAY_HEADER_WORDS * WORD - LAYOUT.PRIMITIVE_TAG;

const VARIABLE: Access = { type: "word", scale: 1, offset: FIRST_OFFSET, constant: false };

const ELEMENTS: Record<MemoryElement, readonly [MemoryType, number]> = {
  Char: ["uint8", 1],
  WideChar: ["uint32", 4],
  Int: ["word", 8],
  Word: ["word", 8],
  Double: ["double", 8],
  Float: ["float", 4],
  Addr: ["word", 8],
  Int8: ["int8", 1],
  Int16: ["int16", 2],
  Int32: ["int32", 4],
  Int64: ["word", 8],
  Word8: ["uint8", 1],
  Word16: ["uint16", 2],
  Word32: ["uint32", 4],
  Word64: ["word", 8],
};

/** A constant index up to this size is folded into the offset. */
const FOLDED_INDEX = 1n << 24n;

function locate(
  builder: Builder,
  [base, index]: readonly Operand[],
  element: MemoryElement,
  start: number,
): [Value[], Access] {
  const [type, scale] = ELEMENTS[element];
  const address = [builder.asValue(base)];
  if (typeof index === "bigint" && index > -FOLDED_INDEX && index < FOLDED_INDEX) {
    return [address, { type, scale, offset: start + Number(index) * scale, constant: false }];
  }
  return [[address[0], builder.asValue(index)], { type, scale, offset: start, constant: false }];
}

const reading =
  (start: number) =>
  (element: MemoryElement): Lowering =>
  (builder, operands, { classes }) => [builder.load(...locate(builder, operands, element, start), classes[0])];

const writing =
  (start: number) =>
  (element: MemoryElement): Lowering =>
  (builder, operands) => {
    const [address, access] = locate(builder, operands, element, start);
    builder.emit(instruction("store", NONE, [operands[2], ...address], access));
    return NONE;
  };

/** A constant is never young. */
function barrier(builder: Builder, value: Operand, object: Operand, index: readonly Operand[]): void {
  if (typeof value === "number")
    builder.emit(instruction("barrier", NONE, [value, builder.asValue(object), ...index], null));
}

const length: Lowering = (builder, [array]) => [builder.field(builder.asValue(array), FIRST_OFFSET, "word")];

export const memoryLowerings = {
  "newMutVar#": (builder, [value]) => {
    const offset = builder.allocate(2 * WORD);
    builder.heapStore(offset, recordHeader(0, 1, 1));
    builder.heapStore(offset + WORD, value);
    return [builder.heapAddress(offset + LAYOUT.PRIMITIVE_TAG)];
  },
  "readMutVar#": (builder, [variable]) => [builder.load([builder.asValue(variable)], VARIABLE, "pointer")],
  "writeMutVar#": (builder, [variable, value]) => {
    builder.emit(instruction("store", NONE, [value, builder.asValue(variable)], VARIABLE));
    barrier(builder, value, variable, NONE);
    return NONE;
  },
  "sameMutVar#": comparing("equal"),

  "newArray#": callingRuntime,
  "readArray#": reading(CONTENTS_OFFSET)("Word"),
  "writeArray#": (builder, operands, use) => {
    writing(CONTENTS_OFFSET)("Word")(builder, operands, use);
    barrier(builder, operands[2], operands[0], [operands[1]]);
    return NONE;
  },
  "indexArray#": reading(CONTENTS_OFFSET)("Word"),
  "sizeofArray#": length,
  "sizeofMutableArray#": length,
  "sameMutableArray#": comparing("equal"),
  "unsafeFreezeArray#": identity,
  "unsafeThawArray#": identity,
  "copyArray#": calling(),
  "copyMutableArray#": calling("whittle_copy_array"),

  "newByteArray#": callingRuntime,
  "sizeofByteArray#": length,
  "sizeofMutableByteArray#": length,
  "sameMutableByteArray#": comparing("equal"),
  "unsafeFreezeByteArray#": identity,
  "copyByteArray#": calling(),
  "copyMutableByteArray#": calling("whittle_copy_byte_array"),
  "setByteArray#": calling(),
  ...family("index", memoryElements, "Array#", reading(CONTENTS_OFFSET)),
  ...family("read", memoryElements, "Array#", reading(CONTENTS_OFFSET)),
  ...family("write", memoryElements, "Array#", writing(CONTENTS_OFFSET)),

  "nullAddr#": () => [0n],
  "plusAddr#": computing("add"),
  "minusAddr#": computing("subtract"),
  "addr2Int#": identity,
  "int2Addr#": identity,
  ...family("", RELATION_NAMES, "Addr#", (name) => comparing(unsigned(RELATIONS[name]))),
  ...family("index", memoryElements, "OffAddr#", reading(0)),
  ...family("read", memoryElements, "OffAddr#", reading(0)),
  ...family("write", memoryElements, "OffAddr#", writing(0)),
  "reallocateMemory#": calling("realloc"),
  "freeMemory#": calling("free"),
  "moveMemory#": calling("memmove"),
} satisfies Record<string, Lowering>;
