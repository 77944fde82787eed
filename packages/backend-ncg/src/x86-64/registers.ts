/**
 * The registers of x86-64 and their roles. `rbp` is the heap pointer, `r11` and `xmm15` are scratch, and `rax` carries
 * the closure in and the first result out. No register survives a call.
 */
import type { Instruction } from "../cfg/instructions.ts";
import type { Location } from "../registers/locations.ts";
import type { Target } from "../registers/target.ts";

export const [RAX, RCX, RDX, RBX, RSP, RBP, RSI, RDI, R8, R9, R10, R11, R12, R13, R14, R15] = Array(16).keys();
export const XMM0 = 16;
export const XMM15 = 31;

const LEGACY = ["ax", "cx", "dx", "bx", "sp", "bp", "si", "di"];
const NUMBERED = [8, 9, 10, 11, 12, 13, 14, 15];
const FLOATING = Array.from({ length: 15 }, (_, index) => XMM0 + index);

const names = (legacy: (name: string) => string, suffix: string): readonly string[] => [
  ...LEGACY.map((name) => `%${legacy(name)}`),
  ...NUMBERED.map((number) => `%r${number}${suffix}`),
];

/** The name of each register at each width. */
export const QUAD = [...names((name) => `r${name}`, ""), ...Array.from({ length: 16 }, (_, index) => `%xmm${index}`)];
export const LONG = names((name) => `e${name}`, "d");
export const SHORT = names((name) => name, "w");
export const BYTE = names((name) => `${name.replace("x", "")}l`, "b");

/** Division and shifts need `rdx` and `rcx`, so those come last. The apply routines use them as they please. */
export const ARGUMENT_REGISTERS: readonly Location[] = [RDI, RSI, RBX, R8, R9, R10, R14, R15, R13, R12, RDX, RCX];
const C_ARGUMENT_REGISTERS = [RDI, RSI, RDX, RCX, R8, R9];

export const isFloatingRegister = (register: Location): boolean => register >= XMM0;

export const hasFloatingRegisters = (mask: number): boolean => mask >>> XMM0 !== 0;

const WIDE = (1 << RAX) | (1 << RDX);
const QUOTIENT_AND_REMAINDER = [RAX, RDX];
const HIGH_AND_LOW = [RDX, RAX];

function fixedResults(step: Instruction): readonly Location[] | null {
  if (step.kind !== "compute" || step.results.length !== 2) return null;
  return step.detail === "divide" || step.detail === "divideSigned" ? QUOTIENT_AND_REMAINDER : HIGH_AND_LOW;
}

function clobbers(step: Instruction): number {
  if (step.kind !== "compute") return 0;
  switch (step.detail) {
    case "shiftLeft":
    case "shiftRight":
    case "shiftRightSigned":
    case "rotateRight":
      return typeof step.operands[1] === "bigint" ? 0 : 1 << RCX;
    default:
      return step.results.length === 2 ? WIDE : 0;
  }
}

const withClosure = { general: [RAX, ...ARGUMENT_REGISTERS], floating: FLOATING };

export const x86Target: Target = {
  registerNames: QUAD,
  allocatable: { general: [RCX, RDX, R10, R9, R8, R15, R14, RBX, R13, R12, RSI, RDI, RAX], floating: FLOATING },
  scratch: { general: R11, floating: XMM15 },
  isFloatingRegister,
  closureCall: withClosure,
  plainCall: { general: ARGUMENT_REGISTERS, floating: FLOATING },
  results: withClosure,
  indirectCCall: { general: [R10, ...C_ARGUMENT_REGISTERS], floating: FLOATING.slice(0, 8) },
  cCall: { general: C_ARGUMENT_REGISTERS, floating: FLOATING.slice(0, 8) },
  cResults: { general: [RAX, RDX], floating: FLOATING.slice(0, 2) },
  clobbers,
  fixedResults,
};
