/** Primops that look at closures, or that tell the machine how to deal with interruptions. */
import { getHeapStatistics } from "node:v8";
import type { Node, Value } from "../machine/values.ts";

/** V8 aborts when its heap is full, so the program is stopped while there is still room to handle that. */
const FULL_SHARE = 0.85;

export class Controls {
  readonly runtimeExceptions: (Value | undefined)[] = [];
  mask = 0;
  interruptPending = false;
  #wasFull = false;

  /** True once for each time that the heap fills up: what a handler lets go of is not collected at once. */
  heapIsFull(): boolean {
    const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
    const wasFull = this.#wasFull;
    this.#wasFull = used > FULL_SHARE * limit;
    return this.#wasFull && !wasFull;
  }
}

export function controlPrimops(controls: Controls) {
  return {
    "dataToTag#": (node: Node) => node.info.tag,
    "reallyUnsafePtrEquality#": (left: Value, right: Value) => (left === right ? 1 : 0),
    "touch#": () => null,
    "performGC#": () => null,
    "setRuntimeException#": (cause: number, exception: Value) => {
      controls.runtimeExceptions[cause] = exception;
    },
    "maskInterrupts#": (mask: number) => {
      const before = controls.mask;
      controls.mask = mask;
      return before;
    },
  };
}
