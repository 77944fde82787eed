/** The passes that move bindings and lambdas to where they cost least. */
import type { Plugin } from "@whittle/driver";
import { callArity } from "./call-arity/pass.ts";
import { exitify } from "./exitify.ts";
import { floatIn } from "./float-in.ts";
import { floatOut } from "./out/pass.ts";

export { callArity, exitify, floatIn, floatOut };

const plugin: Plugin = {
  name: "@whittle/pass-float",
  apply(driver) {
    driver.hooks.passes.tap("float", (registry) => {
      for (const pass of [floatOut, floatIn, exitify, callArity]) registry.add(pass);
    });
  },
};

export default plugin;
