/** Primops on arrays, variables and addresses. None checks its bounds. */
import { CALL_COST, canFail, comparisons, family, pure, reads, writes } from "./primop.ts";

/** What a byte array or an address can hold, and the type that it is read as. `Char` is one byte, `WideChar` four. */
const ELEMENT_TYPES = {
  Char: "Char#",
  WideChar: "Char#",
  Int: "Int#",
  Word: "Word#",
  Double: "Double#",
  Float: "Float#",
  Addr: "Addr#",
  Int8: "Int#",
  Int16: "Int#",
  Int32: "Int#",
  Int64: "Int#",
  Word8: "Word#",
  Word16: "Word#",
  Word32: "Word#",
  Word64: "Word#",
};

export type MemoryElement = keyof typeof ELEMENT_TYPES;
export const memoryElements = Object.keys(ELEMENT_TYPES) as readonly MemoryElement[];

const UPDATE = "State# s -> State# s";
const giving = (type: string): string => `State# s -> (# State# s, ${type} #)`;
const BOXED = "MutableArray# s a";
const BYTES = "MutableByteArray# s";
const RANGE = "Int# -> Int#";

export const memoryPrimops = {
  "newMutVar#": writes(`a -> ${giving("MutVar# s a")}`, 4),
  "readMutVar#": reads(`MutVar# s a -> ${giving("a")}`),
  "writeMutVar#": writes(`MutVar# s a -> a -> ${UPDATE}`, 4),
  "sameMutVar#": pure("MutVar# s a -> MutVar# s a -> Int#"),

  "newArray#": writes(`Int# -> a -> ${giving(BOXED)}`, CALL_COST),
  "readArray#": reads(`${BOXED} -> Int# -> ${giving("a")}`),
  "writeArray#": writes(`${BOXED} -> Int# -> a -> ${UPDATE}`, 5),
  "indexArray#": canFail("Array# a -> Int# -> (# a #)"),
  "sizeofArray#": pure("Array# a -> Int#"),
  "sizeofMutableArray#": pure(`${BOXED} -> Int#`),
  "sameMutableArray#": pure(`${BOXED} -> ${BOXED} -> Int#`),
  "unsafeFreezeArray#": writes(`${BOXED} -> ${giving("Array# a")}`),
  "unsafeThawArray#": writes(`Array# a -> ${giving(BOXED)}`),
  // A copy takes the source and its offset, the destination and its offset, and a count. They may overlap.
  "copyArray#": writes(`Array# a -> Int# -> ${BOXED} -> ${RANGE} -> ${UPDATE}`, CALL_COST),
  "copyMutableArray#": writes(`${BOXED} -> Int# -> ${BOXED} -> ${RANGE} -> ${UPDATE}`, CALL_COST),

  "newByteArray#": writes(`Int# -> ${giving(BYTES)}`, CALL_COST),
  "sizeofByteArray#": pure("ByteArray# -> Int#"),
  "sizeofMutableByteArray#": pure(`${BYTES} -> Int#`),
  "sameMutableByteArray#": pure(`${BYTES} -> ${BYTES} -> Int#`),
  "unsafeFreezeByteArray#": writes(`${BYTES} -> ${giving("ByteArray#")}`, 0),
  "copyByteArray#": writes(`ByteArray# -> Int# -> ${BYTES} -> ${RANGE} -> ${UPDATE}`, CALL_COST),
  "copyMutableByteArray#": writes(`${BYTES} -> Int# -> ${BYTES} -> ${RANGE} -> ${UPDATE}`, CALL_COST),
  // The offset, the count, and the byte.
  "setByteArray#": writes(`${BYTES} -> ${RANGE} -> Int# -> ${UPDATE}`, CALL_COST),
  // An index counts elements, not bytes.
  ...family("index", memoryElements, "Array#", (element) => canFail(`ByteArray# -> Int# -> ${ELEMENT_TYPES[element]}`)),
  ...family("read", memoryElements, "Array#", (element) =>
    reads(`${BYTES} -> Int# -> ${giving(ELEMENT_TYPES[element])}`),
  ),
  ...family("write", memoryElements, "Array#", (element) =>
    writes(`${BYTES} -> Int# -> ${ELEMENT_TYPES[element]} -> ${UPDATE}`),
  ),

  "nullAddr#": pure("Addr#", 0),
  "plusAddr#": pure("Addr# -> Int# -> Addr#"),
  "minusAddr#": pure("Addr# -> Addr# -> Int#"),
  "addr2Int#": pure("Addr# -> Int#", 0),
  "int2Addr#": pure("Int# -> Addr#", 0),
  ...comparisons("Addr#", ["eqAddr#", "neAddr#", "ltAddr#", "leAddr#", "gtAddr#", "geAddr#"]),
  ...family("index", memoryElements, "OffAddr#", (element) => canFail(`Addr# -> Int# -> ${ELEMENT_TYPES[element]}`)),
  ...family("read", memoryElements, "OffAddr#", (element) =>
    reads(`Addr# -> Int# -> ${giving(ELEMENT_TYPES[element])}`),
  ),
  ...family("write", memoryElements, "OffAddr#", (element) =>
    writes(`Addr# -> Int# -> ${ELEMENT_TYPES[element]} -> ${UPDATE}`),
  ),
  // Memory outside the heap, as C's `realloc` (the null address allocates), `free` and `memmove` treat it.
  "reallocateMemory#": writes(`Addr# -> Int# -> ${giving("Addr#")}`, CALL_COST),
  "freeMemory#": writes(`Addr# -> ${UPDATE}`, CALL_COST),
  "moveMemory#": writes(`Addr# -> Addr# -> Int# -> ${UPDATE}`, CALL_COST),
};
