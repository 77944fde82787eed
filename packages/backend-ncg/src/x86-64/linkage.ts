/**
 * Chooses how each procedure is called. The return address is on the stack either way, so only speed depends on it.
 *
 *   by jumps:    push $back; jmp f   …   pop %r11; jmp *%r11
 *   by nesting:  call f              …   ret
 *
 * The processor predicts `ret` from a stack of a few dozen entries. Lazy evaluation nests far deeper than that, through
 * thunks and functions in turn, and then nearly every `ret` is mispredicted, while an indirect jump is predicted from
 * the branches before it at any depth. So jumps are the rule. Nesting is kept for where history says little and the
 * depth is small or always has the same return address: functions that call themselves, and those that run no thunk.
 */
import type { CfgModule, Procedure } from "../cfg/graph.ts";
import { evaluates, type Operand } from "../cfg/instructions.ts";

export const RETURN_BY_JUMP = "pop %r11\njmp *%r11";

export interface Nesting {
  /** What `call` goes to. */
  readonly label: string;
  /** Something jumps to the procedure's symbol, which must then make the `call` for it. */
  readonly needsAdapter: boolean;
}

/** By symbol, the procedures that end in `ret`. */
export type Linkage = ReadonlyMap<string, Nesting>;

interface Habits {
  readonly tailCalls: string[];
  readonly tailCallers: string[];
  /** One of its tail calls leads to code that returns by a jump, which would leave a `call` without its `ret`. */
  leaves: boolean;
  callsItself: boolean;
  runsUnknownCode: boolean;
  escapes: boolean;
}

export function chooseLinkage(module: CfgModule): Linkage {
  const habits = findHabits(module);
  const spread = (symbols: Set<string>, next: (habit: Habits) => readonly string[]): Set<string> => {
    for (const symbol of symbols)
      for (const other of next(habits.get(symbol) as Habits)) if (habits.has(other)) symbols.add(other);
    return symbols;
  };
  const those = (holds: (habit: Habits, symbol: string) => boolean): Set<string> =>
    new Set([...habits.keys()].filter((symbol) => holds(habits.get(symbol) as Habits, symbol)));

  const leaving = spread(
    those(({ leaves }) => leaves),
    ({ tailCallers }) => tailCallers,
  );
  const gains = ({ callsItself, runsUnknownCode, escapes, tailCallers }: Habits): boolean =>
    callsItself || !(runsUnknownCode || escapes || tailCallers.length > 0);
  const nesting = spread(
    those((habit, symbol) => gains(habit) && !leaving.has(symbol)),
    ({ tailCalls }) => tailCalls,
  );
  return new Map(
    [...nesting].map((symbol, index) => {
      const { escapes, tailCallers } = habits.get(symbol) as Habits;
      const needsAdapter = escapes || tailCallers.some((caller) => !nesting.has(caller));
      return [symbol, { label: needsAdapter ? `.Ln${index}` : symbol, needsAdapter }];
    }),
  );
}

function findHabits({ procedures, statics }: CfgModule): Map<string, Habits> {
  const habits = new Map<string, Habits>();
  for (const { symbol, info, exported } of procedures) {
    if (info.kind !== "function") continue;
    const flags = { leaves: false, callsItself: false, runsUnknownCode: false, escapes: exported };
    habits.set(symbol, { tailCalls: [], tailCallers: [], ...flags });
  }
  const noteEscape = (operand: Operand): void => {
    const habit = typeof operand === "object" && operand.refersTo === "code" && habits.get(operand.symbol);
    if (habit) habit.escapes = true;
  };
  for (const data of statics) if (data.kind === "closure") noteEscape(data.words[0]);
  for (const procedure of procedures) noteHabits(procedure, habits, noteEscape);
  return habits;
}

function noteHabits(
  { symbol, blocks, updates }: Procedure,
  habits: ReadonlyMap<string, Habits>,
  noteEscape: (operand: Operand) => void,
): void {
  const own = habits.get(symbol);
  for (const { instructions, terminator, cold } of blocks) {
    for (const step of instructions) {
      if (step.kind === "heapStore") noteEscape(step.operands[0]);
      if (!own) continue;
      if (step.kind === "call" && step.detail.target?.symbol === symbol) own.callsItself = true;
      if (evaluates(step) || (step.kind === "call" && !step.detail.target)) own.runsUnknownCode = true;
    }
    // A thunk that is updated can make the `call` itself.
    if (terminator.kind !== "tailCall" || updates) continue;
    const target = terminator.detail.target?.symbol ?? "";
    const callee = habits.get(target);
    callee?.tailCallers.push(symbol);
    if (own && callee) own.tailCalls.push(target);
    else if (own && !cold) own.leaves = true;
  }
}
