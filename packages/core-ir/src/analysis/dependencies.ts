/** Dependency order: strongly connected components by Tarjan's algorithm, with an explicit stack. */
import type { Name } from "../language/names.ts";
import type { Binding } from "../language/terms.ts";
import { forEachInPragmas } from "../traverse/walk.ts";
import { mentionedGlobals } from "./free-variables.ts";

export interface Group<Member> {
  readonly members: readonly Member[];
  readonly recursive: boolean;
}

/**
 * Each group comes after those that it depends on, and keeps its members in the given order. A dependency that is no
 * node's key is ignored.
 */
export function stronglyConnected<Node, Key>(
  nodes: readonly Node[],
  keyOf: (node: Node) => Key,
  dependenciesOf: (node: Node) => Iterable<Key>,
): Group<Node>[] {
  const positions = new Map<Key, number>();
  for (let position = 0; position < nodes.length; position++) positions.set(keyOf(nodes[position]), position);
  const edges = nodes.map((node) => {
    const targets: number[] = [];
    for (const key of dependenciesOf(node)) {
      const target = positions.get(key);
      if (target !== undefined) targets.push(target);
    }
    return targets;
  });
  const FINISHED = nodes.length + 1;
  const order = new Array<number>(nodes.length).fill(0);
  const lowest = order.slice();
  const nextEdge = order.slice();
  const open: number[] = [];
  const groups: Group<Node>[] = [];
  let visited = 0;
  for (let root = 0; root < nodes.length; root++) {
    const path = order[root] === 0 ? [root] : [];
    while (path.length > 0) {
      const node = path[path.length - 1];
      if (order[node] === 0) {
        order[node] = lowest[node] = ++visited;
        open.push(node);
      }
      if (nextEdge[node] < edges[node].length) {
        const target = edges[node][nextEdge[node]];
        if (order[target] === 0) path.push(target);
        else {
          lowest[node] = Math.min(lowest[node], lowest[target]);
          nextEdge[node]++;
        }
        continue;
      }
      path.pop();
      if (lowest[node] !== order[node]) continue;
      const members = open.splice(open.lastIndexOf(node)).sort((left, right) => left - right);
      for (const member of members) lowest[member] = FINISHED;
      const recursive = members.length > 1 || edges[node].includes(node);
      groups.push({ members: members.map((member) => nodes[member]), recursive });
    }
  }
  return groups;
}

/** The globals in a binding's right-hand side, stable unfolding and template. */
export function bindingDependencies(binding: Binding): Set<Name> {
  const found = mentionedGlobals(binding.value);
  forEachInPragmas(binding.binder, (value) => mentionedGlobals(value, found));
  return found;
}

/** Top-level bindings in dependency order, by their right-hand sides alone unless told otherwise. */
export function bindingGroups(
  bindings: readonly Binding[],
  dependenciesOf: (binding: Binding) => Iterable<Name> = (binding) => mentionedGlobals(binding.value),
): Group<Binding>[] {
  return stronglyConnected(bindings, (binding) => binding.binder.name, dependenciesOf);
}
