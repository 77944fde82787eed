/** The control-flow graph as text, for `--dump cfg`. */
import { locationName } from "../registers/locations.ts";
import type { CfgModule, Procedure, StaticData } from "./graph.ts";
import { reversePostorder } from "./graph.ts";
import type { Instruction, Operand, Terminator } from "./instructions.ts";

export function printCfg(module: CfgModule, registerNames: readonly string[]): string {
  const procedures = module.procedures.map((procedure) => printProcedure(procedure, registerNames));
  return `${[...procedures, ...module.statics.map(printStatic)].join("\n")}\n`;
}

const printConstant = (operand: Exclude<Operand, number>): string =>
  typeof operand === "bigint" ? String(operand) : operand.symbol;

function printStatic(data: StaticData): string {
  if (data.kind === "string") return `string ${data.symbol} = ${JSON.stringify(data.value)}`;
  const words = data.kind === "thunk" ? [data.code, data.argument] : data.words;
  return `${data.kind} ${data.symbol} = ${words.map(printConstant).join(", ")}`;
}

function printDetail(step: Instruction | Terminator): string {
  switch (step.kind) {
    case "compute":
      return step.detail;
    case "load":
    case "store":
      return `${step.kind} ${step.detail.type} *${step.detail.scale} +${step.detail.offset}`;
    case "call":
    case "tailCall":
      return `${step.kind} ${step.detail.target?.symbol ?? "unknown"}`;
    case "callC":
      return `callC ${step.detail.symbol ?? "unknown"}`;
    case "unbox":
      return step.detail ? "evaluate and unbox" : "unbox";
    default:
      return step.detail === null ? step.kind : `${step.kind} ${step.detail}`;
  }
}

/** The heading, and the lines of each block by its label. */
export function procedureLines(
  procedure: Procedure,
  registerNames: readonly string[],
): [string, Map<number, string[]>] {
  const { symbol, self, parameters, blocks, frequencies, order, allocated, info } = procedure;
  const name = (operand: Operand): string => {
    if (typeof operand !== "number") return printConstant(operand);
    return allocated ? locationName(operand, registerNames) : `v${operand}`;
  };
  const list = (operands: readonly Operand[]): string => operands.map(name).join(", ");
  const applied = (step: Instruction | Terminator): string => `${printDetail(step)} (${list(step.operands)})`;
  const heading = `${info.kind} ${symbol}(${list(self === null ? parameters : [self, ...parameters])})`;
  const printed = new Map<number, string[]>();
  for (const label of order ?? reversePostorder(blocks)) {
    const { parameters, instructions, terminator, cold } = blocks[label];
    const lines: string[] = [];
    printed.set(label, lines);
    const frequency = frequencies ? ` frequency ${frequencies[label].toPrecision(3)}` : "";
    lines.push(`  b${label}(${list(parameters)}):${frequency}${cold ? " cold" : ""}`);
    for (const step of instructions)
      lines.push(`    ${step.results.length > 0 ? `${list(step.results)} = ` : ""}${applied(step)}`);
    lines.push(`    ${[applied(terminator), ...terminator.targets.map((target) => `b${target}`)].join(" ")}`);
  }
  return [heading, printed];
}

function printProcedure(procedure: Procedure, registerNames: readonly string[]): string {
  const [heading, blocks] = procedureLines(procedure, registerNames);
  return `${[heading, ...[...blocks.values()].flat()].join("\n")}\n`;
}
