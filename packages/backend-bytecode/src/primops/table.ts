/** The implementation of every primop that is not an instruction. One with several results gives an array. */
import type { PrimopName } from "@whittle/core-ir";
import type { StgPrimopName } from "@whittle/stg";
import type { Host } from "../host/host.ts";
import type { State } from "../machine/state.ts";
import { arrayPrimops } from "./arrays.ts";
import { type Controls, controlPrimops } from "./control.ts";
import { floatingPrimops } from "./floating.ts";
import { integerPrimops } from "./integers.ts";
import { addressPrimops, type Memory } from "./memory.ts";
import { systemPrimops } from "./system.ts";
import { wordPrimops } from "./words.ts";

type Instructions = Extract<PrimopName, "catch#" | "raise#" | "raiseIO#">;

export type Implementations = Readonly<Record<Exclude<StgPrimopName, Instructions>, (...operands: never[]) => unknown>>;

export function createPrimops(state: State, controls: Controls, memory: Memory, host: Host): Implementations {
  // Spreading hundreds of properties into a literal would take milliseconds.
  const numbers = Object.assign(wordPrimops(), floatingPrimops(), integerPrimops());
  const others = Object.assign(controlPrimops(controls), systemPrimops(host));
  return Object.assign(
    Object.create(null) as object,
    numbers,
    arrayPrimops(state),
    Object.assign(addressPrimops(memory), others),
  );
}
