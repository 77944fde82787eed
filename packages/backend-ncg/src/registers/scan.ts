/** Assigns registers along one block, and writes its instructions with locations in place of values. */
import type { Liveness } from "../cfg/analysis/liveness.ts";
import type { Block, Procedure } from "../cfg/graph.ts";
import {
  evaluates,
  type Instruction,
  instruction,
  isCall,
  isFloating,
  mayCollect,
  NONE,
  type Operand,
  type Safepoint,
  type Terminator,
  terminator,
  type Value,
} from "../cfg/instructions.ts";
import { locate, operandConvention } from "./conventions.ts";
import { isRegister, type Location, NOWHERE, slotLocation } from "./locations.ts";
import { moveInstruction, sequenceMoves } from "./moves.ts";
import { Placement, UPDATEE } from "./placement.ts";
import type { Preferences } from "./preferences.ts";
import type { Convention, Target } from "./target.ts";

/** How many instructions ahead to look for the next use of a value that might be evicted. */
const LOOKAHEAD = 48;

export class Scan {
  readonly placement: Placement;
  /** The register that each block parameter was given. */
  readonly parameterRegisters: Int8Array;
  output: Instruction[] = [];
  private readonly procedure: Procedure;
  private readonly target: Target;
  private readonly preferences: Preferences;
  private readonly lastUse: Int32Array;
  private instructions: readonly Instruction[] = NONE;
  private position = -1;

  constructor(procedure: Procedure, target: Target, preferences: Preferences, liveness: Liveness) {
    this.procedure = procedure;
    this.target = target;
    this.preferences = preferences;
    this.lastUse = liveness.lastUse;
    this.placement = new Placement(procedure.classes.length);
    this.parameterRegisters = new Int8Array(procedure.classes.length).fill(NOWHERE);
  }

  /** Gives the block's terminator. That of a jump keeps its values, for the edge to move. */
  scanBlock({ instructions, terminator: exit }: Block): Terminator {
    this.instructions = instructions;
    for (this.position = 0; this.position < instructions.length; this.position++) {
      const step = instructions[this.position];
      if (isCall(step)) this.scanCall(step);
      else if (step.kind === "touch") this.forgetDead(step.operands);
      else this.scanInstruction(step);
    }
    const convention = operandConvention(exit, this.target);
    if (!convention && exit.kind === "jump") return exit;
    const operands = convention ? this.passOperands(exit.operands, convention) : this.loadOperands(exit.operands);
    if (convention) this.resizeFrame((this.procedure.updates ? 1 : 0) - this.placement.slots.length);
    return terminator(exit.kind, operands, exit.targets, exit.detail);
  }

  /** Takes note of values that have just arrived. Those in cells must leave them before the next call. */
  receive(values: readonly Value[], locations: readonly Location[], position: number): void {
    values.forEach((value, index) => {
      if (this.lastUse[value] <= position) return;
      if (isRegister(locations[index])) this.placement.putInRegister(value, locations[index]);
      else this.store(value, locations[index]);
    });
  }

  /** A register that is free and not among `excluded`, or `NOWHERE`. */
  freeRegister(value: Value, excluded = 0, reusable: readonly Operand[] = NONE): Location {
    const taken = this.placement.occupied | excluded;
    const floating = isFloating(this.procedure.classes[value]);
    const suits = (register: Operand): boolean =>
      typeof register === "number" &&
      register >= 0 &&
      isRegister(register) &&
      (taken & (1 << register)) === 0 &&
      this.target.isFloatingRegister(register) === floating;
    const partner = this.preferences.partner[value];
    if (partner >= 0 && suits(this.parameterRegisters[partner])) return this.parameterRegisters[partner];
    if (suits(this.preferences.register[value])) return this.preferences.register[value];
    for (const operand of reusable) if (suits(operand)) return operand as Location;
    const candidates = this.candidates(value);
    const shunned = taken | this.preferences.clobbered;
    for (const register of candidates) if ((shunned & (1 << register)) === 0) return register;
    return candidates.find(suits) ?? NOWHERE;
  }

  private candidates(value: Value): readonly Location[] {
    const { general, floating } = this.target.allocatable;
    return isFloating(this.procedure.classes[value]) ? floating : general;
  }

  private scanInstruction(step: Instruction): void {
    const { placement } = this;
    const [first] = step.operands;
    // What is only copied to the heap need not pass through a register of its own.
    const isCopy = step.kind === "heapStore" && typeof first === "number";
    const operands = isCopy ? [placement.locationOf(first)] : this.loadOperands(step.operands);
    if (evaluates(step)) placement.leaveSlot(first as Value);
    const clobbered = step.kind === "compute" ? this.target.clobbers(step) : 0;
    if (clobbered !== 0) this.vacate(clobbered);
    this.forgetDead(step.operands);

    const fixed = clobbered === 0 ? null : this.target.fixedResults(step);
    const results = fixed ?? (step.results.length === 0 ? NONE : [this.takeRegister(step.results[0], operands)]);
    const needsSafepoint = mayCollect(step) || step.kind === "callRarely";
    const safepoint = needsSafepoint ? this.safepoint(evaluates(step) ? (first as Value) : -1) : null;
    if (step.kind !== "move" || results[0] !== operands[0]) {
      this.output.push(instruction(step.kind, results, operands, step.detail, safepoint));
    }
    this.receive(step.results, results, this.position);
  }

