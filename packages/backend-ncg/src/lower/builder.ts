/** Writes the blocks of one procedure, and keeps track of where it needs a heap check. */
import type { Block, Label } from "../cfg/graph.ts";
import {
  type Access,
  type CallSite,
  type Condition,
  type Instruction,
  instruction,
  type MemoryType,
  NONE,
  type Operand,
  type Operation,
  type Terminator,
  terminator,
  type Value,
  type ValueClass,
} from "../cfg/instructions.ts";
import { fitsImmediate, immediate, LAYOUT } from "../layout/objects.ts";

export interface OpenBlock extends Block {
  parameters: readonly Value[];
  instructions: Instruction[];
  terminator: Terminator;
  cold: boolean;
}

export const UNREACHABLE = terminator("unreachable", NONE, NONE, null);

export class Builder {
  readonly classes: ValueClass[] = [];
  readonly blocks: OpenBlock[] = [];
  /** The bytes that may still be allocated here without a check. */
  budget = 0;
  /** While a thunk's code is tried ahead of its time: where to go in place of anything slow. */
  giveUp: Label | null = null;
  private current = this.blocks[this.newBlock()];
  /** Allocated bytes that the heap pointer has not been moved over yet: a run of allocations moves it once. */
  private allocated = 0;

  newValue(valueClass: ValueClass): Value {
    return this.classes.push(valueClass) - 1;
  }

  newBlock(parameters: readonly Value[] = NONE, cold = false): Label {
    return this.blocks.push({ parameters, instructions: [], terminator: UNREACHABLE, cold }) - 1;
  }

  enter(label: Label, budget = 0): void {
    this.current = this.blocks[label];
    this.budget = budget;
  }

  markCold(): void {
    this.current.cold = true;
  }

  emit(step: Instruction): void {
    this.current.instructions.push(step);
  }

  /** The instruction just emitted, if it defines this value. */
  justDefined(operand: Operand): Instruction | null {
    const last = this.current.instructions.at(-1);
    return last && last.results[0] === operand ? last : null;
  }

  finish(exit: Terminator): void {
    this.settleHeap();
    this.current.terminator = exit;
  }

  jump(target: Label, operands: readonly Operand[] = NONE): void {
    this.finish(terminator("jump", operands, [target], null));
  }

  branch(condition: Condition, operands: readonly Operand[], ifTrue: Label, ifFalse: Label): void {
    this.finish(terminator("branch", operands, [ifTrue, ifFalse], condition));
  }

  /** Leaves for `target` if the condition is as `expected`, and otherwise goes on in a new block. */
  leaveWhen(condition: Condition, operands: readonly Operand[], expected: boolean, target: Label): void {
    const next = this.newBlock();
    this.branch(condition, operands, expected ? target : next, expected ? next : target);
    this.enter(next, this.budget);
  }

  asValue(operand: Operand, valueClass: ValueClass = "word"): Value {
    if (typeof operand === "number") return operand;
    const result = this.newValue(valueClass);
    this.emit(instruction("move", [result], [operand], null));
    return result;
  }

  compute(operation: Operation, operands: readonly Operand[], valueClass: ValueClass = "word"): Value {
    const result = this.newValue(valueClass);
    this.emit(instruction("compute", [result], operands, operation));
    return result;
  }

  computePair(operation: Operation, operands: readonly Operand[]): readonly Value[] {
    const results = [this.newValue("word"), this.newValue("word")];
    this.emit(instruction("compute", results, operands, operation));
    return results;
  }

  compare(condition: Condition, operands: readonly Operand[]): Value {
    const result = this.newValue("word");
    this.emit(instruction("compare", [result], operands, condition));
    return result;
  }

  load(address: readonly Value[], access: Access, valueClass: ValueClass): Value {
    const result = this.newValue(valueClass);
    this.emit(instruction("load", [result], address, access));
    return result;
  }

  /** Reads a field that never changes. */
  field(object: Value, offset: number, valueClass: ValueClass): Value {
    const type: MemoryType = valueClass === "pointer" ? "word" : valueClass;
    return this.load([object], { type, scale: 1, offset, constant: true }, valueClass);
  }

  /** Gives the distance of the new bytes from the heap pointer. They must be filled before anything may collect. */
  allocate(bytes: number): number {
    if (bytes > this.budget) this.checkHeap();
    this.budget -= bytes;
    this.allocated += bytes;
    return this.allocated - bytes;
  }

  checkHeap(): void {
    this.settleHeap();
    this.emit(instruction("checkHeap", NONE, NONE, null));
    this.budget = LAYOUT.ALLOCATION_BUDGET;
  }

  heapStore(offset: number, operand: Operand): void {
    this.emit(instruction("heapStore", NONE, [operand], offset));
  }

  heapAddress(offset: number): Value {
    const result = this.newValue("pointer");
    this.emit(instruction("heapAddress", [result], NONE, offset));
    return result;
  }

  box(word: Operand): Operand {
    if (typeof word === "bigint" && fitsImmediate(word)) return immediate(word);
    const operand = this.asValue(word);
    this.settleHeap();
    const result = this.newValue("pointer");
    this.emit(instruction("box", [result], [operand], null));
    return result;
  }

  unbox(box: Operand, evaluates: boolean): Operand {
    if (typeof box === "bigint") return box >> BigInt(LAYOUT.TAG_BITS);
    const operand = this.asValue(box, "pointer");
    if (this.giveUp !== null) {
      this.leaveWhen("anyBits", [operand, BigInt(LAYOUT.IMMEDIATE_TAG)], false, this.giveUp);
      return this.compute("shiftRightSigned", [operand, BigInt(LAYOUT.TAG_BITS)]);
    }
    if (evaluates) this.loseHeap();
    const result = this.newValue("word");
    this.emit(instruction("unbox", [result], [operand], evaluates));
    return result;
  }

  evaluate(operand: Operand): Operand {
    if (typeof operand === "bigint") return operand;
    const value = this.asValue(operand, "pointer");
    if (this.giveUp !== null) {
      this.leaveWhen("anyBits", [value, BigInt(LAYOUT.TAG_MASK)], false, this.giveUp);
      return value;
    }
    this.loseHeap();
    this.emit(instruction("evaluate", NONE, [value], null));
    return value;
  }

  call(site: CallSite, operands: readonly Operand[], classes: readonly ValueClass[]): readonly Value[] {
    const results = classes.map((valueClass) => this.newValue(valueClass));
    this.loseHeap();
    this.emit(instruction("call", results, operands, site));
    return results;
  }

  callC(
    symbol: string | null,
    operands: readonly Operand[],
    classes: readonly ValueClass[],
    allocates: boolean,
  ): readonly Value[] {
    const results = classes.map((valueClass) => this.newValue(valueClass));
    this.settleHeap();
    this.emit(instruction("callC", results, operands, { symbol, allocates }));
    if (allocates) this.checkHeap();
    return results;
  }

  callRarely(symbol: string, operands: readonly Operand[], valueClass: ValueClass): Value {
    const result = this.newValue(valueClass);
    this.settleHeap();
    this.emit(instruction("callRarely", [result], operands, symbol));
    if (valueClass === "pointer") this.checkHeap();
    return result;
  }

  private settleHeap(): void {
    if (this.allocated === 0) return;
    this.emit(instruction("heapAdvance", NONE, NONE, this.allocated));
    this.allocated = 0;
  }

  /** Other code is about to run, and may use up what the last check allowed. */
  private loseHeap(): void {
    this.settleHeap();
    this.budget = 0;
  }
}
