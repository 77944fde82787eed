/** Registers the back end `ncg` and its passes. */
import { fileURLToPath } from "node:url";
import type { Backend, Plugin } from "@whittle/driver";
import { stgSteps } from "@whittle/stg";
import { cfgPasses } from "./cfg/passes/index.ts";
import { compile } from "./compile.ts";
import { whyUnavailable } from "./toolchain/cc.ts";
import { type Linkable, link, packLibrary } from "./toolchain/link.ts";
import { x86Target } from "./x86-64/registers.ts";

/** The passes of stage `cfg`, in their usual order. */
export const ncgPasses = cfgPasses(x86Target);

const runtime = (): string => fileURLToPath(new URL("../dist/runtime/runtime.o", import.meta.url));

export const ncgBackend = {
  name: "ncg",
  steps: [...stgSteps, ...ncgPasses.map(({ name }) => name)],
  unavailable: whyUnavailable,
  compile,
  link: async (program: Linkable, output: string) => link(program, runtime(), output),
  packLibrary: ({ folder, modules }) => packLibrary(folder, modules, runtime()),
} satisfies Backend;

export const ncgPlugin: Plugin = {
  name: "@whittle/backend-ncg",
  apply(driver) {
    driver.hooks.backends.tap("ncg", (registry) => registry.add(ncgBackend));
    driver.hooks.passes.tap("ncg", (registry) => {
      for (const pass of ncgPasses) registry.add(pass);
    });
  },
};
