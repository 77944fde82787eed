/**
 * Cuts every cycle of a recursive group by choosing members that are never inlined: the loop breakers. The others can
 * then be inlined like any binding. The members whose inlining matters most are chosen last.
 */
import {
  type Binder,
  type Declarations,
  type Expression,
  isDictionaryType,
  stripCasts,
  stronglyConnected,
  type Type,
} from "@whittle/core-ir";
import { isAtom } from "../engine/atoms.ts";

/** Breaking one member at a time spares the most, but costs a search of the group each; after this many, halve. */
const CAREFUL_ROUNDS = 3;

export interface Graph<Node> {
  successors(node: Node): readonly Node[];
  /** The lower, the sooner it is made a loop breaker. */
  score(node: Node): number;
}

/** The strongly connected components of the part of the graph that has these nodes, dependencies first. */
export function componentsAmong<Node>(
  nodes: readonly Node[],
  successors: (node: Node) => readonly Node[],
): (readonly Node[])[] {
  if (nodes.length === 1) return [[nodes[0]]];
  return stronglyConnected(nodes, (node) => node, successors).map(({ members }) => members);
}

export function isCycle<Node>(component: readonly Node[], successors: (node: Node) => readonly Node[]): boolean {
  return component.length > 1 || successors(component[0]).includes(component[0]);
}

/** Orders one cyclic component so that each member that is not a loop breaker comes before those that mention it. */
export function breakLoops<Node>(cycle: readonly Node[], graph: Graph<Node>): { order: Node[]; breakers: Set<Node> } {
  const order: Node[] = [];
  const breakers = new Set<Node>();
  const cut = (component: readonly Node[], round: number): void => {
    const chosen = chooseBreakers(component, graph, round);
    for (const node of chosen) breakers.add(node);
    const rest = component.filter((node) => !breakers.has(node));
    for (const part of rest.length === 0 ? [] : componentsAmong(rest, graph.successors)) {
      if (isCycle(part, graph.successors)) cut(part, round + 1);
      else order.push(part[0]);
    }
    for (const node of chosen) order.push(node);
  };
  cut(cycle, 0);
  return { order, breakers };
}

function chooseBreakers<Node>(component: readonly Node[], graph: Graph<Node>, round: number): readonly Node[] {
  const selfRecursive = component.filter((node) => graph.successors(node).includes(node));
  if (selfRecursive.length > 0) return selfRecursive;
  const scores = component.map(graph.score);
  const lowest = scores.reduce((least, score) => Math.min(least, score));
  const candidates = component.filter((_, index) => scores[index] === lowest);
  return candidates.slice(0, round < CAREFUL_ROUNDS ? 1 : Math.ceil(candidates.length / 2));
}

function finalResult(type: Type): Type {
  let result = type;
  while (result.kind === "forall" || result.kind === "functionType") {
    result = result.kind === "forall" ? result.body : result.result;
  }
  return result;
}

/** It is a dictionary, or a function that returns one. */
export function yieldsDictionary(type: Type, declarations: Declarations): boolean {
  return isDictionaryType(finalResult(type), declarations);
}

/** How much is lost if this binding is never inlined. */
export function inliningWorth(binder: Binder, value: Expression, occursOnce: boolean, types: Declarations): number {
  const mode = binder.pragmas?.inline?.mode;
  if (binder.pragmas?.role === "dictionary") return 9;
  if (mode === "wrapper") return 8;
  if (mode === "noinline") return 0;
  if (isAtom(value)) return 7;
  if (yieldsDictionary(binder.type, types)) return 6;
  if (mode === "inline") return 5;
  const shape = stripCasts(value).kind;
  if (shape === "construct") return 4;
  if (occursOnce) return 3;
  return shape === "lambda" ? 2 : 1;
}
