/** What the driver's tests stand on: a folder of files, and a distribution whose passes and back end do next to nothing. */
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { type Pass, printCore } from "@whittle/core-ir";
import { onTestFinished } from "vitest";
import { type AnyPass, type Backend, type Distribution, type Plugin, WhittleError } from "../src/index.ts";

export type Files = { readonly [file: string]: string | Uint8Array };

export function writeFiles(folder: string, files: Files): void {
  for (const [file, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), contents);
  }
}

/** A folder that is removed when the test ends. */
export function project(files: Files = {}): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "whittle-test-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFiles(folder, files);
  return folder;
}

export function idlePass(name: string, more: Partial<Pass> = {}): Pass {
  return { name, summary: "Changes nothing.", run: (module) => module, ...more };
}

export function pluginOf(name: string, ...passes: AnyPass[]): Plugin {
  return {
    name,
    fingerprint: "1",
    apply: ({ hooks }) => hooks.passes.tap(name, (registry) => passes.map((pass) => registry.add(pass))),
  };
}

/** Its objects are Core text, and its programs are those texts one after the other. */
const listing: Backend = {
  name: "listing",
  steps: ["tidy", "allocate", "polish"],
  compile: (module, context) => ({ object: Buffer.from(printCore(context.runStage("cfg", module))) }),
  async link({ modules }, output) {
    writeFileSync(output, modules.map(({ objectFile }) => readFileSync(objectFile ?? "", "utf8")).join(""));
  },
};

const simplifyOptions = {
  type: "object",
  properties: { phase: { enum: ["gentle", 2, 1, 0] }, inlineThreshold: { type: "integer", minimum: 0, default: 60 } },
  additionalProperties: false,
};

const toys: Plugin = {
  name: "toys",
  apply(driver) {
    const later = ["tidy", "allocate", "polish"].map((name) =>
      idlePass(name, { stage: "cfg", required: name === "allocate" }),
    );
    const core = [idlePass("simplify", { options: simplifyOptions }), idlePass("specialise"), idlePass("cse")];
    pluginOf("toys", ...core, ...later).apply(driver);
    driver.hooks.backends.tap("toys", (registry) => registry.add(listing));
  },
};

export const distribution: Distribution = {
  url: "",
  presets: new Map([
    ["O0", { plugins: ["toys"], pipeline: [] }],
    ["O1", { extends: "O0", pipeline: [{ simplify: { phase: "gentle" } }, "specialise", "simplify"] }],
    ["O2", { extends: "O1", edit: [{ insert: { repeat: { atMost: 3, steps: ["cse", "simplify"] } }, at: "end" }] }],
  ]),
  plugins: new Map([["toys", toys]]),
  libraryFolder: null,
  fingerprint: () => "1",
};

/** The error that the work must end in. */
export async function refusal(work: Promise<unknown>): Promise<WhittleError> {
  const error = await work.then(
    () => new Error("It was not refused."),
    (thrown: unknown) => thrown,
  );
  if (error instanceof WhittleError) return error;
  throw error;
}
