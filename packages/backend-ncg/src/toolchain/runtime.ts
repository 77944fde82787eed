/** Builds the runtime into one object file. That happens once, at set-up. */
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { layoutHeader } from "../layout/c-header.ts";
import { runtimeAssembly } from "../x86-64/routines/index.ts";
import { isOnPath, runTool } from "./cc.ts";
import { RUNTIME_STAMP } from "./image/image.ts";

const RUNTIME_OBJECT = "runtime.o";

const C_FLAGS = ["-std=gnu11", "-D_GNU_SOURCE", "-O2", "-Wall", "-Wextra", "-fno-pie", "-fno-stack-protector"];

/** Does nothing if `outputFolder` already has the object of these very sources. */
export function buildRuntime(sourceFolder: string, outputFolder: string): void {
  const files = readdirSync(sourceFolder, { recursive: true, encoding: "utf8" })
    .filter((file) => /\.[ch]$/.test(file))
    .sort()
    .map((file) => join(sourceFolder, file));
  const generated = { "layout.h": layoutHeader(), "routines.s": runtimeAssembly() };
  const inputs = JSON.stringify([C_FLAGS, generated, files.map((file) => readFileSync(file, "utf8"))]);
  const digest = createHash("sha256").update(inputs).digest("hex");
  const [object, stamp] = [join(outputFolder, RUNTIME_OBJECT), join(outputFolder, RUNTIME_STAMP)];
  if (existsSync(object) && existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return;

  mkdirSync(outputFolder, { recursive: true });
  rmSync(stamp, { force: true });
  for (const [name, text] of Object.entries(generated)) writeFileSync(join(outputFolder, name), text);
  const sources = [...files.filter((file) => file.endsWith(".c")), "routines.s"];
  const unfinished = `${object}.${process.pid}`;
  const flags = [...C_FLAGS, "-I", sourceFolder, "-I", ".", "-r", "-nostdlib", "-o", unfinished];
  runTool("cc", [...flags, ...sources], "compile the runtime", outputFolder);
  // The C files of a program may use any other name.
  const visible = ["--wildcard", "--keep-global-symbol=whittle_*", "--keep-global-symbol=main"];
  if (isOnPath("objcopy")) runTool("objcopy", [...visible, unfinished], "hide the runtime's own names");
  renameSync(unfinished, object);
  writeFileSync(stamp, digest);
}
