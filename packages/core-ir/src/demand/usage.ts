/** What evaluating an expression asks of its free variables. Each operation uses up the usages that it is given. */
import type { Name } from "../language/names.ts";
import * as demands from "./lattice.ts";
import type { Demand } from "./signature.ts";

export interface Usage {
  readonly uses: Map<Name, Demand>;
  /** Holds every variable whose use is strict, and perhaps others. So becoming lazy is quick however many are in use. */
  readonly maybeStrict: Name[];
  diverges: boolean;
}

export function noUsage(diverges = false): Usage {
  return { uses: new Map(), maybeStrict: [], diverges };
}

const unmentioned = (usage: Usage): Demand => (usage.diverges ? demands.BOTTOM : demands.ABSENT);

export function setUse(usage: Usage, name: Name, demand: Demand): void {
  if (demand.strict && !usage.uses.get(name)?.strict) usage.maybeStrict.push(name);
  usage.uses.set(name, demand);
}

export function addUse(usage: Usage, name: Name, demand: Demand): void {
  setUse(usage, name, demands.both(usage.uses.get(name) ?? unmentioned(usage), demand));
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
    for (const [name, demand] of large.uses) setUse(large, name, demands.both(demand, demands.BOTTOM));
    large.diverges = true;
  }
  for (const [name, demand] of small.uses) addUse(large, name, demand);
  return large;
}

function makeLazy({ uses, maybeStrict }: Usage, except: ReadonlyMap<Name, Demand> | null): void {
  let kept = 0;
  for (let index = 0; index < maybeStrict.length; index++) {
    const name = maybeStrict[index];
    const demand = uses.get(name);
    if (!demand?.strict) continue;
    if (except?.has(name)) maybeStrict[kept++] = name;
    else uses.set(name, demands.lazily(demand));
  }
  if (kept < maybeStrict.length) maybeStrict.length = kept;
}

export function eitherUsage(first: Usage, second: Usage): Usage {
  const startsFromFirst = first.diverges === second.diverges ? first.uses.size >= second.uses.size : second.diverges;
  const main = startsFromFirst ? first : second;
  const other = startsFromFirst ? second : first;
  if (!other.diverges) makeLazy(main, other.uses);
  // A path that ends in an error can afford to build a box again.
  const isCold = other.diverges && !main.diverges;
  for (const [name, demand] of other.uses) {
    setUse(
      main,
      name,
      demands.either(main.uses.get(name) ?? unmentioned(main), isCold ? demands.withBox(demand, 0) : demand),
    );
  }
  return main;
}

/** The expression may not be evaluated at all. */
export function lazyUsage(usage: Usage): Usage {
  makeLazy(usage, null);
  usage.diverges = false;
  return usage;
}
