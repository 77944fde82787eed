/**
 * Moves the load of a field down to its first use on each path, so that it holds no register meanwhile, and paths
 * that do not need it do not load it.
 *
 * It passes a call only if the object is alive after that call anyway: otherwise the object's other fields would be
 * kept from the collector. A thunk's free variables pass nothing that may collect, since a black hole has none.
 */
import { Liveness } from "../analysis/liveness.ts";
import { type Label, type Procedure, predecessors, reversePostorder, successors } from "../graph.ts";
import { evaluates, type Instruction, isCall, mayCollect, type Operand, type Value } from "../instructions.ts";

/** More loads than this are not held back at once, which keeps the pass linear. */
const MOST_DELAYED = 48;

type Delayed = Map<Value, Instruction>;

const isFieldLoad = (step: Instruction): boolean => step.kind === "load" && step.detail.constant;

export function delayLoads(procedure: Procedure): Procedure {
  if (!procedure.blocks.some((block) => block.instructions.some(isFieldLoad))) return procedure;
  const order = reversePostorder(procedure.blocks);
  const sources = predecessors(procedure.blocks, order);
  const liveness = new Liveness(procedure, order);
  const blocks = procedure.blocks.slice();
  const inherited: (Delayed | undefined)[] = [];
  const thunk = procedure.updates ? procedure.self : null;
  let delayed: Delayed = new Map();
  let instructions: Instruction[] = [];

  const force = (operand: Operand): void => {
    const load = typeof operand === "number" && delayed.get(operand);
    if (!load) return;
    delayed.delete(operand);
    force(load.operands[0]);
    instructions.push(load);
  };

  const forceBefore = (step: Instruction, position: number): void => {
    for (const operand of step.operands) force(operand);
    const runsCode = isCall(step) || evaluates(step);
    if (!runsCode && !mayCollect(step)) return;
    for (const [value, { operands }] of delayed) {
      const object = operands[0] as Value;
      if (object === thunk || (runsCode && liveness.lastUse[object] <= position)) force(value);
    }
  };

  const passOn = (target: Label): void => {
    const needed: Delayed = new Map();
    const need = (operand: Operand): void => {
      const load = delayed.get(operand as Value);
      if (!load) return;
      need(load.operands[0]);
      needed.set(operand as Value, load);
    };
    for (const value of liveness.atEntry[target]) need(value);
    inherited[target] = needed;
  };

  for (const label of order) {
    const { parameters, instructions: original, terminator, cold } = procedure.blocks[label];
    delayed = inherited[label] ?? new Map();
    instructions = [];
    for (const { operands } of delayed.values()) liveness.lastUse[operands[0] as Value] = -1;
    liveness.focus(label, parameters);
    original.forEach((step, position) => {
      if (isFieldLoad(step) && delayed.size < MOST_DELAYED) {
        delayed.set(step.results[0], step);
        return;
      }
      if (delayed.size > 0) forceBefore(step, position);
      instructions.push(step);
    });
    terminator.operands.forEach(force);
    const targets = delayed.size > 0 ? successors(terminator) : [];
    for (const target of targets) if (sources[target].length > 1) liveness.atEntry[target].forEach(force);
    for (const target of targets) if (sources[target].length === 1) passOn(target);
    blocks[label] = { parameters, instructions, terminator, cold };
  }
  return { ...procedure, blocks };
}
