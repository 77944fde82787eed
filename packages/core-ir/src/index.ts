/** Whittle Core: the language that every pass reads and writes. */
export { type ConstructorInfo, type Declarations, DeclarationTable } from "./analysis/declarations.ts";
export * as make from "./build/terms.ts";
export type * from "./demand/signature.ts";
export * from "./language/built-in-types.ts";
export type * from "./language/module.ts";
export * from "./language/names.ts";
export * from "./language/pragmas.ts";
export type * from "./language/terms.ts";
export * from "./language/types.ts";
export type * from "./pass/environment.ts";
export * from "./pass/pass.ts";
export { type MemoryElement, memoryElements } from "./primops/memory.ts";
export { CALL_COST, type Effect, type Primop } from "./primops/primop.ts";
export { type BackendPrimopName, isPrimopName, type PrimopName, primops } from "./primops/table.ts";
