/** The libraries that most commands do not need. Together they take longer to load than a small program to compile. */
import { createRequire } from "node:module";

interface OnDemand {
  ajv: typeof import("ajv");
  cosmiconfig: typeof import("cosmiconfig");
  jiti: typeof import("jiti");
  "jsonc-parser": typeof import("jsonc-parser");
  picomatch: typeof import("picomatch");
  piscina: typeof import("piscina");
  yaml: typeof import("yaml");
  "node:child_process": typeof import("node:child_process");
  "@whittle/driver/native-import": (url: string) => Promise<Record<string, unknown>>;
}

export function onDemand<Name extends keyof OnDemand>(name: Name): OnDemand[Name] {
  return createRequire(import.meta.url)(name);
}
