/** All that the register allocator knows of a machine. */
import type { Instruction } from "../cfg/instructions.ts";
import { cellLocation, type Location } from "./locations.ts";

export interface Convention {
  readonly general: readonly Location[];
  readonly floating: readonly Location[];
}

export interface Target {
  readonly registerNames: readonly string[];
  /** The registers to hand out, in order of preference. */
  readonly allocatable: Convention;
  /** Never handed out. A move from memory to memory may use the general one. */
  readonly scratch: { readonly general: Location; readonly floating: Location };
  readonly isFloatingRegister: (register: Location) => boolean;

  /** Each call may change every register. Their first register is for a closure, or for a C function's address. */
  readonly closureCall: Convention;
  readonly plainCall: Convention;
  readonly results: Convention;
  readonly indirectCCall: Convention;
  readonly cCall: Convention;
  readonly cResults: Convention;

  /** One bit for each register that an instruction destroys. Its operands may be anywhere all the same. */
  clobbers(step: Instruction): number;
  /** Where it leaves its results, if the allocator has no say. */
  fixedResults(step: Instruction): readonly Location[] | null;
}

/** Each takes the next register of its sort, and when there is none, the next cell. */
export function assignLocations(convention: Convention, floating: readonly boolean[]): Location[] {
  let generals = 0;
  let floats = 0;
  let cells = 0;
  return floating.map(
    (isFloat) => (isFloat ? convention.floating[floats++] : convention.general[generals++]) ?? cellLocation(cells++),
  );
}
