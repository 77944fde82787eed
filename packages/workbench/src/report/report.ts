/** One self-contained page on what the pipeline did to a program. */
import { type Module, termSize } from "@whittle/core-ir";
import type { Input, PassOutcome } from "@whittle/driver";
import { type Bench, withDriver } from "../bench.ts";
import { changedBindings } from "../changes.ts";
import { byLine, NoteTaker } from "../explain/notes.ts";
import type { Procedure } from "./graph.ts";
import { page } from "./page.ts";
import { coreSection, graphSection, pipelineSection, type Step, sourceSection } from "./sections.ts";

const sizeOf = ({ bindings }: Module): number => bindings.reduce((sum, { value }) => sum + termSize(value), 0);

function stepsOf(outcomes: readonly PassOutcome[]): Step[] {
  const seen = new Set<string>();
  const steps = outcomes.flatMap(({ pass, options, moduleName, milliseconds, statistics, before, module }) => {
    const settings = Object.entries(options).map(
      ([name, value]) => `${name}: ${JSON.stringify(value).replaceAll('"', "")}`,
    );
    const title = settings.length > 0 ? `${pass.name} (${settings.join(", ")})` : pass.name;
    const step = {
      title,
      moduleName,
      milliseconds,
      statistics,
      size: sizeOf(module),
      changes: changedBindings(before, module),
    };
    if (seen.has(moduleName)) return [step];
    seen.add(moduleName);
    const changes = changedBindings({ ...before, bindings: [] }, before);
    return [
      { title: "the front end", moduleName, milliseconds: 0, statistics: new Map(), size: sizeOf(before), changes },
      step,
    ];
  });
  return steps.map((step, index) => ({ ...step, number: index + 1 }));
}

/** Gives the HTML. */
export function report(input: Input, bench: Bench = {}): Promise<string> {
  const procedures: Procedure[] = [];
  const dump = {
    forms: ["graph"],
    show: (_form: string, _module: string, text: string) => void procedures.push(...JSON.parse(text)),
  };
  return withDriver(bench, { dump }, async (driver) => {
    const taker = new NoteTaker(driver);
    const outcomes: PassOutcome[] = [];
    driver.hooks.afterPass.tap("workbench", (outcome) => void outcomes.push(outcome));
    const { root } = await driver.compile(input);
    const steps = stepsOf(outcomes);
    const files = typeof input === "string" ? driver.graph(input).map(({ file }) => file) : [];
    const sources = new Map(files.toReversed().map((file) => [file, driver.sources.read(file) ?? ""]));
    return page(typeof input === "string" ? input : root, [
      { id: "pipeline", title: "Pipeline", content: pipelineSection(steps) },
      { id: "source", title: "Source", content: sourceSection(sources, byLine(taker.notes())) },
      { id: "core", title: "Core", content: coreSection(steps) },
      { id: "graphs", title: "Control flow", content: graphSection(procedures) },
    ]);
  });
}
