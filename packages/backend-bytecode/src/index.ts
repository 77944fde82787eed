/** The bytecode back end: runs Core inside Node, with no C compiler. */
export { bytecodeBackend, bytecodePlugin as default } from "./backend.ts";
export type { Streams } from "./host/host.ts";
export type { Outcome } from "./machine/outcome.ts";
export { type RunResult, type RunSettings, runModule } from "./run-module.ts";
export { type Evaluated, type Limits, Session, type SessionSettings } from "./session.ts";
