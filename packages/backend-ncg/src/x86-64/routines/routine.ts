/** How the routines of the runtime that are written in assembly begin, and describe their frames. */
import { NO_REFERENCES } from "../../cfg/references.ts";
import { LAYOUT } from "../../layout/objects.ts";
import type { FrameLayout } from "../frame-table.ts";
import type { Writer } from "../writer.ts";

export const VALUE_NOT_USED = `$${LAYOUT.IMMEDIATE_TAG}`;

export function routine(writer: Writer, symbol: string, body = ""): void {
  writer.end();
  writer.line(".p2align 4");
  writer.begin(symbol, true);
  writer.line(body);
}

/** The code of a closure. `arity` is only read where the tag cannot say it. */
export function closureCode(writer: Writer, symbol: string, layout: number, body: string, arity = 0): void {
  writer.end();
  writer.line(`.p2align 4\n.long 0,${arity},0,${layout}`);
  routine(writer, symbol, body);
}

export function frame(slots: readonly boolean[], kind: number = LAYOUT.FRAME_PLAIN, registers = 0): FrameLayout {
  return { slots, kind, registers, references: NO_REFERENCES };
}

/** Calls what returns by a jump. */
export function callFrom(writer: Writer, target: string, layout: FrameLayout): void {
  writer.setDepth(layout.slots.length);
  writer.callByJump(`jmp ${target}`, layout);
}

/** Goes to the system's stack for good, and calls C. */
export function intoC(symbol: string): string {
  return `mov %rbp,whittle_heap_pointer(%rip)\nmov whittle_system_stack(%rip),%rsp\ncall ${symbol}`;
}
