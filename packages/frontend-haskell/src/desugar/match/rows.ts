/** A row is a clause part of the way through a decision tree: the tests that it still needs, in Haskell's order. */

import type { Expression } from "@whittle/core-ir";
import type * as Typed from "../../typecheck/output/tree.ts";
import { isUnlifted } from "../../typecheck/types/built-in.ts";
import type { Type } from "../../typecheck/types/type.ts";
import type { Conversion, Shape, TestShape } from "./shapes.ts";

/** A value that the tree has at hand: one of those that are matched, or a field. */
export interface Slot {
  readonly type: Type;
  /** The first variable that a clause binds to it, after which it is named. */
  namesake: Typed.Variable | null;
  /** Set when the tree is turned into Core. */
  value: Expression | null;
  uses: number;
}

/** A slot, seen through casts. */
export interface Subject {
  readonly slot: Slot;
  readonly conversions: readonly Conversion[];
  readonly path: string;
}

/** With no shape it only evaluates the subject. */
export interface Test {
  readonly subject: Subject;
  readonly shape: TestShape | null;
}

export interface Bound {
  readonly variable: Typed.Variable;
  readonly subject: Subject;
  readonly earlier: Bound | null;
}

export interface RowClause {
  readonly index: number;
  /** It can still fail after its tests, by a guard or a deferred pattern. */
  readonly fallible: boolean;
  readonly isPinned: boolean;
}

export interface Row {
  readonly clause: RowClause;
  readonly tests: readonly Test[];
  readonly bound: Bound | null;
  /** It is known to fail after these tests. They stay because they may diverge. */
  readonly doomed: boolean;
}

export const createSlot = (type: Type): Slot => ({ type, namesake: null, value: null, uses: 0 });

export const isSameSubject = (a: Subject, b: Subject): boolean => a.slot === b.slot && a.path === b.path;

export const typeOfSubject = ({ slot, conversions }: Subject): Type => conversions.at(-1)?.type ?? slot.type;

/** It matches whatever reaches it. */
export const isTotal = (row: Row): boolean => row.tests.length === 0 && !row.clause.fallible;

/** The row with one of its tests replaced by those that the shapes need of the slots. */
export function expandRow(row: Row, position: number, shapes: readonly Shape[], slots: readonly Slot[]): Row {
  const tests = row.tests.slice(0, position);
  let bound = row.bound;
  const add = (shape: Shape, subject: Subject): void => {
    switch (shape.kind) {
      case "any":
        break;
      case "test":
        tests.push({ subject, shape });
        break;
      case "bind":
        if (subject.path === "") subject.slot.namesake ??= shape.variable;
        bound = { variable: shape.variable, subject, earlier: bound };
        add(shape.shape, subject);
        break;
      case "force":
        if (shape.shape.kind !== "test") tests.push({ subject, shape: null });
        add(shape.shape, subject);
        break;
      case "convert": {
        const { slot, conversions, path } = subject;
        add(shape.shape, {
          slot,
          conversions: [...conversions, shape.conversion],
          path: `${path} ${shape.conversion.key}`,
        });
      }
    }
  };
  for (const [index, shape] of shapes.entries()) add(shape, { slot: slots[index], conversions: [], path: "" });
  for (let later = position + 1; later < row.tests.length; later++) tests.push(row.tests[later]);
  return { clause: row.clause, tests, bound, doomed: row.doomed };
}

const evaluates = (shape: Shape): boolean =>
  shape.kind === "bind" || shape.kind === "convert" ? evaluates(shape.shape) : shape.kind !== "any";

/** Whether it may evaluate more than its subject. A literal in a box is there already. */
function looksInside(shape: TestShape | null): boolean {
  if (!shape) return false;
  const { head, parts } = shape;
  const isBoxedLiteral = (part: Shape, index: number) =>
    part.kind === "test" && part.head.kind === "literal" && isUnlifted(head.partTypes[index]);
  return head.kind === "string" || parts.some((part, index) => evaluates(part) && !isBoxedLiteral(part, index));
}

/** What is left of a row whose test at this position fails. Null if nothing is. */
export function doomRow(row: Row, position: number): Row | null {
  if (position === 0) return null;
  const last = row.tests[position - 1];
  // The outcome of the last test no longer matters, but all that it evaluates does.
  const tests = [
    ...row.tests.slice(0, position - 1),
    looksInside(last.shape) ? last : { subject: last.subject, shape: null },
  ];
  return { clause: row.clause, tests, bound: null, doomed: true };
}

/** The row once the subject is known to be evaluated. */
export function withoutForcing(row: Row, subject: Subject): Row {
  const forces = (test: Test) => test.shape === null && isSameSubject(test.subject, subject);
  if (!row.tests.some(forces)) return row;
  return { clause: row.clause, tests: row.tests.filter((test) => !forces(test)), bound: row.bound, doomed: row.doomed };
}
