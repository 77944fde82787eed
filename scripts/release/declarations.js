/** Rolls each package's type declarations up into one file: what its `index.ts` exports, and all that those mention. */
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { createRequire } from "node:module";
import { isAbsolute, join } from "node:path";
import { rollup } from "rollup";
import { dts } from "rollup-plugin-dts";
import { listPackages, root } from "../setup/workspace.js";

const emitted = join(root, ".whittle", "declarations");

function emit() {
  rmSync(emitted, { recursive: true, force: true });
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const project = join(root, "scripts", "release", "tsconfig.json");
  const { status } = spawnSync(process.execPath, [tsc, "-p", project, "--outDir", emitted], { stdio: "inherit" });
  if (status !== 0) throw new Error("tsc could not write the declarations.");
}

/** @param {string} name */
async function rolledUp(name) {
  const bundle = await rollup({
    input: join(emitted, name, "src", "index.d.ts"),
    external: (id) => !id.startsWith(".") && !isAbsolute(id),
    plugins: [dts()],
    onwarn() {},
  });
  return (await bundle.generate({ format: "es" })).output[0].code;
}

export async function declarationsOfPackages() {
  emit();
  const declared = [];
  for (const { name, folder } of listPackages()) declared.push({ name, folder, text: await rolledUp(name) });
  return declared;
}
