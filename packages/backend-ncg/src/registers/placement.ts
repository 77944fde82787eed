/**
 * Where each live value is at one point of the code: in a register, in a slot of the frame, or in both. The frame is
 * only as deep as this path needs, so a path that spills nothing has none.
 */
import type { Value } from "../cfg/instructions.ts";
import { type Location, NOWHERE, REGISTER_COUNT, slotLocation } from "./locations.ts";

export const EMPTY = -1;
/** The slot of the thunk that is to be updated. */
export const UPDATEE = -2;

/** The value in each register and in each slot. */
export interface Snapshot {
  readonly registers: readonly Value[];
  readonly slots: readonly Value[];
}

export class Placement {
  readonly registers = new Array<Value>(REGISTER_COUNT).fill(EMPTY);
  readonly slots: Value[] = [];
  /** One bit for each register that holds a value. */
  occupied = 0;
  readonly registerOf: Int8Array;
  readonly slotOf: Int32Array;
  /** No slot below this one is empty. */
  private lowestHole = 0;

  constructor(values: number) {
    this.registerOf = new Int8Array(values).fill(NOWHERE);
    this.slotOf = new Int32Array(values).fill(NOWHERE);
  }

  /** A register if it has one. */
  locationOf(value: Value): Location {
    if (this.registerOf[value] !== NOWHERE) return this.registerOf[value];
    if (this.slotOf[value] === NOWHERE) throw new Error(`v${value} is used where it is not defined`);
    return slotLocation(this.slotOf[value]);
  }

  putInRegister(value: Value, register: Location): void {
    this.registers[register] = value;
    this.registerOf[value] = register;
    this.occupied |= 1 << register;
  }

  /** Takes the deepest empty slot, or else a new one, and gives its position. */
  putInSlot(value: Value): number {
    let slot = this.lowestHole;
    while (slot < this.slots.length && this.slots[slot] !== EMPTY) slot++;
    this.lowestHole = slot + 1;
    this.putInThisSlot(value, slot);
    return slot;
  }

  putInThisSlot(value: Value, slot: number): void {
    this.slots[slot] = value;
    this.slotOf[value] = slot;
  }

  leaveRegister(value: Value): void {
    const register = this.registerOf[value];
    if (register === NOWHERE) return;
    this.registers[register] = EMPTY;
    this.registerOf[value] = NOWHERE;
    this.occupied &= ~(1 << register);
  }

  leaveSlot(value: Value): void {
    const slot = this.slotOf[value];
    if (slot === NOWHERE) return;
    this.slots[slot] = EMPTY;
    this.slotOf[value] = NOWHERE;
    if (slot < this.lowestHole) this.lowestHole = slot;
  }

  forget(value: Value): void {
    this.leaveRegister(value);
    this.leaveSlot(value);
  }

  valuesInRegisters(): Value[] {
    const values: Value[] = [];
    for (let bits = this.occupied; bits !== 0; bits &= bits - 1)
      values.push(this.registers[31 - Math.clz32(bits & -bits)]);
    return values;
  }

  /** Drops the empty slots at the top, and gives their number. */
  trim(): number {
    const depth = this.slots.length;
    while (this.slots.at(-1) === EMPTY) this.slots.pop();
    this.lowestHole = Math.min(this.lowestHole, this.slots.length);
    return depth - this.slots.length;
  }

  snapshot(): Snapshot {
    return { registers: this.registers.slice(), slots: this.slots.slice() };
  }

  restore({ registers, slots }: Snapshot): void {
    for (const value of this.valuesInRegisters()) this.leaveRegister(value);
    for (const value of this.slots) if (value >= 0) this.slotOf[value] = NOWHERE;
    this.slots.length = 0;
    this.lowestHole = 0;
    for (let register = 0; register < REGISTER_COUNT; register++) {
      if (registers[register] !== EMPTY) this.putInRegister(registers[register], register);
    }
    for (const value of slots) {
      if (value >= 0) this.slotOf[value] = this.slots.length;
      this.slots.push(value);
    }
  }
}
