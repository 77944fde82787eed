/**
 * Moves a `let` into the one branch or thunk that uses it, so that it is only allocated there.
 *
 *   let x = e in case c of { A -> … x …; B -> b }   ==>   case c of { A -> let x = e in … x …; B -> b }
 *
 * A small one is copied into several, if no path meets two of them. It never enters a lambda or a loop, where it would be evaluated again and again.
 */
import {
  type Binding,
  countValues,
  definePass,
  type Expression,
  forEachChild,
  isTrivial,
  isValue,
  make,
  mapBindings,
  mapChildren,
  type Name,
  type PassContext,
  withValue,
} from "@whittle/core-ir";
import { jumpsAfterMention } from "./paths.ts";

/** A group of bindings on its way in. `start` and `end` are the positions of its right-hand sides in the original. */
interface Sinking {
  readonly bindings: readonly Binding[];
  readonly recursive: boolean;
  readonly start: number;
  readonly end: number;
  moved: boolean;
  /** The nodes that copies of it may still add. */
  spare: number;
}

/** Beyond this many, the oldest stay where they are, which keeps a long spine of lets linear. */
const MOST_SINKING = 48;

/** The nodes that the copies of one binding may add, to spare some paths its allocation. */
const MOST_COPIED_NODES = 48;

/** Numbers the nodes in the order of traversal, so that a subterm is a range and a mention is a binary search. */
class Positions {
  readonly #sizes = new Map<Expression, number>();
  readonly #mentions = new Map<Name, number[]>();
  #next = 0;
  hasLets = false;

  constructor(root: Expression) {
    this.#visit(root);
  }

  #visit = (term: Expression): void => {
    const start = this.#next++;
    if (term.kind === "variable") {
      const mentions = this.#mentions.get(term.name);
      if (mentions) mentions.push(start);
      else this.#mentions.set(term.name, [start]);
    }
    this.hasLets ||= term.kind === "let" || term.kind === "letrec";
    forEachChild(term, this.#visit);
    if (this.#next > start + 1) this.#sizes.set(term, this.#next - start);
  };

  size(term: Expression): number {
    return this.#sizes.get(term) ?? 1;
  }

  mentions({ bindings }: Sinking, start: number, end: number): boolean {
    return bindings.some(({ binder }) => {
      const positions = this.#mentions.get(binder.name) ?? [];
      let [low, high] = [0, positions.length];
      while (low < high) {
        const middle = (low + high) >> 1;
        if (positions[middle] < start) low = middle + 1;
        else high = middle;
      }
      return low < positions.length && positions[low] < end;
    });
  }
}

interface Child {
  readonly start: number;
  readonly end: number;
  /** `free`: entering it is no move at all. */
  readonly entry: "closed" | "open" | "free";
  readonly sinking: Sinking[];
}

/** An unlifted argument is always a primop, a value or trivial. */
const isThunk = (term: Expression): boolean =>
  term.kind !== "primop" && term.kind !== "cast" && !isValue(term) && !isTrivial(term);

function entryOf(parent: Expression, child: Expression, index: number, count: number): Child["entry"] {
  const isLast = index === count - 1;
  switch (parent.kind) {
    case "let":
      return isLast ? "free" : count === 2 && isThunk(child) ? "open" : "closed";
    case "letrec":
      return isLast ? "free" : "closed";
    case "join":
      return isLast || !parent.recursive ? "open" : "closed";
    case "case":
      return index === 0 ? "closed" : "open";
    case "lambda":
      return countValues(parent.parameters) === 0 && isThunk(child) ? "open" : "closed";
    case "apply":
    case "construct":
    case "jump":
      return isThunk(child) ? "open" : "closed";
    default:
      return "closed";
  }
}

class Sinker {
  readonly #positions: Positions;
  readonly #context: PassContext;
  changed = false;
  /** Some name is now bound in several places. */
  copied = false;

  constructor(positions: Positions, context: PassContext) {
    this.#positions = positions;
    this.#context = context;
  }

