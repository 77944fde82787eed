/** Holds each package to the imports that the design allows it, and to what its package.json declares. */
import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";

const root = fileURLToPath(new URL("..", import.meta.url));
const passes = ["simplify", "specialise", "cse", "worker-wrapper", "float", "spec-constr"].map(
  (name) => `pass-${name}`,
);
const plugins = [...passes, "stg", "backend-ncg", "backend-bytecode", "frontend-haskell"];

/** The packages of ours whose code each may run. Any but core-ir may also import the driver's types. */
const allowed: { readonly [name: string]: readonly string[] } = {
  "core-ir": [],
  driver: ["core-ir"],
  ...Object.fromEntries(passes.map((name) => [name, ["core-ir"]])),
  stg: ["core-ir"],
  "backend-ncg": ["core-ir", "stg"],
  "backend-bytecode": ["core-ir", "stg"],
  "frontend-haskell": ["core-ir"],
  "haskell-base": [],
  "preset-default": [...plugins, "haskell-base"],
  workbench: ["core-ir", "driver"],
  testkit: ["core-ir", "backend-bytecode"],
  cli: ["core-ir", "driver", "preset-default", "workbench"],
};

const IMPORT = /^(?:import|export)\s+(type\s)?(?:[\w*{},\s]*\sfrom\s*)?"([^"]+)"|\bawait import\("([^"]+)"\)/gm;

function importsOf(folder: string): { file: string; specifier: string; typesOnly: boolean }[] {
  const files = readdirSync(join(folder, "src"), { recursive: true, encoding: "utf8" }).filter((it) =>
    it.endsWith(".ts"),
  );
  return files.flatMap((name) => {
    const file = join(folder, "src", name);
    const found = [
      ...readFileSync(file, "utf8")
        .replace(/`(?:[^`\\]|\\.)*`/gs, "")
        .matchAll(IMPORT),
    ];
    return found.map(([, type, fixed, dynamic]) => ({
      file,
      specifier: fixed ?? dynamic,
      typesOnly: type !== undefined,
    }));
  });
}

const manifestOf = (folder: string) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

test("the rules cover every package", () => {
  expect(readdirSync(join(root, "packages")).sort()).toEqual(Object.keys(allowed).sort());
});

describe.each(Object.entries(allowed))("%s", (name, ours) => {
  const folder = join(root, "packages", name);

  test("imports only what it may, through public entries, and declares it", () => {
    const { dependencies, peerDependencies, optionalDependencies } = manifestOf(folder);
    const declared = { ...dependencies, ...peerDependencies, ...optionalDependencies };
    const imports = importsOf(folder);
    const wrong = imports.filter(({ file, specifier, typesOnly }) => {
      if (specifier.startsWith(".")) return relative(folder, resolve(dirname(file), specifier)).startsWith("..");
      if (isBuiltin(specifier)) return false;
      if (!specifier.startsWith("@whittle/")) return !(specifier.replace(/^((?:@[^/]+\/)?[^/]+).*/, "$1") in declared);
      const other = specifier.slice("@whittle/".length);
      return !(specifier in declared && (ours.includes(other) || (typesOnly && other === "driver")));
    });
    expect(imports).not.toEqual([]);
    expect(wrong).toEqual([]);
  });

  if (!plugins.includes(name)) return;
  test("takes Core as a peer, holds no copy of it, and works without the driver", () => {
    const { dependencies = {}, peerDependencies, peerDependenciesMeta } = manifestOf(folder);
    expect(peerDependencies).toHaveProperty("@whittle/core-ir");
    expect(dependencies).not.toHaveProperty("@whittle/core-ir");
    expect(peerDependenciesMeta["@whittle/driver"]).toEqual({ optional: true });
    expect(readFileSync(join(folder, "dist", "index.js"), "utf8")).not.toContain("// packages/core-ir/");
  });
});

test("the root package, which is all that an install from git gets, has what the driver loads on demand", () => {
  const onDemand = readFileSync(join(root, "packages/driver/src/plugins/on-demand.ts"), "utf8");
  const names = [...onDemand.matchAll(/typeof import\("([^":]+)"\)/g)].map(([, library]) => library);
  const { dependencies } = manifestOf(join(root, "packages", "driver"));
  expect(manifestOf(root).dependencies).toEqual(Object.fromEntries(names.map((it) => [it, dependencies[it]])));
});
