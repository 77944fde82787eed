/** Writes one procedure: its information, its blocks in the chosen order, and then its slow paths. */
import type { Span } from "@whittle/core-ir";
import { type Label, type Procedure, reversePostorder } from "../cfg/graph.ts";
import type { Instruction, Safepoint, Terminator } from "../cfg/instructions.ts";
import { NO_REFERENCES, type References } from "../cfg/references.ts";
import { codeLayout, LAYOUT, POINTER_TAGS, WORD } from "../layout/objects.ts";
import type { Location } from "../registers/locations.ts";
import { emitOperation } from "./arithmetic.ts";
import { emitCall, emitCCall, emitRareCall } from "./calls.ts";
import { emitCondition, negate } from "./conditions.ts";
import { type FrameLayout, REFERENCE_BYTES, REFERENCES_START } from "./frame-table.ts";
import { emitBarrier, emitBox, emitEvaluate, emitHeapCheck, emitUnbox, type Surroundings } from "./heap.ts";
import { emitLoad, emitStore } from "./memory.ts";
import { BYTE, LONG, QUAD, RAX } from "./registers.ts";
import type { Writer } from "./writer.ts";

export const referenceAddress = (position: number): string => `${REFERENCES_START}+${position * REFERENCE_BYTES}`;

export class ProcedureWriter implements Surroundings {
  readonly writer: Writer;
  private readonly procedure: Procedure;
  private readonly references: References;
  private readonly labels: (string | undefined)[] = [];
  private readonly slowPaths: (() => void)[] = [];

  constructor(writer: Writer, procedure: Procedure, references: References) {
    this.writer = writer;
    this.procedure = procedure;
    this.references = references;
  }

  readonly frameAt = (safepoint: Safepoint, slots: readonly boolean[], registers: number): FrameLayout => ({
    slots,
    kind: this.procedure.updates ? LAYOUT.FRAME_UPDATE : LAYOUT.FRAME_PLAIN,
    registers,
    references: this.references.ofSafepoint.get(safepoint) ?? NO_REFERENCES,
  });

  outOfLine(write: () => void): string {
    const { writer } = this;
    const { depth } = writer;
    const label = writer.newLabel();
    this.slowPaths.push(() => {
      writer.line(`${label}:`);
      writer.setDepth(depth);
      write();
    });
    return label;
  }

  write(): void {
    const { writer, procedure } = this;
    const { blocks, symbol } = procedure;
    this.writeHeading();
    const reachable = reversePostorder(blocks);
    const depths = this.entryDepths(reachable);
    const order = procedure.order ?? reachable;
    order.forEach((label, position) => {
      for (const target of blocks[label].terminator.targets) {
        if (target !== order[position + 1] || blocks[label].terminator.kind === "table")
          this.labels[target] ??= writer.newLabel();
      }
    });
    order.forEach((label, position) => {
      if (procedure.aligned.includes(label)) writer.line(".p2align 4,,10");
      if (this.labels[label]) writer.line(`${this.labels[label]}:`);
      writer.setDepth(depths[label]);
      for (const step of blocks[label].instructions) this.writeInstruction(step);
      this.writeTerminator(blocks[label].terminator, order[position + 1]);
    });
    for (const write of this.slowPaths) write();
    if (writer.debugging) writer.line(`.cfi_endproc\n.type ${symbol},@function\n.size ${symbol},.-${symbol}`);
  }

  private writeHeading(): void {
    const { writer, procedure } = this;
    const { symbol, info } = procedure;
    const references = this.references.ofProcedure.get(procedure) ?? NO_REFERENCES;
    const layout = codeLayout(
      info.kind === "thunk" ? LAYOUT.CODE_THUNK : LAYOUT.CODE_FUNCTION,
      info.pointers,
      info.fields,
    );
    const arity = info.arity > POINTER_TAGS.length ? `0,${info.arity},` : "";
    writer.line(
      `.p2align 3\n.long ${arity}${references === NO_REFERENCES ? 0 : referenceAddress(references)},${layout}`,
    );
    writer.line(procedure.exported ? `.globl ${symbol}\n${symbol}:` : `${symbol}:`);
    if (writer.debugging) writer.line(".cfi_startproc");
    this.writeLine(procedure.span);
    writer.depth = 0;
    if (!procedure.updates) return;
    writer.push(RAX);
    writer.line("movq $whittle_blackhole,(%rax)");
  }

