/** The assembly of a whole module, in the syntax of the GNU assembler. */
import type { CfgModule, StaticData } from "../cfg/graph.ts";
import type { Operand } from "../cfg/instructions.ts";
import { listReferences, type ReferenceEntry } from "../cfg/references.ts";
import { WORD } from "../layout/objects.ts";
import { REFERENCES_START } from "./frame-table.ts";
import { chooseLinkage } from "./linkage.ts";
import { ProcedureWriter, referenceAddress } from "./procedure.ts";
import { type DebugDetail, Writer } from "./writer.ts";

const NO_EXECUTABLE_STACK = '.section .note.GNU-stack,"",@progbits\n';

/** Each character is one byte. All but letters, digits and a few signs are escaped, so nothing can end the string. */
function quote(bytes: string): string {
  return `"${bytes.replace(/[^ !#-[\]-~]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`)}"`;
}

export function emitModule(module: CfgModule, detail: DebugDetail): string {
  const writer = new Writer(detail);
  const references = listReferences(module);
  const linkage = chooseLinkage(module);
  if (writer.hasLines)
    writer.line(`.file 1 ${quote(Buffer.from(module.sourceFile ?? module.name).toString("latin1"))}`);
  for (const procedure of module.procedures) {
    if (!procedure.allocated) throw new Error(`${procedure.symbol} has not been through register allocation`);
    new ProcedureWriter(writer, procedure, references, linkage).write();
  }
  return finishAssembly(writer, references.entries, module.statics);
}

export function finishAssembly(
  writer: Writer,
  references: readonly ReferenceEntry[],
  statics: readonly StaticData[],
): string {
  const word = (operand: Exclude<Operand, number>): string =>
    typeof operand === "bigint" ? String(operand) : operand.symbol;
  let strings = "";
  let closures = "";
  let thunks = "";
  for (const data of statics) {
    if (data.kind === "string") {
      strings += `${data.symbol}:\n.asciz ${quote(data.value)}\n`;
      continue;
    }
    const heading = data.exported ? `.globl ${data.symbol}\n${data.symbol}` : data.symbol;
    if (data.kind === "thunk")
      thunks += `${heading}:\n.quad ${word(data.code)},0,${word(data.code)},${word(data.argument)}\n`;
    else closures += `${heading}=.+${data.tag}\n.quad ${data.words.map(word).join(",")}\n`;
  }
  const entries = references.map((entry) => (typeof entry === "number" ? referenceAddress(entry) : (entry ?? 0)));
  return `${writer.code}${writer.frames.text()}.section .rodata
${writer.readOnly}${strings}.data
.balign ${WORD}
${closures}.section whittle_thunks,"aw"
.balign ${WORD}
${thunks}.section whittle_references,"a"
.balign 4
${REFERENCES_START}:
.long ${entries.join(",")}
${NO_EXECUTABLE_STACK}`;
}
