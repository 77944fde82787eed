/** The native back end, and what a pass of stage `cfg` needs. */
export { type Dominators, findDominators } from "./cfg/analysis/dominators.ts";
export { estimateFrequencies } from "./cfg/analysis/frequencies.ts";
export { findLoops, type Loops } from "./cfg/analysis/loops.ts";
export {
  type Block,
  type CfgModule,
  type Label,
  mapProcedures,
  type Procedure,
  predecessors,
  reversePostorder,
  type StaticData,
  successors,
} from "./cfg/graph.ts";
export {
  type Instruction,
  instruction,
  type Operand,
  type Terminator,
  terminator,
  type Value,
} from "./cfg/instructions.ts";
export { ncgBackend, ncgPasses, ncgPlugin as default } from "./plugin.ts";
