/** Orders moves that are to happen all at once, so that none overwrites what another still needs. */
import { type Instruction, instruction, type Operand } from "../cfg/instructions.ts";
import { isRegister, type Location } from "./locations.ts";
import type { Target } from "./target.ts";

export interface Move {
  readonly to: Location;
  /** A location or a constant. */
  from: Operand;
}

export function moveInstruction(to: Location, from: Operand): Instruction {
  return instruction("move", [to], [from], null);
}

export function sequenceMoves(moves: readonly Move[], target: Target, output: Instruction[]): void {
  const copies = moves.filter((move) => typeof move.from === "number" && move.from !== move.to);
  if (copies.length === 1) output.push(moveInstruction(copies[0].to, copies[0].from));
  else if (copies.length > 1) sequenceCopies(copies, target, output);
  for (const { to, from } of moves) if (typeof from !== "number") output.push(moveInstruction(to, from));
}

function sequenceCopies(copies: readonly Move[], target: Target, output: Instruction[]): void {
  const readers = new Map<Operand, number>();
  const writers = new Map<Operand, Move>();
  for (const move of copies) {
    readers.set(move.from, (readers.get(move.from) ?? 0) + 1);
    writers.set(move.to, move);
  }

  /** Makes a move, and then each that was only waiting for the one before. */
  const unravel = (first: Move): void => {
    for (let move: Move | undefined = first; move; ) {
      output.push(moveInstruction(move.to, move.from));
      writers.delete(move.to);
      const remaining: number = (readers.get(move.from) ?? 1) - 1;
      readers.set(move.from, remaining);
      move = remaining === 0 ? writers.get(move.from) : undefined;
    }
  };
  for (const move of copies) if (writers.has(move.to) && !readers.get(move.to)) unravel(move);

  // Only cycles are left. Each is broken by setting one value aside.
  const isGeneral = (location: Location): boolean => isRegister(location) && !target.isFloatingRegister(location);
  for (const move of copies) {
    if (!writers.has(move.to)) continue;
    let allGeneral = isGeneral(move.to);
    let last = move;
    while (last.from !== move.to) {
      last = writers.get(last.from) as Move;
      allGeneral &&= isGeneral(last.to);
    }
    last.from = allGeneral ? target.scratch.general : target.scratch.floating;
    output.push(moveInstruction(last.from, move.to));
    unravel(move);
  }
}
