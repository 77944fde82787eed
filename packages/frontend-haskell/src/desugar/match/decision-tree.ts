/**
 * Builds a decision tree from rows. The next test is always the first of the first row, so the tree evaluates exactly
 * what Haskell's top-to-bottom, left-to-right order does; its outcome is then used for every row, and not asked again.
 *
 * A row that does not care about a test goes into all of its branches. Where that is not allowed, the rows are split
 * there: the first part is tried, and falls through to the rest. With no copying at all, the tree is linear in size.
 */
import type * as Typed from "../../typecheck/output/tree.ts";
import {
  createSlot,
  doomRow,
  expandRow,
  isSameSubject,
  isTotal,
  type Row,
  type Slot,
  type Subject,
  withoutForcing,
} from "./rows.ts";
import type { Head } from "./shapes.ts";
import { areAllHeads } from "./siblings.ts";

export type Tree =
  /** On to the `otherwise` of the nearest `try`, or else out of the match. */
  | { readonly kind: "fail" }
  | { readonly kind: "leaf"; readonly row: Row; readonly otherwise: Tree | null }
  | { readonly kind: "try"; readonly first: Tree; readonly failures: number; readonly otherwise: Tree }
  /** With no branches it only evaluates the subject. */
  | {
      readonly kind: "switch";
      readonly subject: Subject;
      readonly branches: readonly Branch[];
      readonly fallback: Tree | null;
    };

export interface Branch {
  readonly head: Head;
  readonly fields: readonly Slot[];
  /** What each row calls the constructor's types and evidence. */
  readonly abstractions: readonly Typed.Abstraction[];
  readonly tree: Tree;
}

/** Which rows may go into several branches. `all` gives a tree that is only fit for finding out what is covered. */
export type Copying = "none" | "safe" | "all";

export interface Decision {
  readonly tree: Tree;
  /** The number of places where the whole match fails. */
  readonly failures: number;
  /** For each clause, the number of its leaves. */
  readonly leaves: readonly number[];
  /** Rows were split, so the tree may have a leaf or a failure that no value reaches. */
  readonly isApproximate: boolean;
}

interface Exit {
  uses: number;
}

interface Bucket {
  readonly head: Head | null;
  readonly fields: readonly Slot[];
  readonly abstractions: Typed.Abstraction[];
  readonly rows: Row[];
  /** Some row asks for its head. */
  isWanted: boolean;
}

const FAIL: Tree = { kind: "fail" };

const bucketFor = (head: Head | null): Bucket => ({
  head,
  fields: head?.partTypes.map(createSlot) ?? [],
  abstractions: [],
  rows: [],
  isWanted: head === null,
});

class Builder {
  readonly leaves: number[];
  isApproximate = false;
  budget: number;
  readonly #copying: Copying;

  constructor(clauses: number, copying: Copying, budget: number) {
    this.leaves = new Array<number>(clauses).fill(0);
    this.#copying = copying;
    this.budget = budget;
  }

  build(given: readonly Row[], exit: Exit): Tree {
    const total = given.findIndex(isTotal);
    const rows = total < 0 ? given : given.slice(0, total + 1);
    if (rows.length === 0 || this.budget < 0) {
      exit.uses++;
      return FAIL;
    }
    const [first] = rows;
    if (first.tests.length === 0) {
      this.leaves[first.clause.index]++;
      return { kind: "leaf", row: first, otherwise: first.clause.fallible ? this.build(rows.slice(1), exit) : null };
    }
    // Last rows that test nothing gain nothing from being copied.
    const tested = this.#copying === "all" ? rows.length : rows.findLastIndex((row) => row.tests.length > 0) + 1;
    if (tested < rows.length)
      return this.#try((inner) => this.build(rows.slice(0, tested), inner), rows.slice(tested), exit);

    this.budget--;
    const [{ subject, shape }] = first.tests;
    if (shape) return this.#switch(rows, subject, exit);
    const remaining = rows
      .map((row) => withoutForcing(row, subject))
      .filter((row) => !row.doomed || row.tests.length > 0);
    return { kind: "switch", subject, branches: [], fallback: this.build(remaining, exit) };
  }

