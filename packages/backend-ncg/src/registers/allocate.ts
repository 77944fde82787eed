/**
 * Register allocation along the paths of a procedure, weighted by how often they run.
 *
 * Blocks are scanned in reverse postorder, each from the placement that its predecessor left. Where paths meet, the
 * most frequent one decides, and the others pay for the moves. So a value is spilled only on the path that calls, and
 * is reloaded only where it is used. An evaluation is no call here: its slow path saves the live registers itself.
 */
import { estimateFrequencies } from "../cfg/analysis/frequencies.ts";
import { Liveness } from "../cfg/analysis/liveness.ts";
import { type Block, type Label, type Procedure, predecessors, reversePostorder } from "../cfg/graph.ts";
import {
  type Instruction,
  instruction,
  NONE,
  type Operand,
  type Terminator,
  terminator,
  type Value,
} from "../cfg/instructions.ts";
import { arrivals } from "./conventions.ts";
import { NOWHERE, slotLocation } from "./locations.ts";
import { findLoopNeeds, type LoopNeeds } from "./loop-needs.ts";
import { type Move, sequenceMoves } from "./moves.ts";
import { EMPTY, type Snapshot, UPDATEE } from "./placement.ts";
import { Preferences } from "./preferences.ts";
import { Scan } from "./scan.ts";
import type { Target } from "./target.ts";

/** A loop that calls in more than this share of its rounds keeps what does not change in the frame. */
const CALLING_SHARE = 0.4;

interface ScannedBlock extends Block {
  readonly instructions: Instruction[];
  terminator: Terminator;
}

export function allocateRegisters(procedure: Procedure, target: Target): Procedure {
  return procedure.allocated ? procedure : new Allocator(procedure, target).run();
}

class Allocator {
  private readonly procedure: Procedure;
  private readonly target: Target;
  private readonly order: readonly Label[];
  private readonly frequencies: number[];
  private readonly liveness: Liveness;
  private readonly scan: Scan;
  private readonly blocks: ScannedBlock[];
  /** The placements at the start of each block where paths meet, and at the end of each block that leads on. */
  private readonly entries: (Snapshot | undefined)[] = [];
  private readonly exits: (Snapshot | undefined)[] = [];
  /** For each value, the last block that was found to need it at its start. */
  private readonly neededBy: Int32Array;

  constructor(procedure: Procedure, target: Target) {
    this.procedure = procedure;
    this.target = target;
    this.order = reversePostorder(procedure.blocks);
    this.frequencies = procedure.frequencies?.slice() ?? estimateFrequencies(procedure.blocks);
    this.liveness = new Liveness(procedure, this.order);
    this.scan = new Scan(
      procedure,
      target,
      new Preferences(procedure, this.order, this.frequencies, target),
      this.liveness,
    );
    const unreachable = terminator("unreachable", NONE, NONE, null);
    this.blocks = procedure.blocks.map(({ cold }) => ({
      parameters: NONE,
      instructions: [],
      terminator: unreachable,
      cold,
    }));
    this.neededBy = new Int32Array(procedure.classes.length);
  }

  run(): Procedure {
    const { procedure, order, scan, blocks, frequencies } = this;
    const [values, locations] = arrivals(procedure, this.target);
    scan.output = blocks[0].instructions;
    if (procedure.updates) scan.placement.slots.push(UPDATEE);
    this.liveness.focus(0, values);
    scan.receive(values, locations, -1);
    this.scanBlock(0);
    if (order.length > 1) this.scanOtherBlocks();
    return {
      ...procedure,
      self: null,
      parameters: locations,
      classes: NONE,
      blocks,
      frequencies,
      order: null,
      allocated: true,
    };
  }

  private scanBlock(label: Label): void {
    const block = this.blocks[label];
    this.scan.output = block.instructions;
    block.terminator = this.scan.scanBlock(this.procedure.blocks[label]);
    if (block.terminator.targets.length > 0) this.exits[label] = this.scan.placement.snapshot();
  }

  private scanOtherBlocks(): void {
    const { procedure, order, frequencies } = this;
    const sources = predecessors(procedure.blocks, order);
    const loops = findLoopNeeds(procedure.blocks, order, frequencies);
    for (const label of order.slice(1)) {
      const { parameters } = procedure.blocks[label];
      const scanned = sources[label].filter((source) => this.exits[source]);
      const source = scanned.reduce((best, other) => (frequencies[other] > frequencies[best] ? other : best));
      this.liveness.focus(label, parameters);
      this.inherit(label, source);
      if (sources[label].length > 1 || parameters.length > 0) this.settleMeeting(label, source, loops.get(label));
      this.scanBlock(label);
    }
    for (const label of order) this.connectEdges(label);
  }

  /** Starts from the placement at the end of `source`, without the values that are dead here. */
  private inherit(label: Label, source: Label): void {
    const { placement } = this.scan;
    const exit = this.exits[source] as Snapshot;
    placement.restore(exit);
    for (const value of this.liveness.atEntry[label]) this.neededBy[value] = label;
    for (const value of placement.valuesInRegisters()) if (this.neededBy[value] !== label) placement.forget(value);
    for (const value of exit.slots) if (value >= 0 && this.neededBy[value] !== label) placement.forget(value);
  }

