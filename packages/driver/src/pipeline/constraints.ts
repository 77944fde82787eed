/** What passes demand of a pipeline: to come before or after others, to be given an option, or to be there at all. */
import type { PassStep, Step } from "../contracts/pipeline.ts";
import type { AnyPass } from "../contracts/plugin.ts";
import type { WhittleError } from "../diagnostics/failure.ts";
import { suggestion } from "../diagnostics/suggest.ts";
import type { Catalogue } from "../plugins/registry.ts";
import { passStepsOf } from "./steps.ts";

type Refuse = (uses: readonly PassStep[], message: string) => WhittleError;

/** `after: [x]` holds if x is absent or has run by then, and `before: [x]` if x is absent or is still to run. */
export function checkOrder(steps: readonly Step[], passes: Catalogue<AnyPass>, refuse: Refuse): void {
  const uses = passStepsOf(steps);
  for (const [index, use] of uses.entries()) {
    const pass = passes.get(use.name)?.entry;
    if (!pass) throw refuse([use], `There is no pass named "${use.name}".${suggestion(use.name, passes.names)}`);
    for (const name of pass.after ?? []) {
      const first = uses.findIndex((other) => other.name === name);
      if (first > index) throw refuse([use, uses[first]], `The pass ${pass.name} must come after ${name}.`);
    }
    for (const name of pass.before ?? []) {
      const last = uses.findLastIndex((other) => other.name === name);
      if (last >= 0 && last < index) throw refuse([use, uses[last]], `The pass ${pass.name} must come before ${name}.`);
    }
    const required = pass.options?.required;
    const described = (pass.options?.properties ?? {}) as { readonly [option: string]: { default?: unknown } };
    for (const option of Array.isArray(required) ? required : []) {
      if (use.options[option] !== undefined || described[option]?.default !== undefined) continue;
      throw refuse([use], `The pass ${pass.name} needs the option "${option}".`);
    }
  }
}

/** Puts back the required steps that a `backendPipeline` leaves out, each where the back end's own order has it. */
export function withRequiredSteps(
  written: readonly Step[],
  usual: readonly string[],
  passes: Catalogue<AnyPass>,
  use: (name: string) => PassStep,
): Step[] {
  const steps = [...written];
  const holds = (step: Step, names: readonly string[]) => passStepsOf([step]).some((it) => names.includes(it.name));
  for (const [position, name] of usual.entries()) {
    if (!passes.get(name)?.entry.required || steps.some((step) => holds(step, [name]))) continue;
    const later = steps.findIndex((step) => holds(step, usual.slice(position + 1)));
    steps.splice(later < 0 ? steps.length : later, 0, use(name));
  }
  return steps;
}
