/** Lists of steps, in which a `repeat` holds more of them. */
import type { PassStep, Step } from "../contracts/pipeline.ts";

/** Every use of a pass, in order. */
export function passStepsOf(steps: readonly Step[]): PassStep[] {
  return steps.flatMap((step) => (step.kind === "pass" ? step : passStepsOf(step.steps)));
}

/** Puts any number of steps in the place of each use of a pass. A `repeat` that is left empty goes. */
export function replaceUses(steps: readonly Step[], replace: (use: PassStep) => readonly Step[]): Step[] {
  return steps.flatMap((step) => {
    if (step.kind === "pass") return replace(step);
    const inner = replaceUses(step.steps, replace);
    return inner.length > 0 ? { ...step, steps: inner } : [];
  });
}

/** As a pipeline file would say it. */
export function writtenForm(steps: readonly Step[]): unknown[] {
  return steps.map((step) => {
    if (step.kind === "repeat") return { repeat: { atMost: step.atMost, steps: writtenForm(step.steps) } };
    return Object.keys(step.options).length === 0 ? step.name : { [step.name]: step.options };
  });
}
