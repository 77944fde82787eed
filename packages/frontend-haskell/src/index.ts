/** The Haskell front end of Whittle. The default export is its plugin. */
import type { Plugin } from "@whittle/driver";
import { haskell } from "./frontend.ts";

export { haskell };

const plugin: Plugin = {
  name: "@whittle/frontend-haskell",
  apply(driver) {
    driver.hooks.frontends.tap(haskell.name, (registry) => registry.add(haskell));
  },
};

export default plugin;
