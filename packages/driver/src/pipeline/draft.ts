/**
 * Works a pipeline out, one layer of choices after the other. Within a layer: `options`, then `pipeline` and
 * `backendPipeline`, then each `edit`. For an option, a later layer wins, and within a layer the step's own value does.
 */
import type { Options } from "@whittle/core-ir";
import type { Edit, PassStep, Pipeline, Step, WrittenStep } from "../contracts/pipeline.ts";
import type { AnyPass } from "../contracts/plugin.ts";
import { suggestion } from "../diagnostics/suggest.ts";
import type { Catalogue, Registered } from "../plugins/registry.ts";
import type { Layer } from "./chain.ts";
import { checkOrder, withRequiredSteps } from "./constraints.ts";
import type { Place } from "./document.ts";
import { passStepsOf, replaceUses } from "./steps.ts";
import type { Validator } from "./validate.ts";

const USUAL_REPEATS = 4;

export interface DraftContext {
  readonly passes: Catalogue<AnyPass>;
  readonly validator: Validator;
  /** The steps that the back end takes unless told otherwise. */
  readonly backendSteps: readonly string[];
  /** The command line has swapped the preset, so an edit may name a pass that is no longer there. */
  readonly presetReplaced: boolean;
}

type List = keyof Pipeline;

export class Draft {
  readonly #context: DraftContext;
  readonly #lists: Record<List, readonly Step[]>;
  readonly #options = new Map<string, Options>();
  readonly #places = new Map<PassStep, Place>();

  constructor(context: DraftContext) {
    this.#context = context;
    this.#lists = { core: [], backend: context.backendSteps.map((name) => this.#use(name, {}, undefined)) };
  }

  #use(name: string, own: Options, place: Place | undefined): PassStep {
    const step: PassStep = { kind: "pass", name, options: { ...this.#options.get(name), ...own } };
    if (place) this.#places.set(step, place);
    return step;
  }

  #pass(name: string, place: Place): Registered<AnyPass> {
    const { passes } = this.#context;
    const found = passes.get(name);
    if (!found) throw place.refuse(`There is no pass named "${name}".${suggestion(name, passes.names)}`);
    return found;
  }

  #listOf(name: string): List {
    return (this.#context.passes.get(name)?.entry.stage ?? "core") === "core" ? "core" : "backend";
  }

  #read(written: WrittenStep, place: Place): Step {
    if (typeof written === "string") return this.#use(this.#pass(written, place).entry.name, {}, place);
    const [name, ...others] = Object.keys(written);
    if (name === undefined || others.length > 0) {
      throw place.refuse(
        `A step names one pass, with its options indented below it: ${name ?? "pass"}: { option: 1 }.`,
      );
    }
    if (name === "repeat") {
      const { atMost = USUAL_REPEATS, steps } = written.repeat as { atMost?: number; steps: readonly WrittenStep[] };
      return {
        kind: "repeat",
        atMost,
        steps: steps.map((it, index) => this.#read(it, place.at(name, "steps", index))),
      };
    }
    const options = (written as { readonly [pass: string]: Options | null })[name] ?? {};
    this.#context.validator.checkOptions(this.#pass(name, place.at(name).key), options, place.at(name));
    return this.#use(name, options, place.at(name).key);
  }

