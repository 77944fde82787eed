/** Evaluating and updating thunks, and the code of the thunks that all modules share. */
import { codeLayout, LAYOUT, SHARED_SELECTORS, WORD } from "../../layout/objects.ts";
import { selectorSymbol } from "../../layout/symbols.ts";
import type { Writer } from "../writer.ts";
import { closureCode, frame, intoC, routine } from "./routine.ts";

const { TAG_MASK, PRIMITIVE_TAG, CODE_THUNK, CODE_SELECTOR, CODE_INDIRECTION, FRAME_UPDATE } = LAYOUT;

const BLACKHOLE = "movq $whittle_blackhole,(%rax)";
const WITH_PAYLOAD = codeLayout(CODE_THUNK, 1, 1);

export function writeThunkRoutines(writer: Writer): void {
  routine(writer, "whittle_evaluate", `test $${TAG_MASK},%al\njz whittle_force\nret`);
  routine(writer, "whittle_force", `mov (%rax),%rcx\ntest $${TAG_MASK},%cl\njnz 1f\njmp *%rcx\n1:\nmov %rcx,%rax\nret`);
  routine(
    writer,
    "whittle_update",
    `pop %r11\nmov %rax,(%r11)\ncmp whittle_young(%rip),%r11\njb whittle_remember\nret`,
  );
  const loop = `mov %rsp,%rbx\n${intoC("whittle_non_termination")}\nmov %rbx,%rsp\nmov %rax,%rdi\njmp whittle_raise`;
  closureCode(writer, "whittle_blackhole", codeLayout(CODE_THUNK, 0, 1), loop);
  closureCode(writer, "whittle_indirection", codeLayout(CODE_INDIRECTION, 1, 1), "ud2");
  closureCode(writer, "whittle_raise_again", WITH_PAYLOAD, `mov ${WORD}(%rax),%rdi\njmp whittle_raise`);
  writeResume(writer);
  for (let word = 1; word <= SHARED_SELECTORS; word++) writeSelector(writer, word);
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
  const evaluate = (): void => {
    writer.line(`test $${TAG_MASK},%al\njnz 1f\ncall whittle_force`);
    frame(writer, [true], FRAME_UPDATE);
    writer.line("1:");
  };
  closureCode(
    writer,
    selectorSymbol(word),
    codeLayout(CODE_SELECTOR, word, 1),
    `push %rax\n${BLACKHOLE}\nmov ${WORD}(%rax),%rax`,
  );
  evaluate();
  writer.line(`mov ${word * WORD - PRIMITIVE_TAG}(%rax),%rax`);
  evaluate();
  writer.line("jmp whittle_update");
}
