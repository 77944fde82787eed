/** Says which pass went wrong and how, and leaves behind its input with the one command that fails on it. */
import { join, relative } from "node:path";
import {
  type Binding,
  declareImports,
  type Environment,
  type Module,
  type Problem,
  printBinding,
  printCore,
  printExpression,
} from "@whittle/core-ir";
import type { PassStep } from "../contracts/pipeline.ts";
import { replaceFile } from "../files/replace.ts";
import { fileStemOf } from "../interface/format.ts";
import { writtenForm } from "../pipeline/steps.ts";
import type { Session } from "./session.ts";
import type { Unit } from "./unit.ts";

/** Longer terms are cut: the reproducer has all of them. */
const MOST_LINES = 30;

function quoted(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** A broken term may be beyond the printer. */
function excerpt(title: string, print: () => string): string[] {
  try {
    const lines = print().trimEnd().split("\n");
    const rest = lines.length > MOST_LINES ? [`… and ${lines.length - MOST_LINES} more lines`] : [];
    return [`${title}:`, ...[...lines.slice(0, MOST_LINES), ...rest].map((line) => `  ${line}`)];
  } catch {
    return [`${title}: (it cannot be printed)`];
  }
}

function bindingIn(title: string, module: Module | null, name: string): string[] {
  const binding: Binding | undefined = module?.bindings.find((it) => it?.binder?.name === name);
  return binding ? excerpt(title, () => printBinding(binding, module)) : [];
}

/** `before` is null if the front end made the module. */
export function describeProblems(problems: readonly Problem[], before: Module | null, after: Module): string {
  const [{ binding, rule, message, term }, ...others] = problems;
  return [
    `In ${binding}, the rule "${rule}" is broken: ${message}`,
    ...(term ? excerpt("At", () => printExpression(term, after.name)) : []),
    ...bindingIn("Before", before, binding),
    ...bindingIn(before ? "After" : "In", after, binding),
    ...(others.length > 0
      ? [
          `Also broken: ${others
            .slice(0, 8)
            .map((it) => it.binding)
            .join(", ")}`,
        ]
      : []),
  ].join("\n");
}

/** Returns lines for the message; none if the module cannot be written down. `step` is null for the front end. */
export function leaveReproducer(
  session: Session,
  unit: Unit,
  module: Module,
  environment: Environment,
  step: PassStep | null,
): string {
  const { buildFolder, folder, settings, config } = session;
  if (buildFolder === null) return "";
  const path = join(buildFolder, "reproducers", `${fileStemOf(`${module.name}-${step?.name ?? "front-end"}`)}.core`);
  try {
    replaceFile(path, printCore(declareImports(module, environment)));
  } catch {
    return "";
  }
  const file = relative(folder, path).startsWith("..") ? path : relative(folder, path);
  const { program = ["whittle"], flags = typeof config === "string" ? ["--config", config] : [] } =
    settings.command ?? {};
  const passes = step && (Object.keys(step.options).length === 0 ? step.name : JSON.stringify(writtenForm([step])));
  const search = unit.base === "." ? [] : [`-i${unit.base}`];
  const words = passes === null ? ["check", file] : ["opt", file, "--passes", passes, "--lint"];
  const command = [...program, ...words, ...search, ...flags].map(quoted).join(" ");
  return `\n${step ? "Its input" : "The module"} is in ${file}. To see it fail again:\n  ${command}`;
}
