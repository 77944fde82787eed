/** Says which pipeline each module gets: the file's, changed by the overrides that match and by the `pipeline` hook. */
import type { Pipeline, Step, WrittenStep } from "../contracts/pipeline.ts";
import { WhittleError } from "../diagnostics/failure.ts";
import { type Host, isTapped } from "../plugins/host.ts";
import { onDemand } from "../plugins/on-demand.ts";
import type { Chain, Layer, OverrideChain } from "./chain.ts";
import { checkOrder } from "./constraints.ts";
import { documentOf, Place } from "./document.ts";
import { Draft, type DraftContext } from "./draft.ts";

/** A plugin may hand back a bare name, or leave the options out. */
function completed(step: Step | string): Step {
  if (typeof step === "string") return { kind: "pass", name: step, options: {} };
  if (step?.kind === "repeat") return { ...step, steps: step.steps.map(completed) };
  return { kind: "pass", name: step?.name, options: step?.options ?? {} };
}

export class Plan {
  readonly #chain: Chain;
  readonly #context: DraftContext;
  readonly #host: Host;
  readonly #matchers: ((moduleName: string) => boolean)[];
  /** By which overrides match. */
  readonly #resolved = new Map<string, Pipeline>();

  constructor(chain: Chain, context: DraftContext, host: Host) {
    this.#chain = chain;
    this.#context = context;
    this.#host = host;
    this.#matchers = chain.overrides.map(({ patterns }) => onDemand("picomatch")([...patterns]));
    this.#resolved.set("", this.#resolve([]));
    // A fault in an override is refused now, and not when a module first happens to match.
    for (const [index, override] of chain.overrides.entries())
      this.#resolved.set(`${index}`, this.#resolve([override]));
  }

  #draft(layers: readonly Layer[]): Draft {
    const draft = new Draft(this.#context);
    for (const layer of layers) draft.apply(layer);
    return draft;
  }

  #resolve(overrides: readonly OverrideChain[]): Pipeline {
    const { layers } = this.#chain;
    let draft = this.#draft(layers);
    for (const { base, own } of overrides) {
      if (base) {
        draft = this.#draft(base);
        for (const layer of layers) if (!layer.place.document.trusted) draft.applyOptions(layer);
      }
      draft.apply(own);
    }
    return draft.finish((overrides.at(-1)?.own ?? layers[layers.length - 1]).place);
  }

  pipelineFor(moduleName: string): Pipeline {
    const matching = this.#matchers.flatMap((matches, index) => (matches(moduleName) ? index : []));
    let pipeline = this.#resolved.get(matching.join());
    if (!pipeline) {
      pipeline = this.#resolve(matching.map((index) => this.#chain.overrides[index]));
      this.#resolved.set(matching.join(), pipeline);
    }
    const hook = this.#host.hooks.pipeline;
    if (!isTapped(hook)) return pipeline;
    const refuse = (_: unknown, message: string) =>
      new WhittleError(
        "usage",
        `${message} (after the hook pipeline of ${hook.taps.map((tap) => tap.name).join(", ")})`,
      );
    const returned = hook.call([...pipeline.core], { module: moduleName });
    if (!Array.isArray(returned)) throw refuse([], "The steps are not a list.");
    const core = returned.map(completed);
    checkOrder(core, this.#context.passes, refuse);
    return { ...pipeline, core };
  }

  /** These steps in place of the file's, with the file's `options`. */
  stepsFrom(written: readonly WrittenStep[], folder: string): readonly Step[] {
    const draft = this.#draft(this.#chain.layers);
    const place = new Place(documentOf({ pipeline: written }, folder, false));
    draft.apply({ choices: place.document.config, place });
    return draft.finish(place).core;
  }
}
