/** The ways into the collector, and the slow paths of the write barrier. All keep every register but `r11`. */
import { LAYOUT, recordHeader, WORD } from "../../layout/objects.ts";
import { QUAD, R11, RBP, RSP } from "../registers.ts";
import type { Writer } from "../writer.ts";
import { frame, intoC, routine } from "./routine.ts";

const { PRIMITIVE_TAG, IMMEDIATE_TAG, DIRTY_BIT, CARD_SHIFT, ARRAY_HEADER_WORDS, FRAME_REGISTERS } = LAYOUT;

export function writeCollectorRoutines(writer: Writer): void {
  writeCollect(writer);
  writeBarriers(writer);
  // The word comes in `r11`. What goes back in it becomes the box when an immediate's tag is added.
  routine(
    writer,
    "whittle_box",
    `cmp whittle_heap_limit(%rip),%rbp
jae whittle_collect_and_box
whittle_box_unchecked:
movq $${recordHeader(0, 0, 1)},(%rbp)
mov %r11,${WORD}(%rbp)
lea ${PRIMITIVE_TAG - IMMEDIATE_TAG}(%rbp),%r11
add $${2 * WORD},%rbp
ret`,
  );
  writeReturnThroughMark(writer);
}

/** A DWARF rule that finds the true return address: it goes down the marks to the one whose slot is below `rsp`. */
const FIND_MARKED_ADDRESS = [
  [0x10, 16, 16], // The return address is at what these sixteen bytes compute:
  [0x80, 0x78, 0x06, 0x06], // mark = **(rip - 8)
  [0x40, 0x1c], // do mark -= 16
  [0x12, 0x06, 0x77, 0x78, 0x2e, 0x28, 0xf6, 0xff], // while (*mark != rsp - 8)
  [0x23, 0x08], // mark + 8
].flat();

function writeReturnThroughMark(writer: Writer): void {
  routine(
    writer,
    "whittle_marked_frame",
    `.cfi_def_cfa_offset 0
.cfi_escape ${FIND_MARKED_ADDRESS.join(",")}
.quad whittle_stack_marks
.globl whittle_return_through_mark
whittle_return_through_mark:
subq $${2 * WORD},whittle_stack_marks(%rip)
mov whittle_stack_marks(%rip),%r11
jmp *${WORD}(%r11)`,
  );
}

/** The registers are saved by number, as a frame of their own, so an interruption can freeze them like any other. */
function writeCollect(writer: Writer): void {
  const saved = QUAD.flatMap((name, number) =>
    number === RSP || number === RBP ? [] : [[name, `${number * WORD}(%rsp)`]],
  );
  const bytes = QUAD.length * WORD;
  const collectThen = (symbol: string, exit: string): void => {
    routine(writer, symbol, `sub $${bytes},%rsp`);
    writer.setDepth(QUAD.length);
    for (const [name, slot] of saved) writer.line(`movq ${name},${slot}`);
    writer.line("call whittle_run_collector");
    writer.returnPoint(
      frame(
        QUAD.map(() => false),
        FRAME_REGISTERS,
      ),
    );
    for (const [name, slot] of saved) writer.line(`movq ${slot},${name}`);
    writer.line(`add $${bytes},%rsp\n${exit}`);
  };
  collectThen("whittle_collect", "ret");
  collectThen("whittle_collect_and_box", "jmp whittle_box_unchecked");
  routine(
    writer,
    "whittle_run_collector",
    `mov %rsp,%rbx
mov %rsp,%rdi
${intoC("whittle_collect_garbage")}
mov %rbx,%rsp
mov whittle_heap_pointer(%rip),%rbp
mov %rax,%rdi
test %rax,%rax
jnz whittle_interrupt
ret`,
  );
}

function writeBarriers(writer: Writer): void {
  const object = (offset: number): string => `${offset - PRIMITIVE_TAG}(${QUAD[R11]})`;
  // The index is on the stack.
  routine(
    writer,
    "whittle_mark_card",
    `push %rax
mov ${2 * WORD}(%rsp),%rax
shr $${CARD_SHIFT},%rax
add %r11,%rax
push %rcx
mov ${object(WORD)},%rcx
movb $1,${ARRAY_HEADER_WORDS * WORD - PRIMITIVE_TAG}(%rax,%rcx,8)
pop %rcx
pop %rax
testb $${DIRTY_BIT},${object(0)}
jnz 1f
call whittle_remember_object
1:
ret $${WORD}`,
  );
  routine(
    writer,
    "whittle_remember_object",
    `orb $${DIRTY_BIT},${object(0)}\npush %rax\nmov whittle_remembered(%rip),%rax\nmov %r11,(%rax)\nadd $${WORD},%rax\nmov %rax,whittle_remembered(%rip)\npop %rax\nret`,
  );
}
