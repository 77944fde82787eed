/** The code of every primop. The type of the table makes it cover all that can reach a back end. */
import type { PrimopCall, StgPrimopName } from "@whittle/stg";
import { instruction, NONE, type Operand, type ValueClass } from "../../cfg/instructions.ts";
import { constructorPosition } from "../constructors.ts";
import type { Scope } from "../scope.ts";
import { floatingLowerings } from "./floating.ts";
import { integerLowerings } from "./integers.ts";
import { calling, callingRuntime, comparing, type Lowering } from "./lowering.ts";
import { memoryLowerings } from "./memory.ts";
import { wordLowerings } from "./words.ts";

/** Calls a routine of the runtime that follows the convention of generated code. */
const routine =
  (symbol: string): Lowering =>
  (builder, operands, { classes }) =>
    builder.call({ target: { symbol, refersTo: "other" }, passesClosure: false, span: null }, operands, classes);

const lowerings: Record<StgPrimopName, Lowering> = {
  ...wordLowerings,
  ...floatingLowerings,
  ...integerLowerings,
  ...memoryLowerings,

  "dataToTag#": (builder, [value]) => [constructorPosition(builder, builder.asValue(value, "pointer"))],
  "reallyUnsafePtrEquality#": comparing("equal"),
  "touch#": (builder, operands) => {
    builder.emit(instruction("touch", NONE, operands, null));
    return NONE;
  },
  "raise#": routine("whittle_raise"),
  "raiseIO#": routine("whittle_raise"),
  "catch#": routine("whittle_catch"),
  "setRuntimeException#": calling(),
  "maskInterrupts#": callingRuntime,
  "performGC#": callingRuntime,

  // The heap check after a system call is where a Ctrl-C that interrupted it is raised.
  "openFile#": callingRuntime,
  "closeFile#": calling(),
  "readFile#": callingRuntime,
  "writeFile#": callingRuntime,
  "seekFile#": calling(),
  "truncateFile#": calling(),
  "removeFile#": calling(),
  "isTerminal#": calling(),
  "writeByte#": callingRuntime,
  "programArguments#": callingRuntime,
  "programEnvironment#": callingRuntime,
  "readClock#": calling(),
  "exitProgram#": callingRuntime,
};

export function lowerPrimop(
  scope: Scope,
  { name, arguments: atoms }: PrimopCall,
  classes: readonly ValueClass[],
): readonly Operand[] {
  return lowerings[name](
    scope,
    atoms.map((atom) => scope.passed(atom)),
    { name, classes },
  );
}
