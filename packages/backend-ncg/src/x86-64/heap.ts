/** The instructions that are a test in line and a slow path out of line: evaluation, boxes, checks and barriers. */
import type { InstructionOf, Safepoint } from "../cfg/instructions.ts";
import { LAYOUT, WORD } from "../layout/objects.ts";
import type { Location } from "../registers/locations.ts";
import type { FrameLayout } from "./frame-table.ts";
import { BYTE, hasFloatingRegisters, QUAD, R11, RAX } from "./registers.ts";
import type { Writer } from "./writer.ts";

const { TAG_BITS, TAG_MASK, IMMEDIATE_TAG, PRIMITIVE_TAG, DIRTY_BIT } = LAYOUT;

/** What these need of the procedure around them. */
export interface Surroundings {
  readonly writer: Writer;
  /** Gives the label of code that is written after the procedure's blocks, with the frame as it is now. */
  outOfLine(write: () => void): string;
  frameAt(safepoint: Safepoint, slots: readonly boolean[], registers: number): FrameLayout;
}

/** A thunk that has its value holds it in its header. Only otherwise are the live registers saved and its code run. */
function force({ writer, frameAt }: Surroundings, register: Location, safepoint: Safepoint, done: string): void {
  const name = QUAD[register];
  writer.line(`mov ${name},%r11\nmov (${name}),${name}\ntest $${TAG_MASK},${BYTE[register]}\njnz ${done}`);
  // Saving a floating-point register goes through the scratch register.
  const thunk = hasFloatingRegisters(safepoint.registers) ? register : R11;
  writer.move(thunk, R11);
  const saved: Location[] = [];
  const slots = safepoint.slots.slice();
  for (let bits = safepoint.registers; bits !== 0; bits &= bits - 1) {
    const live = 31 - Math.clz32(bits & -bits);
    saved.push(live);
    slots.push((safepoint.pointerRegisters & (1 << live)) !== 0);
    writer.push(live);
  }
  writer.move(RAX, thunk);
  writer.callByJump("jmp *(%rax)", frameAt(safepoint, slots, 0));
  writer.move(register, RAX);
  for (const live of saved.reverse()) writer.pop(live);
  writer.line(`jmp ${done}`);
}

export function emitEvaluate(around: Surroundings, step: InstructionOf<"evaluate">): void {
  const register = step.operands[0] as Location;
  const done = around.writer.newLabel();
  const slow = around.outOfLine(() => force(around, register, step.safepoint as Safepoint, done));
  around.writer.line(`test $${TAG_MASK},${BYTE[register]}\njz ${slow}\n${done}:`);
}

export function emitUnbox(around: Surroundings, step: InstructionOf<"unbox">): void {
  const { writer } = around;
  const box = step.operands[0] as Location;
  const [result] = step.results;
  const again = step.safepoint && writer.newLabel();
  const done = writer.newLabel();
  const slow = around.outOfLine(() => {
    if (step.safepoint && again) {
      const inHeap = writer.newLabel();
      writer.line(`test $${PRIMITIVE_TAG},${BYTE[box]}\njnz ${inHeap}`);
      force(around, box, step.safepoint, again);
      writer.line(`${inHeap}:`);
    }
    writer.line(`mov ${WORD - PRIMITIVE_TAG}(${QUAD[box]}),${QUAD[result]}\njmp ${done}`);
  });
  writer.line(`${again ? `${again}:\n` : ""}test $${IMMEDIATE_TAG},${BYTE[box]}\njz ${slow}`);
  writer.move(result, box);
  writer.line(`sar $${TAG_BITS},${QUAD[result]}\n${done}:`);
}

/** Calls a routine that keeps every register, and may collect. */
function callCollecting({ writer, frameAt }: Surroundings, routine: string, safepoint: Safepoint, done: string): void {
  writer.line(`call ${routine}`);
  writer.returnPoint(frameAt(safepoint, safepoint.slots, safepoint.pointerRegisters));
  writer.line(`jmp ${done}`);
}

export function emitBox(around: Surroundings, step: InstructionOf<"box">): void {
  const { writer } = around;
  const word = step.operands[0] as Location;
  const done = writer.newLabel();
  const slow = around.outOfLine(() => {
    writer.move(R11, word);
    callCollecting(around, "whittle_box", step.safepoint as Safepoint, done);
  });
  writer.line(
    `imul $${1 << TAG_BITS},${QUAD[word]},%r11\njo ${slow}\n${done}:\nlea ${IMMEDIATE_TAG}(%r11),${QUAD[step.results[0]]}`,
  );
}

export function emitHeapCheck(around: Surroundings, step: InstructionOf<"checkHeap">): void {
  const done = around.writer.newLabel();
  const slow = around.outOfLine(() => callCollecting(around, "whittle_collect", step.safepoint as Safepoint, done));
  around.writer.line(`cmp whittle_heap_limit(%rip),%rbp\njae ${slow}\n${done}:`);
}

/** One signed comparison passes over old and static values, and all but huge immediates. */
export function emitBarrier(around: Surroundings, step: InstructionOf<"barrier">): void {
  const { writer } = around;
  const [value, object, index] = step.operands;
  const name = writer.source(object);
  const done = writer.newLabel();
  const slow = around.outOfLine(() => {
    writer.line(`cmp whittle_young(%rip),${name}\njae ${done}`);
    if (index === undefined) {
      writer.line(
        `testb $${DIRTY_BIT},-${PRIMITIVE_TAG}(${name})\njnz ${done}\nmov ${name},%r11\ncall whittle_remember_object`,
      );
    } else {
      writer.line(`pushq ${writer.source(index)}\nmov ${name},%r11\ncall whittle_mark_card`);
    }
    writer.line(`jmp ${done}`);
  });
  writer.line(`cmp whittle_young(%rip),${writer.source(value)}\njge ${slow}\n${done}:`);
}
