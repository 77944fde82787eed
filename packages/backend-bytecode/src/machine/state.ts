/** The registers and the stacks of the machine. No call of the program is a call in JavaScript. */
import type { Value } from "./values.ts";

/** The slots beyond a frame, and the words beyond the control stack, that may be written without a check. */
export const HEADROOM = 16;

/** V8's arrays end at about 112 million elements. */
const MOST_SLOTS = 96 << 20;

export class State {
  /** The slots of all frames. */
  stack: Value[] = [];
  /** For each waiting frame, the address to go on at, and its first slot. */
  control = new Int32Array(1024);
  /** The words of `control` that are in use. */
  depth = 0;
  frame = 0;
  address = 0;
  /** The steps left until the interpreter stops for `Machine` to look around. */
  fuel = 0;
  allocatedWords = 0;
  /** The number of arguments of the call that the interpreter could not make. */
  argumentCount = 0;

  /** False if the stack may not grow so far. */
  reserve(slots: number, controlWords = 0): boolean {
    const { stack } = this;
    if (this.depth + controlWords + HEADROOM >= this.control.length) {
      const larger = new Int32Array(2 * (this.depth + controlWords + HEADROOM));
      larger.set(this.control);
      this.control = larger;
    }
    if (slots + HEADROOM < stack.length) return true;
    // Pushing keeps the array dense, where setting its length would not.
    const wanted = slots + Math.min(Math.max(slots, 128), 1 << 20);
    while (stack.length < wanted) stack.push(null);
    return slots < MOST_SLOTS;
  }

  /** Has the current frame wait at `address`, and starts a new one at this slot of it. */
  push(address: number, top: number): void {
    this.control[this.depth++] = address;
    this.control[this.depth++] = this.frame;
    this.frame += top;
  }

  pop(): void {
    this.frame = this.control[--this.depth];
    this.address = this.control[--this.depth];
  }
}