  /** Whether the group may go into all of these children of the term, as they are on different paths. */
  #mayCopy(group: Sinking, term: Expression, users: readonly Child[]): boolean {
    const added = (group.end - group.start) * (users.length - 1);
    if (group.recursive || added > group.spare || users.some(({ entry }) => entry !== "open")) return false;
    if (term.kind === "case")
      return users.length < term.alternatives.length + (term.fallback ? 1 : 0) || !isValue(group.bindings[0].value);
    if (term.kind !== "join") return false;
    const names = [group, ...users[1].sinking].flatMap(({ bindings }) => bindings.map(({ binder }) => binder.name));
    return !jumpsAfterMention(term.body, new Set(names), term.points[0].name);
  }

  /** Hands each group to the children that need it, and gives those that stay here. Both are innermost first. */
  #distribute(term: Expression, sinking: readonly Sinking[], children: readonly Child[]): Sinking[] {
    const staying: Sinking[] = [];
    for (const [age, group] of sinking.entries()) {
      const usedBy = ({ start, end }: Child | Sinking): boolean => this.#positions.mentions(group, start, end);
      const users = children.filter((child) => usedBy(child) || child.sinking.some(usedBy));
      const isDead = users.length === 0 && term.kind !== "variable" && !staying.some(usedBy);
      if (isDead && this.#context.rewrite("dead-binding", group.bindings[0].binder)) {
        this.changed = true;
        continue;
      }
      const isShared = users.length > 1 && age < MOST_SINKING && !staying.some(usedBy);
      if (
        isShared &&
        this.#mayCopy(group, term, users) &&
        this.#context.rewrite("copy-into-branches", group.bindings[0].binder)
      ) {
        group.spare -= (group.end - group.start) * (users.length - 1);
        for (const user of users) user.sinking.push(group);
        group.moved = this.changed = this.copied = true;
        continue;
      }
      const child =
        age < MOST_SINKING && users.length === 1 && users[0].entry !== "closed" && !staying.some(usedBy)
          ? users[0]
          : null;
      if (child?.entry === "open" && !group.moved) {
        group.moved = this.#context.rewrite("float-in", group.bindings[0].binder);
        this.changed ||= group.moved;
      }
      (child && (group.moved || child.entry === "free") ? child.sinking : staying).push(group);
    }
    return staying;
  }

  sink(term: Expression, start: number, sinking: readonly Sinking[]): Expression {
    const terms: Expression[] = [];
    forEachChild(term, (child) => terms.push(child));
    let next = start + 1;
    const children = terms.map((child, index): Child => {
      const from = next;
      next += this.#positions.size(child);
      return {
        start: from,
        end: next,
        entry: sinking.length === 0 ? "closed" : entryOf(term, child, index, terms.length),
        sinking: [],
      };
    });
    const staying = this.#distribute(term, sinking, children);
    let index = 0;
    const visit = (child: Expression): Expression => this.sink(child, children[index].start, children[index++].sinking);
    let result: Expression;
    if (term.kind === "let" || term.kind === "letrec") {
      const body = children[children.length - 1];
      const shell = mapChildren(term, (child) => (index === children.length - 1 ? child : visit(child)));
      const bindings = shell.kind === "let" ? [shell.binding] : shell.kind === "letrec" ? shell.bindings : [];
      const own = {
        bindings,
        recursive: term.kind === "letrec",
        start,
        end: body.start,
        moved: false,
        spare: MOST_COPIED_NODES,
      };
      result = this.sink(term.body, body.start, [own, ...body.sinking]);
    } else result = mapChildren(term, visit);
    for (const { bindings, recursive } of staying)
      result = recursive ? make.letrec(bindings, result) : make.letIn(bindings[0], result);
    return result;
  }
}

export const floatIn = definePass({
  name: "float-in",
  summary: "Moves each let into the branch that uses it.",
  options: { type: "object", properties: {}, additionalProperties: false },
  ignoresImports: true,
  run(module, context) {
    return mapBindings(module, (binding) => {
      const positions = new Positions(binding.value);
      if (!positions.hasLets) return binding;
      const sinker = new Sinker(positions, context);
      const value = sinker.sink(binding.value, 0, []);
      return sinker.changed ? withValue(binding, sinker.copied ? context.clone(value) : value) : binding;
    });
  },
});
