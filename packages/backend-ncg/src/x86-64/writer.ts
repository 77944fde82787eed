/** Collects the assembly of one module, and knows how to name locations and constants at the current point. */
import type { Operand } from "../cfg/instructions.ts";
import { WORD } from "../layout/objects.ts";
import { indexOf, isRegister, isSlot, type Location } from "../registers/locations.ts";
import { CODE_START, type FrameLayout, FrameTable } from "./frame-table.ts";
import { isFloatingRegister, LONG, QUAD, R11 } from "./registers.ts";

export const fitsImmediateField = (value: bigint): boolean => value >= -0x80000000n && value <= 0x7fffffffn;

export const cell = (index: number): string => `whittle_arguments+${index * WORD}(%rip)`;

export type DebugDetail = "none" | "frames" | "lines";

export class Writer {
  code = `.text\n${CODE_START}:\n`;
  /** Tables and constants. */
  readOnly = "";
  /** The slots of the frame at this point. */
  depth = 0;
  readonly frames = new FrameTable();
  /** Whether to describe frames for a debugger, and whether also source lines. */
  readonly debugging: boolean;
  readonly hasLines: boolean;
  private labels = 0;
  private begun: string | null = null;
  private readonly pool = new Map<bigint, string>();

  constructor(detail: DebugDetail) {
    this.debugging = detail !== "none";
    this.hasLines = detail === "lines";
    // Only a debugger reads these tables, so they need not be loaded.
    if (this.debugging) this.line(".cfi_sections .debug_frame");
  }

  line(text: string): void {
    this.code += `${text}\n`;
  }

  newLabel(): string {
    return `.L${this.labels++}`;
  }

  /** Describes the frame for the call that was just written. */
  returnPoint(layout: FrameLayout): void {
    const label = this.newLabel();
    this.code += `${label}:\n`;
    this.frames.add(label, layout);
  }

  /** Calls by pushing the return address, and then running these instructions. */
  callByJump(jump: string, layout: FrameLayout): void {
    const label = this.newLabel();
    this.code += `push $${label}\n${jump}\n${label}:\n`;
    this.frames.add(label, layout);
  }

  /** Starts the code of a symbol, which goes on until `end`. */
  begin(symbol: string, exported: boolean): void {
    this.line(exported ? `.globl ${symbol}\n${symbol}:` : `${symbol}:`);
    if (this.debugging) this.line(".cfi_startproc");
    this.depth = 0;
    this.begun = symbol;
  }

  end(): void {
    const symbol = this.begun;
    if (this.debugging && symbol) this.line(`.cfi_endproc\n.type ${symbol},@function\n.size ${symbol},.-${symbol}`);
    this.begun = null;
  }

  setDepth(depth: number): void {
    if (this.debugging && depth !== this.depth) this.line(`.cfi_def_cfa_offset ${(depth + 1) * WORD}`);
    this.depth = depth;
  }

  push(location: Location): void {
    if (isRegister(location) && isFloatingRegister(location)) this.line(`movq ${QUAD[location]},%r11\npush %r11`);
    else this.line(`push ${this.place(location)}`);
    this.setDepth(this.depth + 1);
  }

  pop(register: Location): void {
    this.line(isFloatingRegister(register) ? `pop %r11\nmovq %r11,${QUAD[register]}` : `pop ${QUAD[register]}`);
    this.setDepth(this.depth - 1);
  }

  place(location: Location): string {
    if (isRegister(location)) return QUAD[location];
    return isSlot(location) ? `${(this.depth - 1 - indexOf(location)) * WORD}(%rsp)` : cell(indexOf(location));
  }

  /** A constant in memory. It is padded for the instructions that read sixteen bytes. */
  pooled(value: bigint): string {
    let label = this.pool.get(value);
    if (!label) {
      label = this.newLabel();
      this.pool.set(value, label);
      this.readOnly += `.p2align 4\n${label}:\n.quad ${value},0\n`;
    }
    return `${label}(%rip)`;
  }

  /** As the source of an instruction on words. Every address fits in 32 bits: executables are not relocatable. */
  source(operand: Operand): string {
    if (typeof operand === "number") return this.place(operand);
    if (typeof operand === "object") return `$${operand.symbol}`;
    return fitsImmediateField(operand) ? `$${operand}` : this.pooled(operand);
  }

  floatingSource(operand: Operand): string {
    return typeof operand === "bigint" ? this.pooled(operand) : this.source(operand);
  }

  /** Puts a constant in a scratch register. */
  inRegister(operand: Operand, scratch: Location = R11): Location {
    if (typeof operand === "number") return operand;
    this.move(scratch, operand);
    return scratch;
  }

  /** Leaves the flags alone. */
  move(to: Location, from: Operand): void {
    if (to === from) return;
    if (!isRegister(to)) {
      this.storeWord(from, this.place(to));
    } else if (isFloatingRegister(to)) {
      const isCopy = typeof from === "number" && isRegister(from) && isFloatingRegister(from);
      this.line(
        from === 0n
          ? `xorps ${QUAD[to]},${QUAD[to]}`
          : `${isCopy ? "movaps" : "movq"} ${this.floatingSource(from)},${QUAD[to]}`,
      );
    } else if (typeof from === "number") {
      this.line(`movq ${this.place(from)},${QUAD[to]}`);
    } else if (typeof from === "object") {
      this.line(`mov $${from.symbol},${LONG[to]}`);
    } else {
      this.line(`mov $${from},${from >= 0n && from <= 0xffffffffn ? LONG[to] : QUAD[to]}`);
    }
  }

  storeWord(value: Operand, address: string): void {
    const isDirect =
      typeof value === "number" ? isRegister(value) : typeof value === "object" || fitsImmediateField(value);
    if (!isDirect) this.move(R11, value);
    this.line(`movq ${isDirect ? this.source(value) : "%r11"},${address}`);
  }
}
