/** How the routines of the runtime that are written in assembly begin, and describe their frames. */
import { NO_REFERENCES } from "../../cfg/references.ts";
import { LAYOUT } from "../../layout/objects.ts";
import type { Writer } from "../writer.ts";

export const VALUE_NOT_USED = `$${LAYOUT.IMMEDIATE_TAG}`;

export function routine(writer: Writer, symbol: string, body = ""): void {
  writer.line(`.p2align 4\n.globl ${symbol}\n${symbol}:\n${body}`);
}

/** The code of a closure. `arity` is only read where the tag cannot say it. */
export function closureCode(writer: Writer, symbol: string, layout: number, body: string, arity = 0): void {
  writer.line(`.p2align 4\n.long 0,${arity},0,${layout}`);
  routine(writer, symbol, body);
}

/** Follows a call. */
export function frame(
  writer: Writer,
  slots: readonly boolean[],
  kind: number = LAYOUT.FRAME_PLAIN,
  registers = 0,
): void {
  writer.returnPoint({ slots, kind, registers, references: NO_REFERENCES });
}

/** Goes to the system's stack for good, and calls C. */
export function intoC(symbol: string): string {
  return `mov %rbp,whittle_heap_pointer(%rip)\nmov whittle_system_stack(%rip),%rsp\ncall ${symbol}`;
}
