/** The instructions and terminators of the control-flow graph. Each family has one shape, made by one function. */
import type { Span } from "@whittle/core-ir";

/** A virtual register. */
export type Value = number;

/** The collector follows a `pointer`, which may also be an immediate, and ignores the rest. */
export type ValueClass = "pointer" | "word" | "double" | "float";

/** An address that the linker fills in. `code` and `closure` may keep top-level thunks alive. */
export interface Symbolic {
  readonly symbol: string;
  readonly refersTo: "code" | "closure" | "other";
}

/**
 * A bigint is a constant: 64 bits, read as a signed number. A floating-point constant is given by its bits, and is
 * never passed to a call or returned. Addresses, and the operands of `table`, `evaluate`, `box`, `unbox` and `barrier`
 * (but for an index), are values.
 */
export type Operand = Value | bigint | Symbolic;

export type WordOperation =
  | ("add" | "subtract" | "multiply" | "and" | "or" | "xor" | "negate" | "not")
  | ("shiftLeft" | "shiftRight" | "shiftRightSigned" | "rotateRight")
  | ("countOnes" | "leadingZeros" | "trailingZeros" | "swapBytes" | "toImmediate")
  | `${"sign" | "zero"}Extend${8 | 16 | 32}`
  // These stand last in a block that branches on `overflow`, or right before a `compare` of it.
  | ("addChecked" | "subtractChecked" | "multiplyChecked")
  // These have two results: quotient and remainder, or the high and the low half.
  | ("divideSigned" | "divide" | "multiplyWideSigned" | "multiplyWide");

export type FloatingOperation =
  | `${"add" | "subtract" | "multiply" | "divide" | "negate" | "absolute" | "root"}${Precision}`
  | `${"intTo" | "truncate" | "bitsOf" | "bitsTo"}${Precision}`
  | ("doubleToFloat" | "floatToDouble");

export type Precision = "Double" | "Float";
export type Operation = WordOperation | FloatingOperation;

export type Relation = "equal" | "unequal" | "less" | "atMost" | "greater" | "atLeast";

export type Condition =
  | Relation
  | `${"less" | "atMost" | "greater" | "atLeast"}Unsigned`
  | `${Relation}${Precision}`
  // Whether the operands have a bit in common, and whether a value (first) has a tag (second).
  | ("anyBits" | "hasTag")
  | "overflow";

export type MemoryType = `${"int" | "uint"}${8 | 16 | 32}` | "word" | "double" | "float";

/** The address is `base + index * scale + offset`, where the index may be left out. */
export interface Access {
  readonly type: MemoryType;
  readonly scale: number;
  readonly offset: number;
  /** What is there never changes, so the load may be moved. */
  readonly constant: boolean;
}

export interface CallSite {
  /** Null for an unknown function, which takes pointers only. */
  readonly target: Symbolic | null;
  /** The first operand is the callee's closure. With no target and no other operand, it is only evaluated. */
  readonly passesClosure: boolean;
  readonly span: Span | null;
}

export interface CCallSite {
  /** Null if the first operand is the function's address. */
  readonly symbol: string | null;
  /** It takes memory from the heap. A heap check follows. */
  readonly allocates: boolean;
}

/** What each kind of instruction carries beside its results and operands. */
interface Details {
  compute: Operation;
  /** Gives 0 or 1. */
  compare: Condition;
  /** The operands are the base and perhaps the index. */
  load: Access;
  /** The operands are the value, the base and perhaps the index. */
  store: Access;
  move: null;
  /** Makes room for `ALLOCATION_BUDGET` bytes. */
  checkHeap: null;
  /** These write, and point, this many bytes after the heap pointer, and move it on. */
  heapStore: number;
  heapAddress: number;
  heapAdvance: number;
  /** Makes sure that its operand is evaluated, in place: the same value is tagged afterwards. */
  evaluate: null;
  /** Turns a word into an immediate, or allocates a box for it. */
  box: null;
  /** The reverse. If the detail is true, it first evaluates its operand in place. */
  unbox: boolean;
  /** Follows the store of a value (first) into a variable (second), or into an array at an index (third). */
  barrier: null;
  call: CallSite;
  callC: CCallSite;
  /** Calls this C function of one or two words, keeping all registers: slower than `callC`, but far less code. */
  callRarely: string;
  /** Keeps its operand alive up to here. */
  touch: null;
  /** After register allocation: a new slot for the operand, and a change in the number of slots. */
  push: null;
  resizeFrame: number;
}

export type InstructionKind = keyof Details;

export type InstructionOf<Kind extends InstructionKind> = {
  readonly kind: Kind;
  readonly results: readonly Value[];
  readonly operands: readonly Operand[];
  readonly detail: Details[Kind];
  /** After register allocation, wherever the collector may run, and at `callRarely`. */
  readonly safepoint: Safepoint | null;
};

export type Instruction = { [Kind in InstructionKind]: InstructionOf<Kind> }[InstructionKind];

/** What is alive across an instruction. */
export interface Safepoint {
  /** For each slot of the frame, from the deepest, whether it holds a live pointer. */
  readonly slots: readonly boolean[];
  /** One bit for each register that is alive, and for each of those that holds a pointer. */
  readonly registers: number;
  readonly pointerRegisters: number;
}

export function instruction<Kind extends InstructionKind>(
  kind: Kind,
  results: readonly Value[],
  operands: readonly Operand[],
  detail: Details[Kind],
  safepoint: Safepoint | null = null,
): Instruction {
  return { kind, results, operands, detail, safepoint } as Instruction;
}

interface Exits {
  /** Passes its operands to the parameters of its one target. Only a jump may lead to a block with parameters. */
  jump: null;
  /** Goes to the first target if the condition holds of the operands, and otherwise to the second. */
  branch: Condition;
  /** Goes to the target whose position is the operand. */
  table: null;
  return: null;
  /** In a procedure that updates, the callee returns to the update. */
  tailCall: CallSite;
  unreachable: null;
}

export type TerminatorOf<Kind extends keyof Exits> = {
  readonly kind: Kind;
  readonly operands: readonly Operand[];
  readonly targets: readonly number[];
  readonly detail: Exits[Kind];
};

export type Terminator = { [Kind in keyof Exits]: TerminatorOf<Kind> }[keyof Exits];

export function terminator<Kind extends keyof Exits>(
  kind: Kind,
  operands: readonly Operand[],
  targets: readonly number[],
  detail: Exits[Kind],
): Terminator {
  return { kind, operands, targets, detail } as Terminator;
}

/** The empty list of results, operands or targets. */
export const NONE: readonly never[] = [];

export function isFloating(valueClass: ValueClass): boolean {
  return valueClass === "double" || valueClass === "float";
}

/** Whether it can be left out when nothing uses its results. */
export function isRemovable(step: Instruction): boolean {
  switch (step.kind) {
    case "compute":
      return !step.detail.endsWith("Checked");
    case "unbox":
      return !step.detail;
    case "compare":
    case "load":
    case "move":
    case "heapAddress":
    case "box":
      return true;
    default:
      return false;
  }
}

export function isCall(step: Instruction): boolean {
  return step.kind === "call" || step.kind === "callC";
}

/** Whether it may run the code of a thunk, in which case it also changes its operand. */
export function evaluates(step: Instruction): boolean {
  return step.kind === "evaluate" || (step.kind === "unbox" && step.detail);
}

export function mayCollect(step: Instruction): boolean {
  return step.kind === "call" || step.kind === "checkHeap" || step.kind === "box" || evaluates(step);
}
