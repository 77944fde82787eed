/** The way from C into the program, and exceptions. */
import { LAYOUT, WORD } from "../../layout/objects.ts";
import { applySymbol } from "../../layout/symbols.ts";
import { RETURN_BY_JUMP } from "../linkage.ts";
import type { Writer } from "../writer.ts";
import { callFrom, frame, intoC, routine, VALUE_NOT_USED } from "./routine.ts";

export function writeControlRoutines(writer: Writer): void {
  routine(
    writer,
    "whittle_enter",
    `and $-16,%rsp
mov %rsp,whittle_system_stack(%rip)
mov %rsi,%rsp
mov whittle_heap_pointer(%rip),%rbp
mov %rdi,%rax
mov ${VALUE_NOT_USED},%edi
.cfi_undefined %rip`,
  );
  callFrom(writer, applySymbol(1), frame([], LAYOUT.FRAME_BOTTOM));
  writer.line(`xor %edi,%edi\n${intoC("whittle_exit_program")}`);

  routine(
    writer,
    "whittle_catch",
    `push %rsi\npush whittle_interrupt_mask(%rip)\nmov %rdi,%rax\nmov ${VALUE_NOT_USED},%edi`,
  );
  callFrom(writer, applySymbol(1), frame([true, false], LAYOUT.FRAME_CATCH));
  writer.line(`add $${2 * WORD},%rsp\n${RETURN_BY_JUMP}`);

  routine(writer, "whittle_interrupt", "mov $1,%edx\njmp 1f");
  routine(
    writer,
    "whittle_raise",
    `xor %edx,%edx
1:
mov %rdi,%rbx
mov %rdi,%rsi
mov %rsp,%rdi
${intoC("whittle_unwind")}
mov %rax,%rsp
mov %rdx,%rax
mov %rbx,%rdi
mov ${VALUE_NOT_USED},%esi
jmp ${applySymbol(2)}`,
  );
  routine(
    writer,
    "whittle_abandon_stack",
    `mov %rsp,%rbx\n${intoC("whittle_take_exception")}\nmov %rbx,%rsp\nmov %rax,%rdi\njmp whittle_raise`,
  );
}
