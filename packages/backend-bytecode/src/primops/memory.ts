/**
 * What an `Addr#` points into. String literals and allocated blocks lie in one buffer, at addresses far above any
 * real one. Once a program calls C, it gets its blocks from C's allocator, and any other address is a real one.
 */
import { type MemoryElement, memoryElements } from "@whittle/core-ir";
import { Fault } from "../machine/outcome.ts";
import { bytesIn, type Whole } from "../machine/values.ts";
import { ELEMENTS } from "./elements.ts";
import { family } from "./forms.ts";

/** Memory is seen through windows of this size, which start after the first page. */
export const WINDOW_SIZE = 2 ** 30;
const FIRST_PAGE = 4096;
const SIMULATED = 2 ** 50 + FIRST_PAGE;
const SMALLEST_BLOCK = 16;

export interface RealMemory {
  window(start: number): DataView;
  reallocate(address: number, size: number): number;
  free(address: number): void;
}

export class Memory {
  real: RealMemory | null = null;
  #simulated = new DataView(new ArrayBuffer(1 << 16));
  #used = 0;
  readonly #sizes = new Map<number, number>();
  /** The addresses of freed blocks by their size, which is a power of two. */
  readonly #freed = new Map<number, number[]>();
  readonly #literals = new Map<string, number>();

  isSimulated(address: Whole): boolean {
    return address >= SIMULATED && address < SIMULATED + this.#used;
  }

  /** `offsetOf` the address says where in this it lies. */
  window(address: number): DataView {
    if (this.isSimulated(address)) return this.#simulated;
    if (!this.real || address < FIRST_PAGE) throw new Fault(`the address 0x${address.toString(16)} points at nothing`);
    return this.real.window(address - offsetOf(address));
  }

  bytes(address: number, count?: number): Uint8Array {
    const offset = offsetOf(address);
    return bytesIn(this.window(address)).subarray(offset, count === undefined ? undefined : offset + count);
  }

  literal(text: string): number {
    let address = this.#literals.get(text);
    if (address === undefined) {
      address = this.#extend(text.length + 1);
      this.bytes(address).set(Buffer.from(text, "latin1"));
      this.#literals.set(text, address);
    }
    return address;
  }

  /** Gives the null address if there is no room. */
  #extend(size: number): number {
    const start = this.#used;
    const end = start + Math.ceil(size / SMALLEST_BLOCK) * SMALLEST_BLOCK;
    if (end > WINDOW_SIZE) return 0;
    if (end > this.#simulated.byteLength) {
      const larger = new Uint8Array(Math.min(2 * end, WINDOW_SIZE));
      larger.set(bytesIn(this.#simulated));
      this.#simulated = new DataView(larger.buffer);
    }
    this.#used = end;
    return SIMULATED + start;
  }

  reallocate(address: number, size: Whole): number {
    const held = this.#sizes.get(address) ?? 0;
    if (typeof size !== "number" || size < 0) return 0;
    if (this.real && held === 0) return this.real.reallocate(address, size);
    if (held > 0 && size <= held) return address;
    const rounded = 2 ** Math.ceil(Math.log2(Math.max(size, SMALLEST_BLOCK)));
    const block = this.#freed.get(rounded)?.pop() ?? this.#extend(rounded);
    if (block === 0) return 0;
    this.#sizes.set(block, rounded);
    this.move(block, address, held);
    this.free(address);
    return block;
  }

  free(address: number): void {
    const size = this.#sizes.get(address);
    this.#sizes.delete(address);
    if (size === undefined) this.real?.free(address);
    else if (!this.#freed.get(size)?.push(address)) this.#freed.set(size, [address]);
  }

  move(target: number, source: number, count: number): void {
    if (count > 0) this.bytes(target, count).set(this.bytes(source, count).slice());
  }
}

function offsetOf(address: number): number {
  return address - FIRST_PAGE - Math.floor((address - FIRST_PAGE) / WINDOW_SIZE) * WINDOW_SIZE;
}

export function addressPrimops(memory: Memory) {
  const reader = (element: MemoryElement) => {
    const { size, read } = ELEMENTS[element];
    return (base: number, index: number) => read(memory.window(base + index * size), offsetOf(base + index * size));
  };
  return {
    ...family("index", memoryElements, "OffAddr#", reader),
    ...family("read", memoryElements, "OffAddr#", reader),
    ...family("write", memoryElements, "OffAddr#", (element) => {
      const { size, write } = ELEMENTS[element];
      return (base: number, index: number, value: Whole) =>
        write(memory.window(base + index * size), offsetOf(base + index * size), value);
    }),
    "reallocateMemory#": (address: number, size: Whole) => memory.reallocate(address, size),
    "freeMemory#": (address: number) => memory.free(address),
    "moveMemory#": (target: number, source: number, count: number) => memory.move(target, source, count),
  };
}
