/** How each kind of element is read from bytes and written to them, least significant byte first. */
import type { MemoryElement } from "@whittle/core-ir";
import { type Whole, whole } from "../machine/values.ts";

export interface Element {
  readonly size: number;
  read(view: DataView, offset: number): Whole;
  write(view: DataView, offset: number, value: Whole): void;
}

const low = (value: Whole): number => (typeof value === "number" ? value : Number(BigInt.asIntN(32, value)));

const writeByte: Element["write"] = (view, offset, value) => view.setInt8(offset, low(value));
const writeHalf: Element["write"] = (view, offset, value) => view.setInt16(offset, low(value), true);
const writeFour: Element["write"] = (view, offset, value) => view.setInt32(offset, low(value), true);

const BYTE: Element = { size: 1, read: (view, offset) => view.getUint8(offset), write: writeByte };
const FOUR: Element = { size: 4, read: (view, offset) => view.getUint32(offset, true), write: writeFour };

const WORD: Element = {
  size: 8,
  read(view, offset) {
    const upper = view.getInt32(offset + 4, true);
    const isExact = Math.abs(upper) < 2 ** 20;
    return isExact ? upper * 2 ** 32 + view.getUint32(offset, true) : whole(view.getBigInt64(offset, true));
  },
  write(view, offset, value) {
    if (typeof value === "bigint") return view.setBigInt64(offset, value, true);
    view.setInt32(offset, value, true);
    view.setInt32(offset + 4, Math.floor(value / 2 ** 32), true);
  },
};

export const ELEMENTS: Readonly<Record<MemoryElement, Element>> = {
  Char: BYTE,
  WideChar: FOUR,
  Int: WORD,
  Word: WORD,
  Addr: WORD,
  Double: {
    size: 8,
    read: (view, offset) => view.getFloat64(offset, true),
    write: (view, offset, value) => view.setFloat64(offset, value as number, true),
  },
  Float: {
    size: 4,
    read: (view, offset) => view.getFloat32(offset, true),
    write: (view, offset, value) => view.setFloat32(offset, value as number, true),
  },
  Int8: { size: 1, read: (view, offset) => view.getInt8(offset), write: writeByte },
  Int16: { size: 2, read: (view, offset) => view.getInt16(offset, true), write: writeHalf },
  Int32: { size: 4, read: (view, offset) => view.getInt32(offset, true), write: writeFour },
  Int64: WORD,
  Word8: BYTE,
  Word16: { size: 2, read: (view, offset) => view.getUint16(offset, true), write: writeHalf },
  Word32: FOUR,
  Word64: WORD,
};
