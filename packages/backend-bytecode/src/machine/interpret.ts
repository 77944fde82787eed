/**
 * The interpreter's inner loop. It is one function because its registers must stay local variables, and its cases
 * are labelled by numbers because V8 makes a jump table only of those. Whatever is rare is left to `Machine`: each
 * path that V8 has not yet seen here makes it compile the whole loop again.
 */
import type { Code } from "../compile/code.ts";
import { type Opcode, UPDATE_ADDRESS } from "../compile/instructions.ts";
import { HEADROOM, type State } from "./state.ts";
import type { Info, Value, Whole } from "./values.ts";
import * as values from "./values.ts";

/** Why the loop stopped. For `evaluate` and `apply`, the frame holds a closure, and then any arguments. */
export type Stop = "instruction" | "fuel" | "stack" | "evaluate" | "apply";

type Is = typeof Opcode;
type Binary = (left: Value, right: Value) => Value;
type Node = values.Node;

function read(operand: number, stack: Value[], frame: number, constants: Value[]): Value {
  return operand >= 0 ? stack[frame + operand] : constants[~operand];
}

function readAll(code: Code, address: number, count: number, stack: Value[], frame: number): Value[] {
  const operands = new Array<Value>(count);
  for (let index = 0; index < count; index++)
    operands[index] = read(code.words[address + index], stack, frame, code.constants);
  return operands;
}

