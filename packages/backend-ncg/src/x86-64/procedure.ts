/** Writes one procedure: its information, its blocks in the chosen order, and then its slow paths. */
import type { Span } from "@whittle/core-ir";
import { type Label, type Procedure, reversePostorder } from "../cfg/graph.ts";
import type { CallSite, Instruction, Safepoint, Terminator } from "../cfg/instructions.ts";
import { NO_REFERENCES, type References } from "../cfg/references.ts";
import { codeLayout, LAYOUT, POINTER_TAGS, WORD } from "../layout/objects.ts";
import type { Location } from "../registers/locations.ts";
import { emitOperation } from "./arithmetic.ts";
import { emitCCall, emitRareCall, jumpToCallee, UPDATE } from "./calls.ts";
import { emitCondition, negate } from "./conditions.ts";
import { type FrameLayout, REFERENCE_BYTES, REFERENCES_START } from "./frame-table.ts";
import { emitBarrier, emitBox, emitEvaluate, emitHeapCheck, emitUnbox, type Surroundings } from "./heap.ts";
import { type Linkage, RETURN_BY_JUMP } from "./linkage.ts";
import { emitLoad, emitStore } from "./memory.ts";
import { BYTE, LONG, QUAD, RAX } from "./registers.ts";
import type { Writer } from "./writer.ts";

export const referenceAddress = (position: number): string => `${REFERENCES_START}+${position * REFERENCE_BYTES}`;

const ADAPTER_FRAME: FrameLayout = { slots: [], kind: LAYOUT.FRAME_PLAIN, registers: 0, references: NO_REFERENCES };
const UPDATE_FRAME: FrameLayout = { ...ADAPTER_FRAME, slots: [true], kind: LAYOUT.FRAME_UPDATE };

export class ProcedureWriter implements Surroundings {
  readonly writer: Writer;
  private readonly procedure: Procedure;
  private readonly references: References;
  private readonly linkage: Linkage;
  private readonly labels: (string | undefined)[] = [];
  private readonly slowPaths: (() => void)[] = [];

  constructor(writer: Writer, procedure: Procedure, references: References, linkage: Linkage) {
    this.writer = writer;
    this.procedure = procedure;
    this.references = references;
    this.linkage = linkage;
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
    const { blocks } = procedure;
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
    writer.end();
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
    writer.begin(symbol, procedure.exported);
    this.writeLine(procedure.span);
    const nesting = this.linkage.get(symbol);
    if (nesting?.needsAdapter) {
      writer.line(`call ${nesting.label}`);
      writer.returnPoint(ADAPTER_FRAME);
      writer.line(`${RETURN_BY_JUMP}\n.p2align 4\n${nesting.label}:`);
    }
    if (!procedure.updates) return;
    writer.push(RAX);
    writer.line("movq $whittle_blackhole,(%rax)");
  }

  private writeLine(span: Span | null): void {
    if (span && this.writer.hasLines) this.writer.line(`.loc 1 ${span.line} ${span.column}`);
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
        this.writeCall(step.detail, operands.length, this.frameAt(safepoint, safepoint.slots, 0));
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

  private writeCall(site: CallSite, operands: number, frame: FrameLayout): void {
    const { writer } = this;
    const nesting = site.target && this.linkage.get(site.target.symbol);
    this.writeLine(site.span);
    if (nesting) {
      writer.line(`call ${nesting.label}`);
      writer.returnPoint(frame);
    } else {
      writer.callByJump(jumpToCallee(site, operands), frame);
    }
  }

  /** The callee of a thunk returns to the update. A debugger needs an address in the thunk to name it. */
  private writeTailCall(site: CallSite, operands: number): void {
    const { writer, procedure } = this;
    const nesting = site.target && this.linkage.get(site.target.symbol);
    if (procedure.updates && (nesting || writer.hasLines)) {
      this.writeCall(site, operands, UPDATE_FRAME);
      writer.line(UPDATE);
      return;
    }
    this.writeLine(site.span);
    if (procedure.updates) writer.line("push $whittle_update");
    writer.line(nesting && this.linkage.has(procedure.symbol) ? `jmp ${nesting.label}` : jumpToCallee(site, operands));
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
        writer.line(this.procedure.updates ? UPDATE : this.linkage.has(this.procedure.symbol) ? "ret" : RETURN_BY_JUMP);
        break;
      case "tailCall":
        this.writeTailCall(exit.detail, exit.operands.length);
        break;
      case "unreachable":
        writer.line("ud2");
        break;
    }
  }
}
