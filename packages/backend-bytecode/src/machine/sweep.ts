/**
 * JavaScript's collector takes every slot of the stack to be alive. Clearing a slot as it dies would slow each call,
 * so now and then a sweep clears all that are dead, and a lazy list does not stay behind its consumer.
 */
import type { Code } from "../compile/code.ts";
import type { State } from "./state.ts";

/** The machine stands at a `LOOP` of a frame of this size. */
export function sweepStack({ stack, control, depth, frame }: State, code: Code, frameSize: number): void {
  for (let index = 0; index < depth; index += 2) {
    const dead = code.deadSlots.get(control[index])?.();
    if (dead) for (const slot of dead) stack[control[index + 1] + slot] = null;
  }
  const needed = frame + frameSize;
  stack.length = Math.min(stack.length, 2 * (needed + code.largestFrame) + 1024);
  stack.fill(null, needed);
}
