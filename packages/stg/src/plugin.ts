/** Registers the optional passes of stage `stg`. */
import type { Plugin } from "@whittle/driver";
import { callByValue } from "./passes/call-by-value.ts";
import { eagerThunks } from "./passes/eager-thunks.ts";
import { liftLambdas } from "./passes/lift-lambdas.ts";
import { singleEntryThunks } from "./passes/single-entry-thunks.ts";
import { speculateThunks } from "./passes/speculate-thunks.ts";

export const stgPasses = [speculateThunks, liftLambdas, singleEntryThunks, eagerThunks, callByValue] as const;

/** The passes of stage `stg` that a back end should list first among its `steps`. */
export const stgSteps: readonly string[] = stgPasses.map(({ name }) => name);

export const stgPlugin: Plugin = {
  name: "@whittle/stg",
  apply(driver) {
    driver.hooks.passes.tap("stg", (registry) => {
      for (const pass of stgPasses) registry.add(pass);
    });
  },
};
