/**
 * Takes frames off the stack for an exception.
 *
 * A thunk that was under evaluation would throw the same again, so it is overwritten with the exception. That is not
 * true of Ctrl-C or a full stack: then the thunk keeps its frames, and whoever needs it next goes on from there.
 */
import { END_CATCH_ADDRESS, UPDATE_ADDRESS } from "../compile/instructions.ts";
import type { State } from "./state.ts";
import { BLACK_HOLE_INFO, FAILED_INFO, type Node, overwrite, SUSPENDED_INFO, type Value } from "./values.ts";

/** The frames above a thunk's update frame. Positions count from the first of their slots. */
interface Suspension {
  readonly slots: readonly Value[];
  readonly control: readonly number[];
  /** The thunk whose value they wait for, in the last slot, if they wait for any. */
  readonly awaited: Node | null;
}

/** Stops at the frame of the innermost handler, if `toHandler` is set and there is one, and tells whether it did. */
function popFrames(state: State, toHandler: boolean, abandon: (thunk: Node) => void): boolean {
  while (state.depth > 0) {
    state.pop();
    if (toHandler && state.address === END_CATCH_ADDRESS) return true;
    if (state.address === UPDATE_ADDRESS) abandon(state.stack[state.frame] as Node);
  }
  return false;
}

export function unwindFailing(state: State, exception: Value, toHandler: boolean): boolean {
  return popFrames(state, toHandler, (thunk) => overwrite(thunk, FAILED_INFO, [exception]));
}

/** The machine stands at a `LOOP`, which it can go on from. */
export function unwindSuspending(state: State, frameSize: number, toHandler: boolean): boolean {
  state.push(state.address, frameSize);
  let [slotsEnd, controlEnd] = [state.frame, state.depth];
  let awaited: Node | null = null;
  return popFrames(state, toHandler, (thunk) => {
    const base = state.frame + 1;
    const control = Array.from(state.control.subarray(state.depth + 2, controlEnd));
    for (let index = 1; index < control.length; index += 2) control[index] -= base;
    const suspension: Suspension = { slots: state.stack.slice(base, slotsEnd), control, awaited };
    overwrite(thunk, SUSPENDED_INFO, [suspension as unknown as Value]);
    [slotsEnd, controlEnd, awaited] = [base, state.depth, thunk];
  });
}

/** Puts back the frames of the thunk in the frame's first slot. Tells whether another is now there to be evaluated. */
export function resume(state: State, spareSlots: number): boolean {
  const thunk = state.stack[state.frame] as Node;
  const { slots, control, awaited } = thunk.first as unknown as Suspension;
  overwrite(thunk, BLACK_HOLE_INFO, []);
  state.reserve(state.frame + slots.length + spareSlots, control.length);
  state.push(UPDATE_ADDRESS, 1);
  const base = state.frame;
  for (const [index, value] of slots.entries()) state.stack[base + index] = value;
  for (const [index, word] of control.entries()) state.control[state.depth++] = index % 2 === 0 ? word : base + word;
  if (awaited) state.frame = base + slots.length - 1;
  else state.pop();
  return awaited !== null;
}
