/**
 * Splits an analysed recursive group into its strongly connected parts, and finds those that can be join points.
 *
 *   letrec go = \n -> case n of { 0 -> a; _ -> go (n - 1) } in go 9
 *     ==>  joinrec go n = case n of { 0 -> a; _ -> jump go (n - 1) } in jump go 9
 */
import type { Binding, JoinPoint } from "@whittle/core-ir";
import { breakLoops, componentsAmong, isCycle } from "./loop-breakers.ts";
import type { Component, Occurrence, Region } from "./occurrence.ts";

/** A live member of a group, after its right-hand side was analysed. */
export interface Analysed<Member> {
  readonly member: Member;
  readonly occurrence: Occurrence;
  /** The tail positions of its body. */
  readonly region: Region;
  readonly mentions: Analysed<Member>[];
}

export interface GroupPolicy<Member> {
  worth(entry: Analysed<Member>): number;
  mayBecomeJoin(member: Member): boolean;
}

const NO_BREAKERS: ReadonlySet<never> = new Set();

function rootOf(region: Region | null, limit: Region): Region | null {
  let root = region;
  while (root?.parent && root !== limit) root = root.parent;
  return root;
}

/** Whether a function that does not call itself is only called in tail positions of `region`. */
export function isOnlyTailCalled(occurrence: Occurrence, region: Region): boolean {
  return occurrence.regions?.every((place) => rootOf(place, region) === region) ?? false;
}

function kindOfCycle<Member>(cycle: readonly Analysed<Member>[], region: Region): Component<Member>["kind"] {
  const own = new Set<Region | null>(cycle.map((entry) => entry.region));
  let entries = 0;
  let allInTailPosition = true;
  for (const { occurrence } of cycle) {
    if (!occurrence.regions || occurrence.arity === 0) return "recursive";
    for (const place of occurrence.regions) {
      const root = rootOf(place, region);
      if (own.has(root)) continue;
      entries++;
      if (root !== region) allInTailPosition = false;
    }
  }
  // A live group is mentioned from outside, so a lone call that is not a tail call of its own is that mention.
  return allInTailPosition ? "joins" : entries === 1 ? "loop" : "recursive";
}

export function splitGroup<Member extends Binding | JoinPoint>(
  live: readonly Analysed<Member>[],
  region: Region,
  policy: GroupPolicy<Member>,
): Component<Member>[] {
  if (live.length === 0) return [];
  const successors = (entry: Analysed<Member>) => entry.mentions;
  // Users come first here: whether a call stands in tail position depends on what became of the function around it.
  const components = componentsAmong(live, successors)
    .reverse()
    .map((part): Component<Member> => {
      if (!isCycle(part, successors)) return { kind: "single", members: [part[0].member], loopBreakers: NO_BREAKERS };
      const found = kindOfCycle(part, region);
      const kind = found !== "recursive" && policy.mayBecomeJoin(part[0].member) ? found : "recursive";
      if (kind === "joins") for (const entry of part) entry.region.parent = region;
      const { order, breakers } = breakLoops(part, { successors, score: policy.worth });
      const loopBreakers = new Set([...breakers].map((entry) => entry.member));
      return { kind, members: order.map((entry) => entry.member), loopBreakers };
    });
  return components.reverse();
}
