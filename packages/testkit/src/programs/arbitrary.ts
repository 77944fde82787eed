/** Random programs as a fast-check arbitrary, which shrinks by cutting subterms off and by moving them up. */
import { type Module, printCore } from "@whittle/core-ir";
import { Arbitrary, type Random, Stream, toStringMethod, Value } from "fast-check";
import { Choices, type Replacements, type Site, type Visit } from "./choices.ts";
import { parseProgram, programText } from "./program.ts";

export interface ProgramSettings {
  /** Roughly how many forms each definition has. */
  readonly size?: number;
}

const DEFAULT_SIZE = 16;

interface Recipe {
  readonly site: Site;
  readonly replacements: Replacements;
  readonly visit: Visit;
  readonly text: string;
}

function follow(site: Site, replacements: Replacements): Recipe {
  const choices = new Choices(site, "program", replacements);
  return { site, replacements, text: programText(choices), visit: choices.visit };
}

/** The program for a seed. It is well typed, it ends, and it prints what it computes. */
export function randomProgram(seed: number, { size = DEFAULT_SIZE }: ProgramSettings = {}): Module {
  return parseProgram(follow({ seed, size }, new Map()).text);
}

/** Nearest first. */
function* descendants(visit: Visit): Generator<Visit> {
  const queue = [...visit.children];
  for (const next of queue) {
    yield next;
    queue.push(...next.children);
  }
}

function* smaller({ site, replacements, visit, text }: Recipe): Generator<Recipe> {
  const edits = function* (): Generator<[number, Site]> {
    for (const { key, seed, size } of descendants(visit)) if (size >= 0) yield [key, { seed, size: -1 }];
    for (const outer of descendants(visit)) {
      for (const { seed, size, sort } of descendants(outer)) if (sort === outer.sort) yield [outer.key, { seed, size }];
    }
  };
  for (const edit of edits()) {
    const recipe = follow(site, new Map([...replacements, edit]));
    if (recipe.text.length < text.length) yield recipe;
  }
}

function shrinkable(recipe: Recipe): Value<Module> {
  const module = parseProgram(recipe.text);
  return new Value(Object.defineProperty(module, toStringMethod, { value: () => `\n${printCore(module)}` }), recipe);
}

class Programs extends Arbitrary<Module> {
  readonly #size: number;

  constructor(size: number) {
    super();
    this.#size = size;
  }

  generate(random: Random): Value<Module> {
    return shrinkable(follow({ seed: random.nextInt(), size: this.#size }, new Map()));
  }

  canShrinkWithoutContext(_value: unknown): _value is Module {
    return false;
  }

  shrink(_module: Module, recipe: unknown): Stream<Value<Module>> {
    return recipe ? new Stream(smaller(recipe as Recipe)).map(shrinkable) : Stream.nil();
  }
}

/** Well-typed programs with laziness, exceptions, join points, unboxed values, casts, dictionaries and effects. */
export function programs({ size = DEFAULT_SIZE }: ProgramSettings = {}): Arbitrary<Module> {
  return new Programs(size);
}