  /** Chooses the placement to which every edge into the block must conform. */
  private settleMeeting(label: Label, source: Label, loop: LoopNeeds | undefined): void {
    const { scan } = this;
    const { placement } = scan;
    const exit = this.exits[source] as Snapshot;
    const { operands } = this.blocks[source].terminator;
    const isCalling = loop !== undefined && loop.calls > CALLING_SHARE * this.frequencies[label];
    const homeless: Value[] = [];
    this.procedure.blocks[label].parameters.forEach((parameter, index) => {
      if (this.liveness.lastUse[parameter] < 0) return;
      const register = exit.registers.indexOf(operands[index] as Value);
      const slot = loop ? NOWHERE : exit.slots.indexOf(operands[index] as Value);
      const staysInRegister = register !== NOWHERE && placement.registers[register] === EMPTY;
      const staysInSlot = slot !== NOWHERE && placement.slots[slot] === EMPTY;
      if (staysInRegister) placement.putInRegister(parameter, register);
      else if (staysInSlot) placement.putInThisSlot(parameter, slot);
      else homeless.push(parameter);
    });
    if (loop) this.setAsideInvariants(label, loop, isCalling);
    for (const parameter of homeless) {
      const register = scan.freeRegister(parameter);
      if (register === NOWHERE) placement.putInSlot(parameter);
      else placement.putInRegister(parameter, register);
    }
    if (loop && !isCalling) this.loadInvariants(label, loop);
    for (const parameter of this.procedure.blocks[label].parameters) {
      scan.parameterRegisters[parameter] = placement.registerOf[parameter];
    }
    placement.trim();
    this.entries[label] = placement.snapshot();
  }

  /** Spills once, before the loop, what it does not use, or would otherwise spill in every round. */
  private setAsideInvariants(header: Label, loop: LoopNeeds, isCalling: boolean): void {
    const { placement } = this.scan;
    for (const value of this.liveness.atEntry[header]) {
      if (!isCalling && loop.uses.has(value)) continue;
      if (placement.slotOf[value] === NOWHERE) placement.putInSlot(value);
      placement.leaveRegister(value);
    }
  }

  /** Loads once, before the loop, what it uses most. */
  private loadInvariants(header: Label, { uses }: LoopNeeds): void {
    const { placement } = this.scan;
    const wanted = this.liveness.atEntry[header].filter(
      (value) => uses.has(value) && placement.registerOf[value] === NOWHERE,
    );
    wanted.sort((a, b) => (uses.get(b) ?? 0) - (uses.get(a) ?? 0));
    const { general } = this.target.allocatable;
    const keptFree = general.slice(0, 3).reduce((mask, register) => mask | (1 << register), 0);
    for (const value of wanted) {
      const register = this.scan.freeRegister(value, keptFree);
      if (register !== NOWHERE) placement.putInRegister(value, register);
    }
  }

  /** Puts the moves of each edge at the end of its block, or in a block of their own if it has other edges. */
  private connectEdges(label: Label): void {
    const block = this.blocks[label];
    const { kind, operands, targets, detail } = block.terminator;
    if (!targets.some((target) => this.entries[target])) return;
    this.scan.placement.restore(this.exits[label] as Snapshot);
    if (kind === "jump") {
      this.conform(targets[0], operands, block.instructions);
      block.terminator = terminator("jump", NONE, targets, null);
      return;
    }
    const bridges = new Map<Label, Label>();
    for (const target of new Set(targets)) {
      const instructions: Instruction[] = [];
      if (this.entries[target]) this.conform(target, NONE, instructions);
      if (instructions.length === 0) continue;
      const jump = terminator("jump", NONE, [target], null);
      bridges.set(target, this.blocks.length);
      this.blocks.push({ parameters: NONE, instructions, terminator: jump, cold: this.blocks[target].cold });
      this.frequencies.push(Math.min(this.frequencies[label] / 2, this.frequencies[target]));
    }
    block.terminator = terminator(
      kind,
      operands,
      targets.map((target) => bridges.get(target) ?? target),
      detail,
    );
  }

  private conform(target: Label, operands: readonly Operand[], output: Instruction[]): void {
    const { placement } = this.scan;
    const entry = this.entries[target] as Snapshot;
    const passed = new Map(
      this.procedure.blocks[target].parameters.map((parameter, index) => [parameter, operands[index]]),
    );
    const moves: Move[] = [];
    entry.registers.forEach((value, register) => {
      if (value === EMPTY) return;
      const source = passed.get(value) ?? value;
      moves.push({ to: register, from: typeof source === "number" ? placement.locationOf(source) : source });
    });
    entry.slots.forEach((value, slot) => {
      const source = passed.get(value) ?? value;
      if (value < 0 || placement.slots[slot] === source) return;
      moves.push({ to: slotLocation(slot), from: typeof source === "number" ? placement.locationOf(source) : source });
    });
    const growth = entry.slots.length - placement.slots.length;
    if (growth > 0) output.push(instruction("resizeFrame", NONE, NONE, growth));
    sequenceMoves(moves, this.target, output);
    if (growth < 0) output.push(instruction("resizeFrame", NONE, NONE, growth));
  }
}
