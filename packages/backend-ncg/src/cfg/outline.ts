/** The control-flow graph as JSON, for `--dump graph`: what a tool needs to draw it. */
import { findLoops } from "./analysis/loops.ts";
import { type CfgModule, successors } from "./graph.ts";
import { procedureLines } from "./print.ts";

export function outlineCfg(module: CfgModule, registerNames: readonly string[]): string {
  const procedures = module.procedures.map((procedure) => {
    const { depth, headerOf } = findLoops(procedure.blocks);
    const blocks = [...procedureLines(procedure, registerNames)[1]].map(([label, lines]) => ({
      label,
      lines: lines.slice(1).map((line) => line.trim()),
      successors: successors(procedure.blocks[label].terminator),
      frequency: procedure.frequencies?.[label] ?? null,
      loopDepth: depth[label],
      isLoopHeader: headerOf[label] === label,
    }));
    return { name: procedure.symbol, blocks };
  });
  return `${JSON.stringify(procedures)}\n`;
}
