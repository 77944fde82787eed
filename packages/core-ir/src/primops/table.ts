/** The one table of primops. A back end that covers `Record<BackendPrimopName, …>` covers all that can reach it. */
import { controlPrimops, erasedPrimops } from "./control.ts";
import { floatingPrimops } from "./floating.ts";
import { integerPrimops } from "./integers.ts";
import { memoryPrimops } from "./memory.ts";
import type { Primop } from "./primop.ts";
import { systemPrimops } from "./system.ts";
import { wordPrimops } from "./words.ts";

const table = {
  ...wordPrimops,
  ...floatingPrimops,
  ...integerPrimops,
  ...memoryPrimops,
  ...controlPrimops,
  ...systemPrimops,
  ...erasedPrimops,
};

export type PrimopName = keyof typeof table;
export type BackendPrimopName = Exclude<PrimopName, keyof typeof erasedPrimops>;

export const primops: Readonly<Record<PrimopName, Primop>> = table;

export function isPrimopName(name: string): name is PrimopName {
  return Object.hasOwn(table, name);
}
