/** Builds closures in the heap. */
import type { Allocate, Allocation, Construct, FunctionClosure, Thunk } from "@whittle/stg";
import type { Operand } from "../cfg/instructions.ts";
import {
  constructorTag,
  functionTag,
  isBox,
  layOutFields,
  recordHeader,
  SHARED_SELECTORS,
  WORD,
} from "../layout/objects.ts";
import { codeSymbol, selectorSymbol } from "../layout/symbols.ts";
import { box } from "./boxes.ts";
import type { Scope } from "./scope.ts";

/** A thunk always has a word in which an exception can be left. */
export function fieldCount(closure: FunctionClosure | Thunk): number {
  return Math.max(closure.free.length, closure.kind === "thunk" ? 1 : 0);
}

export function tagOf(closure: Allocation["closure"]): number {
  if (closure.kind === "construct") return constructorTag(closure.constructor.tag);
  return closure.kind === "function" ? functionTag(closure.parameters.length) : 0;
}

function sizeOf({ closure }: Allocation): number {
  return WORD * (1 + (closure.kind === "construct" ? closure.arguments.length : fieldCount(closure)));
}

export function lowerAllocate(scope: Scope, { allocations, recursive }: Allocate): void {
  // Boxing may collect, so it comes before any object is begun.
  const objects = allocations.filter(({ variable, closure }) => {
    if (closure.kind === "function") scope.module.functions.set(variable, false);
    if (closure.kind !== "construct" || !isBox(closure.constructor)) return true;
    scope.variables.set(variable, lowerBox(scope, closure));
    return false;
  });
  if (!recursive) {
    for (const object of objects) {
      const offset = scope.allocate(sizeOf(object));
      fill(scope, object, offset);
      scope.variables.set(object.variable, scope.heapAddress(offset + tagOf(object.closure)));
    }
    return;
  }
  let next = scope.allocate(objects.reduce((bytes, object) => bytes + sizeOf(object), 0));
  const offsets = objects.map((object) => {
    const offset = next;
    next += sizeOf(object);
    scope.variables.set(object.variable, scope.heapAddress(offset + tagOf(object.closure)));
    return offset;
  });
  for (let index = 0; index < objects.length; index++) fill(scope, objects[index], offsets[index]);
}

function lowerBox(scope: Scope, { constructor: declared, arguments: [atom] }: Construct): Operand {
  const operand = scope.operand(atom);
  const alwaysFits = typeof operand === "number" && scope.module.holdsCharacter(declared);
  return alwaysFits ? scope.compute("toImmediate", [operand], "pointer") : box(scope, declared.fields[0], operand);
}

function fill(scope: Scope, { variable, closure }: Allocation, offset: number): void {
  if (closure.kind === "construct") {
    const { offsets, pointers } = layOutFields(closure.constructor.fields);
    scope.heapStore(offset, recordHeader(closure.constructor.tag, pointers, offsets.length));
    for (let index = 0; index < offsets.length; index++) {
      scope.heapStore(offset + offsets[index], scope.operand(closure.arguments[index]));
    }
    return;
  }
  const selected = selectedWord(closure);
  if (selected === null) {
    const header = { symbol: codeSymbol(closure.label), refersTo: "code" as const };
    scope.module.nested.push({ closure, variable, header });
    scope.heapStore(offset, header);
  } else {
    scope.heapStore(offset, { symbol: selectorSymbol(selected), refersTo: "other" });
  }
  const { offsets } = layOutFields(closure.free.map((free) => free.holds));
  for (let index = 0; index < offsets.length; index++) {
    scope.heapStore(offset + offsets[index], scope.lookUp(closure.free[index]));
  }
}

/** The word that a selector thunk picks, if the runtime has code for it. */
function selectedWord(closure: FunctionClosure | Thunk): number | null {
  if (closure.kind !== "thunk" || closure.form?.kind !== "selector") return null;
  const word = layOutFields(closure.form.constructor.fields).offsets[closure.form.field] / WORD;
  return word <= SHARED_SELECTORS ? word : null;
}
