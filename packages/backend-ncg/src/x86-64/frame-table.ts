/** The table from which the runtime finds a frame's layout by its return address (see control/frames.c). */
import { LAYOUT } from "../layout/objects.ts";

export const CODE_START = ".Lcode";
export const REFERENCES_START = ".Lreferences";
export const REFERENCE_BYTES = 4;

const BITMAP_WORD_BITS = 32;
const SIZE_SHIFT = 16;
const KIND_SHIFT = 24;

export interface FrameLayout {
  /** For each slot, from the deepest, whether it holds a pointer. */
  readonly slots: readonly boolean[];
  readonly kind: number;
  /** One bit for each saved register that holds a pointer. */
  readonly registers: number;
  /** A position among the module's references. */
  readonly references: number;
}

export class FrameTable {
  private descriptors = "";
  private count = 0;
  private readonly bitmaps: number[] = [];

  /** Labels must be given in the order of their addresses. */
  add(label: string, { slots, kind, registers, references }: FrameLayout): void {
    const isLong = slots.length > LAYOUT.SHORT_FRAME_SLOTS;
    const bitmap = isLong ? this.bitmaps.length : bitmapWord(slots, 0);
    if (isLong) {
      this.bitmaps.push(slots.length);
      for (let first = 0; first < slots.length; first += BITMAP_WORD_BITS) this.bitmaps.push(bitmapWord(slots, first));
    }
    const size = Math.min(slots.length, LAYOUT.SHORT_FRAME_SLOTS + 1);
    const rest = registers | (size << SIZE_SHIFT) | (kind << KIND_SHIFT);
    this.descriptors += `.long ${label}-${CODE_START},${references * REFERENCE_BYTES},${bitmap},${rest}\n`;
    this.count++;
  }

  /** Must follow the last of the module's code. */
  text(): string {
    return `.Lend:
.section .rodata
.p2align 2
.Lframes:
${this.descriptors}.Lbitmaps:
.long ${this.bitmaps.join(",")}
.section whittle_modules,"a"
.p2align 2
.long ${CODE_START},.Lend,.Lframes,${this.count},${REFERENCES_START},.Lbitmaps
`;
  }
}

/** Bits count from the top of the frame. */
function bitmapWord(slots: readonly boolean[], first: number): number {
  let word = 0;
  const count = Math.min(BITMAP_WORD_BITS, slots.length - first);
  for (let bit = 0; bit < count; bit++) if (slots[slots.length - 1 - first - bit]) word |= 1 << bit;
  return word;
}
