/** Calls the C function in `r11` on the first two cells, and gives its result in `r11`. No other register changes. */
import { WORD } from "../../layout/objects.ts";
import { QUAD, R8, R9, R10, RAX, RCX, RDI, RDX, RSI, x86Target } from "../registers.ts";
import { cell, type Writer } from "../writer.ts";
import { routine } from "./routine.ts";

const CHANGED_BY_C = [RAX, RCX, RDX, RSI, RDI, R8, R9, R10];

export function writeKeepingCalls(writer: Writer): void {
  writeKeepingCall(writer, "whittle_call_keeping", CHANGED_BY_C);
  writeKeepingCall(writer, "whittle_call_keeping_all", [...CHANGED_BY_C, ...x86Target.allocatable.floating]);
}

/** They are saved below the top of the system's stack. `rbp` holds our stack pointer meanwhile. */
function writeKeepingCall(writer: Writer, symbol: string, registers: readonly number[]): void {
  const bytes = Math.ceil(registers.length / 2) * 2 * WORD;
  const saved = registers.map((register, index) => [QUAD[register], `${index * WORD}(%rsp)`]);
  routine(writer, symbol, "mov %rbp,whittle_heap_pointer(%rip)\nmov %rsp,%rbp\nmov whittle_system_stack(%rip),%rsp");
  writer.line(`sub $${bytes},%rsp`);
  for (const [name, slot] of saved) writer.line(`movq ${name},${slot}`);
  writer.line(`mov ${cell(0)},%rdi\nmov ${cell(1)},%rsi\ncall *%r11\nmov %rax,%r11`);
  for (const [name, slot] of saved) writer.line(`movq ${slot},${name}`);
  writer.line("mov %rbp,%rsp\nmov whittle_heap_pointer(%rip),%rbp\nret");
}
