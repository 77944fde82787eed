/** Drives the interpreter, and does what that leaves to it: linking, unusual calls, exceptions and limits. */
import {
  APPLY_REST_ADDRESS,
  END_CATCH_ADDRESS,
  HALT_ADDRESS,
  Opcode,
  UPDATE_ADDRESS,
} from "../compile/instructions.ts";
import type { Linker } from "../compile/linker.ts";
import type { Controls } from "../primops/control.ts";
import { interpret } from "./interpret.ts";
import { Exit, Fault, HEAP_OVERFLOW, INTERRUPT, LOOP, type Outcome, STACK_OVERFLOW, UNCAUGHT } from "./outcome.ts";
import type { State } from "./state.ts";
import { sweepStack } from "./sweep.ts";
import { resume, unwindFailing, unwindSuspending } from "./unwind.ts";
import {
  BLACK_HOLE,
  FAILED,
  FUNCTION,
  INDIRECTION,
  Node,
  PARTIAL,
  PARTIAL_INFO,
  SUSPENDED,
  THUNK,
  UNLINKED,
  type Value,
} from "./values.ts";

/** The steps between two looks at interrupts and limits. Fewer would cost time; more would let garbage build up. */
const SLICE = 1 << 12;

export class Machine {
  /** Function entries, thunk entries and rounds of loops, since `start`. */
  steps = 0;
  readonly #state: State;
  readonly #linker: Linker;
  readonly #controls: Controls;
  #maxSteps = 0;
  #nextSweep = 0;
  #stackIsFull = false;
  #outcome: Outcome | null = null;

  constructor(state: State, linker: Linker, controls: Controls) {
    this.#state = state;
    this.#linker = linker;
    this.#controls = controls;
  }

  /** What the last run returned. */
  get result(): Value {
    return this.#state.stack[0];
  }

