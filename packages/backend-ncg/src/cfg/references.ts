/**
 * The lists from which a major collection learns which top-level thunks are still needed (see gc/statics.c). Each
 * block lists what it mentions, in order, and then links to its successors. A safepoint points into the middle of
 * its block's list, so it keeps alive just what the code after it can reach.
 */
import { type CfgModule, type Procedure, reversePostorder, successors } from "./graph.ts";
import type { Instruction, Operand, Safepoint, Terminator } from "./instructions.ts";

/** A symbol, the position of another entry, or null for the end of a list. */
export type ReferenceEntry = string | number | null;

/** As a position: no list. */
export const NO_REFERENCES = 0;

export interface References {
  readonly entries: readonly ReferenceEntry[];
  readonly ofProcedure: ReadonlyMap<Procedure, number>;
  readonly ofSafepoint: ReadonlyMap<Safepoint, number>;
}

function forEachMention(step: Instruction | Terminator, visit: (symbol: string) => void): void {
  if ((step.kind === "call" || step.kind === "tailCall") && step.detail.target) mention(step.detail.target, visit);
  for (const operand of step.operands) mention(operand, visit);
}

function mention(operand: Operand, visit: (symbol: string) => void): void {
  if (typeof operand === "object" && operand.refersTo !== "other") visit(operand.symbol);
}

/** The module's own symbols from which no top-level thunk, and nothing of another module, can be reached. */
function findHarmless({ procedures, statics }: CfgModule): Set<string> {
  const harmless = new Set<string>();
  const users = new Map<string, string[]>();
  const noteUser = (user: string) => (symbol: string) => {
    const known = users.get(symbol);
    if (known) known.push(user);
    else users.set(symbol, [user]);
  };
  for (const { symbol, blocks } of procedures) {
    harmless.add(symbol);
    const note = noteUser(symbol);
    for (const { instructions, terminator } of blocks) {
      for (const step of instructions) forEachMention(step, note);
      forEachMention(terminator, note);
    }
  }
  for (const data of statics) {
    if (data.kind !== "closure") continue;
    harmless.add(data.symbol);
    const note = noteUser(data.symbol);
    for (const word of data.words) mention(word, note);
  }
  const pending = [...users.keys()].filter((symbol) => !harmless.has(symbol));
  for (let symbol = pending.pop(); symbol !== undefined; symbol = pending.pop()) {
    for (const user of users.get(symbol) ?? []) if (harmless.delete(user)) pending.push(user);
  }
  return harmless;
}

export function listReferences(module: CfgModule): References {
  const harmless = findHarmless(module);
  const entries: ReferenceEntry[] = [null];
  const ofProcedure = new Map<Procedure, number>();
  const ofSafepoint = new Map<Safepoint, number>();

  const listProcedure = ({ blocks }: Procedure): number => {
    const starts: (number | undefined)[] = [];
    // The head of a loop is linked to before it has a list, through an entry that is filled in when it has.
    const forwards = new Map<number, number>();
    const startOf = (label: number): number => {
      if (starts[label] === undefined) {
        starts[label] = entries.push(null, null) - 2;
        forwards.set(label, entries.length - 2);
      }
      return starts[label];
    };
    for (const label of reversePostorder(blocks).reverse()) {
      const { instructions, terminator } = blocks[label];
      const links = [...new Set(successors(terminator).map(startOf))].filter((start) => start !== NO_REFERENCES);
      // Both are in reverse, and each safepoint comes with the number of mentions after it.
      const mentioned = new Set<string>();
      const safepoints: [Safepoint, number][] = [];
      const note = (symbol: string) => void (harmless.has(symbol) || mentioned.add(symbol));
      forEachMention(terminator, note);
      for (let index = instructions.length - 1; index >= 0; index--) {
        const step = instructions[index];
        if (step.safepoint) safepoints.push([step.safepoint, mentioned.size]);
        forEachMention(step, note);
      }
      let end = links[0] ?? NO_REFERENCES;
      if (mentioned.size > 0 || links.length > 1) {
        for (const symbol of [...mentioned].reverse()) entries.push(symbol);
        end = entries.length;
        for (const link of links) entries.push(link);
        entries.push(null);
      }
      const position = (count: number): number => (count === 0 && links.length === 0 ? NO_REFERENCES : end - count);
      for (const [safepoint, count] of safepoints) ofSafepoint.set(safepoint, position(count));
      starts[label] = position(mentioned.size);
    }
    for (const [label, position] of forwards) entries[position] = starts[label] || null;
    return starts[0] ?? NO_REFERENCES;
  };

  for (const procedure of module.procedures) {
    if (!harmless.has(procedure.symbol)) ofProcedure.set(procedure, listProcedure(procedure));
  }
  return { entries, ofProcedure, ofSafepoint };
}
