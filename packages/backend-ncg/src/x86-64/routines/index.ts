/** The part of the runtime that is assembly. */
import { LAYOUT, WORD } from "../../layout/objects.ts";
import { finishAssembly } from "../module.ts";
import { Writer } from "../writer.ts";
import { writeApplyRoutines } from "./apply.ts";
import { writeCollectorRoutines } from "./collector.ts";
import { writeControlRoutines } from "./control.ts";
import { writeKeepingCalls } from "./keeping-calls.ts";
import { writeThunkRoutines } from "./thunks.ts";

export function runtimeAssembly(): string {
  const writer = new Writer("frames");
  writeControlRoutines(writer);
  writeThunkRoutines(writer);
  writeCollectorRoutines(writer);
  writeApplyRoutines(writer);
  writeKeepingCalls(writer);
  writer.end();
  return `${finishAssembly(writer, [null], [])}.comm whittle_system_stack,${WORD},${WORD}
.comm whittle_arguments,${LAYOUT.ARGUMENT_AREA_WORDS * WORD},${WORD}
`;
}
