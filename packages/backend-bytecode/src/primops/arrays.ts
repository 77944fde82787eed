/** Primops on mutable variables, boxed arrays and byte arrays. */
import { type MemoryElement, memoryElements } from "@whittle/core-ir";
import { Fault } from "../machine/outcome.ts";
import type { State } from "../machine/state.ts";
import { type Bytes, bytesIn, type Cell, type Value, type Whole } from "../machine/values.ts";
import { ELEMENTS } from "./elements.ts";
import { family } from "./forms.ts";

/** V8 cannot make larger ones. */
const MOST_ELEMENTS = 100_000_000;
const MOST_BYTES = 2 ** 32;

const same = (left: Value, right: Value): number => (left === right ? 1 : 0);
const itself = (array: Value): Value => array;
const readElement = (array: Value[], index: number): Value => array[index];
const lengthOf = (array: Value[]): number => array.length;
const byteLengthOf = (bytes: Bytes): number => bytes.byteLength;

function copyElements(source: Value[], from: number, target: Value[], to: number, count: number): void {
  if (source === target) target.copyWithin(to, from, from + count);
  else for (let index = 0; index < count; index++) target[to + index] = source[from + index];
}

function copyBytes(source: Bytes, from: number, target: Bytes, to: number, count: number): void {
  bytesIn(target).set(bytesIn(source).subarray(from, from + count), to);
}

function reader(element: MemoryElement) {
  const { size, read } = ELEMENTS[element];
  return (bytes: Bytes, index: number) => read(bytes, index * size);
}

function checkSize(size: Whole, most: number): void {
  if (size < 0 || size > most) throw new Fault(`an array of size ${size} is more than bytecode can allocate`);
}

export function arrayPrimops(state: State) {
  return {
    "newMutVar#": (contents: Value): Cell => {
      state.allocatedWords += 2;
      return { contents };
    },
    "readMutVar#": (cell: Cell) => cell.contents,
    "writeMutVar#": (cell: Cell, contents: Value) => {
      cell.contents = contents;
    },
    "sameMutVar#": same,

    "newArray#": (length: number, element: Value) => {
      checkSize(length, MOST_ELEMENTS);
      state.allocatedWords += 2 + length;
      const array: Value[] = [];
      while (array.length < length) array.push(element);
      return array;
    },
    "readArray#": readElement,
    "writeArray#": (array: Value[], index: number, element: Value) => {
      array[index] = element;
    },
    "indexArray#": readElement,
    "sizeofArray#": lengthOf,
    "sizeofMutableArray#": lengthOf,
    "sameMutableArray#": same,
    "unsafeFreezeArray#": itself,
    "unsafeThawArray#": itself,
    "copyArray#": copyElements,
    "copyMutableArray#": copyElements,

    "newByteArray#": (length: number): Bytes => {
      checkSize(length, MOST_BYTES);
      state.allocatedWords += 2 + Math.ceil(length / 8);
      return new DataView(new ArrayBuffer(length));
    },
    "sizeofByteArray#": byteLengthOf,
    "sizeofMutableByteArray#": byteLengthOf,
    "sameMutableByteArray#": same,
    "unsafeFreezeByteArray#": itself,
    "copyByteArray#": copyBytes,
    "copyMutableByteArray#": copyBytes,
    "setByteArray#": (bytes: Bytes, from: number, count: number, byte: Whole) => {
      bytesIn(bytes).fill(Number(BigInt(byte) & 255n), from, from + count);
    },
    ...family("index", memoryElements, "Array#", reader),
    ...family("read", memoryElements, "Array#", reader),
    ...family("write", memoryElements, "Array#", (element) => {
      const { size, write } = ELEMENTS[element];
      return (bytes: Bytes, index: number, value: Whole) => write(bytes, index * size, value);
    }),
  };
}