  private writeLine(span: Span | null): void {
    if (span && this.writer.debugging) this.writer.line(`.loc 1 ${span.line} ${span.column}`);
  }

  private entryDepths(reachable: readonly Label[]): number[] {
    const depths = [this.writer.depth];
    for (const label of reachable) {
      const { instructions, terminator } = this.procedure.blocks[label];
      if (terminator.targets.length === 0) continue;
      let depth = depths[label];
      for (const step of instructions)
        depth += step.kind === "push" ? 1 : step.kind === "resizeFrame" ? step.detail : 0;
      for (const target of terminator.targets) depths[target] = depth;
    }
    return depths;
  }

  private writeInstruction(step: Instruction): void {
    const { writer } = this;
    const { operands } = step;
    const result = step.results[0];
    switch (step.kind) {
      case "move":
        writer.move(result, operands[0]);
        break;
      case "compute":
        emitOperation(writer, step.detail, result, operands);
        break;
      case "compare":
        writer.line(
          `set${emitCondition(writer, step.detail, operands)} ${BYTE[result]}\nmovzbl ${BYTE[result]},${LONG[result]}`,
        );
        break;
      case "load":
        emitLoad(writer, step.detail, result, operands);
        break;
      case "store":
        emitStore(writer, step.detail, operands);
        break;
      case "heapStore":
        writer.storeWord(operands[0], `${step.detail}(%rbp)`);
        break;
      case "heapAddress":
        writer.line(`lea ${step.detail}(%rbp),${QUAD[result]}`);
        break;
      case "heapAdvance":
        // It may stand between an operation and the branch on its overflow, so it keeps the flags.
        writer.line(`lea ${step.detail}(%rbp),%rbp`);
        break;
      case "checkHeap":
        emitHeapCheck(this, step);
        break;
      case "evaluate":
        emitEvaluate(this, step);
        break;
      case "box":
        emitBox(this, step);
        break;
      case "unbox":
        emitUnbox(this, step);
        break;
      case "barrier":
        emitBarrier(this, step);
        break;
      case "call": {
        const safepoint = step.safepoint as Safepoint;
        this.writeLine(step.detail.span);
        emitCall(writer, step.detail, operands.length, false);
        writer.returnPoint(this.frameAt(safepoint, safepoint.slots, 0));
        break;
      }
      case "callC":
        emitCCall(writer, step);
        break;
      case "callRarely":
        emitRareCall(writer, step);
        break;
      case "push":
        writer.push(operands[0] as Location);
        break;
      case "resizeFrame":
        writer.line(`add $${-step.detail * WORD},%rsp`);
        writer.setDepth(writer.depth + step.detail);
        break;
      case "touch":
        break;
      default:
        step satisfies never;
    }
  }

  private writeTerminator(exit: Terminator, next: Label | undefined): void {
    const { writer, labels } = this;
    const [first, second] = exit.targets;
    switch (exit.kind) {
      case "jump":
        if (first !== next) writer.line(`jmp ${labels[first]}`);
        break;
      case "branch": {
        const code = emitCondition(writer, exit.detail, exit.operands);
        if (first !== next) writer.line(`j${code} ${labels[first]}`);
        if (second !== next) writer.line(`j${first === next ? negate(code) : "mp"} ${labels[second]}`);
        break;
      }
      case "table": {
        const table = writer.newLabel();
        writer.readOnly += `.p2align 3\n${table}:\n.quad ${exit.targets.map((target) => labels[target]).join(",")}\n`;
        writer.line(`jmp *${table}(,${writer.source(exit.operands[0])},8)`);
        break;
      }
      case "return":
        writer.line(this.procedure.updates ? "jmp whittle_update" : "ret");
        break;
      case "tailCall":
        this.writeLine(exit.detail.span);
        emitCall(writer, exit.detail, exit.operands.length, true);
        break;
      case "unreachable":
        writer.line("ud2");
        break;
    }
  }
}
