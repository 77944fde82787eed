/** `passes` and `pipeline`: what is registered, and which steps a module takes. */
import { type Step, writtenForm } from "@whittle/driver";
import type { Action, Commands } from "../invocation.ts";
import { print, printJson, table } from "../terminal/output.ts";

const listPasses: Action<{ readonly json?: boolean }> = async (invocation) => {
  const driver = await invocation.open();
  const passes = driver.passes.map(({ entry, plugin }) => {
    const { name, summary = "", stage = "core", required = false, after = [], before = [], options = null } = entry;
    return { name, summary, stage, plugin, required, after, before, options };
  });
  if (invocation.flags.json) printJson(passes);
  else
    print(
      table(
        passes.map(({ name, stage, plugin, summary }) => [name, stage, plugin, summary]),
        "llll",
      ),
    );
  return 0;
};

/** As YAML, so that it can be pasted into a pipeline file. */
function lines(steps: readonly Step[], indent: string): string {
  if (steps.length === 0) return " []";
  const line = (step: Step): string => {
    if (step.kind === "repeat") {
      return `repeat:\n${indent}    atMost: ${step.atMost}\n${indent}    steps:${lines(step.steps, `${indent}      `)}`;
    }
    const options = Object.entries(step.options).map(([name, value]) => `${name}: ${JSON.stringify(value)}`);
    return options.length === 0 ? step.name : `${step.name}: { ${options.join(", ")} }`;
  };
  return steps.map((step) => `\n${indent}- ${line(step)}`).join("");
}

const showPipeline: Action<{ readonly json?: boolean; readonly module: string; readonly schema?: boolean }> = async (
  invocation,
) => {
  const { json, module, schema } = invocation.flags;
  const driver = await invocation.open();
  const { core, backend: later } = driver.pipelineFor(module);
  const backend = driver.backend?.name;
  if (schema) printJson(driver.schema());
  else if (json) printJson({ pipeline: writtenForm(core), backend, backendPipeline: writtenForm(later) });
  else
    print(
      `pipeline:${lines(core, "  ")}\n${backend ? `backend: ${backend}\n` : ""}backendPipeline:${lines(later, "  ")}\n`,
    );
  return 0;
};

export function addListCommands(commands: Commands): void {
  commands.add("passes", "list the registered passes", listPasses).option("--json", "as JSON, with their options");
  commands
    .add("pipeline", "print the resolved steps", showPipeline)
    .option("--json", "as JSON")
    .option("--module <name>", "the module whose overrides count", "Main")
    .option("--schema", "print the JSON Schema of a pipeline file with these plugins");
}
