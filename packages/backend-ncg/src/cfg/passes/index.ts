/** The machine-level steps as passes of stage `cfg`, in their usual order. */
import type { Pass } from "@whittle/core-ir";
import { allocateRegisters } from "../../registers/allocate.ts";
import type { Target } from "../../registers/target.ts";
import { estimateFrequencies } from "../analysis/frequencies.ts";
import { layOutBlocks } from "../analysis/layout.ts";
import { type CfgModule, mapProcedures, type Procedure } from "../graph.ts";
import { removeDeadCode } from "./dead-code.ts";
import { delayLoads } from "./delay-loads.ts";
import { shortenJumps } from "./shorten-jumps.ts";

export type CfgPass = Pass<unknown, CfgModule>;

const ALLOCATION = "allocate-registers";

/** Each procedure that changes counts as one rewrite. */
function procedurePass(
  description: Pick<CfgPass, "name" | "summary" | "required" | "before" | "after">,
  change: (procedure: Procedure) => Procedure,
): CfgPass {
  return {
    ...description,
    stage: "cfg",
    run: (module, context) =>
      mapProcedures(module, (procedure) => {
        const changed = change(procedure);
        const subject = { name: procedure.symbol, span: procedure.span };
        return changed !== procedure && context.rewrite(description.name, subject) ? changed : procedure;
      }),
  };
}

function layOut(procedure: Procedure): Procedure {
  const { blocks, frequencies } = procedure;
  if (blocks.length === 1) return procedure;
  return { ...procedure, ...layOutBlocks(blocks, frequencies ?? estimateFrequencies(blocks)) };
}

export function cfgPasses(target: Target): readonly CfgPass[] {
  return [
    procedurePass(
      {
        name: "remove-dead-instructions",
        summary: "Removes instructions whose results are not used.",
        before: [ALLOCATION],
      },
      removeDeadCode,
    ),
    procedurePass(
      { name: "delay-loads", summary: "Loads each field where it is first needed.", before: [ALLOCATION] },
      delayLoads,
    ),
    procedurePass(
      {
        name: ALLOCATION,
        summary: "Puts values in registers and frames, favouring the frequent paths.",
        required: true,
      },
      (procedure) => allocateRegisters(procedure, target),
    ),
    procedurePass(
      { name: "shorten-jumps", summary: "Skips empty blocks, and returns without a jump.", after: [ALLOCATION] },
      shortenJumps,
    ),
    procedurePass(
      {
        name: "lay-out-blocks",
        summary: "Orders blocks so that frequent edges fall through, and aligns loops.",
        after: [ALLOCATION, "shorten-jumps"],
      },
      layOut,
    ),
  ];
}
