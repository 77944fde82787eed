/** A front end for a tiny language without types. Whittle takes it the rest of the way to native code. */
import type { Frontend, Plugin } from "@whittle/driver";
import { readForms, SprigError } from "./read.ts";
import { translate } from "./translate.ts";

export const sprig: Frontend = {
  name: "sprig",
  extensions: [".sprig"],
  compile({ file, text }, context) {
    try {
      return { module: translate(readForms(text)) };
    } catch (error) {
      if (!(error instanceof SprigError)) throw error;
      context.report({ severity: "error", file, span: error.span, message: error.message });
      return null;
    }
  },
};

export default {
  name: "whittle-plugin-sprig",
  apply(driver) {
    driver.hooks.frontends.tap("sprig", (registry) => registry.add(sprig));
  },
} satisfies Plugin;
