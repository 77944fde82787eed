/** `opt`: shows a module's Core after some passes. */
import { coreToJson, printCore } from "@whittle/core-ir";
import { replaceFile, WhittleError, type WrittenStep } from "@whittle/driver";
import type { Commands } from "../invocation.ts";
import { print } from "../terminal/output.ts";

interface OptFlags {
  readonly passes?: string;
  readonly output?: string;
}

function stepsIn(text: string): WrittenStep[] {
  if (!text.startsWith("[")) return text.split(",").flatMap((name) => name.trim() || []);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new WhittleError("usage", `--passes is neither a list of names nor JSON: ${(error as Error).message}.`);
  }
}

export function addOptCommand(commands: Commands): void {
  commands
    .add<OptFlags>(
      "opt <file>",
      "print a module's Core after the pipeline, or after some passes",
      async (invocation) => {
        const { passes, output } = invocation.flags;
        const driver = await invocation.open();
        const module = await driver.optimise(invocation.file, passes === undefined ? undefined : stepsIn(passes));
        const text = output?.endsWith(".json") ? `${JSON.stringify(coreToJson(module))}\n` : printCore(module);
        if (output === undefined) print(text);
        else replaceFile(output, text);
        return 0;
      },
    )
    .option("--passes <a,b>", `names, or steps in JSON: '[{"simplify":{"phase":0}}]'; '' for none`)
    .option("-o, --output <file>", "write it to a file; in the JSON form if that ends in .core.json");
}
