/** Evaluating and updating thunks, and the code of the thunks that all modules share. */
import { codeLayout, LAYOUT, SHARED_SELECTORS, WORD } from "../../layout/objects.ts";
import { selectorSymbol } from "../../layout/symbols.ts";
import { UPDATE } from "../calls.ts";
import { RETURN_BY_JUMP } from "../linkage.ts";
import type { Writer } from "../writer.ts";
import { callFrom, closureCode, frame, intoC, routine } from "./routine.ts";

const { TAG_MASK, PRIMITIVE_TAG, CODE_THUNK, CODE_SELECTOR, CODE_INDIRECTION, FRAME_UPDATE } = LAYOUT;

const BLACKHOLE = "movq $whittle_blackhole,(%rax)";
const WITH_PAYLOAD = codeLayout(CODE_THUNK, 1, 1);

export function writeThunkRoutines(writer: Writer): void {
  routine(writer, "whittle_evaluate", `test $${TAG_MASK},%al\njz whittle_force\n${RETURN_BY_JUMP}`);
  routine(
    writer,
    "whittle_force",
    `mov (%rax),%rcx\ntest $${TAG_MASK},%cl\njnz 1f\njmp *%rcx\n1:\nmov %rcx,%rax\n${RETURN_BY_JUMP}`,
  );
  writeUpdate(writer);
  const loop = `mov %rsp,%rbx\n${intoC("whittle_non_termination")}\nmov %rbx,%rsp\nmov %rax,%rdi\njmp whittle_raise`;
  closureCode(writer, "whittle_blackhole", codeLayout(CODE_THUNK, 0, 1), loop);
  closureCode(writer, "whittle_indirection", codeLayout(CODE_INDIRECTION, 1, 1), "ud2");
  closureCode(writer, "whittle_raise_again", WITH_PAYLOAD, `mov ${WORD}(%rax),%rdi\njmp whittle_raise`);
  writeResume(writer);
  for (let word = 1; word <= SHARED_SELECTORS; word++) writeSelector(writer, word);
}

/** `whittle_update` is a return address, and a debugger looks up the byte before one. */
function writeUpdate(writer: Writer): void {
  routine(writer, "whittle_updating");
  writer.setDepth(1);
  writer.line("nop\n.p2align 5\nwhittle_update=.\n.globl whittle_update");
  writer.returnPoint(frame([true], FRAME_UPDATE));
  writer.line(UPDATE);
  routine(
    writer,
    "whittle_remember_thunk",
    `mov whittle_remembered(%rip),%rcx\nmov %r11,(%rcx)\nadd $${WORD},%rcx\nmov %rcx,whittle_remembered(%rip)\n${RETURN_BY_JUMP}`,
  );
}

/** Puts frozen frames back, update frame and all. The top one goes on with the value that it was waiting for. */
function writeResume(writer: Writer): void {
  const field = (index: number): number => index * WORD - PRIMITIVE_TAG;
  const body = `mov ${WORD}(%rax),%rdx
${BLACKHOLE}
mov ${field(1)}(%rdx),%rcx
1:
push ${field(2)}(%rdx,%rcx,8)
dec %rcx
jnz 1b
mov ${field(2)}(%rdx),%rax
jmp whittle_evaluate`;
  closureCode(writer, "whittle_resume", WITH_PAYLOAD, body);
}

function writeSelector(writer: Writer, word: number): void {
  const entry = `push %rax\n${BLACKHOLE}\nmov ${WORD}(%rax),%rax\ntest $${TAG_MASK},%al\njnz 1f`;
  closureCode(writer, selectorSymbol(word), codeLayout(CODE_SELECTOR, word, 1), entry);
  writer.line(`mov (%rax),%rcx\ntest $${TAG_MASK},%cl\ncmovnz %rcx,%rax\njnz 1f`);
  callFrom(writer, "*%rcx", frame([true], FRAME_UPDATE));
  writer.line(`1:\nmov ${word * WORD - PRIMITIVE_TAG}(%rax),%rax\ntest $${TAG_MASK},%al\njz 1f\n${UPDATE}`);
  writer.line("1:\npush $whittle_update\njmp whittle_force");
}