  #try(buildFirst: (exit: Exit) => Tree, rest: readonly Row[], exit: Exit): Tree {
    const inner = { uses: 0 };
    const first = buildFirst(inner);
    return inner.uses === 0 ? first : { kind: "try", first, failures: inner.uses, otherwise: this.build(rest, exit) };
  }

  #mayCopy({ clause, doomed }: Row, asDoomed: boolean): boolean {
    if (this.#copying !== "safe") return this.#copying === "all";
    return !clause.isPinned && (doomed || asDoomed || !clause.fallible);
  }

  #switch(given: readonly Row[], subject: Subject, exit: Exit): Tree {
    const rows = given.map((row) => withoutForcing(row, subject));
    const positions = rows.map((row) => row.tests.findIndex((test) => isSameSubject(test.subject, subject)));
    const buckets = new Map<string | null, Bucket>();
    const heads: Head[] = [];
    for (const [index, row] of rows.entries()) {
      const head = row.tests[positions[index]]?.shape?.head;
      if (!head || buckets.has(head.key)) continue;
      heads.push(head);
      buckets.set(head.key, bucketFor(head));
    }
    if (!areAllHeads(heads)) buckets.set(null, bucketFor(null));

    // A bucket closes at a row that matches whatever reaches it.
    const open = new Set(buckets.values());
    const add = (bucket: Bucket, row: Row | null) => {
      if (!row || (row.doomed && row.tests.length === 0)) return;
      bucket.rows.push(row);
      if (isTotal(row)) open.delete(bucket);
    };
    // Comparing a string may evaluate any amount of it, so a later comparison must not be made early.
    const keepsOrder = heads[0].kind === "string" && this.#copying !== "all";
    let taken = 0;
    for (; taken < rows.length && this.budget >= 0; taken++) {
      const [row, position] = [rows[taken], positions[taken]];
      if (position !== 0) {
        const isCopied = open.size > 1 || (position > 0 && row.clause.isPinned);
        if (keepsOrder || (isCopied && !this.#mayCopy(row, position > 0))) break;
        this.budget -= (open.size - 1) * COST_OF_COPY;
      }
      const shape = row.tests[position]?.shape;
      const own = shape ? buckets.get(shape.head.key) : undefined;
      if (position !== 0) {
        const elsewhere = position < 0 ? row : doomRow(row, position);
        for (const bucket of open) if (bucket !== own) add(bucket, elsewhere);
      }
      if (!shape || !own || !open.has(own)) continue;
      own.isWanted = true;
      if (shape.abstraction) own.abstractions.push(shape.abstraction);
      add(own, expandRow(row, position, shape.parts, own.fields));
    }

    const branchOut = (inner: Exit) => this.#branchOut(subject, [...buckets.values()], inner);
    if (taken === rows.length) return branchOut(exit);
    this.isApproximate = true;
    return this.#try(branchOut, given.slice(taken), exit);
  }

  /** The buckets that no row asked for all hold the same rows, and together are the fallback. */
  #branchOut(subject: Subject, buckets: readonly Bucket[], exit: Exit): Tree {
    const branches: Branch[] = [];
    let others: Bucket | null = null;
    for (const bucket of buckets) {
      const { head, fields, abstractions, rows, isWanted } = bucket;
      if (head && isWanted) branches.push({ head, fields, abstractions, tree: this.build(rows, exit) });
      else others = bucket;
    }
    return { kind: "switch", subject, branches, fallback: others && this.build(others.rows, exit) };
  }
}

/** Copying a row into a branch takes time but makes no code, so it counts for less than a test. */
const COST_OF_COPY = 1 / 8;

/** Null if the tree would have more than `budget` tests. */
export function decide(rows: readonly Row[], copying: Copying, budget: number): Decision | null {
  const builder = new Builder(rows.length, copying, budget);
  const exit = { uses: 0 };
  const tree = builder.build(rows, exit);
  return builder.budget < 0
    ? null
    : { tree, failures: exit.uses, leaves: builder.leaves, isApproximate: builder.isApproximate };
}