export function interpret(state: State, code: Code): Stop {
  const { Node, THUNK, INDIRECTION, INLINE_FIELDS, INDIRECTION_INFO, BLACK_HOLE_INFO } = values;
  const { words, constants } = code;
  const { stack, control } = state;
  let { address, frame, depth, fuel } = state;
  let allocated = 0;
  let stop: Stop = "instruction";

  running: for (;;) {
    const opcode = words[address];
    switch (opcode) {
      case 0 satisfies Is["START"]: {
        if (frame + words[address + 1] + HEADROOM >= stack.length || depth + HEADROOM >= control.length) {
          stop = "stack";
          break running;
        }
        const node = stack[frame] as Node;
        const { fieldCount, arity, updatable } = node.info;
        const slot = frame + 1 + arity;
        if (fieldCount > 0) stack[slot] = node.first;
        if (fieldCount > 1) stack[slot + 1] = node.second;
        if (fieldCount === INLINE_FIELDS) stack[slot + 2] = node.third;
        if (fieldCount > INLINE_FIELDS) {
          for (let index = 2; index < fieldCount; index++) stack[slot + index] = (node.third as Value[])[index - 2];
        }
        if (updatable) {
          node.info = BLACK_HOLE_INFO;
          node.first = node.second = node.third = null;
        }
        // Steps over the `LOOP` that follows, unless that has something to do.
        address += --fuel > 0 ? 4 : 2;
        break;
      }
      case 1 satisfies Is["LOOP"]:
        if (--fuel < 0) {
          stop = "fuel";
          break running;
        }
        address += 2;
        break;
      case 2 satisfies Is["MOVE"]:
        stack[frame + words[address + 1]] = read(words[address + 2], stack, frame, constants);
        address += 3;
        break;
      case 3 satisfies Is["NEW"]: {
        const info = constants[words[address + 2]] as unknown as Info;
        const count = info.fieldCount;
        const first = count > 0 ? read(words[address + 3], stack, frame, constants) : null;
        const second = count > 1 ? read(words[address + 4], stack, frame, constants) : null;
        let third: Value = null;
        if (count === INLINE_FIELDS) third = read(words[address + 5], stack, frame, constants);
        else if (count > INLINE_FIELDS) third = readAll(code, address + 5, count - 2, stack, frame);
        stack[frame + words[address + 1]] = new Node(info, first, second, third);
        allocated += 1 + count;
        address += 3 + count;
        break;
      }
      case 4 satisfies Is["RESERVE"]:
        stack[frame + words[address + 1]] = new Node(constants[words[address + 2]] as unknown as Info);
        address += 3;
        break;
      case 5 satisfies Is["FILL"]: {
        const node = stack[frame + words[address + 1]] as Node;
        const count = node.info.fieldCount;
        values.overwrite(node, node.info, readAll(code, address + 2, count, stack, frame));
        allocated += 1 + count;
        address += 2 + count;
        break;
      }
      case 6 satisfies Is["UNPACK"]: {
        const node = read(words[address + 1], stack, frame, constants) as Node;
        const slot = frame + words[address + 2];
        stack[slot] = node.first;
        stack[slot + 1] = node.second;
        stack[slot + 2] = node.third;
        address += 3;
        break;
      }
      case 7 satisfies Is["SELECT"]: {
        const node = read(words[address + 2], stack, frame, constants) as Node;
        const index = words[address + 3];
        stack[frame + words[address + 1]] = index === 0 ? node.first : values.fieldOf(node, index);
        address += 4;
        break;
      }
      case 8 satisfies Is["JUMP"]:
        address = words[address + 1];
        break;
      case 9 satisfies Is["UNLESS_TAG"]: {
        const node = read(words[address + 1], stack, frame, constants) as Node;
        address = node.info.tag === words[address + 2] ? address + 4 : words[address + 3];
        break;
      }
      case 10 satisfies Is["UNLESS_EQUAL"]: {
        const value = read(words[address + 1], stack, frame, constants);
        address = value === constants[~words[address + 2]] ? address + 4 : words[address + 3];
        break;
      }
      case 11 satisfies Is["SWITCH_TAG"]:
        address = words[address + 2 + (read(words[address + 1], stack, frame, constants) as Node).info.tag];
        break;
      case 12 satisfies Is["SWITCH_WORD"]: {
        const addresses = constants[words[address + 2]] as unknown as Map<Value, number>;
        address = addresses.get(read(words[address + 1], stack, frame, constants)) ?? words[address + 3];
        break;
      }
      case 13 satisfies Is["EVALUATE"]:
      case 14 satisfies Is["TAIL_EVALUATE"]: {
        const isTail = opcode === (14 satisfies Is["TAIL_EVALUATE"]);
        const node = read(words[address + (isTail ? 1 : 2)], stack, frame, constants) as Node;
        const kind = typeof node === "object" ? node.info.kind : 0;
        const base = isTail ? frame : frame + words[address + 1];
        if (kind < THUNK || kind === INDIRECTION) {
          stack[base] = kind < THUNK ? node : node.first;
          if (isTail) frame = control[--depth];
          address = isTail ? control[--depth] : address + 3;
          break;
        }
        if (!isTail) {
          control[depth++] = address + 3;
          control[depth++] = frame;
        }
        frame = base;
        stack[frame] = node;
        if (kind !== THUNK) {
          stop = "evaluate";
          break running;
        }
        if (node.info.updatable) {
          control[depth++] = UPDATE_ADDRESS;
          control[depth++] = frame++;
          stack[frame] = node;
        }
        address = node.info.entry;
        break;
      }
      case 15 satisfies Is["CALL"]:
      case 16 satisfies Is["TAIL_CALL"]: {
        const base = frame + words[address + 1];
        const count = words[address + 2];
        let callee = read(words[address + 3], stack, frame, constants) as Node;
        if (callee.info.kind === INDIRECTION) callee = callee.first as Node;
        for (let index = 1; index <= count; index++) {
          stack[base + index] = read(words[address + 3 + index], stack, frame, constants);
        }
        if (opcode === (15 satisfies Is["CALL"])) {
          control[depth++] = address + 4 + count;
          control[depth++] = frame;
          frame = base;
        } else {
          for (let index = 1; index <= count; index++) stack[frame + index] = stack[base + index];
        }
        stack[frame] = callee;
        if (callee.info.arity !== count) {
          state.argumentCount = count;
          stop = "apply";
          break running;
        }
        address = callee.info.entry;
        break;
      }
      case 17 satisfies Is["RETURN"]: {
        const count = words[address + 2];
        if (count === 1) {
          stack[frame] = read(words[address + 3], stack, frame, constants);
        } else {
          const spare = frame + words[address + 1];
          for (let index = 0; index < count; index++) {
            stack[spare + index] = read(words[address + 3 + index], stack, frame, constants);
          }
          for (let index = 0; index < count; index++) stack[frame + index] = stack[spare + index];
        }
        frame = control[--depth];
        address = control[--depth];
        break;
      }
      case 18 satisfies Is["UPDATE"]: {
        const thunk = stack[frame] as Node;
        thunk.info = INDIRECTION_INFO;
        thunk.first = stack[frame] = stack[frame + 1];
        frame = control[--depth];
        address = control[--depth];
        break;
      }
      case 19 satisfies Is["COMPUTE"]:
      case 20 satisfies Is["ADD"]:
      case 21 satisfies Is["SUBTRACT"]: {
        const left = read(words[address + 3], stack, frame, constants);
        const right = read(words[address + 4], stack, frame, constants);
        const slot = frame + words[address + 1];
        address += 5;
        if (opcode !== (19 satisfies Is["COMPUTE"]) && typeof left === "number" && typeof right === "number") {
          const result = opcode === (20 satisfies Is["ADD"]) ? left + right : left - right;
          stack[slot] = result;
          if (values.isExact(result)) break;
        }
        stack[slot] = (constants[words[address - 3]] as unknown as Binary)(left, right);
        break;
      }
      case 22 satisfies Is["EQUAL"]:
      case 23 satisfies Is["LESS"]:
      case 24 satisfies Is["AT_MOST"]: {
        const left = read(words[address + 3], stack, frame, constants) as Whole;
        const right = read(words[address + 4], stack, frame, constants) as Whole;
        const holds =
          opcode === (22 satisfies Is["EQUAL"])
            ? left === right
            : opcode === (23 satisfies Is["LESS"])
              ? left < right
              : left <= right;
        stack[frame + words[address + 1]] = holds ? 1 : 0;
        address += 5;
        break;
      }
      case 25 satisfies Is["PERFORM"]: {
        const perform = constants[words[address + 2]] as unknown as (...operands: Value[]) => Value;
        const [slot, results, count] = [frame + words[address + 1], words[address + 3], words[address + 4]];
        const result = perform(...readAll(code, address + 5, count, stack, frame));
        if (results === 1) stack[slot] = result;
        else for (let index = 0; index < results; index++) stack[slot + index] = (result as Value[])[index];
        address += 5 + count;
        break;
      }
      default:
        break running;
    }
  }

  state.address = address;
  state.frame = frame;
  state.depth = depth;
  state.fuel = fuel;
  state.allocatedWords += allocated;
  return stop;
}
