/** What evaluating an expression asks of its free variables. Each operation uses up the usages that it is given. */
import type { Name } from "../language/names.ts";
import * as demands from "./lattice.ts";
import type { Demand } from "./signature.ts";

export interface Usage {
  readonly uses: Map<Name, Demand>;
  diverges: boolean;
}

export function noUsage(diverges = false): Usage {
  return { uses: new Map(), diverges };
}

const unmentioned = (usage: Usage): Demand => (usage.diverges ? demands.BOTTOM : demands.ABSENT);

export function addUse(usage: Usage, name: Name, demand: Demand): void {
  usage.uses.set(name, demands.both(usage.uses.get(name) ?? unmentioned(usage), demand));
}

/** Takes a variable out as its scope ends. */
export function takeUse(usage: Usage, name: Name): Demand {
  const demand = usage.uses.get(name);
  if (!demand) return unmentioned(usage);
  usage.uses.delete(name);
  return demand;
}

export function bothUsages(first: Usage, second: Usage): Usage {
  const [large, small] = first.uses.size >= second.uses.size ? [first, second] : [second, first];
  if (small.diverges && !large.diverges) {
    for (const [name, demand] of large.uses) large.uses.set(name, demands.both(demand, demands.BOTTOM));
    large.diverges = true;
  }
  for (const [name, demand] of small.uses) addUse(large, name, demand);
  return large;
}

export function eitherUsage(first: Usage, second: Usage): Usage {
  const [main, other] = first.diverges ? [second, first] : [first, second];
  if (!other.diverges) {
    for (const [name, demand] of main.uses)
      if (demand.strict && !other.uses.has(name)) main.uses.set(name, demands.lazily(demand));
  }
  // A path that ends in an error can afford to build a box again.
  const isCold = other.diverges && !main.diverges;
  for (const [name, demand] of other.uses) {
    main.uses.set(
      name,
      demands.either(main.uses.get(name) ?? unmentioned(main), isCold ? demands.withBox(demand, 0) : demand),
    );
  }
  return main;
}

/** The expression may not be evaluated at all. */
export function lazyUsage(usage: Usage): Usage {
  for (const [name, demand] of usage.uses) if (demand.strict) usage.uses.set(name, demands.lazily(demand));
  usage.diverges = false;
  return usage;
}
