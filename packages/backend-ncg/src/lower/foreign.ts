/** Calls of C functions that the program declared. */
import type { ForeignImport, ForeignType } from "@whittle/core-ir";
import type { ForeignCall } from "@whittle/stg";
import { NONE, type Operand, type ValueClass, type WordOperation } from "../cfg/instructions.ts";
import { stubSymbol } from "../layout/symbols.ts";
import { plainError } from "../plain-error.ts";
import { CONTENTS_OFFSET } from "./primops/memory.ts";
import type { Scope } from "./scope.ts";

/** C leaves the upper bits of a narrow result undefined, and expects those of a narrow argument to be extended. */
const EXTENSIONS: Partial<Record<ForeignType, WordOperation>> = {
  int8: "signExtend8",
  int16: "signExtend16",
  int32: "signExtend32",
  uint8: "zeroExtend8",
  uint16: "zeroExtend16",
  uint32: "zeroExtend32",
};

/** Whether it is reached through a function that the C compiler makes from its header. */
export function needsStub({ form, convention }: ForeignImport): boolean {
  return form === "value" || (convention === "capi" && form !== "dynamic");
}

export function checkedSymbol({ name, symbol }: ForeignImport): string {
  if (/^[A-Za-z_][A-Za-z0-9_.]*$/.test(symbol)) return symbol;
  throw plainError(`the foreign import ${name} names ${JSON.stringify(symbol)}, which is not a C identifier`);
}

function extend(scope: Scope, operand: Operand, type: ForeignType): Operand {
  const operation = EXTENSIONS[type];
  return operation ? scope.compute(operation, [operand]) : operand;
}

export function lowerForeignCall(scope: Scope, { declaration, arguments: atoms }: ForeignCall): readonly Operand[] {
  // What a trial does goes to the account of the code around it.
  if (scope.trial) return [0n];
  const { form, parameters, result } = declaration;
  const symbol =
    form === "dynamic" ? null : needsStub(declaration) ? stubSymbol(declaration.name) : checkedSymbol(declaration);
  if (symbol !== null && form === "address" && !needsStub(declaration)) return [{ symbol, refersTo: "other" }];
  const operands = atoms.map((atom, index) =>
    parameters[index] === "bytes"
      ? scope.compute("add", [scope.operand(atom), BigInt(CONTENTS_OFFSET)])
      : extend(scope, scope.passed(atom), parameters[index]),
  );
  if (result === "void") return scope.callC(symbol, operands, NONE, false);
  const valueClass: ValueClass = result === "double" || result === "float" ? result : "word";
  return [extend(scope, scope.callC(symbol, operands, [valueClass], false)[0], result)];
}
