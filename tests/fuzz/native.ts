/** Builds and runs many small programs as one executable, since assembling and linking each would take far longer. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ncgBackend, ncgPasses } from "../../packages/backend-ncg/src/index.ts";
import type { Json, Module, Name, Pass } from "../../packages/core-ir/src/index.ts";
import { bindingGroups, createPassRunner, make, parseCore } from "../../packages/core-ir/src/index.ts";
import { stgPasses } from "../../packages/stg/src/index.ts";

export interface NativeSettings {
  /** The passes of the later stages to leave out, unless they are required. */
  readonly without: readonly string[];
  /** Collects at every heap check, and verifies the heap. */
  readonly debugHeap: boolean;
}

export const optionalBackendPasses = [...stgPasses, ...ncgPasses]
  .filter(({ required }) => !required)
  .map(({ name }) => name);

/** Gives every name of the module `Main` a prefix. */
function renamed<Part>(part: Part, prefix: string): Part {
  if (typeof part === "string") return part.replace(/^Main\./, `Main.${prefix}`) as Part;
  if (Array.isArray(part)) return part.map((each) => renamed(each, prefix)) as Part;
  if (typeof part !== "object" || part === null) return part;
  const copy = { ...part };
  for (const key in copy) copy[key] = renamed(copy[key], prefix);
  return copy;
}

/** Half of each program goes into a module of its own, so that what crosses modules is tested as well. */
function combine(programs: readonly Module[]): Module[] {
  const all = programs.map((program, index) =>
    renamed({ ...program, bindings: program.bindings.map(withoutPragmas) }, `p${index}_`),
  );
  const halves = all.map(({ bindings }) => {
    const groups = bindingGroups(bindings).map((group) => group.members);
    return [groups.slice(0, groups.length >> 1).flat(), groups.slice(groups.length >> 1).flat()];
  });
  const type = "State# RealWorld -> State# RealWorld";
  const steps = all.map(({ entry }) => `case ${entry} s as s of { _ -> case writeByte# 1# 10# s of { (# s, _ #) ->`);
  const imports = all.map(({ entry }) => `import ${entry} :: ${type}\n`).join("");
  const root = parseCore(
    `module Root\nentry main\n${imports}main :: ${type} = \\s -> ${steps.join(" ")} s ${"} } ".repeat(all.length)}`,
  );
  const types = all.flatMap((program) => program.types);
  return [
    make.module("Library", { types, bindings: halves.flatMap(([lower]) => lower) }),
    { ...root, imports: { values: [], types }, bindings: [...root.bindings, ...halves.flatMap(([, upper]) => upper)] },
  ];
}

function withoutPragmas({ binder, value }: Module["bindings"][number]) {
  return make.binding(make.binder(binder.name, binder.type), value);
}

/** What the modules print, with what went wrong after it if they did not end well. Each comes after its imports. */
export async function runNatively(modules: readonly Module[], settings: NativeSettings): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), "whittle-fuzz-"));
  const facts = new Map<Name, Json>();
  const passes = ([...stgPasses, ...ncgPasses] as unknown as Pass<unknown, unknown>[]).filter(
    ({ name }) => !settings.without.includes(name),
  );
  try {
    const linked = modules.map((module) => {
      const runner = createPassRunner();
      const compiled = ncgBackend.compile(module, {
        core: runner.context({ name: "ncg" }, module),
        flags: [],
        scratchFolder: folder,
        runStage: <Program>(stage: string, start: Program) =>
          passes.reduce<unknown>(
            (program, pass) => (pass.stage === stage ? pass.run(program, runner.context(pass, module)) : program),
            start,
          ) as Program,
        importedFact: (name) => facts.get(name),
        dump: () => {},
        timed: (_name, work) => work(),
      });
      for (const [name, fact] of compiled.facts ?? []) facts.set(name, fact);
      const objectFile = join(folder, `${module.name}.o`);
      writeFileSync(objectFile, compiled.object);
      return { name: module.name, objectFile, core: () => module };
    });
    const executable = join(folder, "program");
    const entry = modules[modules.length - 1].entry as Name;
    await ncgBackend.link({ entry, modules: linked, libraryModules: [], libraryFolder: null, flags: [] }, executable);
    const env = {
      WHITTLE_DEBUG_HEAP: settings.debugHeap ? "1" : "0",
      WHITTLE_MAX_HEAP: "1g",
      WHITTLE_MAX_STACK: "256m",
    };
    const { status, signal, stdout, stderr } = spawnSync(executable, {
      env,
      encoding: "latin1",
      timeout: 30_000,
      maxBuffer: 1 << 28,
    });
    return status === 0 ? stdout : `${stdout}<ended by ${signal ?? status}: ${stderr.trim().replaceAll("\n", " ")}>`;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** What each program prints. None may print a new line. A failure of the compiler counts as what its program prints. */
export async function runBatch(programs: readonly Module[], settings: NativeSettings): Promise<string[]> {
  if (programs.length === 0) return [];
  try {
    const outputs = (await runNatively(combine(programs), settings)).split("\n").slice(0, programs.length);
    return [...outputs, ...(await runBatch(programs.slice(outputs.length), settings))];
  } catch (error) {
    if (programs.length === 1) return [`<the back end failed: ${(error as Error).stack}>`];
    const middle = programs.length >> 1;
    return [
      ...(await runBatch(programs.slice(0, middle), settings)),
      ...(await runBatch(programs.slice(middle), settings)),
    ];
  }
}
