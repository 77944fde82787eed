/** Loads and stores of each width. */
import type { Access, MemoryType, Operand } from "../cfg/instructions.ts";
import type { Location } from "../registers/locations.ts";
import { BYTE, LONG, QUAD, SHORT } from "./registers.ts";
import type { Writer } from "./writer.ts";

const LOADS: Record<MemoryType, readonly [string, readonly string[]]> = {
  int8: ["movsbq", QUAD],
  int16: ["movswq", QUAD],
  int32: ["movslq", QUAD],
  uint8: ["movzbl", LONG],
  uint16: ["movzwl", LONG],
  uint32: ["mov", LONG],
  word: ["mov", QUAD],
  double: ["movsd", QUAD],
  float: ["movss", QUAD],
};

const NARROW_STORES: Partial<Record<MemoryType, readonly [string, readonly string[], number]>> = {
  int8: ["movb", BYTE, 8],
  int16: ["movw", SHORT, 16],
  int32: ["movl", LONG, 32],
  uint8: ["movb", BYTE, 8],
  uint16: ["movw", SHORT, 16],
  uint32: ["movl", LONG, 32],
  float: ["movl", LONG, 32],
};

function address({ scale, offset }: Access, base: Operand, index: Operand | undefined): string {
  const scaled = index === undefined ? "" : `,${QUAD[index as Location]},${scale}`;
  return `${offset}(${QUAD[base as Location]}${scaled})`;
}

export function emitLoad(writer: Writer, access: Access, result: Location, operands: readonly Operand[]): void {
  const [mnemonic, names] = LOADS[access.type];
  writer.line(`${mnemonic} ${address(access, operands[0], operands[1])},${names[result]}`);
}

export function emitStore(writer: Writer, access: Access, [value, base, index]: readonly Operand[]): void {
  const target = address(access, base, index);
  const narrow = NARROW_STORES[access.type];
  if (!narrow) writer.storeWord(value, target);
  else if (typeof value === "bigint") writer.line(`${narrow[0]} $${BigInt.asIntN(narrow[2], value)},${target}`);
  else if (access.type === "float") writer.line(`movss ${writer.source(value)},${target}`);
  else writer.line(`${narrow[0]} ${narrow[1][writer.inRegister(value)]},${target}`);
}