  #requireList(list: List, steps: readonly Step[], place: Place): void {
    const stray = passStepsOf(steps).find((use) => this.#listOf(use.name) !== list);
    if (!stray) return;
    const home =
      list === "core" ? 'a later stage, and belongs in "backendPipeline"' : 'Core, and belongs in "pipeline"';
    throw (this.#places.get(stray) ?? place).refuse(`The pass ${stray.name} works on ${home}.`);
  }

  #readList(list: List, written: readonly WrittenStep[], place: Place): Step[] {
    const steps = written.map((step, index) => this.#read(step, place.at(index)));
    this.#requireList(list, steps, place);
    return steps;
  }

  applyOptions({ choices, place }: Layer): void {
    for (const [name, options] of Object.entries(choices.options ?? {})) {
      const at = place.at("options", name);
      this.#context.validator.checkOptions(this.#pass(name, at.key), options, at);
      this.#options.set(name, { ...this.#options.get(name), ...options });
      const list = this.#listOf(name);
      this.#lists[list] = replaceUses(this.#lists[list], (use) => [
        use.name === name ? this.#use(name, { ...use.options, ...options }, this.#places.get(use)) : use,
      ]);
    }
  }

  apply(layer: Layer): void {
    const { choices, place } = layer;
    this.applyOptions(layer);
    if (choices.pipeline) this.#lists.core = this.#readList("core", choices.pipeline, place.at("pipeline"));
    if (choices.backendPipeline) {
      const written = this.#readList("backend", choices.backendPipeline, place.at("backendPipeline"));
      const { backendSteps, passes } = this.#context;
      this.#lists.backend = withRequiredSteps(written, backendSteps, passes, (name) => this.#use(name, {}, undefined));
    }
    for (const [index, edit] of (choices.edit ?? []).entries()) this.#edit(edit, place.at("edit", index));
  }

  #edit(edit: Edit, place: Place): void {
    const keys = Object.keys(edit);
    if ("remove" in edit && keys.length === 1) this.#remove(edit.remove, place.at("remove"));
    else if ("insert" in edit && !("remove" in edit) && keys.length === 2) this.#insert(edit, place);
    else throw place.refuse('An edit is either "remove", or "insert" with one of "before", "after" and "at".');
  }

  #remove(name: string, place: Place): void {
    if (this.#pass(name, place).entry.required) throw place.refuse(`The back end cannot do without the pass ${name}.`);
    const list = this.#listOf(name);
    this.#lists[list] = replaceUses(this.#lists[list], (use) => (use.name === name ? [] : [use]));
  }

  #insert(edit: Extract<Edit, { insert: unknown }>, place: Place): void {
    const step = this.#read(edit.insert, place.at("insert"));
    const list = this.#listOf(passStepsOf([step])[0]?.name ?? "");
    this.#requireList(list, [step], place);
    const steps = this.#lists[list];
    const side = edit.before !== undefined || edit.at === "start" ? "before" : "after";
    const name = edit[side];
    const anchor = name === undefined ? undefined : this.#anchor(list, side, name, place.at(side));
    const beside = (others: readonly Step[]) => (side === "before" ? [step, ...others] : [...others, step]);
    this.#lists[list] = anchor ? replaceUses(steps, (use) => (use === anchor ? beside([use]) : [use])) : beside(steps);
  }

  /** The use to insert beside. There is none if the command line has chosen a preset or back end without it. */
  #anchor(list: List, side: "before" | "after", name: string, place: Place): PassStep | undefined {
    this.#pass(name, place);
    if (this.#listOf(name) !== list) throw place.refuse(`The pass ${name} is of another stage than the inserted one.`);
    const all = passStepsOf(this.#lists[list]);
    const anchor = all.filter((use) => use.name === name).at(side === "before" ? 0 : -1);
    if (anchor || list === "backend" || this.#context.presetReplaced) return anchor;
    const present = [...new Set(all.map((use) => use.name))];
    throw place.refuse(`The pass ${name} is not in the pipeline, which has ${present.join(", ") || "no steps"}.`);
  }

  /** `fallback` takes the blame for a step that no file wrote. */
  finish(fallback: Place): Pipeline {
    const { core, backend } = this.#lists;
    checkOrder([...core, ...backend], this.#context.passes, (uses, message) => {
      const places = uses.flatMap((use) => this.#places.get(use) ?? []);
      return (places.find((place) => !place.document.trusted) ?? fallback).refuse(message);
    });
    return { core, backend };
  }
}
