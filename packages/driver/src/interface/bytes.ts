/** Variable-length numbers in a buffer: seven bits to a byte, low bits first. */

export class ByteWriter {
  #buffer = Buffer.allocUnsafe(1 << 14);
  length = 0;

  #reserve(size: number): void {
    if (this.length + size <= this.#buffer.length) return;
    const larger = Buffer.allocUnsafe(2 * (this.length + size));
    this.#buffer.copy(larger, 0, 0, this.length);
    this.#buffer = larger;
  }

  number(value: number): void {
    this.#reserve(5);
    let rest = value;
    for (; rest > 0x7f; rest >>>= 7) this.#buffer[this.length++] = rest | 0x80;
    this.#buffer[this.length++] = rest;
  }

  /** Leaves room for a 32-bit word. */
  skipWords(count: number): void {
    this.#reserve(4 * count);
    this.length += 4 * count;
  }

  setWord(offset: number, value: number): void {
    this.#buffer.writeInt32LE(value | 0, offset);
  }

  get bytes(): Buffer {
    return this.#buffer.subarray(0, this.length);
  }
}

export class DamagedInterface extends Error {}

export class ByteReader {
  readonly #bytes: Uint8Array;
  #offset: number;

  constructor(bytes: Uint8Array, offset: number) {
    this.#bytes = bytes;
    this.#offset = offset;
  }

  number(): number {
    let byte = this.#bytes[this.#offset++];
    if (byte < 0x80) return byte;
    let value = byte & 0x7f;
    for (let shift = 7; shift < 28; shift += 7) {
      byte = this.#bytes[this.#offset++];
      value |= (byte & 0x7f) << shift;
      if (byte < 0x80) return value;
    }
    throw new DamagedInterface("a number runs past its end");
  }
}

/** A count, that many offsets, and the bytes that they point into. */
export function offsetTable(offsets: readonly number[], contents: Uint8Array): Buffer {
  const table = Buffer.allocUnsafe(4 + 4 * offsets.length + contents.length);
  const view = new DataView(table.buffer, table.byteOffset);
  view.setUint32(0, offsets.length, true);
  for (let index = 0; index < offsets.length; index++) view.setUint32(4 + 4 * index, offsets[index], true);
  table.set(contents, 4 + 4 * offsets.length);
  return table;
}
