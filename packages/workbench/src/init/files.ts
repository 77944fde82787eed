/** The files that `whittle init` writes, by their paths. */
import type { JsonSchema } from "@whittle/core-ir";
import { API_VERSION, WhittleError } from "@whittle/driver";
import manifest from "../../package.json" with { type: "json" };

export type Files = Readonly<Record<string, string>>;

const json = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

export const SCHEMA_FILE = "whittle.schema.json";

export function pipelineFiles(schema: JsonSchema): Files {
  return {
    ".whittlerc.json": json({ $schema: `./${SCHEMA_FILE}`, extends: "O2", plugins: [], edit: [] }),
    [SCHEMA_FILE]: json(schema),
  };
}

const passSource = (name: string, identifier: string): string => `/**
 * Replaces a doubling by an addition.
 *
 *   *# x 2#   ==>   +# x x
 *
 * Only a variable is repeated, since anything else would be computed twice.
 */
import { definePass, make, transformModule } from "@whittle/core-ir";

export const ${identifier} = definePass({
  name: "${name}",
  summary: "Replaces a doubling by an addition.",
  run(module, context) {
    return transformModule(module, (term, owner) => {
      if (term.kind !== "primop" || term.name !== "*#") return term;
      const [value, factor] = term.arguments;
      if (value.kind !== "variable" || factor.kind !== "literal" || factor.value !== 2n) return term;
      return context.rewrite("add-to-itself", owner) ? make.primop("+#", [], [value, value]) : term;
    });
  },
});

export default {
  name: "whittle-plugin-${name}",
  apiVersion: ${API_VERSION},
  apply(driver) {
    driver.hooks.passes.tap("${name}", (registry) => registry.add(${identifier}));
  },
};
`;

const testSource = (identifier: string): string => `import assert from "node:assert/strict";
import { test } from "node:test";
import { parseCore, runPass } from "@whittle/core-ir";
import { checkPass, coreDifference } from "@whittle/testkit";
import { ${identifier} } from "./index.js";

test("a doubling becomes an addition", () => {
  const before = parseCore("f :: Int# -> Int# = \\\\x -> *# x 2#");
  const expected = parseCore("f :: Int# -> Int# = \\\\x -> +# x x");
  assert.equal(coreDifference(runPass(${identifier}, before), expected), null);
});

test("another factor is left alone", () => {
  const before = parseCore("f :: Int# -> Int# = \\\\x -> *# x 3#");
  assert.equal(runPass(${identifier}, before), before);
});

test("random programs keep their types and their meaning", () => {
  checkPass(${identifier}, { runs: 200 });
});
`;

export function pluginFiles(given: string): Files {
  const name = given.replace(/^whittle-plugin-/, "");
  if (!/^[a-z][a-z0-9]*(-[a-z0-9]+)*$/.test(name)) {
    throw new WhittleError(
      "usage",
      `${JSON.stringify(given)} cannot name a plugin. Use small letters, digits and dashes, as in drop-trace.`,
    );
  }
  const identifier = `${name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())}Pass`;
  const range = `^${manifest.version}`;
  const files = {
    "package.json": json({
      name: `whittle-plugin-${name}`,
      version: "0.1.0",
      type: "module",
      exports: "./index.js",
      files: ["index.js"],
      keywords: ["whittle-plugin"],
      scripts: { test: "node --test" },
      peerDependencies: { "@whittle/core-ir": range },
      devDependencies: { "@whittle/core-ir": range, "@whittle/testkit": range },
    }),
    "index.js": passSource(name, identifier),
    "index.test.js": testSource(identifier),
    ".whittlerc.json": json({ extends: "O2", plugins: ["./index.js"], edit: [{ insert: name, at: "end" }] }),
  };
  return Object.fromEntries(Object.entries(files).map(([file, text]) => [`${given}/${file}`, text]));
}
