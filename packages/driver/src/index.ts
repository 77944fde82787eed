export type * from "./contracts/backend.ts";
export type * from "./contracts/diagnostic.ts";
export type * from "./contracts/frontend.ts";
export type * from "./contracts/plugin.ts";