  private scanCall(step: Instruction): void {
    const { placement, target } = this;
    const held = placement.valuesInRegisters();
    // What lives longest goes deepest, so that the frame can shrink as the others die.
    const surviving = held.filter((value) => this.lastUse[value] > this.position);
    surviving.sort((a, b) => this.lastUse[b] - this.lastUse[a]);
    for (const value of surviving) this.spill(value);
    const operands = this.passOperands(step.operands, operandConvention(step, target) as Convention);
    for (const value of held) placement.leaveRegister(value);
    this.forgetDead(step.operands);
    if (step.kind === "call") this.resizeFrame(-placement.trim());
    const results = locate(
      step.kind === "call" ? target.results : target.cResults,
      step.results,
      this.procedure.classes,
    );
    this.output.push(
      instruction(step.kind, results, operands, step.detail, step.kind === "call" ? this.safepoint(-1) : null),
    );
    this.receive(step.results, results, this.position);
  }

  private passOperands(operands: readonly Operand[], convention: Convention): Location[] {
    const locations = locate(convention, operands, this.procedure.classes);
    const moves = operands.map((operand, index) => ({
      to: locations[index],
      from: typeof operand === "number" ? this.placement.locationOf(operand) : operand,
    }));
    sequenceMoves(moves, this.target, this.output);
    return locations;
  }

  private loadOperands(operands: readonly Operand[]): readonly Operand[] {
    if (operands.length === 0) return NONE;
    const { placement } = this;
    const inRegister = (operand: Operand): Operand =>
      typeof operand === "number" ? placement.registerOf[operand] : operand;
    for (const operand of operands) {
      if (typeof operand !== "number" || placement.registerOf[operand] !== NOWHERE) continue;
      const slot = placement.locationOf(operand);
      const register = this.takeRegister(operand, operands.map(inRegister));
      this.output.push(moveInstruction(register, slot));
      placement.putInRegister(operand, register);
    }
    return operands.map(inRegister);
  }

  /** Frees a register if need be, but never that of one of the instruction's operands. */
  private takeRegister(value: Value, operands: readonly Operand[]): Location {
    const free = this.freeRegister(value, 0, operands);
    if (free !== NOWHERE) return free;
    const { placement } = this;
    const distances = this.nextUses();
    const cost = (register: Location): number => {
      const held = placement.registers[register];
      const distance = distances.get(held);
      if (distance !== undefined) return Number.MAX_SAFE_INTEGER - distance;
      return this.preferences.weight[held] * (placement.slotOf[held] === NOWHERE ? 2 : 1);
    };
    const victim = this.candidates(value)
      .filter((register) => !operands.includes(register))
      .reduce((best, register) => (cost(register) < cost(best) ? register : best));
    this.spill(placement.registers[victim]);
    placement.leaveRegister(placement.registers[victim]);
    return victim;
  }

  private nextUses(): Map<Operand, number> {
    const distances = new Map<Operand, number>();
    for (
      let index = Math.min(this.instructions.length - 1, this.position + LOOKAHEAD);
      index > this.position;
      index--
    ) {
      for (const operand of this.instructions[index].operands) distances.set(operand, index);
    }
    return distances;
  }

  /** Gets the values that outlive the instruction out of the registers that it destroys. */
  private vacate(clobbered: number): void {
    const { placement } = this;
    for (const value of placement.valuesInRegisters()) {
      const register = placement.registerOf[value];
      if ((clobbered & (1 << register)) === 0 || this.lastUse[value] <= this.position) continue;
      const refuge = this.freeRegister(value, clobbered);
      if (refuge === NOWHERE) this.spill(value);
      placement.leaveRegister(value);
      if (refuge === NOWHERE) continue;
      this.output.push(moveInstruction(refuge, register));
      placement.putInRegister(value, refuge);
    }
  }

  private spill(value: Value): void {
    if (this.placement.slotOf[value] === NOWHERE) this.store(value, this.placement.registerOf[value]);
  }

  private store(value: Value, from: Location): void {
    const depth = this.placement.slots.length;
    const slot = this.placement.putInSlot(value);
    this.output.push(
      slot === depth ? instruction("push", NONE, [from], null) : moveInstruction(slotLocation(slot), from),
    );
  }

  private resizeFrame(change: number): void {
    if (change !== 0) this.output.push(instruction("resizeFrame", NONE, NONE, change));
  }

  private forgetDead(operands: readonly Operand[]): void {
    for (const operand of operands) {
      if (typeof operand === "number" && this.lastUse[operand] <= this.position) this.placement.forget(operand);
    }
  }

  /** `replaced` is the value that the instruction itself renews. */
  private safepoint(replaced: Value): Safepoint {
    const { classes } = this.procedure;
    let registers = 0;
    let pointerRegisters = 0;
    for (const value of this.placement.valuesInRegisters()) {
      if (value === replaced) continue;
      const bit = 1 << this.placement.registerOf[value];
      registers |= bit;
      if (classes[value] === "pointer") pointerRegisters |= bit;
    }
    const slots = this.placement.slots.map(
      (value) => value === UPDATEE || (value >= 0 && classes[value] === "pointer"),
    );
    return { slots, registers, pointerRegisters };
  }
}
