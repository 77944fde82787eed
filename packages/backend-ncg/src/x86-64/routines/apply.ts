/**
 * Eval/apply. `whittle_apply_n` applies the closure in `rax` to n pointers. Given too few, it builds a partial
 * application, which is an ordinary function closure: its code moves the new arguments up and loads the stored ones
 * below them. So a call of a partial application takes the same fast path as any other.
 */
import { codeLayout, functionTag, LAYOUT, MAXIMUM_APPLIED, POINTER_TAGS, WORD } from "../../layout/objects.ts";
import { applySymbol } from "../../layout/symbols.ts";
import { cellLocation, type Location } from "../../registers/locations.ts";
import { RETURN_BY_JUMP } from "../linkage.ts";
import { ARGUMENT_REGISTERS, QUAD, R11, RAX } from "../registers.ts";
import type { Writer } from "../writer.ts";
import { callFrom, closureCode, frame, routine } from "./routine.ts";

const { TAG_MASK, OVERFLOW_TAG, CODE_FUNCTION, FRAME_PLAIN } = LAYOUT;
const TAGGED_ARITIES = POINTER_TAGS.length;
const ARITY_OFFSET = -12;

const range = (first: number, end: number): number[] =>
  Array.from({ length: end - first }, (_, index) => first + index);
const argument = (index: number): Location =>
  ARGUMENT_REGISTERS[index] ?? cellLocation(index - ARGUMENT_REGISTERS.length);
const enter = (arity: number): string => `*-${functionTag(arity)}(%rax)`;

/** `missing` is null for a partial application that stores the number itself, after its arguments. */
const partialSymbol = (stored: number, missing: number | null): string => `whittle_partial_${stored}_${missing ?? "n"}`;
const arityOffset = (stored: number): number => (stored + 2) * WORD - OVERFLOW_TAG;

export function writeApplyRoutines(writer: Writer): void {
  for (const count of range(1, MAXIMUM_APPLIED + 1)) {
    writeApply(writer, count);
    for (const missing of range(1, TAGGED_ARITIES + 1)) writePartial(writer, count, missing);
    writeWidePartial(writer, count);
  }
}

function writeApply(writer: Writer, count: number): void {
  const name = applySymbol(count);
  const label = (arity: number | string): string => `.L${name}_${arity}`;
  const arities = range(1, count + TAGGED_ARITIES + 1);
  const exactly = `lea -${functionTag(count)}(%rax),%ecx\ntest $${TAG_MASK},%cl\njz ${label(count)}`;
  routine(writer, name, `test $${TAG_MASK},%al\njnz ${label("value")}\nmov (%rax),%rcx\ntest $${TAG_MASK},%cl\njnz 1f`);
  callKeeping(writer, "*%rcx", 0, count);
  writer.line(`mov %rax,%rcx\n1:\nmov %rcx,%rax\n${count <= TAGGED_ARITIES ? exactly : ""}`);
  const byTag = range(0, TAG_MASK + 1).map((tag) => label(POINTER_TAGS.indexOf(tag) + 1 || "wide"));
  writer.readOnly += `.p2align 3\n${label("table")}:\n.quad ${byTag.join(",")}\n`;
  writer.line(`${label("value")}:\nmov %eax,%ecx\nand $${TAG_MASK},%ecx\njmp *${label("table")}(,%rcx,8)`);

  // A negative arity before the code is the offset at which the closure has its own.
  writer.line(`${label("wide")}:\nmov -${OVERFLOW_TAG}(%rax),%rcx\nmovslq ${ARITY_OFFSET}(%rcx),%rcx`);
  writer.line("test %rcx,%rcx\njns 1f\nneg %rcx\nmov (%rax,%rcx),%rcx\n1:");
  for (const arity of arities.slice(TAGGED_ARITIES)) writer.line(`cmp $${arity},%ecx\nje ${label(arity)}`);
  buildPartial(writer, count, null);

  for (const arity of arities) {
    writer.line(`${label(arity)}:`);
    if (arity === count) {
      writer.line(`jmp ${enter(arity)}`);
    } else if (arity > count) {
      buildPartial(writer, count, arity - count);
    } else {
      callKeeping(writer, enter(arity), arity, count);
      writer.line(`jmp ${applySymbol(count - arity)}`);
    }
  }
}

/** Afterwards the arguments from `first` to `end` are the first ones. */
function callKeeping(writer: Writer, target: string, first: number, end: number): void {
  const kept = range(first, end);
  for (const index of kept) writer.push(argument(index));
  callFrom(writer, target, frame(kept.map(() => true)));
  for (const index of kept.reverse()) writer.pop(argument(index - first));
}

function buildPartial(writer: Writer, stored: number, missing: number | null): void {
  writer.line(`movq $${partialSymbol(stored, missing)},(%rbp)\nmov %rax,${WORD}(%rbp)`);
  for (const index of range(0, stored)) writer.line(`mov ${QUAD[argument(index)]},${(index + 2) * WORD}(%rbp)`);
  if (missing === null) writer.line(`sub $${stored},%rcx\nmov %rcx,${(stored + 2) * WORD}(%rbp)`);
  writer.line(`lea ${missing === null ? OVERFLOW_TAG : functionTag(missing)}(%rbp),%rax`);
  writer.line(`add $${(stored + (missing === null ? 3 : 2)) * WORD},%rbp`);
  writer.line(`cmp whittle_heap_limit(%rip),%rbp\njae 1f\n${RETURN_BY_JUMP}\n1:\ncall whittle_collect`);
  writer.returnPoint(frame([], FRAME_PLAIN, 1 << RAX));
  writer.line(RETURN_BY_JUMP);
}

function loadStored(writer: Writer, stored: number, moved: number, tag: number): void {
  for (const index of range(0, moved).reverse()) writer.move(argument(index + stored), argument(index));
  for (const index of range(0, stored)) writer.line(`mov ${(index + 2) * WORD - tag}(%rax),${QUAD[argument(index)]}`);
  writer.line(`mov ${WORD - tag}(%rax),%rax\njmp ${enter(stored + moved)}`);
}

function writePartial(writer: Writer, stored: number, missing: number): void {
  closureCode(writer, partialSymbol(stored, missing), codeLayout(CODE_FUNCTION, stored + 1, stored + 1), "");
  loadStored(writer, stored, missing, functionTag(missing));
}

/** It first moves up as many cells as it has arguments, which is more than are in use. */
function writeWidePartial(writer: Writer, stored: number): void {
  const layout = codeLayout(CODE_FUNCTION, stored + 1, stored + 2);
  const body = `mov ${arityOffset(stored)}(%rax),${QUAD[R11]}
1:
push whittle_arguments-${WORD}(,%r11,8)
pop whittle_arguments+${(stored - 1) * WORD}(,%r11,8)
dec %r11
jnz 1b`;
  closureCode(writer, partialSymbol(stored, null), layout, body, -arityOffset(stored));
  loadStored(writer, stored, ARGUMENT_REGISTERS.length, OVERFLOW_TAG);
}
