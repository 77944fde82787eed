/**
 * JavaScript's collector takes every slot of the stack to be alive. Clearing a slot as it dies would slow each call,
 * so now and then a sweep clears all that are dead, and a lazy list does not stay behind its consumer.
 */
import type { Code } from "../compile/code.ts";
import type { State } from "./state.ts";

/** What is kept above the frames, so that the stack need not grow again at once. */
const SPARE_SLOTS = 256;

/** The machine stands at a `LOOP` of a frame of this size. */
export function sweepStack(state: State, code: Code, frameSize: number): void {
  const { stack, control, depth, frame } = state;
  for (let index = 0; index < depth; index += 2) {
    const dead = code.deadSlots.get(control[index])?.();
    if (dead) for (const slot of dead) stack[control[index + 1] + slot] = null;
  }
  const needed = frame + frameSize;
  // A fresh copy is young, and V8 writes into a young array without telling its collector.
  state.stack = stack.slice(0, needed + code.largestFrame + SPARE_SLOTS).fill(null, needed);
}
