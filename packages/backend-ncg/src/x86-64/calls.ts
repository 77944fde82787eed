/** Calls and tail calls, with their operands already in place. */
import type { CallSite, InstructionOf } from "../cfg/instructions.ts";
import { functionTag, LAYOUT, POINTER_TAGS, WORD } from "../layout/objects.ts";
import { applySymbol } from "../layout/symbols.ts";
import { indexOf, isRegister, type Location } from "../registers/locations.ts";
import { RETURN_BY_JUMP } from "./linkage.ts";
import { hasFloatingRegisters, isFloatingRegister, R11 } from "./registers.ts";
import { cell, type Writer } from "./writer.ts";

/**
 * The jump to a callee whose return address is on the stack. A function whose tag shows the right arity is entered
 * from the site itself, so that each site is predicted alone.
 */
export function jumpToCallee({ target }: CallSite, operands: number): string {
  const count = operands - 1;
  if (target) return `jmp ${target.symbol}`;
  if (count === 0) return `test $${LAYOUT.TAG_MASK},%al\njz whittle_force\n${RETURN_BY_JUMP}`;
  if (count > POINTER_TAGS.length) return `jmp ${applySymbol(count)}`;
  const entry = `-${functionTag(count)}(%rax)`;
  return `lea ${entry},%ecx\ntest $${LAYOUT.TAG_MASK},%cl\njnz ${applySymbol(count)}\njmp *${entry}`;
}

/** Ends a thunk's code: writes the value into the thunk, and returns it. */
export const UPDATE = `pop %r11\nmov %rax,(%r11)\ncmp whittle_young(%rip),%r11\njb whittle_remember_thunk\n${RETURN_BY_JUMP}`;

/** C runs on the system's stack. It keeps `rbx`, which meanwhile holds our stack pointer, and the heap pointer. */
export function emitCCall(writer: Writer, { detail, operands }: InstructionOf<"callC">): void {
  const locations = operands as readonly Location[];
  writer.line("mov %rbp,whittle_heap_pointer(%rip)\nmov %rsp,%rbx");
  if (writer.debugging) writer.line(".cfi_def_cfa_register %rbx");
  writer.line("mov whittle_system_stack(%rip),%rsp");
  const stacked = locations.filter((location) => !isRegister(location));
  if (stacked.length % 2 === 1) writer.line(`sub $${WORD},%rsp`);
  for (const location of stacked.reverse()) writer.line(`push ${cell(indexOf(location))}`);
  // A function that is not ours may be variadic, and is told how many floating-point registers it was given.
  if (!detail.symbol?.startsWith("whittle_")) {
    writer.line(
      `mov $${locations.filter((location) => isRegister(location) && isFloatingRegister(location)).length},%eax`,
    );
  }
  writer.line(`call ${detail.symbol ?? "*%r10"}\nmov %rbx,%rsp`);
  if (writer.debugging) writer.line(".cfi_def_cfa_register %rsp");
  if (detail.allocates) writer.line("mov whittle_heap_pointer(%rip),%rbp");
}

export function emitRareCall(
  writer: Writer,
  { detail, operands, results, safepoint }: InstructionOf<"callRarely">,
): void {
  for (const [index, operand] of operands.entries()) writer.storeWord(operand, cell(index));
  const routine = hasFloatingRegisters(safepoint?.registers ?? 0) ? "whittle_call_keeping_all" : "whittle_call_keeping";
  writer.line(`mov $${detail},%r11d\ncall ${routine}`);
  writer.move(results[0], R11);
}
