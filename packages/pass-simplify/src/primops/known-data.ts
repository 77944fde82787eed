/** Folds the primops that look at constructors and string literals. */
import { type Expression, make, type PrimopCall, stripErased } from "@whittle/core-ir";
import { viewOf } from "../case/constructor-view.ts";
import type { Simplifier } from "../engine/simplifier.ts";

export function onKnownData(simplifier: Simplifier, call: PrimopCall): Expression | null {
  if (call.name === "tagToEnum#") return constructorWithTag(simplifier, call);
  if (call.name === "dataToTag#") return tagOfConstructor(simplifier, call.arguments[0]);
  return call.name === "indexCharOffAddr#" ? characterOfString(simplifier, call.arguments) : null;
}

function constructorWithTag(
  simplifier: Simplifier,
  { typeArguments: [type], arguments: [tag] }: PrimopCall,
): Expression | null {
  if (tag.kind !== "literal" || type.kind !== "typeConstructor") return null;
  const data = simplifier.context.lookupType(type.name);
  const found = data?.kind === "data" ? data.constructors[Number(tag.value)] : undefined;
  return found?.fields.length === 0 && found.existentials.length === 0
    ? make.construct(found.name, type.arguments, [])
    : null;
}

function tagOfConstructor(simplifier: Simplifier, value: Expression): Expression | null {
  const inner = stripErased(value);
  if (inner.kind === "primop" && inner.name === "tagToEnum#") return inner.arguments[0];
  const view = viewOf(simplifier, value);
  return view?.value.kind === "construct" ? make.int(simplifier.context.lookupConstructor(view.value.name).tag) : null;
}

function characterOfString(simplifier: Simplifier, [address, offset]: readonly Expression[]): Expression | null {
  const text = offset.kind === "literal" ? viewOf(simplifier, address)?.value : null;
  if (offset.kind !== "literal" || text?.kind !== "literal" || text.sort !== "string") return null;
  const index = Number(offset.value);
  return index >= 0 && index <= text.value.length
    ? make.literal("char", BigInt(text.value.charCodeAt(index) || 0))
    : null;
}
