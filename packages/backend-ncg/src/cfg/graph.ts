/**
 * The control-flow graph: procedures of basic blocks, which know no target.
 *
 * Blocks have parameters in place of phi nodes, and a value is defined once on any path. Register allocation keeps
 * the form but changes what the numbers mean: afterwards a `Value` is a location (see `registers/locations.ts`), and
 * blocks have no parameters.
 */
import type { Span } from "@whittle/core-ir";
import type { Instruction, Operand, Symbolic, Terminator, Value, ValueClass } from "./instructions.ts";

export interface CfgModule {
  readonly name: string;
  readonly sourceFile: string | null;
  readonly procedures: readonly Procedure[];
  readonly statics: readonly StaticData[];
}

export interface Procedure {
  readonly symbol: string;
  readonly exported: boolean;
  readonly span: Span | null;
  readonly info: CodeInfo;
  /** The closure that it was entered through, if it looks at it. */
  readonly self: Value | null;
  readonly parameters: readonly Value[];
  /** It is a thunk, whose closure stays in its frame and is overwritten with what it returns. */
  readonly updates: boolean;
  /** For each value. */
  readonly classes: readonly ValueClass[];
  /** A block's label is its position. The first is the entry, and nothing jumps to it. */
  readonly blocks: readonly Block[];
  /** For each block, how often it runs for one entry. Null until estimated; a pass that changes edges resets it. */
  readonly frequencies: readonly number[] | null;
  /** The labels in the order of the machine code, the entry first. Null for the order of `blocks`. */
  readonly order: readonly Label[] | null;
  /** The labels that are worth aligning: the tops of hot loops. */
  readonly aligned: readonly Label[];
  readonly allocated: boolean;
}

/** What the collector must know of the closures whose header points at a procedure. */
export interface CodeInfo {
  readonly kind: "function" | "thunk";
  /** As an unknown call counts it. */
  readonly arity: number;
  readonly pointers: number;
  readonly fields: number;
}

export type Label = number;

export interface Block {
  readonly parameters: readonly Value[];
  readonly instructions: readonly Instruction[];
  readonly terminator: Terminator;
  /** It is known to be rare: a slow path, or the way to an error. */
  readonly cold: boolean;
}

export type StaticData =
  /** A closure. Its symbol stands for its address plus the tag. */
  | {
      readonly kind: "closure";
      readonly symbol: string;
      readonly exported: boolean;
      readonly tag: number;
      readonly words: readonly Exclude<Operand, Value>[];
    }
  /** A closure that the collector may put back to its unevaluated state. Its code may read `argument`. */
  | {
      readonly kind: "thunk";
      readonly symbol: string;
      readonly exported: boolean;
      readonly code: Symbolic;
      readonly argument: Exclude<Operand, Value>;
    }
  /** Each character is one byte, and a zero follows them. */
  | { readonly kind: "string"; readonly symbol: string; readonly value: string };

export function successors(terminator: Terminator): readonly Label[] {
  switch (terminator.kind) {
    case "jump":
    case "branch":
    case "table":
      return terminator.targets;
    default:
      return NO_LABELS;
  }
}

const NO_LABELS: readonly Label[] = [];

/** The labels that can be reached, each before its successors except along back edges. */
export function reversePostorder(blocks: readonly Block[]): Label[] {
  if (blocks.length === 1) return [0];
  const order: Label[] = [];
  const visitedEdges = new Int32Array(blocks.length).fill(-1);
  const path: Label[] = [0];
  visitedEdges[0] = 0;
  while (path.length > 0) {
    const label = path[path.length - 1];
    const targets = successors(blocks[label].terminator);
    if (visitedEdges[label] === targets.length) {
      order.push(label);
      path.pop();
      continue;
    }
    const target = targets[targets.length - ++visitedEdges[label]];
    if (visitedEdges[target] < 0) {
      visitedEdges[target] = 0;
      path.push(target);
    }
  }
  return order.reverse();
}

/** For each block, the blocks among `labels` that lead to it, once for each edge. */
export function predecessors(blocks: readonly Block[], labels: readonly Label[]): Label[][] {
  const sources = blocks.map((): Label[] => []);
  for (const label of labels) for (const target of successors(blocks[label].terminator)) sources[target].push(label);
  return sources;
}

export function isSymbolic(operand: Operand): operand is Symbolic {
  return typeof operand === "object";
}

/** Returns the module itself if no procedure changed. */
export function mapProcedures(module: CfgModule, change: (procedure: Procedure) => Procedure): CfgModule {
  const procedures = module.procedures.map(change);
  return procedures.every((each, index) => each === module.procedures[index]) ? module : { ...module, procedures };
}
