/** What the `whittle` command comes with: the presets, the plugins that they name, and the compiled library. */
import { readFileSync } from "node:fs";
import bytecode from "@whittle/backend-bytecode";
import ncg from "@whittle/backend-ncg";
import type { Distribution, PipelineConfig, Plugin } from "@whittle/driver";
import haskell from "@whittle/frontend-haskell";
import { libraryFolder } from "@whittle/haskell-base";
import cse from "@whittle/pass-cse";
import float from "@whittle/pass-float";
import simplify from "@whittle/pass-simplify";
import specConstr from "@whittle/pass-spec-constr";
import specialise from "@whittle/pass-specialise";
import workerWrapper from "@whittle/pass-worker-wrapper";
import stg from "@whittle/stg";
import O0 from "../presets/O0.json" with { type: "json" };
import O1 from "../presets/O1.json" with { type: "json" };
import O2 from "../presets/O2.json" with { type: "json" };

const plugins: { readonly [packageName: string]: Plugin } = {
  "@whittle/frontend-haskell": haskell,
  "@whittle/pass-simplify": simplify,
  "@whittle/pass-specialise": specialise,
  "@whittle/pass-cse": cse,
  "@whittle/pass-worker-wrapper": workerWrapper,
  "@whittle/pass-float": float,
  "@whittle/pass-spec-constr": specConstr,
  "@whittle/stg": stg,
  "@whittle/backend-ncg": ncg,
  "@whittle/backend-bytecode": bytecode,
};

/** Set-up takes them from the code of each package and of those that it imports. */
const fingerprints: { readonly [packageName: string]: string } = JSON.parse(
  readFileSync(new URL("../dist/fingerprints.json", import.meta.url), "utf8"),
);

export const distribution: Distribution = {
  url: import.meta.url,
  presets: new Map(Object.entries({ O0, O1, O2 }) as [string, PipelineConfig][]),
  plugins: new Map(Object.entries(plugins)),
  libraryFolder,
  fingerprint: (packageName) => fingerprints[packageName],
};