  /** Gets ready to apply a closure to these arguments or, if there are none, to evaluate it. */
  start(closure: Value, values: readonly Value[], maxSteps: number): void {
    const state = this.#state;
    [state.depth, state.frame, this.steps, this.#nextSweep] = [0, 0, 0, 0];
    this.#maxSteps = maxSteps;
    this.#outcome = null;
    state.reserve(values.length);
    state.push(HALT_ADDRESS, 0);
    for (const [slot, value] of [closure, ...values].entries()) state.stack[slot] = value;
    if (values.length === 0) this.#evaluate();
    else this.#apply(values.length);
  }

  /** Runs for a while. Null if it has not finished. */
  advance(): Outcome | null {
    const state = this.#state;
    const fuel = Math.min(SLICE, this.#maxSteps - this.steps);
    state.fuel = fuel;
    try {
      while (!this.#outcome && this.#proceed());
    } catch (thrown) {
      if (thrown instanceof Exit) return { kind: "exit", status: thrown.status };
      throw thrown;
    }
    this.steps += fuel - Math.max(0, state.fuel);
    if (!this.#outcome) this.#lookAround();
    return this.#outcome;
  }

  /** False once the fuel is gone. */
  #proceed(): boolean {
    const state = this.#state;
    const { code } = this.#linker;
    switch (interpret(state, code)) {
      case "fuel":
        return false;
      case "stack":
        if (!state.reserve(state.frame + code.words[state.address + 1])) [this.#stackIsFull, state.fuel] = [true, 0];
        break;
      case "evaluate":
        this.#evaluate();
        break;
      case "apply":
        this.#apply(state.argumentCount);
        break;
      case "instruction":
        this.#rareInstruction();
        break;
    }
    return true;
  }

  #lookAround(): void {
    const state = this.#state;
    const controls = this.#controls;
    const { code } = this.#linker;
    const frameSize = code.words[state.address + 1];
    if (this.steps >= this.#maxSteps) {
      unwindSuspending(state, frameSize, false);
      this.#outcome = { kind: "stepLimit" };
    } else if (this.#stackIsFull) {
      this.#stackIsFull = false;
      this.#interrupt(STACK_OVERFLOW, frameSize);
    } else if (controls.interruptPending && controls.mask === 0) {
      controls.interruptPending = false;
      this.#interrupt(INTERRUPT, frameSize);
    } else if (this.steps >= this.#nextSweep) {
      sweepStack(state, code, frameSize);
      // A deep stack is swept less often, so that sweeping stays a fixed share of the work.
      this.#nextSweep = this.steps + 4 * state.depth;
    }
    if (!this.#outcome && state.depth > 0 && controls.heapIsFull() && code.words[state.address] === Opcode.LOOP) {
      this.#interrupt(HEAP_OVERFLOW, frameSize);
    }
  }

  #interrupt(cause: number, frameSize: number): void {
    const exception = this.#controls.runtimeExceptions[cause];
    if (unwindSuspending(this.#state, frameSize, exception !== undefined)) this.#handle(exception as Value);
    else this.#outcome = UNCAUGHT[cause];
  }

  /** An exception that is null stands for `<<loop>>`, where the program has not said what to raise for that. */
  #raise(exception: Value): void {
    if (unwindFailing(this.#state, exception, exception !== null)) this.#handle(exception);
    else if (exception === (this.#controls.runtimeExceptions[LOOP] ?? null)) this.#outcome = UNCAUGHT[LOOP];
    else this.#outcome = { kind: "exception", status: 1, message: "uncaught exception" };
  }

  /** The frame's first slot holds the handler. */
  #handle(exception: Value): void {
    const { stack, frame } = this.#state;
    stack[frame + 1] = exception;
    stack[frame + 2] = null;
    this.#apply(2);
  }

  #operand(offset: number): Value {
    const { words, constants } = this.#linker.code;
    const { stack, frame, address } = this.#state;
    return words[address + offset] >= 0 ? stack[frame + words[address + offset]] : constants[~words[address + offset]];
  }

  #rareInstruction(): void {
    const state = this.#state;
    const { stack, frame, address } = state;
    const { words } = this.#linker.code;
    switch (words[address]) {
      case Opcode.COMPILE: {
        const { info } = stack[frame] as Node;
        this.#linker.compile(info);
        state.address = info.entry;
        break;
      }
      case Opcode.APPLY_REST: {
        const rest = stack[frame] as Value[];
        state.reserve(frame + rest.length);
        stack[frame] = stack[frame + 1];
        for (let index = 0; index < rest.length; index++) stack[frame + 1 + index] = rest[index];
        this.#apply(rest.length);
        break;
      }
      case Opcode.CATCH: {
        const [action, handler] = [this.#operand(2), this.#operand(3)];
        state.push(address + 4, words[address + 1]);
        stack[state.frame] = handler;
        state.push(END_CATCH_ADDRESS, 1);
        stack[state.frame] = action;
        stack[state.frame + 1] = null;
        this.#apply(1);
        break;
      }
      case Opcode.END_CATCH:
        stack[frame] = stack[frame + 1];
        state.pop();
        break;
      case Opcode.RAISE:
        this.#raise(this.#operand(1));
        break;
      case Opcode.HALT:
        this.#outcome = { kind: "exit", status: 0 };
        break;
      default:
        throw new Error("The program reached code that its Core says cannot be reached.");
    }
  }

  /** Gets ready to evaluate what is in the frame's first slot, and to return it. */
  #evaluate(): void {
    const state = this.#state;
    for (;;) {
      const node = state.stack[state.frame] as Node;
      const kind = typeof node === "object" ? node.info.kind : 0;
      if (kind === UNLINKED) this.#linker.link(node);
      else if (kind === INDIRECTION) state.stack[state.frame] = node.first;
      else if (kind !== SUSPENDED) {
        this.#enter(node, kind);
        return;
      } else if (!resume(state, this.#linker.code.largestFrame)) return;
    }
  }

  #enter(node: Node, kind: number): void {
    const state = this.#state;
    if (kind === BLACK_HOLE) {
      this.#raise(this.#controls.runtimeExceptions[LOOP] ?? null);
    } else if (kind === FAILED) {
      this.#raise(node.first);
    } else if (kind === THUNK) {
      if (node.info.updatable) state.push(UPDATE_ADDRESS, 1);
      state.stack[state.frame] = node;
      state.address = node.info.entry;
    } else {
      state.pop();
    }
  }

  /** Gets ready to apply what is in the frame's first slot to this many arguments after it. */
  #apply(given: number): void {
    const state = this.#state;
    const { stack, frame } = state;
    let callee = stack[frame] as Node;
    let count = given;
    if (callee.info.kind === INDIRECTION) callee = callee.first as Node;
    if (callee.info.kind === PARTIAL) {
      const held = callee.second as Value[];
      state.reserve(frame + count + held.length);
      for (let index = count; index > 0; index--) stack[frame + held.length + index] = stack[frame + index];
      for (let index = 0; index < held.length; index++) stack[frame + 1 + index] = held[index];
      count += held.length;
      callee = callee.first as Node;
    }
    const { kind, arity, entry, name } = callee.info;
    if (kind < THUNK && kind !== FUNCTION) throw new Fault(`${name} was applied to arguments, but is not a function`);
    if (count < arity) {
      stack[frame] = new Node(PARTIAL_INFO, callee, stack.slice(frame + 1, frame + 1 + count));
      state.allocatedWords += 2 + count;
      state.pop();
      return;
    }
    // A thunk has no arity, so all the arguments wait for its value.
    if (count > arity) {
      const rest = stack.slice(frame + 1 + arity, frame + 1 + count);
      for (let index = arity; index > 0; index--) stack[frame + 1 + index] = stack[frame + index];
      stack[frame] = rest;
      state.push(APPLY_REST_ADDRESS, 1);
    }
    stack[state.frame] = callee;
    if (kind === FUNCTION) state.address = entry;
    else this.#evaluate();
  }
}
