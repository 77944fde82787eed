/** One module's way through the back end: STG, the control-flow graph and its passes, assembly, an object file. */
import { resolve } from "node:path";
import type { Module } from "@whittle/core-ir";
import type { BackendContext, BackendResult } from "@whittle/driver";
import { type Constructor, prepareStg } from "@whittle/stg";
import { outlineCfg } from "./cfg/outline.ts";
import { printCfg } from "./cfg/print.ts";
import { lowerModule } from "./lower/module.ts";
import { instrument } from "./profile/instrument.ts";
import { assemble } from "./toolchain/assemble.ts";
import { includeFolders } from "./toolchain/link.ts";
import { stubSources } from "./toolchain/stubs.ts";
import { emitModule } from "./x86-64/module.ts";
import { x86Target } from "./x86-64/registers.ts";

export function compile(core: Module, context: BackendContext): BackendResult {
  const { flags } = context;
  const holdsCharacter = (box: Constructor): boolean =>
    context.core
      .lookupConstructor(box.name)
      .declaration.fields.some(({ type }) => type.kind === "typeConstructor" && type.name === "Char#");

  const { module, facts } = prepareStg(core, context);
  const lowered = context.timed("lower to cfg", () => lowerModule(instrument(module, flags), holdsCharacter));
  const graph = context.runStage("cfg", lowered);
  context.dump("graph", () => outlineCfg(graph, x86Target.registerNames));
  context.dump("cfg", () => printCfg(graph, x86Target.registerNames));
  const detail = flags.includes("-g") ? "lines" : flags.includes("-g1") ? "frames" : "none";
  const assembly = context.timed("emit assembly", () => emitModule(graph, detail));
  context.dump("asm", () => assembly);

  const besideSource = context.sourceFolder === undefined ? [] : [resolve(context.sourceFolder)];
  const stubs = stubSources(module.foreignImports);
  const sources = { name: module.name, assembly, stubs, includeFolders: [...besideSource, ...includeFolders(flags)] };
  return { object: context.timed("assemble", () => assemble(sources, context.scratchFolder)), facts };
}
